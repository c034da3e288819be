// The blend colour and the clear colour.

#ifndef COLOR_H
#define COLOR_H

#include "shadow/fixed_function_state.h"
#include "shadow/state_group.h"

// NaN becomes 0.
static inline float clamp_to_unit(float value) {
    return value > 0 ? MIN_OF(value, 1.0F) : 0.0F;
}

// WebGL 1 clamps a colour when it is set, until a float colour buffer extension is enabled.
color4 color_to_store(const wg_context *gl, color4 color);

bool colors_equal(const color4 *a, const color4 *b);

void audit_color(audit *report, GLenum pname, const color4 *shadow);

#endif
