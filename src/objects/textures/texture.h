// Textures, and the texture units.

#ifndef TEXTURE_H
#define TEXTURE_H

#include "formats/format.h"
#include "objects/object.h"

// The bindings of one unit.
typedef enum texture_slot {
    SLOT_2D,
    SLOT_CUBE,
    SLOT_3D,
    SLOT_2D_ARRAY,
    SLOT_COUNT
} texture_slot;

typedef struct texture {
    object base;
    wg_enum target; // 0 until first bound
} texture;

typedef struct texture_unit {
    texture *textures[SLOT_COUNT];
    struct sampler *sampler;
} texture_unit;

typedef struct texture_state {
    uint32_t active_unit;
    texture_unit units[TEXTURE_UNIT_CAP];
} texture_state;

// Its write_back binds every unit's textures and sampler.
extern const state_group texture_group;

// A defined image, or NULL. `face` is 0 to 5 for a cube map and 0 otherwise.
image *texture_image(const texture *self, unsigned face, int32_t level);

// Whether OpenGL ES lets a defined image be attached: base and maximum level, mipmap and cube
// completeness. The format is not its concern.
bool texture_level_is_attachable(const wg_context *gl, const texture *self, unsigned face,
                                 int32_t level);

// Zeroes the image, in all its layers, if it needs that. False after refusing `call`.
bool texture_zero_image(wg_context *gl, const char *call, texture *self, unsigned face,
                        int32_t level);

// Sends the active unit's TEXTURE_2D binding again, after webgles bound a texture of its own there.
void texture_rebind_2d(wg_context *gl);

// The draw rule: sampler types match, and there is no feedback loop. It changes no state.
bool check_draw_textures(wg_context *gl, const char *call);

// After the rules pass: zeroes what the draw will sample, and blacks out what WebGL calls
// incomplete. It runs after CHANGED_TEXTURES or CHANGED_PROGRAM. False after refusing `call`.
bool prepare_draw_textures(wg_context *gl, const char *call);

#endif
