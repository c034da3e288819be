// What blits share with clears.

#ifndef CLEAR_H
#define CLEAR_H

#include "base/base.h"

// Refuses a mask with bits other than those of colour, depth and stencil.
bool check_buffer_mask(wg_context *gl, const char *call, wg_bitfield mask);

#endif
