// Standing between the library and the driver.

#ifndef REPLACING_H
#define REPLACING_H

#include "platform/driver.h"

// The context's own entry points, which a test may replace. They last until its native context
// does: a restore may bring new ones.
driver *driver_of(wg_context *gl);

// Contexts that are created or restored from now on get `call` when they ask for `name`, as in
// "glEnableiOES". With NULL they find it missing.
#define replace_call(name, call) replace_any_call(name, (any_call)(call))
void replace_any_call(const char *name, any_call call);

// From now on they get the driver's own calls again.
void stop_replacing_calls(void);

// The driver's own, whatever has replaced it.
#define REAL(name) ((__typeof__(name))find_real_call(#name))
any_call find_real_call(const char *name);

#endif
