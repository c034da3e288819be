// Stencil state, for each face.

#ifndef STENCIL_H
#define STENCIL_H

#include "context/base.h"

typedef struct stencil_face {
    wg_enum func;
    int32_t ref; // clamped to 8 bits, which every stencil format has
    uint32_t value_mask;
    uint32_t write_mask;
    wg_enum fail, depth_fail, depth_pass;
} stencil_face;

typedef struct stencil_state {
    stencil_face front, back;
    int32_t clear_value;
} stencil_state;

extern const state_group stencil_group;

// Sends both write masks from the shadow.
void send_stencil_masks(wg_context *gl);

// The draw rule: front and back agree in the bits that the stencil buffer has.
bool check_draw_stencil(wg_context *gl, const char *call);

#endif
