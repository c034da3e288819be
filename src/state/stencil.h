// Sending stencil state.

#ifndef STENCIL_H
#define STENCIL_H

#include "shadow/state_group.h"
#include "shadow/stencil_state.h"

extern const state_group stencil_group;

// Sends both write masks from the shadow.
void send_stencil_masks(wg_context *gl);

#endif
