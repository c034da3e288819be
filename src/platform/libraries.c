#include "platform/libraries.h"

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <pthread.h>
#include <string.h>

#include "base/failure.h"
#include "platform/egl_context.h"

#define GLES_FILE "libGLESv2.so.2"

later_egl_calls later_egl;

// Both stay loaded. They and later_egl are written under the lock, until all is found.
static void *egl_library, *gles_library;
static bool is_loaded;
static pthread_mutex_t loading_lock = PTHREAD_MUTEX_INITIALIZER;

static bool find_function(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

static bool find_egl_calls(void) {
    // All that webgles makes through libepoxy, which would abort on a missing one.
    static const char *const first_calls[] = {
        "eglChooseConfig",   "eglCreateContext",     "eglCreatePbufferSurface", "eglDestroyContext",
        "eglDestroySurface", "eglGetCurrentDisplay", "eglGetCurrentSurface",    "eglGetDisplay",
        "eglGetError",       "eglGetProcAddress",    "eglInitialize",           "eglMakeCurrent",
        "eglQueryContext",   "eglQueryString",
    };

    for (size_t index = 0; index < COUNT_OF(first_calls); index++) {
        if (!dlsym(egl_library, first_calls[index])) return false;
    }
    return find_function(egl_library, "eglBindAPI", &later_egl.bind_api) &&
           find_function(egl_library, "eglQueryAPI", &later_egl.query_api) &&
           find_function(egl_library, "eglGetCurrentContext", &later_egl.current_context);
}

static bool refuse_library(const char *file, const char *package, wg_failure *why) {
    return fail(why, WG_FAILURE_LIBRARY,
                "%s cannot be loaded (%s). Install it: on Debian and Ubuntu the package is %s.",
                file, dlerror(), package);
}

static bool open_libraries(wg_failure *why) {
    egl_library = dlopen("libEGL.so.1", RTLD_LAZY | RTLD_LOCAL);
    if (!egl_library || !find_egl_calls()) return refuse_library("libEGL.so.1", "libegl1", why);

    // A machine with desktop OpenGL alone need not have it.
    gles_library = dlopen(GLES_FILE, RTLD_LAZY | RTLD_LOCAL);
    return true;
}

bool load_libraries(wg_failure *why) {
    pthread_mutex_lock(&loading_lock);
    if (!is_loaded) is_loaded = open_libraries(why);

    const bool succeeded = is_loaded;
    pthread_mutex_unlock(&loading_lock);
    return succeeded;
}

static any_call get_egl_address(const char *name) {
    return eglGetProcAddress(name);
}

call_source egl_call_source(void *display) {
    const char *version = eglQueryString(display, EGL_VERSION);
    const char *extensions = eglQueryString(display, EGL_EXTENSIONS);
    const char *client_extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);

    return (call_source){
        .get_address = get_egl_address,
        .gives_core_calls = (version && strncmp(version, "1.5", 3) >= 0) ||
                            egl_lists(extensions, "EGL_KHR_get_all_proc_addresses") ||
                            egl_lists(client_extensions, "EGL_KHR_client_get_all_proc_addresses"),
    };
}

static any_call get_glx_address(const char *name) {
    glx_calls glx;
    return find_glx(&glx) ? glx.get_address(name) : NULL;
}

call_source glx_call_source(void) {
    return (call_source){.get_address = get_glx_address, .gives_core_calls = true};
}

bool load_core_calls(const call_source *source, wg_failure *why) {
    return source->gives_core_calls || gles_library ||
           fail(why, WG_FAILURE_LIBRARY,
                "its driver needs " GLES_FILE ", which cannot be loaded. Install it: on Debian and "
                "Ubuntu the package is libgles2");
}

any_call find_core_call(const call_source *source, const char *name) {
    if (source->gives_core_calls) return source->get_address(name);

    any_call call = NULL;
    find_function(gles_library, name, &call);
    return call;
}

bool find_glx(glx_calls *glx) {
    void *library = dlopen("libGLX.so.0", RTLD_LAZY | RTLD_NOLOAD);
    if (!library) library = dlopen("libGL.so.1", RTLD_LAZY | RTLD_NOLOAD);
    if (!library) return false;

    const bool found =
        find_function(library, "glXGetCurrentContext", &glx->current_context) &&
        find_function(library, "glXGetCurrentDisplay", &glx->current_display) &&
        find_function(library, "glXGetCurrentDrawable", &glx->current_drawable) &&
        find_function(library, "glXGetCurrentReadDrawable", &glx->current_read_drawable) &&
        find_function(library, "glXMakeContextCurrent", &glx->make_current) &&
        find_function(library, "glXGetProcAddressARB", &glx->get_address);
    dlclose(library);
    return found;
}
