// Working out whether a draw may go ahead.

#ifndef VERDICT_H
#define VERDICT_H

#include "shadow/verdict_state.h"

// Runs the stale rules, then readies the driver: zeroes new images, blacks out incomplete textures.
// False after refusing `call`. The native context must be current.
bool refresh_verdict(wg_context *gl, const char *call);

// Aborts a debug build if a rule disagrees with the cached verdict.
#ifdef NDEBUG
#define recheck_verdict(gl) ((void)0)
#else
void recheck_verdict(wg_context *gl);
#endif

#endif
