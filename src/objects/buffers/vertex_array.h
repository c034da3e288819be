// Vertex arrays, and the constant values of attributes.

#ifndef VERTEX_ARRAY_H
#define VERTEX_ARRAY_H

#include "draw/verdict.h"
#include "objects/buffers/buffer.h"

typedef struct vertex_array {
    object base;
    buffer *elements;
} vertex_array;

typedef struct vertex_state {
    vertex_array *bound;        // never NULL while the context lives
    vertex_array default_array; // a native vertex array of its own, so that a host keeps array 0
} vertex_state;

extern const state_group vertex_group;

// The draw rule: a buffer for each enabled attribute, and types that match the program's. It
// changes no state but `bounds`.
bool check_draw_attributes(wg_context *gl, const char *call, draw_bounds *bounds);

// Refuses a draw that passed the bounds, naming the attribute whose buffer is too small.
COLD bool refuse_vertex_range(wg_context *gl, const char *call, uint64_t vertices,
                              uint64_t instances);

#endif
