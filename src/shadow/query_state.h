// The active queries.

#ifndef QUERY_STATE_H
#define QUERY_STATE_H

#include "shadow/object.h"

typedef struct query_state {
    struct query *occlusion, *primitives_written, *time_elapsed; // the active ones
    int32_t elapsed_bits, timestamp_bits;
    bool unflushed; // one has begun or ended since flush_queries
} query_state;

#endif
