// An image on a native framebuffer: attaching it, and clearing it to WebGL's initial value.

#ifndef RENDER_TARGET_H
#define RENDER_TARGET_H

#include "shadow/framebuffer_state.h"

// Attaches to, or with an empty attachment detaches from, a native framebuffer.
void send_attachment(const wg_context *gl, GLenum target, unsigned point, const attachment *where);

// Clears the native draw framebuffer's first image of a format. Depth starts at 1, the rest at 0.
void clear_attached_image(const wg_context *gl, const format *row);

// Zeroes every layer of a renderable texture image, or a renderbuffer, with a clear. False if the
// driver cannot attach it.
bool clear_image_to_zero(wg_context *gl, const attachment *where, const image *what);

#endif
