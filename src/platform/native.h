// The native context behind a wg_context, and which one is current on each thread.

#ifndef NATIVE_H
#define NATIVE_H

#include "base/base.h"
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
    const driver *driver;   // once it has been read
    unsigned active_queries;
    const void *shares_with; // the host's context, unless this is headless

    // The list of adopted contexts, which every thread reads under a lock.
    void *adopted;
    struct native_context *next_adopted;
} native_context;

// The initial-exec model makes this one load. Only glibc allows that in a library that is dlopened.
#ifdef __GLIBC__
#define FAST_THREAD_LOCAL __attribute__((tls_model("initial-exec"))) _Thread_local
#else
#define FAST_THREAD_LOCAL _Thread_local
#endif

// The context whose native context is current on this thread and in step with its shadow. Any
// switch of native context clears it.
extern FAST_THREAD_LOCAL wg_context *ready_context;

// Creates or adopts a native context as the options ask, makes it current and reads its driver.
bool native_open(native_context *native, const wg_options *options, driver *facts, wg_failure *why);

// Destroys a context that webgles made, or forgets an adopted one.
void native_close(native_context *native);

// After a failure no context is current, so that stray GL calls reach no other.
bool native_make_current(native_context *native);

// Hands the thread back to the host, if this context has it.
void native_give_back(native_context *native);

#endif
