// The drawing buffer: webgles's own framebuffer, which stands for WebGL's null one.

#ifndef DRAWING_BUFFER_H
#define DRAWING_BUFFER_H

#include "objects/framebuffers/framebuffer.h"

// The native objects behind one size and format. A name is 0 where it is not needed.
typedef struct canvas_storage {
    GLuint drawn;         // the framebuffer that the page draws to
    GLuint resolved;      // with antialiasing, the framebuffer around `picture`
    GLuint picture;       // the single-sampled texture
    GLuint multisampled;  // with antialiasing, the colour renderbuffer
    GLuint depth_stencil; // a renderbuffer
} canvas_storage;

typedef struct drawing_buffer {
    framebuffer framebuffer;
    renderbuffer color, depth_stencil; // describe the images; the native names are in `storage`
    canvas_storage storage;
    bool is_resolved; // the picture has all that was drawn with antialiasing
} drawing_buffer;

enum {
    CANVAS_PIXEL_CAP = 8192 * 8192,
    LENT_FRAME_CAP = 8,
};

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
GLuint create_picture(const image *like);

// A texture that the host holds, or has returned for the next frame.
typedef struct frame_slot {
    wg_frame frame; // the texture is 0 in an empty slot
    const format *format;
    bool lent;
} frame_slot;

// Frames that the host holds. They outlive a loss, so only wg_destroy frees them all.
typedef struct lent_frames {
    frame_slot slots[LENT_FRAME_CAP];
    uint32_t last_serial;
} lent_frames;

// Whether the host holds any.
bool frames_are_lent(const wg_context *gl);
void frames_free(wg_context *gl);

// Deletes the returned textures that the drawing buffer, as it is now, cannot use again.
void frames_drop_spares(wg_context *gl);

#endif
