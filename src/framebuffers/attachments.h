// Attachment points, and what is attached at them.

#ifndef ATTACHMENTS_H
#define ATTACHMENTS_H

#include "shadow/context.h"

// Finds the point for COLOR_ATTACHMENTi, DEPTH_ATTACHMENT and so on. False after INVALID_ENUM.
bool check_attachment_point(wg_context *gl, const char *call, wg_enum name, unsigned *point);

// The same for the drawing buffer, whose points are `color_name`, DEPTH and STENCIL.
bool check_drawing_buffer_point(wg_context *gl, const char *call, wg_enum name, wg_enum color_name,
                                unsigned *point);

// The native points that a point stands for.
static inline uint32_t native_points(unsigned point) {
    return point == ATTACH_DEPTH_STENCIL ? DEPTH_STENCIL_POINTS : BIT(point);
}

// The points that clear's or blitFramebuffer's mask names, given those for COLOR_BUFFER_BIT.
static inline uint32_t points_in_mask(wg_bitfield mask, uint32_t color_points) {
    return (mask & WG_COLOR_BUFFER_BIT ? color_points : 0) |
           (mask & WG_DEPTH_BUFFER_BIT ? DEPTH_POINT : 0) |
           (mask & WG_STENCIL_BUFFER_BIT ? STENCIL_POINT : 0);
}

// What is attached at a native point.
const attachment *native_attachment(const framebuffer *self, unsigned point);

// NULL if nothing is attached, or the image is not defined.
image *attached_image(const attachment *where);

static inline bool same_attachment(const attachment *a, const attachment *b) {
    return a->object == b->object && a->level == b->level && a->layer == b->layer &&
           a->face == b->face && a->views == b->views;
}

// Sends native points of a bound framebuffer from the shadow.
void send_attachments(wg_context *gl, framebuffer *self, uint32_t points);

// deleteTexture and deleteRenderbuffer detach from the bound framebuffers, and only from those.
void detach_from_bound_framebuffers(wg_context *gl, object *deleted);

#endif
