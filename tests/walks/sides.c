// The two contexts of a walk, and the host whose native context one of them adopts.

#include "table.h"

#include <epoxy/egl.h>
#include <epoxy/gl.h>
#include <stdio.h>

static struct {
    EGLDisplay display;
    EGLSurface window;
    EGLContext context;
    GLuint buffer, texture, framebuffer, vertex_array;
} host;

static void make_host_current(void) {
    if (!eglMakeCurrent(host.display, host.window, host.window, host.context)) {
        fail_walk("The host's context cannot be made current.");
    }
}

static void open_host(void) {
    static const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_RED_SIZE, 8,
        EGL_NONE};
    static const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    static const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};

    EGLDeviceEXT devices[16];
    EGLint device_count = 0;
    eglQueryDevicesEXT(COUNT_OF(devices), devices, &device_count);
    for (EGLint index = 0; index < device_count && !host.context; index++) {
        EGLConfig config = NULL;
        EGLint found = 0;
        host.display = eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[index], NULL);
        if (!eglInitialize(host.display, NULL, NULL)) continue;
        if (!eglChooseConfig(host.display, wanted, &config, 1, &found) || !found) continue;

        host.window = eglCreatePbufferSurface(host.display, config, size);
        host.context = eglCreateContext(host.display, config, EGL_NO_CONTEXT, version);
    }

    make_host_current();
    glGenBuffers(1, &host.buffer);
    glGenTextures(1, &host.texture);
    glGenFramebuffers(1, &host.framebuffer);
    glGenVertexArrays(1, &host.vertex_array);
}

static void release_sides(void) {
    for (size_t index = 0; index < COUNT_OF(walk.sides); index++) {
        if (walk.sides[index].gl) wg_release(walk.sides[index].gl);
    }
}

static void acquire_sides(void) {
    for (size_t index = 0; index < COUNT_OF(walk.sides); index++) {
        if (walk.sides[index].gl) wg_acquire(walk.sides[index].gl);
    }
}

// Leaves the host's context in a state that no shadow has.
static void disturb_driver(void) {
    static const GLenum capabilities[] = {GL_BLEND,        GL_CULL_FACE,    GL_DEPTH_TEST,
                                          GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_RASTERIZER_DISCARD};
    static const GLenum targets[] = {GL_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER,
                                     GL_COPY_READ_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER};

    glEnable(ANY_IN(capabilities));
    glBindBuffer(ANY_IN(targets), host.buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 1, host.buffer);
    glBindVertexArray(host.vertex_array);
    glBindFramebuffer(GL_FRAMEBUFFER, host.framebuffer);
    glActiveTexture(GL_TEXTURE0 + below(4));
    glBindTexture(GL_TEXTURE_2D, host.texture);
    glUseProgram(0);
    glVertexAttrib4f(1, 9, 9, 9, 9);
    glBlendFunc(GL_DST_COLOR, GL_SRC_COLOR);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glStencilMask(5);
    glViewport(1, 2, 3, 4);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
    glPixelStorei(GL_PACK_SKIP_ROWS, 7);
}

void use_driver_as_host(void) {
    release_sides();
    make_host_current();
    disturb_driver();

    const GLenum error = glGetError();
    if (error) fail_walk("The host met error %#x after wg_release.", error);
    acquire_sides();
}

static void record_sentence(void *user, wg_enum error, const char *message) {
    (void)user;
    if (!error || error == WG_CONTEXT_LOST_WEBGL) return;

    walk.reported = error;
    (void)snprintf(walk.sentence, sizeof walk.sentence, "%s", message);
}

static void record_event(void *user, wg_event event) {
    (void)event;
    side *self = user;
    self->parameter_count = 0;
    retire_handles(self);
}

void enable_extensions(side *self) {
    const bool few = one_in(8);
    for (const char *const *name = wg_known_extensions(); *name; name++) {
        if (one_in(6) == few) wg_getExtension(self->gl, *name);
    }
    self->parameter_count = 0;
}

void open_side(side *self, uint32_t version, wg_native native) {
    wg_options *options = &self->options;
    *options = wg_default_options();
    options->version = version;
    options->native = native;
    options->width = options->height = 16;
    options->alpha = !one_in(3);
    options->depth = !one_in(3);
    options->stencil = !one_in(3);
    options->antialias = one_in(3);
    options->preserveDrawingBuffer = one_in(2);
    options->marks_tasks = one_in(2);
    options->hidden_extensions = one_in(4) ? "EXT_float_blend" : NULL;
    options->on_message = record_sentence;
    options->on_event = record_event;
    options->user = self;

    if (native == WG_NATIVE_ADOPT) {
        release_sides();
        host.context ? make_host_current() : open_host();
    }

    wg_failure why;
    self->gl = wg_create(options, &why);
    if (!self->gl) fail_walk("%s", why.message);

    acquire_sides();
    enable_extensions(self);
}

void close_side(side *self) {
    wg_destroy(self->gl);
    self->gl = NULL;
    self->frame = (wg_frame){0};
    retire_handles(self);
    if (self->options.native == WG_NATIVE_ADOPT) use_driver_as_host();
}
