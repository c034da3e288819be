// The drawing buffer: webgles's own framebuffer, which stands for WebGL's null one.

#ifndef DRAWING_BUFFER_H
#define DRAWING_BUFFER_H

#include "objects/framebuffers/framebuffer.h"

typedef struct drawing_buffer {
    framebuffer framebuffer;
} drawing_buffer;

// Its init runs before the framebuffer group's. It allocates gl->options.width by height, and
// writes the size and the antialias flag that it achieved back there. The options outlive a loss.
extern const state_group drawing_buffer_group;

// Frames that the host holds. They outlive a loss, so only wg_destroy frees them all.
typedef struct lent_frames {
    uint32_t last_serial;
} lent_frames;

// Whether the host holds any.
bool frames_are_lent(const wg_context *gl);
void frames_free(wg_context *gl);

#endif
