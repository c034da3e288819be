// Query objects.

#ifndef QUERY_H
#define QUERY_H

#include "shadow/query_state.h"
#include "shadow/state_group.h"

extern const state_group query_group;

// Keeps a draw of webgles's own out of an active occlusion query. If the first returns true, call
// the second after the draw.
bool suspend_occlusion_query(wg_context *gl);
void resume_occlusion_query(wg_context *gl);

// getParameter for TIMESTAMP_EXT and GPU_DISJOINT_EXT.
wg_value timer_parameter(wg_context *gl, wg_enum pname);

#endif
