// Loading EGL and OpenGL ES in a way that keeps libepoxy from aborting.

#ifndef LIBRARIES_H
#define LIBRARIES_H

#include "context/base.h"

// Call before any EGL or GL function. Fails with the name of the package that is missing.
bool load_libraries(wg_failure *why);

// With a working context current: resolves what must be callable with none.
void resolve_teardown_calls(void);

// The few GLX calls that find and switch a host's context.
typedef struct glx_calls {
    void *(*current_context)(void);
    void *(*current_display)(void);
    unsigned long (*current_drawable)(void);
    unsigned long (*current_read_drawable)(void);
    int (*make_current)(void *display, unsigned long draw, unsigned long read, void *context);
} glx_calls;

// False unless the host has loaded GLX: webgles never does.
bool find_glx(glx_calls *glx);

#endif
