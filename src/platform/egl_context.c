#include "platform/egl_context.h"

#include <epoxy/egl.h>

#include "context/errors.h"

enum {
    ROBUST_ACCESS = 1,
    RESET_NOTICE = 2
};

bool egl_lists(const char *list, const char *name) {
    return list && epoxy_extension_in_string(list, name);
}

const char *egl_error_name(void) {
    static const char *const names[] = {
        "no EGL error",      "EGL_NOT_INITIALIZED",     "EGL_BAD_ACCESS",
        "EGL_BAD_ALLOC",     "EGL_BAD_ATTRIBUTE",       "EGL_BAD_CONFIG",
        "EGL_BAD_CONTEXT",   "EGL_BAD_CURRENT_SURFACE", "EGL_BAD_DISPLAY",
        "EGL_BAD_MATCH",     "EGL_BAD_NATIVE_PIXMAP",   "EGL_BAD_NATIVE_WINDOW",
        "EGL_BAD_PARAMETER", "EGL_BAD_SURFACE",         "EGL_CONTEXT_LOST",
    };
    const unsigned index = (unsigned)eglGetError() - EGL_SUCCESS;
    return index < COUNT_OF(names) ? names[index] : "an unknown EGL error";
}

static bool choose_config(EGLDisplay display, bool needs_surface, EGLConfig *config) {
    const EGLint wanted[] = {
        EGL_RENDERABLE_TYPE,
        EGL_OPENGL_ES3_BIT, //
        EGL_SURFACE_TYPE,
        needs_surface ? EGL_PBUFFER_BIT : 0, //
        EGL_NONE,
    };
    EGLint count = 0;
    return eglChooseConfig(display, wanted, config, 1, &count) && count > 0;
}

static EGLContext try_context(EGLDisplay display, EGLConfig config, EGLContext share, int minor,
                              int robustness) {
    EGLint attributes[9] = {EGL_CONTEXT_MAJOR_VERSION, 3};
    int count = 2;

    // Without EGL_KHR_create_context, even a minor version of 0 is a bad attribute.
    if (minor) {
        attributes[count++] = EGL_CONTEXT_MINOR_VERSION;
        attributes[count++] = minor;
    }
    if (robustness & ROBUST_ACCESS) {
        attributes[count++] = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT;
        attributes[count++] = EGL_TRUE;
    }
    if (robustness & RESET_NOTICE) {
        attributes[count++] = EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT;
        attributes[count++] = EGL_LOSE_CONTEXT_ON_RESET_EXT;
    }
    attributes[count] = EGL_NONE;
    return eglCreateContext(display, config, share, attributes);
}

// Contexts that share must agree on reset notice, and EGL cannot tell the host's choice: try each.
static EGLContext best_context(EGLDisplay display, EGLConfig config, EGLContext share,
                               bool has_robustness) {
    static const int choices[] = {ROBUST_ACCESS | RESET_NOTICE, ROBUST_ACCESS, RESET_NOTICE, 0};

    for (int minor = 2; minor >= 0; minor--) {
        for (size_t choice = 0; choice < COUNT_OF(choices); choice++) {
            if (choices[choice] && !has_robustness) continue;

            EGLContext context = try_context(display, config, share, minor, choices[choice]);
            if (context) return context;
        }
    }
    return EGL_NO_CONTEXT;
}

bool egl_create_context(void *display, void *share, native_binding *binding, wg_failure *why) {
    const char *extensions = eglQueryString(display, EGL_EXTENSIONS);
    const bool needs_surface = !egl_lists(extensions, "EGL_KHR_surfaceless_context");

    EGLConfig config = NULL;
    if (!choose_config(display, needs_surface, &config)) {
        return fail(why, WG_FAILURE_DRIVER,
                    "the driver has no configuration for OpenGL ES 3, which webgles needs");
    }

    // The bound API belongs to the thread, so the host gets its own back.
    const EGLenum hosts_api = eglQueryAPI();
    eglBindAPI(EGL_OPENGL_ES_API);
    EGLContext context = best_context(display, config, share,
                                      egl_lists(extensions, "EGL_EXT_create_context_robustness"));
    const char *error = egl_error_name();
    if (hosts_api != EGL_NONE) eglBindAPI(hosts_api);

    if (!context) {
        return fail(why, WG_FAILURE_DRIVER,
                    "the driver gives no OpenGL ES 3 context, which webgles needs (%s)", error);
    }

    *binding = (native_binding){.display = display, .context = context};
    if (!needs_surface) return true;

    const EGLint one_pixel[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
    binding->draw = binding->read = eglCreatePbufferSurface(display, config, one_pixel);
    if (binding->draw) return true;

    fail(why, WG_FAILURE_DRIVER, "the driver gives no pbuffer surface (%s)", egl_error_name());
    eglDestroyContext(display, context);
    *binding = (native_binding){0};
    return false;
}

// The display stays initialised: others may use it, and eglTerminate counts no references.
void egl_destroy_context(const native_binding *binding) {
    if (binding->draw) eglDestroySurface(binding->display, binding->draw);
    eglDestroyContext(binding->display, binding->context);
}
