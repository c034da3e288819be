// What the framebuffer files share with the drawing buffer and with clear, read and blit.
//
// `points` is a mask with a bit for each native point: the colour attachments, depth and stencil.

#ifndef FRAMEBUFFERS_INTERNAL_H
#define FRAMEBUFFERS_INTERNAL_H

#include "context/context.h"

enum {
    COLOR_POINTS = BIT(DRAW_BUFFER_CAP) - 1,
    DEPTH_POINT = BIT(ATTACH_DEPTH),
    STENCIL_POINT = BIT(ATTACH_STENCIL),
    DEPTH_STENCIL_POINTS = DEPTH_POINT | STENCIL_POINT,
    ALL_POINTS = COLOR_POINTS | DEPTH_STENCIL_POINTS,

    // OpenGL ES reserves this many COLOR_ATTACHMENTi enums, whatever the limit is.
    COLOR_ATTACHMENT_NAMES = 32,
};

// --- Framebuffers --------------------------------------------------------------------------------

static inline bool is_drawing_buffer(const wg_context *gl, const framebuffer *self) {
    return self == &gl->canvas.framebuffer;
}

// The framebuffer that is bound to `target`. NULL after INVALID_ENUM, and on a lost context.
framebuffer *bound_framebuffer(wg_context *gl, const char *call, wg_enum target);

// A native target that a bound framebuffer can be changed through.
static inline GLenum native_target(const wg_context *gl, const framebuffer *self) {
    return self == gl->framebuffers.draw ? GL_DRAW_FRAMEBUFFER : GL_READ_FRAMEBUFFER;
}

// Sends both framebuffer bindings and the renderbuffer binding from the shadow.
void send_framebuffer_bindings(wg_context *gl);

// Binds the scratch framebuffer for drawing. Detach what you attach to it.
void bind_scratch_framebuffer(wg_context *gl);

// Sends the draw buffers of the native draw framebuffer: a bit for each that is not NONE.
void send_draw_buffers(uint32_t chosen);

// Its attachments or draw buffers changed.
void framebuffer_changed(wg_context *gl, framebuffer *self);

void refresh_facts(const wg_context *gl, framebuffer *self);

// Never asks the driver.
static inline const framebuffer_facts *facts_of(const wg_context *gl, framebuffer *self) {
    if (self->facts.epoch != gl->framebuffers.epoch || self->facts.features != gl->features) {
        refresh_facts(gl, self);
    }
    return &self->facts;
}

// The bit of the point that readBuffer chose, or 0 if it is NONE or has no image.
uint32_t read_point_bit(const wg_context *gl, framebuffer *self);

static inline unsigned first_point(uint32_t points) {
    return (unsigned)__builtin_ctz(points);
}

// --- Attachments ---------------------------------------------------------------------------------

// Finds the point for COLOR_ATTACHMENTi, DEPTH_ATTACHMENT and so on. False after INVALID_ENUM.
bool check_attachment_point(wg_context *gl, const char *call, wg_enum name, unsigned *point);

// The same for the drawing buffer, whose points are `color_name`, DEPTH and STENCIL.
bool check_drawing_buffer_point(wg_context *gl, const char *call, wg_enum name, wg_enum color_name,
                                unsigned *point);

wg_enum point_name(unsigned point);

// The native points that a point stands for.
static inline uint32_t native_points(unsigned point) {
    return point == ATTACH_DEPTH_STENCIL ? DEPTH_STENCIL_POINTS : BIT(point);
}

// The depth and stencil points that a format can serve.
static inline uint32_t aspects_of(const format *row) {
    return (row->depth_bits ? DEPTH_POINT : 0) | (row->stencil_bits ? STENCIL_POINT : 0);
}

// The points that clear's or blitFramebuffer's mask names, given those for COLOR_BUFFER_BIT.
static inline uint32_t points_in_mask(wg_bitfield mask, uint32_t color_points) {
    return (mask & WG_COLOR_BUFFER_BIT ? color_points : 0) |
           (mask & WG_DEPTH_BUFFER_BIT ? DEPTH_POINT : 0) |
           (mask & WG_STENCIL_BUFFER_BIT ? STENCIL_POINT : 0);
}

