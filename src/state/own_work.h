// Clears and blits that webgles makes for itself, which the page's state must not affect.

#ifndef OWN_WORK_H
#define OWN_WORK_H

#include "base/base.h"

// Opens every colour, depth and stencil mask, and turns off scissor, dither and discard.
void begin_own_work(wg_context *gl);

// Sends that state and both framebuffer bindings back from the shadow. The pair does not nest.
void end_own_work(wg_context *gl);

// Binds the scratch framebuffer for drawing. Detach what you attach to it.
void bind_scratch_framebuffer(wg_context *gl);

// Call after a blit from a multisampled image.
void end_resolve(const wg_context *gl);

#endif
