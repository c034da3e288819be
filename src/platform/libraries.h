// Loading EGL and OpenGL ES, and finding their entry points without reaching libepoxy's abort.

#ifndef LIBRARIES_H
#define LIBRARIES_H

#include "base/base.h"

// Call before any EGL or GL function. Fails with the name of the package that is missing.
bool load_libraries(wg_failure *why);

// libepoxy finds the calls of EGL 1.0 by name alone. For later ones it asks the current display's
// version, and aborts if the host has terminated that display. So those are made through this.
typedef struct later_egl_calls {
    unsigned (*bind_api)(unsigned api);
    unsigned (*query_api)(void);
    void *(*current_context)(void);
} later_egl_calls;

extern later_egl_calls later_egl;

typedef void (*any_call)(void);

// Where the GL calls of a native context come from.
typedef struct call_source {
    any_call (*get_address)(const char *name);
    bool gives_core_calls; // otherwise only libGLESv2 has them
} call_source;

call_source egl_call_source(void *display);
call_source glx_call_source(void);

// Call before find_core_call. Fails if the source needs libGLESv2, and that is missing.
bool load_core_calls(const call_source *source, wg_failure *why);

// A call that is part of the context's version, or NULL.
any_call find_core_call(const call_source *source, const char *name);

// The few GLX calls that find and switch a host's context.
typedef struct glx_calls {
    void *(*current_context)(void);
    void *(*current_display)(void);
    unsigned long (*current_drawable)(void);
    unsigned long (*current_read_drawable)(void);
    int (*make_current)(void *display, unsigned long draw, unsigned long read, void *context);
    any_call (*get_address)(const char *name);
} glx_calls;

// False unless the host has loaded GLX: webgles never does.
bool find_glx(glx_calls *glx);

#endif
