// The workloads through OpenGL ES itself: the system's driver, or ANGLE in its WebGL mode. Both
// are called through pointers from their own libEGL.

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <stdlib.h>

#include "bench.h"

// clang-format off
#define CALLS(X) \
    X(eglChooseConfig) X(eglCreateContext) X(eglGetPlatformDisplayEXT) \
    X(eglInitialize) X(eglMakeCurrent) X(eglQueryDevicesEXT) \
    X(glAttachShader) X(glBindBuffer) X(glBindFramebuffer) X(glBindTexture) \
    X(glBlendFuncSeparateiOES) X(glBufferData) X(glClear) X(glCompileShader) X(glCreateProgram) \
    X(glCreateShader) X(glDrawArrays) X(glEnable) X(glEnableVertexAttribArray) X(glFinish) \
    X(glFramebufferTexture2D) X(glGenBuffers) X(glGenFramebuffers) X(glGenTextures) X(glGetError) \
    X(glGetIntegeri_v) X(glGetIntegerv) X(glLinkProgram) X(glReadPixels) X(glShaderSource) \
    X(glTexImage2D) X(glUseProgram) X(glVertexAttribPointer) X(glViewport)
// clang-format on

// libepoxy's macros turn each name into epoxy_NAME, here and where the member is used.
typedef struct gles {
    contender base;
#define X(name) __typeof__(name) name;
    CALLS(X)
#undef X
    void *(*get_address)(const char *);
    EGLDisplay display;
    EGLContext context;
    bool has_image;
} gles;

static void enter(contender *self) {
    gles *gl = (gles *)self;
    insist(gl->eglMakeCurrent(gl->display, EGL_NO_SURFACE, EGL_NO_SURFACE, gl->context),
           "eglMakeCurrent failed");
}

