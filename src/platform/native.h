// The native context behind a wg_context, and which one is current on each thread.

#ifndef NATIVE_H
#define NATIVE_H

#include "context/base.h"
#include "platform/driver.h"

// The arguments of eglMakeCurrent or glXMakeContextCurrent. A NULL context is none.
typedef struct native_binding {
    bool is_glx;
    void *display;
    void *context;
    void *draw;
    void *read;
} native_binding;

typedef struct native_context {
    wg_native kind;
    native_binding binding; // without a context once closed
    bool failed;            // to become current
    bool is_software;
    unsigned active_queries;

    // The list of adopted contexts, which every thread reads under a lock.
    void *adopted;
    struct native_context *next_adopted;
} native_context;

// Creates or adopts a native context as the options ask, makes it current and reads its driver.
bool native_open(native_context *native, const wg_options *options, driver *facts, wg_failure *why);

// Destroys a context that webgles made, or forgets an adopted one.
void native_close(native_context *native);

// After a failure no context is current, so that stray GL calls reach no other.
bool native_make_current(native_context *native);

// Hands the thread back to the host, if this context has it.
void native_give_back(native_context *native);

#endif
