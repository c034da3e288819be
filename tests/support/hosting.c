#include "hosting.h"

#include <webgles/webgles.h>

static EGLDisplay find_display(void) {
    wg_context *scout = wg_create(NULL, NULL);
    EGLDisplay display = eglGetCurrentDisplay();
    wg_destroy(scout);
    return display;
}

// clang-format off
static const EGLint ATTRIBUTES[][7] = {
    [HOST_ES] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE},
    [HOST_CORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE},
    [HOST_FORWARD_COMPATIBLE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                 EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE, EGL_NONE},
    [HOST_COMPATIBILITY] = {EGL_NONE},
};

static native_host open_on(EGLDisplay display, host_kind kind, int window_side) {
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8,
        EGL_RENDERABLE_TYPE, kind == HOST_ES ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_BIT, EGL_NONE};
    // clang-format on
    native_host self = {.display = display};
    EGLConfig config = NULL;
    EGLint count = 0;
    if (!eglChooseConfig(display, wanted, &config, 1, &count) || !count) return self;
    if (!eglBindAPI(kind == HOST_ES ? EGL_OPENGL_ES_API : EGL_OPENGL_API)) return self;

    self.context = eglCreateContext(display, config, EGL_NO_CONTEXT, ATTRIBUTES[kind]);
    if (!self.context) return self;

    const EGLint size[] = {EGL_WIDTH, window_side, EGL_HEIGHT, window_side, EGL_NONE};
    self.window = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, self.window, self.window, self.context);
    return self;
}

native_host open_host_of_kind(host_kind kind, int window_side) {
    return open_on(find_display(), kind, window_side);
}

native_host open_es_host_or(host_kind other, int window_side) {
    const native_host self = open_host_of_kind(HOST_ES, window_side);
    return self.context ? self : open_on(self.display, other, window_side);
}

void close_host(native_host self) {
    eglMakeCurrent(self.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroySurface(self.display, self.window);
    eglDestroyContext(self.display, self.context);
}
