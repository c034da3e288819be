// Creating OpenGL ES contexts through EGL.

#ifndef EGL_CONTEXT_H
#define EGL_CONTEXT_H

#include "platform/native.h"

// The newest and most robust ES 3 context that an initialised display gives. `share` may be NULL.
bool egl_create_context(void *display, void *share, native_binding *binding, wg_failure *why);

void egl_destroy_context(const native_binding *binding);

// Whether a list from eglQueryString, which may be NULL, holds a name.
bool egl_lists(const char *list, const char *name);

// The name of this thread's last EGL error.
const char *egl_error_name(void);

#endif
