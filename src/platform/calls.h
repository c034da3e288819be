// Filling a driver's entry points from the table of calls.

#ifndef CALLS_H
#define CALLS_H

#include "platform/driver.h"

// GetString, which tells what the others depend on.
bool resolve_first_call(driver *facts, const call_source *source, wg_failure *why);

// All calls, by the driver's version and extensions. Fails if one is missing that the version has.
// An extension that misses one is dropped from the driver's list.
bool resolve_calls(driver *facts, const call_source *source, wg_failure *why);

#endif
