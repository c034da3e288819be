// Transform feedback objects.

#ifndef FEEDBACK_STATE_H
#define FEEDBACK_STATE_H

#include "shadow/buffer_state.h"

typedef struct transform_feedback {
    object base;
    bool active;
    bool paused;
    wg_enum mode;
    struct program *program; // held while active
    uint64_t vertices_left;  // that the buffers have room for, while active
    buffer_range ranges[FEEDBACK_BINDING_CAP];
    uint8_t occupied; // a bit for each range with a buffer
    uint8_t detached; // a bit for each whose buffer was deleted while active; the end unbinds it
} transform_feedback;

typedef struct feedback_state {
    transform_feedback *bound;           // never NULL while the context lives
    transform_feedback default_feedback; // a native object of its own
    uint32_t active_count;
} feedback_state;

static inline bool feedback_is_running(const feedback_state *state) {
    return state->bound->active && !state->bound->paused;
}

#endif
