// What other floors ask of buffers.

#ifndef BUFFER_H
#define BUFFER_H

#include "shadow/buffer_state.h"
#include "shadow/state_group.h"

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
