// Setting the page's pixelStorei aside for webgles's own uploads.

#ifndef PIXEL_STORE_H
#define PIXEL_STORE_H

#include "shadow/pixel_store_state.h"
#include "shadow/state_group.h"

extern const state_group pixel_store_group;

// Brackets webgles's own uploads, which come from its memory and have no padding, whatever unpack
// buffer and settings the page has. The pair does not nest.
void begin_tight_unpacking(wg_context *gl);
void end_tight_unpacking(wg_context *gl);

// Brackets an upload of compressed blocks. The page's skips must not apply, yet ANGLE applies them.
void begin_block_unpacking(wg_context *gl);
void end_block_unpacking(wg_context *gl);

#endif
