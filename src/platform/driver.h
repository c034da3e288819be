// The driver behind a native context: its entry points, and facts about it.

#ifndef DRIVER_H
#define DRIVER_H

#include "base/base.h"
#include "base/quirks.h"
#include "platform/call_table.h"
#include "platform/libraries.h"

typedef struct driver {
    wg_device device; // es_version, robust_access and the names
    char *extensions; // the native names, separated by spaces
    size_t extensions_length;
    bool reports_reset; // GetGraphicsResetStatus may be called
    bool is_reset;      // remembered, because a driver may tell of a reset only once
    quirk_set quirks;   // in force, once a context has started on it

    // Of desktop OpenGL.
    uint8_t desktop_version; // 43 for 4.3; 0 for OpenGL ES
    bool is_compatibility_profile;
    bool has_thin_lines; // a forward-compatible context refuses a width above 1

    // NULL where the context has neither the version nor an extension that gives the call.
#define X(name, ...) __typeof__(gl##name) name;
    CALL_TABLE(X)
#undef X
} driver;

// Reads the current native context. Fails unless it can do all that OpenGL ES 3.0 does.
bool driver_read(driver *facts, const call_source *source, wg_failure *why);
void driver_free(driver *facts);

// Whether the driver lists a native extension, named without "GL_". It searches: ask once.
bool driver_has(const driver *facts, const char *name);

// The same for a name that is not terminated.
bool driver_lists(const driver *facts, const char *name, size_t length);

// The same for any of a list of names, separated by spaces. A+B stands for both of two.
bool driver_has_any(const driver *facts, const char *names);

// From now on it lists `prefix` and `name` as one word. False without memory.
bool driver_add(driver *facts, const char *prefix, const char *name);

// From now on the driver does not list the extension whose name has this length.
void driver_drop(driver *facts, const char *name, size_t length);

// Whether the driver has thrown the current context's contents away.
bool driver_was_reset(driver *facts);

#endif
