// Setting and sending blend state and colour masks.

#ifndef BLEND_H
#define BLEND_H

#include "shadow/blend_state.h"
#include "shadow/state_group.h"

extern const state_group blend_group;

// enable(BLEND) and disable(BLEND).
void set_blending(wg_context *gl, bool enabled);

// Sends the colour masks from the shadow.
void send_color_masks(wg_context *gl);

// Sends one buffer's blend enable: the shadow's, less `suppressed`.
void send_blend_enable(wg_context *gl, unsigned buffer_index);

static inline wg_value color_mask_value(unsigned mask) {
    return (wg_value){.type = WG_VALUE_BOOLS,
                      .count = 4,
                      .uints = {mask & 1U, (mask >> 1) & 1U, (mask >> 2) & 1U, mask >> 3}};
}

#endif
