#include "platform/egl_context.h"

#include <epoxy/egl.h>

#include "base/failure.h"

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

// What differs between the two kinds of context.
typedef struct client_api {
    EGLenum name;
    EGLint renderable_bit;
    uint8_t
        versions[6]; // best first, then 0. NVIDIA gives just the desktop version that is asked for.
} client_api;

static const client_api APIS[] = {
    {EGL_OPENGL_ES_API, EGL_OPENGL_ES3_BIT, {32, 31, 30}},
    {EGL_OPENGL_API, EGL_OPENGL_BIT, {46, 45, 44, 43, 33}},
};

typedef struct request {
    EGLDisplay display;
    EGLContext share;
    const char *extensions;
    bool needs_surface;
    const client_api *api;
    EGLConfig config;
} request;

static bool choose_config(request *asked) {
    const EGLint wanted[] = {
        EGL_RENDERABLE_TYPE,
        asked->api->renderable_bit, //
        EGL_SURFACE_TYPE,
        asked->needs_surface ? EGL_PBUFFER_BIT : 0, //
        EGL_NONE,
    };
    EGLint count = 0;
    return eglChooseConfig(asked->display, wanted, &asked->config, 1, &count) && count > 0;
}

// A desktop context is of the core profile by default.
static EGLContext try_context(const request *asked, int version, int robustness) {
    const bool is_es = asked->api->name == EGL_OPENGL_ES_API;
    EGLint attributes[9] = {EGL_CONTEXT_MAJOR_VERSION, version / 10};
    int count = 2;

    // Without EGL_KHR_create_context, even a minor version of 0 is a bad attribute.
    if (version % 10) {
        attributes[count++] = EGL_CONTEXT_MINOR_VERSION;
        attributes[count++] = version % 10;
    }
    if (robustness & ROBUST_ACCESS) {
        attributes[count++] = is_es ? EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT : EGL_CONTEXT_FLAGS_KHR;
        attributes[count++] = is_es ? EGL_TRUE : EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    }
    if (robustness & RESET_NOTICE) {
        attributes[count++] = is_es ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT
                                    : EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR;
        attributes[count++] = EGL_LOSE_CONTEXT_ON_RESET_EXT;
    }
    attributes[count] = EGL_NONE;
    return eglCreateContext(asked->display, asked->config, asked->share, attributes);
}

// Contexts that share must agree on reset notice, and EGL cannot tell the host's choice: try each.
static EGLContext best_context(request *asked) {
    static const int choices[] = {ROBUST_ACCESS | RESET_NOTICE, ROBUST_ACCESS, RESET_NOTICE, 0};
    if (!choose_config(asked) || !later_egl.bind_api(asked->api->name)) return EGL_NO_CONTEXT;

    const bool has_robustness = asked->api->name == EGL_OPENGL_API ||
                                egl_lists(asked->extensions, "EGL_EXT_create_context_robustness");
    for (const uint8_t *version = asked->api->versions; *version; version++) {
        for (size_t choice = 0; choice < COUNT_OF(choices); choice++) {
            if (choices[choice] && !has_robustness) continue;

            EGLContext context = try_context(asked, *version, choices[choice]);
            if (context) return context;
        }
    }
    return EGL_NO_CONTEXT;
}

// OpenGL ES comes first, but a context shares only with one of its own kind.
static EGLContext create_any(request *asked, const char **error) {
    EGLint shared_api = EGL_NONE;
    if (asked->share)
        eglQueryContext(asked->display, asked->share, EGL_CONTEXT_CLIENT_TYPE, &shared_api);

    // The bound API belongs to the thread, so the host gets its own back.
    const EGLenum hosts_api = later_egl.query_api();
    EGLContext context = EGL_NO_CONTEXT;
    for (size_t index = 0; index < COUNT_OF(APIS) && !context; index++) {
        asked->api = &APIS[index];
        if (!asked->share || (EGLenum)shared_api == asked->api->name) context = best_context(asked);
    }

    *error = asked->config ? egl_error_name() : "it has no configuration for one";
    if (hosts_api != EGL_NONE) later_egl.bind_api(hosts_api);
    return context;
}

bool egl_create_context(void *display, void *share, native_binding *binding, wg_failure *why) {
    request asked = {display, share, .extensions = eglQueryString(display, EGL_EXTENSIONS)};
    asked.needs_surface = !egl_lists(asked.extensions, "EGL_KHR_surfaceless_context");

    const char *error = NULL;
    EGLContext context = create_any(&asked, &error);
    if (!context) {
        return fail(
            why, WG_FAILURE_DRIVER,
            "the driver gives no %scontext of OpenGL ES 3, nor of desktop OpenGL 3.3 or later (%s)",
            share ? "sharing " : "", error);
    }

    *binding = (native_binding){.display = display, .context = context};
    if (!asked.needs_surface) return true;

    const EGLint one_pixel[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
    binding->draw = binding->read = eglCreatePbufferSurface(display, asked.config, one_pixel);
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
