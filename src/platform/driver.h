// Facts about the driver behind the current native context.

#ifndef DRIVER_H
#define DRIVER_H

#include "context/base.h"

typedef struct driver {
    wg_device device;   // es_version, robust_access and the names
    char *extensions;   // the native names, separated by spaces
    bool reports_reset; // glGetGraphicsResetStatus may be called
} driver;

#define DESKTOP_GL_PROBLEM                                                                         \
    "it is desktop OpenGL. Ask for OpenGL ES 3; with GLFW, set the hint GLFW_CLIENT_API to "       \
    "GLFW_OPENGL_ES_API"

// Reads the current native context. Fails unless it is OpenGL ES 3.0 or later.
bool driver_read(driver *facts, wg_failure *why);
void driver_free(driver *facts);

// Whether the driver lists a native extension, named without "GL_". It searches: ask once.
bool driver_has(const driver *facts, const char *name);

// The same for any of a list of names, separated by spaces.
bool driver_has_any(const driver *facts, const char *names);

// Whether the driver has thrown the current context's contents away.
bool driver_was_reset(const driver *facts);

#endif
