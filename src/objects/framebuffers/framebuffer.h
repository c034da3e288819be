// Framebuffers and their attachments.

#ifndef FRAMEBUFFER_H
#define FRAMEBUFFER_H

#include "formats/format.h"
#include "objects/object.h"

typedef struct renderbuffer {
    object base;
    image image;
} renderbuffer;

typedef struct attachment {
    object *object; // a texture, a renderbuffer or NULL
    int32_t level;
    int32_t layer;
    unsigned face;
} attachment;

enum {
    ATTACH_DEPTH = DRAW_BUFFER_CAP, // after the colour attachments
    ATTACH_STENCIL,
    ATTACH_DEPTH_STENCIL, // a point of its own in WebGL 1 only
    ATTACH_COUNT,
};

// What the rest of the library reads of a framebuffer. Masks have a bit for each draw buffer.
typedef struct framebuffer_summary {
    uint8_t active;  // has an image, and is chosen by drawBuffers
    uint8_t float32; // has a 32-bit float image, chosen or not
    uint16_t types;  // a base_type for each
    uint8_t stencil_bits;
} framebuffer_summary;

// The points as the driver sees them: WebGL 1's DEPTH_STENCIL point counts as depth and as stencil.
enum {
    NATIVE_POINT_COUNT = ATTACH_DEPTH_STENCIL
};

// What follows from a framebuffer's attachments. It is stale after images_changed, a change of the
// framebuffer itself, or getExtension, which can make a format renderable.
typedef struct framebuffer_facts {
    uint64_t epoch;
    feature_set features;

    framebuffer_summary summary;
    uint16_t defined; // a bit for each native point that has an image
    image *images[NATIVE_POINT_COUNT];
    const format *formats[NATIVE_POINT_COUNT]; // copied, to notice a redefinition
    int32_t width, height, samples;

    wg_enum status;      // by WebGL's own rules
    const char *problem; // why that is not FRAMEBUFFER_COMPLETE
    wg_enum culprit;     // the attachment that has the problem, or NONE
} framebuffer_facts;

typedef struct framebuffer {
    object base;
    attachment attachments[ATTACH_COUNT];
    uint8_t draw_buffers; // a bit for each that is not NONE
    wg_enum read_buffer;

    uint16_t unsent;       // native points that the driver gets once their image is defined
    wg_enum driver_status; // 0 until asked about the current formats and size
    framebuffer_facts facts;
} framebuffer;

// The sample counts that the driver offers for a format, largest first.
typedef struct sample_counts {
    struct sample_counts *next;
    const format *format;
    int32_t length;
    int32_t counts[];
} sample_counts;

// WebGL's null framebuffer is the drawing buffer's, so `draw` and `read` are never NULL while the
// context lives. The driver has their native names bound.
typedef struct framebuffer_state {
    framebuffer *draw;
    framebuffer *read;
    renderbuffer *renderbuffer;

    uint64_t epoch; // counts images_changed
    GLuint scratch; // a native framebuffer for webgles's own work, empty between uses
    sample_counts *known_samples;
} framebuffer_state;

extern const state_group framebuffer_group;

// Cached, and never asks the driver.
const framebuffer_summary *framebuffer_summarize(wg_context *gl, framebuffer *self);

// An image was defined, or a texture's attachable levels moved: summaries and the verdict are
// stale.
void images_changed(wg_context *gl);

// Refuses with INVALID_FRAMEBUFFER_OPERATION and the reason. `self` is bound for drawing or
// reading.
bool check_framebuffer_complete(wg_context *gl, const char *call, framebuffer *self);

// Before a draw, after CHANGED_FRAMEBUFFER: zeroes the attachments of a complete framebuffer that
// need it. False after refusing `call`.
bool framebuffer_prepare(wg_context *gl, const char *call, framebuffer *self);

// What readPixels, copyTexImage2D and the like read.
typedef struct read_source {
    const image *image;
    const attachment *attachment;
    int32_t width, height; // of the readable area
} read_source;

// Checks that the read framebuffer is complete and has a single-sampled read buffer with an image
// (the drawing buffer always counts as single-sampled). It changes nothing.
bool check_read_source(wg_context *gl, const char *call, read_source *source);

// Brackets the native read: zeroes what needs it, and resolves and binds the drawing buffer.
bool begin_reading(wg_context *gl, const char *call);
void end_reading(wg_context *gl);

// Zeroes all `layers` of a renderable texture image, or a renderbuffer, with a clear. False if the
// driver cannot attach it.
bool clear_image_to_zero(wg_context *gl, const attachment *where, const image *what);

// deleteTexture and deleteRenderbuffer detach from the bound framebuffers, and only from those.
void detach_from_bound_framebuffers(wg_context *gl, object *deleted);

// getParameter for the *_BITS, SAMPLES, SAMPLE_BUFFERS, DRAW_BUFFERi, READ_BUFFER and
// IMPLEMENTATION_COLOR_READ_* names, once the parameter table has allowed the name.
wg_value framebuffer_parameter(wg_context *gl, const char *call, wg_enum pname);

#endif
