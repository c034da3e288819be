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

#endif
