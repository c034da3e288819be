// Transform feedback objects.

#ifndef TRANSFORM_FEEDBACK_H
#define TRANSFORM_FEEDBACK_H

#include "objects/buffers/buffer.h"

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

// Its write_back runs after the programs', and resumes what the shadow says is running.
extern const state_group feedback_group;

static inline bool feedback_is_running(const feedback_state *state) {
    return state->bound->active && !state->bound->paused;
}

// Ends all feedback in the driver, which refuses to delete an active object or its buffers. For the
// end of a context, before its objects go.
void abandon_feedback(wg_context *gl);

// The draw rule: no buffer that a draw uses is bound both for feedback and elsewhere.
bool check_draw_feedback(wg_context *gl, const char *call);

// While feedback is running: refuses an array draw whose mode differs or whose vertices do not fit,
// and otherwise counts them as written. `vertices` counts whole primitives of all instances.
bool feedback_reserve(wg_context *gl, const char *call, wg_enum mode, uint64_t vertices);

#endif
