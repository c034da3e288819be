// The textures that the drawing buffer lends to the host as frames.

#ifndef FRAME_SLOTS_H
#define FRAME_SLOTS_H

#include "shadow/canvas_state.h"

// Deletes the slot's texture and fence.
void empty_slot(const wg_context *gl, frame_slot *slot);

// Whether the host holds any.
bool frames_are_lent(const wg_context *gl);

// Empties every slot, lent or not.
void frames_free(wg_context *gl);

// Deletes the returned textures that the drawing buffer, as it is now, cannot use again.
void frames_drop_spares(wg_context *gl);

#endif
