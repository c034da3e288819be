// What other floors ask of transform feedback.

#ifndef TRANSFORM_FEEDBACK_H
#define TRANSFORM_FEEDBACK_H

#include "shadow/feedback_state.h"
#include "shadow/state_group.h"

// Its write_back runs after the programs', and resumes what the shadow says is running.
extern const state_group feedback_group;

// Ends all feedback in the driver, which refuses to delete an active object or its buffers. For the
// end of a context, before its objects go.
void abandon_feedback(wg_context *gl);

// The draw rule: no buffer that a draw uses is bound both for feedback and elsewhere.
bool check_draw_feedback(wg_context *gl, const char *call);

// While feedback is running: refuses an array draw whose mode differs or whose vertices do not fit,
// and otherwise counts them as written. `vertices` counts whole primitives of all instances.
bool feedback_reserve(wg_context *gl, const char *call, wg_enum mode, uint64_t vertices);

#endif
