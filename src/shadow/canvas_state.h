// The drawing buffer's storage, and the frames that it has lent to the host.

#ifndef CANVAS_STATE_H
#define CANVAS_STATE_H

#include "shadow/framebuffer_state.h"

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

#endif
