// Reading the device's limits.

#ifndef CONTEXT_LIMITS_H
#define CONTEXT_LIMITS_H

#include "base/base.h"

// Needs the driver's facts and the detected extensions.
void limits_read(wg_context *gl);

#endif
