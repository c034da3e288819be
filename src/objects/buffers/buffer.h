// Buffers and the context's buffer bindings.

#ifndef BUFFER_H
#define BUFFER_H

#include "objects/object.h"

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

extern const state_group buffer_group;

// Refuses a call that would use `used` while it is also bound for transform feedback.
bool check_not_in_feedback(wg_context *gl, const char *call, const buffer *used);

// The driver wrote to the buffer, as readPixels does: forget what was known of its contents.
void buffer_contents_changed(buffer *written);

// One more than the largest index in a range inside the buffer, leaving out WebGL 2's restart
// index; 0 for none. The answer is cached. False after refusing `call`.
bool buffer_vertices_needed(wg_context *gl, const char *call, buffer *indices, wg_enum type,
                            int64_t offset, int32_t count, uint64_t *needed);

// getIndexedParameter for every name that is not blend state. It refuses unknown names.
wg_value buffer_indexed_parameter(wg_context *gl, const char *call, wg_enum pname, wg_uint index);

// The draw rule: each of the program's blocks has a buffer range that is large enough.
bool check_draw_uniform_blocks(wg_context *gl, const char *call);

#endif
