// The EGL devices, and the choice of one for a headless context.

#ifndef DEVICES_H
#define DEVICES_H

#include "platform/native.h"

// Opens the device that wg_options.device asks for, as native_open does.
bool open_headless(native_context *native, const wg_options *options, driver *facts,
                   wg_failure *why);

// Creates a context on an initialised display, makes it current and reads its driver. After a
// failure nothing is left open.
bool native_create(native_context *native, void *display, void *share, driver *facts,
                   wg_failure *why);

#endif
