// Query objects.

#ifndef QUERY_H
#define QUERY_H

#include "objects/object.h"

typedef struct query_state {
    struct query *occlusion, *primitives_written, *time_elapsed; // the active ones
    int32_t elapsed_bits, timestamp_bits;
} query_state;

extern const state_group query_group;

// getParameter for TIMESTAMP_EXT and GPU_DISJOINT_EXT.
wg_value timer_parameter(wg_context *gl, wg_enum pname);

#endif
