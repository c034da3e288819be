// The check of presenting. It plays the host, with a pbuffer for its window.

#define EGL_NO_X11
#include <epoxy/egl.h>

#include "check.h"

typedef struct host {
    EGLDisplay display;
    EGLSurface window;
    EGLContext context;
    PFNGLREADPIXELSPROC read_pixels;
} host;

enum {
    WINDOW_SIDE = 4
};

// On the display of the check's own context, and of its kind.
static bool open_host(rig *test, host *self) {
    wg_acquire(test->gl);
    self->display = eglGetCurrentDisplay();
    EGLint api = EGL_OPENGL_ES_API;
    eglQueryContext(self->display, eglGetCurrentContext(), EGL_CONTEXT_CLIENT_TYPE, &api);
    wg_release(test->gl);

    const bool is_es = api == EGL_OPENGL_ES_API;
    eglBindAPI(api);

    // clang-format off
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT,
        EGL_RENDERABLE_TYPE, is_es ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
    // clang-format on
    EGLConfig config = NULL;
    EGLint count = 0;
    if (!eglChooseConfig(self->display, wanted, &config, 1, &count) || count == 0) return false;

    const EGLint size[] = {EGL_WIDTH, WINDOW_SIDE, EGL_HEIGHT, WINDOW_SIDE, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3,
                              is_es ? EGL_NONE : EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    self->window = eglCreatePbufferSurface(self->display, config, size);
    self->context = eglCreateContext(self->display, config, EGL_NO_CONTEXT, version);
    self->read_pixels = (PFNGLREADPIXELSPROC)eglGetProcAddress("glReadPixels");
    return self->window && self->context && self->read_pixels &&
           eglMakeCurrent(self->display, self->window, self->window, self->context);
}

static void close_host(const host *self) {
    eglMakeCurrent(self->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (self->window) eglDestroySurface(self->display, self->window);
    if (self->context) eglDestroyContext(self->display, self->context);
}

static const struct {
    const char *name;
    wg_enum format;
    bool antialias;
    int side;     // of the canvas, which is scaled to the window
    int color[4]; // that it is cleared to
    int shown[4];
} CASES[] = {
    {"a plain canvas", WG_RGBA8, false, WINDOW_SIDE, {51, 102, 153, 255}, {51, 102, 153, 255}},
    {"an antialiased canvas",
     WG_RGBA8,
     true,
     WINDOW_SIDE,
     {153, 102, 51, 255},
     {153, 102, 51, 255}},
    {"a scaled canvas", WG_RGBA8, true, 1, {102, 51, 153, 255}, {102, 51, 153, 255}},
    {"an sRGB canvas", WG_SRGB8_ALPHA8, false, WINDOW_SIDE, {128, 0, 255, 255}, {188, 0, 255, 255}},
};

static void present_case(rig *test, const host *window, int index) {
    wg_options options = wg_default_options();
    options.native = WG_NATIVE_ADOPT;
    options.antialias = CASES[index].antialias;

    wg_failure why;
    rig canvas = {.gl = wg_create(&options, &why)};
    if (!canvas.gl) {
        fail(test, "%s: %s", CASES[index].name, why.message);
        return;
    }

    wg_drawingBufferStorage(canvas.gl, CASES[index].format, CASES[index].side, CASES[index].side);
    fill(&canvas, CASES[index].color);
    wg_present_to(canvas.gl, 0, 0, 0, WINDOW_SIDE, WINDOW_SIDE);
    if (!wg_audit(canvas.gl, &why)) fail(test, "%s: audit: %s", CASES[index].name, why.message);
    wg_destroy(canvas.gl);

    uint8_t seen[4] = {0};
    window->read_pixels(WINDOW_SIDE - 1, WINDOW_SIDE - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, seen);
    compare_bytes(test, seen, CASES[index].shown, 1, CASES[index].name);
}

void check_presenting(rig *test) {
    host window = {0};
    if (open_host(test, &window)) {
        for (int index = 0; index < COUNT_OF(CASES); index++) {
            present_case(test, &window, index);
        }
    } else {
        skip(test, "The device has no pbuffer to stand in for a window.");
    }
    close_host(&window);
}
