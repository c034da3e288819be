// The settings of pixelStorei. The driver holds the same PACK_* and UNPACK_* values.

#ifndef PIXEL_STORE_H
#define PIXEL_STORE_H

#include "context/base.h"
#include "formats/layout.h"

typedef struct pixel_store_state {
    pixel_store pack;
    pixel_store unpack;
    bool flip_y;
    bool premultiply_alpha;
    wg_enum colorspace_conversion;
} pixel_store_state;

extern const state_group pixel_store_group;

// Brackets webgles's own uploads, which come from its memory and have no padding, whatever unpack
// buffer and settings the page has. The pair does not nest.
void begin_tight_unpacking(wg_context *gl);
void end_tight_unpacking(wg_context *gl);

#endif
