// Desktop OpenGL, told in the terms of OpenGL ES, so that the floors above need few cases for it.

#ifndef DESKTOP_H
#define DESKTOP_H

#include "platform/driver.h"

// Fills in the facts of a context with this version, such as 43: it counts as OpenGL ES 3.0, with
// the ES extensions that its own stand for. Fails if it is too old.
bool read_desktop(driver *facts, int version, const call_source *source, wg_failure *why);

// A call of the table under its desktop name. `is_needed` tells whether it may be NULL.
any_call find_desktop_call(const driver *facts, const call_source *source, const char *name,
                           bool *is_needed);

#endif
