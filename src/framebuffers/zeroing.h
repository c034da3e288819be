// Zeroing attachments as late as possible, and not at all when they are overwritten first.

#ifndef ZEROING_H
#define ZEROING_H

#include "shadow/context.h"

// Zeroes the images of a complete framebuffer that need it. False after refusing `call`.
bool zero_points(wg_context *gl, const char *call, framebuffer *self, uint32_t points);

// Before a write to the `touched` points, of which the `covered` ones get a new value in every
// pixel and so need no zeroing. False after refusing `call`.
bool prepare_to_write(wg_context *gl, const char *call, framebuffer *self, uint32_t touched,
                      uint32_t covered);

// Those of `points` whose images have no layer or aspect outside `points`.
uint32_t whole_images(const wg_context *gl, const framebuffer *self, uint32_t points);

// Before a draw, after CHANGED_FRAMEBUFFER: zeroes the attachments of a complete framebuffer that
// need it. False after refusing `call`.
bool framebuffer_prepare(wg_context *gl, const char *call, framebuffer *self);

#endif
