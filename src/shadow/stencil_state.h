// Stencil state, for each face.

#ifndef STENCIL_STATE_H
#define STENCIL_STATE_H

#include "base/base.h"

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

// Every stencil format of OpenGL ES has eight bits.
enum {
    STENCIL_MAX = 0xff
};

// The part of a face's state in which front and back differ, or NULL.
static inline const char *stencil_disagreement(const stencil_state *state) {
    const stencil_face *front = &state->front;
    const stencil_face *back = &state->back;

    if (front->ref != back->ref) return "references";
    if ((front->value_mask ^ back->value_mask) & STENCIL_MAX) return "value masks";
    if ((front->write_mask ^ back->write_mask) & STENCIL_MAX) return "write masks";
    return NULL;
}

#endif
