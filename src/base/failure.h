// Why a call of the host failed, where there may be no context to take an error.

#ifndef FAILURE_H
#define FAILURE_H

#include "base/base.h"

// Fills `why`, which may be NULL, and returns false.
PRINTF_LIKE(3) bool fail(wg_failure *why, wg_failure_code code, const char *pattern, ...);

#endif
