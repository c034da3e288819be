#include "platform/libraries.h"

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <pthread.h>
#include <string.h>

#include "context/context.h"

static epoxy_resolver_failure_handler_t hosts_handler;
static bool handler_is_installed;

// libepoxy picks an entry point by the context's version, which a reset context no longer tells,
// and would abort. Its answer is cached for good, so this gives the real entry point.
static epoxy_resolver_stub_t resolve_without_version(const char *name) {
    if (hosts_handler && !ready_context) return hosts_handler(name);
    return eglGetProcAddress(name);
}

static void prepare_epoxy(void) {
    // While this is not loaded, libepoxy looks for it on disk for each entry point that it
    // resolves, which adds a third to the time to a first pixel. It need not exist.
    (void)dlopen("libGL.so.1", RTLD_LAZY | RTLD_LOCAL);

    hosts_handler = epoxy_set_resolver_failure_handler(resolve_without_version);
    handler_is_installed = true;
}

// The handler must not outlive this code when a host unloads the library.
__attribute__((destructor)) static void remove_handler(void) {
    if (!handler_is_installed) return;

    const epoxy_resolver_failure_handler_t last = epoxy_set_resolver_failure_handler(hosts_handler);
    if (last != resolve_without_version) epoxy_set_resolver_failure_handler(last);
}

// The library stays loaded, as libepoxy would keep it.
static bool load_library(const char *file, const char *symbol, const char *package,
                         wg_failure *why) {
    void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
    if (library && dlsym(library, symbol)) return true;

    return fail(why, WG_FAILURE_LIBRARY,
                "%s cannot be loaded (%s). Install it: on Debian and Ubuntu the package is %s.",
                file, dlerror(), package);
}

bool load_libraries(wg_failure *why) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    if (!load_library("libEGL.so.1", "eglGetProcAddress", "libegl1", why)) return false;
    if (!load_library("libGLESv2.so.2", "glGetString", "libgles2", why)) return false;

    pthread_once(&once, prepare_epoxy);
    return true;
}

// When a switch fails, the objects are freed with no context current. The calls do nothing then,
// but libepoxy aborts if it has to resolve one.
void resolve_teardown_calls(void) {
    glDeleteBuffers(0, NULL);
    glDeleteFramebuffers(0, NULL);
    glDeleteProgram(0);
    glDeleteQueries(0, NULL);
    glDeleteRenderbuffers(0, NULL);
    glDeleteSamplers(0, NULL);
    glDeleteShader(0);
    glDeleteSync(NULL);
    glDeleteTextures(0, NULL);
    glDeleteTransformFeedbacks(0, NULL);
    glDeleteVertexArrays(0, NULL);
}

static bool find_function(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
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
        find_function(library, "glXMakeContextCurrent", &glx->make_current);
    dlclose(library);
    return found;
}
