// Where a call puts pixels in a texture, and whether it may.

#ifndef SITE_H
#define SITE_H

#include "shadow/context.h"

typedef struct box {
    int32_t x, y, z;
    int32_t width, height, depth;
} box;

static inline bool box_is_empty(box area) {
    return area.width == 0 || area.height == 0 || area.depth == 0;
}

static inline box whole_box(const image *defined) {
    return (box){0, 0, 0, defined->width, defined->height, defined->depth};
}

// Where a call puts pixels.
typedef struct site {
    const char *call;
    bool is_3d; // the call's name ends in 3D
    wg_enum target;
    int32_t level;
    box area;
    int32_t border;

    // Filled in by check_site.
    texture *texture;
    unsigned face;
    image *image; // defined or not
} site;

#define SITE_2D(target, level, x, y, width, height, border)                                        \
    (&(site){__func__, false, target, level, {x, y, 0, width, height, 1}, border, NULL, 0, NULL})
#define SITE_3D(target, level, x, y, z, width, height, depth, border)                              \
    (&(site){__func__, true, target, level, {x, y, z, width, height, depth}, border, NULL, 0, NULL})

// The number of levels that the device allows the texture.
int32_t level_limit(const wg_context *gl, const texture *self);

// The first check of every call that writes an image: the target, its texture, and the level.
bool check_site(wg_context *gl, site *where);

// The texture is mutable, and the area is a legal size for an image of it at this level.
bool check_new_image(wg_context *gl, const site *where);

// The image is defined, and holds the area.
bool check_sub_image(wg_context *gl, const site *where);

// The texture's target can hold an image of this format, size and level.
bool check_format_suits_site(wg_context *gl, const site *where, const format *row);

#endif