// Refuses a mask with any other bits.
bool check_buffer_mask(wg_context *gl, const char *call, wg_bitfield mask);

// What is attached at a native point.
const attachment *native_attachment(const framebuffer *self, unsigned point);

// NULL if a renderbuffer or nothing is attached.
static inline texture *attached_texture(const attachment *where) {
    const bool is_texture = where->object && kind_of(where->object->id) == OBJECT_TEXTURE;
    return is_texture ? (texture *)where->object : NULL;
}

// NULL if nothing is attached, or the image is not defined.
image *attached_image(const attachment *where);

static inline bool same_attachment(const attachment *a, const attachment *b) {
    return a->object == b->object && a->level == b->level && a->layer == b->layer &&
           a->face == b->face;
}

// Attaches to, or with an empty attachment detaches from, a native framebuffer.
void send_attachment(GLenum target, unsigned point, const attachment *where);

// Sends native points of a bound framebuffer from the shadow.
void send_attachments(wg_context *gl, framebuffer *self, uint32_t points);

// --- Zeroing -------------------------------------------------------------------------------------

// Clears the native draw framebuffer's first image of a format. Depth starts at 1, the rest at 0.
void clear_attached_image(const format *row);

// Zeroes the images of a complete framebuffer that need it. False after refusing `call`.
bool zero_points(wg_context *gl, const char *call, framebuffer *self, uint32_t points);

// Before a write to the `touched` points, of which the `covered` ones get a new value in every
// pixel and so need no zeroing. False after refusing `call`.
bool prepare_to_write(wg_context *gl, const char *call, framebuffer *self, uint32_t touched,
                      uint32_t covered);

// Those of `points` whose images have no layer or aspect outside `points`.
uint32_t whole_images(const wg_context *gl, const framebuffer *self, uint32_t points);

// --- Rectangles ----------------------------------------------------------------------------------

static inline bool check_size_not_negative(wg_context *gl, const char *call, int32_t width,
                                           int32_t height) {
    if (width >= 0 && height >= 0) return true;
    return refuse(gl, WG_INVALID_VALUE, call,
                  "the size cannot be %d by %d. Use a width and a height of 0 or more.", width,
                  height);
}

// Whether a box of x, y, width and height holds every pixel of a framebuffer.
static inline bool box_spans(const int32_t box[4], const framebuffer_facts *facts) {
    return box[0] <= 0 && box[1] <= 0 && (int64_t)box[0] + box[2] >= facts->width &&
           (int64_t)box[1] + box[3] >= facts->height;
}

static inline bool scissor_spans(const wg_context *gl, const framebuffer_facts *facts) {
    return !gl->enabled.scissor_test || box_spans(gl->raster.scissor, facts);
}

// --- Renderbuffers -------------------------------------------------------------------------------

// Asks the driver once for each renderable format. NULL after OUT_OF_MEMORY.
const sample_counts *sample_counts_of(wg_context *gl, const char *call, const format *row);

// Refuses a size that is negative or past MAX_RENDERBUFFER_SIZE.
bool check_renderbuffer_size(wg_context *gl, const char *call, int32_t width, int32_t height);

// Gives the native renderbuffer that is bound the storage that `wanted` describes, and writes the
// sample count that the driver chose there. False after OUT_OF_MEMORY.
bool allocate_renderbuffer(wg_context *gl, const char *call, image *wanted);

typedef enum channel {
    CHANNEL_RED,
    CHANNEL_GREEN,
    CHANNEL_BLUE,
    CHANNEL_ALPHA,
    CHANNEL_DEPTH,
    CHANNEL_STENCIL,
} channel;

// 0 for a NULL format. Each run of *_BITS and *_SIZE enums is in the order of `channel`.
int32_t channel_bits(const format *row, channel which);

#endif