static void leave(contender *self) {
    gles *gl = (gles *)self;
    gl->eglMakeCurrent(gl->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

static GLuint bind_new_texture(gles *gl) {
    GLuint texture = 0;
    gl->glGenTextures(1, &texture);
    gl->glBindTexture(GL_TEXTURE_2D, texture);
    return texture;
}

static void upload(gles *gl, int size, const void *pixels) {
    gl->glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

static void bind_new_framebuffer(gles *gl, GLenum target, int size, const void *pixels) {
    const GLuint texture = bind_new_texture(gl);
    upload(gl, size, pixels);

    GLuint framebuffer = 0;
    gl->glGenFramebuffers(1, &framebuffer);
    gl->glBindFramebuffer(target, framebuffer);
    gl->glFramebufferTexture2D(target, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
}

static void move_pixels(gles *gl, workload work, int count) {
    if (!gl->has_image) {
        bind_new_framebuffer(gl, GL_READ_FRAMEBUFFER, IMAGE_SIZE, test_image());
        bind_new_texture(gl);
        gl->has_image = true;
    }

    for (int step = 0; step < count; step++) {
        if (work == READ) {
            gl->glReadPixels(0, 0, IMAGE_SIZE, IMAGE_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, test_image());
        } else {
            upload(gl, IMAGE_SIZE, test_image());
        }
    }
}

static void run(contender *self, workload work, int count) {
    gles *gl = (gles *)self;
    GLint value = 0;

    switch (work) {
    case INDEXED_QUERY:
        REPEAT(gl->glGetIntegeri_v(GL_BLEND_SRC_RGB, step & 3, &value); sink = value);
    case QUERY:
        REPEAT(gl->glGetIntegerv(step & 1 ? GL_BLEND_SRC_RGB : GL_STENCIL_FUNC, &value);
               sink = value);
    case REPEATED_SETTER: REPEAT(gl->glBlendFuncSeparateiOES(1, GL_SRC_ALPHA, GL_ONE, 0, 1));
    case CHANGED_SETTER: REPEAT(gl->glBlendFuncSeparateiOES(1, GL_SRC_ALPHA, step & 1, 0, 1));
    case DRAW: REPEAT(gl->glDrawArrays(GL_TRIANGLES, 0, 3));
    case CHANGE_AND_DRAW:
        REPEAT(gl->glBlendFuncSeparateiOES(0, GL_SRC_ALPHA, step & 1, 0, 1);
               gl->glDrawArrays(GL_TRIANGLES, 0, 3));
    default: move_pixels(gl, work, count);
    }

    gl->glFinish();
    insist(gl->glGetError() == GL_NO_ERROR, "OpenGL ES refused a call");
}

static bool draw_first_pixel(contender *self) {
    gles *gl = (gles *)self;
    uint8_t pixel[4] = {0};
    gl->glClear(GL_COLOR_BUFFER_BIT);
    gl->glDrawArrays(GL_TRIANGLES, 3, 3);
    gl->glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[1] == 255;
}

static gles *load(const char *name, const char *file) {
    void *library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    gles *gl = calloc(1, sizeof *gl);
    insist(library && gl, "an EGL library cannot be loaded");

    gl->base = (contender){name, enter, leave, run, draw_first_pixel};
    *(void **)&gl->get_address = dlsym(library, "eglGetProcAddress");
#define X(call) *(void **)&gl->call = gl->get_address(#call);
    CALLS(X)
#undef X
    return gl;
}

static void create_context(gles *gl, const EGLint *attributes) {
    static const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_SURFACE_TYPE,
                                    EGL_PBUFFER_BIT, EGL_NONE};
    EGLConfig config = NULL;
    EGLint count = 0;
    insist(gl->eglInitialize(gl->display, NULL, NULL) &&
               gl->eglChooseConfig(gl->display, wanted, &config, 1, &count) && count,
           "EGL has no ES 3 configuration");

    gl->context = gl->eglCreateContext(gl->display, config, EGL_NO_CONTEXT, attributes);
    insist(gl->context, "eglCreateContext failed");
    enter(&gl->base);
}

static void attach_shader(gles *gl, GLuint program, GLenum type, const char *source) {
    const GLuint shader = gl->glCreateShader(type);
    gl->glShaderSource(shader, 1, &source, NULL);
    gl->glCompileShader(shader);
    gl->glAttachShader(program, shader);
}

static contender *set_scene(gles *gl) {
    bind_new_framebuffer(gl, GL_FRAMEBUFFER, CANVAS_SIZE, NULL);
    gl->glBindTexture(GL_TEXTURE_2D, 0);
    gl->glViewport(0, 0, CANVAS_SIZE, CANVAS_SIZE);

    const GLuint program = gl->glCreateProgram();
    attach_shader(gl, program, GL_VERTEX_SHADER, VERTEX_SHADER);
    attach_shader(gl, program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    gl->glLinkProgram(program);
    gl->glUseProgram(program);

    GLuint buffer = 0;
    gl->glGenBuffers(1, &buffer);
    gl->glBindBuffer(GL_ARRAY_BUFFER, buffer);
    gl->glBufferData(GL_ARRAY_BUFFER, sizeof CORNERS, CORNERS, GL_STATIC_DRAW);
    gl->glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    gl->glEnableVertexAttribArray(0);
    gl->glEnable(GL_BLEND);
    return &gl->base;
}

contender *open_raw_driver(int device) {
    gles *gl = load("raw driver", "libEGL.so.1");
    EGLDeviceEXT devices[64];
    EGLint count = 0;
    insist(gl->eglQueryDevicesEXT(64, devices, &count) && device < count, "EGL lacks the device");

    gl->display = gl->eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[device], NULL);
    create_context(gl, (const EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE});
    return set_scene(gl);
}

// From ANGLE's own EGL extensions, which libepoxy does not know.
enum {
    PLATFORM_ANGLE = 0x3202,
    ANGLE_TYPE = 0x3203,
    ANGLE_TYPE_OPENGLES = 0x320E,
    ANGLE_DEVICE_TYPE = 0x3209,
    ANGLE_DEVICE_TYPE_EGL = 0x348E,
    WEBGL_COMPATIBILITY = 0x33AC,
    ROBUST_RESOURCE_INITIALIZATION = 0x3453,
};

contender *open_angle(const char *library) {
    setenv("EGL_PLATFORM", "surfaceless", 1);
    gles *gl = load("ANGLE", library);

    const EGLint platform[] = {ANGLE_TYPE, ANGLE_TYPE_OPENGLES, ANGLE_DEVICE_TYPE,
                               ANGLE_DEVICE_TYPE_EGL, EGL_NONE};
    gl->display = gl->eglGetPlatformDisplayEXT(PLATFORM_ANGLE, NULL, platform);
    create_context(gl, (const EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, WEBGL_COMPATIBILITY, EGL_TRUE,
                                        ROBUST_RESOURCE_INITIALIZATION, EGL_TRUE, EGL_NONE});

    void (*request_extension)(const char *) = NULL;
    *(void **)&request_extension = gl->get_address("glRequestExtensionANGLE");
    request_extension("GL_OES_draw_buffers_indexed");
    return set_scene(gl);
}
