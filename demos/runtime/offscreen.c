#include "offscreen.h"

#include <epoxy/egl.h>

#include "picture.h"

enum {
    MOST_DEVICES = 16
};

static bool open_on_device(EGLDeviceEXT device, int width, int height) {
    // clang-format off
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT,
                             EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT,
                             EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
    // clang-format on
    const EGLint size[] = {EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};

    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, device, NULL);
    EGLConfig config;
    EGLint found;
    if (!eglInitialize(display, NULL, NULL)) return false;
    if (!eglChooseConfig(display, wanted, &config, 1, &found) || !found) return false;

    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, version);
    return surface && context && eglMakeCurrent(display, surface, surface, context);
}

void open_offscreen(int width, int height) {
    EGLDeviceEXT devices[MOST_DEVICES];
    EGLint count = 0;
    if (epoxy_has_egl() && epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device")) {
        eglQueryDevicesEXT(MOST_DEVICES, devices, &count);
    }

    for (int index = 0; index < count; index++) {
        if (open_on_device(devices[index], width, height)) return;
    }
    die("No EGL device gives an OpenGL ES 3 context; see webgles-info.");
}

void save_offscreen(const about *demo, const settings *now) {
    picture image = create_picture(now->width, now->height);
    image.bottom_row_first = true;
    glReadPixels(0, 0, image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels);
    save_picture(&image, demo, now);
}
