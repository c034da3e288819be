// Buffers and the context's buffer bindings.

#ifndef BUFFER_STATE_H
#define BUFFER_STATE_H

#include "shadow/object.h"

typedef struct buffer {
    object base;
    int64_t size;
    wg_enum usage;
    bool holds_indices;               // settled by the first binding, for good
    uint32_t feedback_users;          // active transform feedback objects, which forbid a resize
    struct index_cache *index_ranges; // or NULL
} buffer;

// One indexed binding. A size of 0 is the whole buffer, as bindBufferBase leaves it.
typedef struct buffer_range {
    buffer *buffer;
    int64_t offset;
    int64_t size;
} buffer_range;

// The driver has the same buffers bound. ELEMENT_ARRAY_BUFFER belongs to the vertex array.
typedef struct buffer_state {
    buffer *array, *copy_read, *copy_write, *pixel_pack, *pixel_unpack, *feedback, *uniform;
    buffer_range uniform_ranges[UNIFORM_BINDING_CAP];
} buffer_state;

#endif
