// The settings of pixelStorei. The driver holds the same PACK_* and UNPACK_* values.

#ifndef PIXEL_STORE_STATE_H
#define PIXEL_STORE_STATE_H

#include "formats/layout.h"

typedef struct pixel_store_state {
    pixel_store pack;
    pixel_store unpack;
    bool flip_y;
    bool premultiply_alpha;
    wg_enum colorspace_conversion;
} pixel_store_state;

#endif
