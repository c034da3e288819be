// Native fences.

#ifndef SYNC_H
#define SYNC_H

#include "base/base.h"

// A fence after all commands so far, or NULL.
GLsync send_fence(const wg_context *gl);

#endif
