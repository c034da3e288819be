// A host's own pictures as texture sources: in memory with any row stride, on the GPU, or in
// another canvas. They stand for WebGL's DOM sources, as a wg_image does, and follow the same
// rules.
//
// Threading: a source canvas must belong to the calling thread too.
// Lifetimes: nothing of a source is kept after the call. The GPU may still be reading a texture or
// an EGLImage then: before writing to it from another native context, call wg_finish or wait for
// the fence of a later frame.

#ifndef WEBGLES_SOURCES_H
#define WEBGLES_SOURCES_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t wg_source_kind;
enum {
    WG_SOURCE_MEMORY,    // `pixels`, `bytes` and `row_bytes`
    WG_SOURCE_TEXTURE,   // `texture` and `fence`, for a context that adopts or shares the host's
    WG_SOURCE_EGL_IMAGE, // `egl_image` and `fence`
    WG_SOURCE_CANVAS,    // `canvas`
};

// Start from all zeros, and set the members that the kind names.
typedef struct wg_source {
    wg_source_kind kind;
    wg_bitfield flags; // WG_IMAGE_*; 0 for a canvas, which knows its own

    // The picture, as a rectangle of what is stored. `y` counts from the first stored row, which
    // for a canvas is the top one. For a canvas, a width and height of 0 are all of it.
    wg_int x;
    wg_int y;
    wg_sizei width;
    wg_sizei height;

    const void *pixels; // four bytes each, or eight with WG_IMAGE_16_BITS
    size_t bytes;
    size_t row_bytes; // from the start of one row to that of the next; 0 if nothing lies between

    wg_context *canvas; // its drawing buffer; it may be the context itself
    void *egl_image;    // an EGLImage of the context's display, with RGB or RGBA pixels
    void *fence;      // NULL, or a flushed GLsync after the host's last write, which the GPU awaits
    uint32_t texture; // a native GL_TEXTURE_2D of colour, not of integers; level 0 is read

    uint32_t reserved[7]; // 0
} wg_source;

// The size is that of the upload. In WebGL 2 the UNPACK_SKIP settings choose where it starts.
WG_API void wg_texImage2D_source(wg_context *gl, wg_enum target, wg_int level,
                                 wg_int internalformat, wg_sizei width, wg_sizei height,
                                 wg_int border, wg_enum format, wg_enum type,
                                 const wg_source *source);
WG_API void wg_texSubImage2D_source(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                    wg_int yoffset, wg_sizei width, wg_sizei height, wg_enum format,
                                    wg_enum type, const wg_source *source);
WG_API void wg_texImage3D_source(wg_context *gl, wg_enum target, wg_int level,
                                 wg_int internalformat, wg_sizei width, wg_sizei height,
                                 wg_sizei depth, wg_int border, wg_enum format, wg_enum type,
                                 const wg_source *source);
WG_API void wg_texSubImage3D_source(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                    wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                                    wg_sizei depth, wg_enum format, wg_enum type,
                                    const wg_source *source);

static_assert(sizeof(wg_source) == 56 + 6 * sizeof(void *), "wg_source is part of the ABI");

#ifdef __cplusplus
}
#endif

#endif
