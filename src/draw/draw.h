// The steps of a draw, which the single and the multiple draw calls share.

#ifndef DRAW_H
#define DRAW_H

#include "shadow/context.h"

// One native draw. `index_type` is 0 for an array draw, and `start` a vertex or a byte offset.
typedef struct draw_call {
    wg_enum mode;
    wg_enum index_type;
    int64_t start;
    int32_t count;
    int32_t instances;
} draw_call;

// The checks, in their order. The first two read no state that a draw rule reads.
bool check_draw_enums(wg_context *gl, const char *call, wg_enum mode, const wg_enum *index_type);
bool check_draw_numbers(wg_context *gl, const char *call, const draw_call *draw);
bool check_draw_state(wg_context *gl, const char *call, bool is_indexed);
bool check_draw_range(wg_context *gl, const char *call, const draw_call *draw);

// The vertices that transform feedback records for a draw.
uint64_t recorded_vertices(const draw_call *draw);

// Sends a draw that passed every check.
void send_draw(wg_context *gl, const draw_call *draw);

#endif
