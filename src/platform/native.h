// The native context behind a wg_context, and which one is current on each thread.

#ifndef NATIVE_H
#define NATIVE_H

#include "context/base.h"
#include "platform/driver.h"

// The arguments of eglMakeCurrent. Untyped, so that only platform/ includes EGL.
typedef struct egl_binding {
    void *display;
    void *context;
    void *draw;
    void *read;
} egl_binding;

typedef struct native_context {
    wg_native kind;
    egl_binding binding; // all NULL for an adopted GLX context
    void *identity;      // the EGL or GLX context; NULL once closed
    void *shared_with;   // the host's EGL context, for WG_NATIVE_SHARE
    struct native_context *next_adopted;
} native_context;

// Creates or adopts a native context as the options ask, makes it current and reads its driver.
bool native_open(native_context *native, const wg_options *options, driver *facts, wg_failure *why);

// Destroys a context that webgles made, or forgets an adopted one.
void native_close(native_context *native);

bool native_make_current(native_context *native);

// Hands the thread back to the host, if this context has it.
void native_give_back(native_context *native);

#endif
