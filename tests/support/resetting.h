// Resetting a native context, as a GPU that hangs does.

#ifndef RESETTING_H
#define RESETTING_H

#include <stdbool.h>
#include <webgles/webgles.h>

// A true reset of the current native context, if its driver offers one, as ANGLE does.
bool reset_truly(void);

// Resets a context whose native context is current. On a driver that offers no true reset,
// its entry points act as after one: they do nothing, and tell of the reset once. The last reset
// must have been noticed before the next.
void reset_context(wg_context *gl);

#endif
