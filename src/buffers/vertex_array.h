// What other floors ask of vertex arrays.

#ifndef VERTEX_ARRAY_H
#define VERTEX_ARRAY_H

#include "shadow/state_group.h"
#include "shadow/verdict_state.h"
#include "shadow/vertex_state.h"

extern const state_group vertex_group;

// The draw rule: a buffer for each enabled attribute, and types that match the program's. It
// changes no state but `bounds`.
bool check_draw_attributes(wg_context *gl, const char *call, draw_bounds *bounds);

// Refuses a draw that passed the bounds, naming the attribute whose buffer is too small.
COLD bool refuse_vertex_range(wg_context *gl, const char *call, uint64_t vertices,
                              uint64_t instances);

#endif
