// The drawing buffer: webgles's own framebuffer, which stands for WebGL's null one.

#ifndef DRAWING_BUFFER_H
#define DRAWING_BUFFER_H

#include "shadow/canvas_state.h"
#include "shadow/state_group.h"

// Its init runs before the framebuffer group's. It allocates gl->options.width by height, and
// writes the antialias flag that it achieved back there. The options outlive a loss.
extern const state_group drawing_buffer_group;

// Before the init: shrinks the size in gl->options to the limits, and warns the host if it must.
void drawing_buffer_fit_options(wg_context *gl);

// Has the drawing buffer read as clear from now on.
void drawing_buffer_discard(wg_context *gl);

// Zeroes the images at these native points, if they need it.
void drawing_buffer_zero(wg_context *gl, uint32_t points);

// Brings the picture up to date, and returns the native framebuffer to read it from.
GLuint drawing_buffer_resolve(wg_context *gl);

// Within own work: blits a canvas-sized native framebuffer to the one that is bound for drawing.
void drawing_buffer_copy_from(const wg_context *gl, GLuint source);

// A texture that can be the picture. It stays bound, so call texture_rebind_2d.
GLuint create_picture(const wg_context *gl, const image *like);

#endif
