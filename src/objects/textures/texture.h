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

// What texParameter and samplerParameter set.
typedef struct texture_parameters {
    wg_enum min_filter, mag_filter;
    wg_enum wrap_s, wrap_t, wrap_r;
    wg_enum compare_mode, compare_func;
    float min_lod, max_lod;
    float anisotropy;

    // A sampler lacks these.
    int32_t base_level, max_level;
    wg_enum depth_stencil_mode;
} texture_parameters;

// What follows from a texture's images and its range of levels. It reads no filter and no
// extension, so only those two make it stale.
typedef struct level_summary {
    int32_t base, max;  // the parameters, clamped to an immutable texture's levels
    int32_t last;       // where the mipmap chain ends
    const image *image; // at `base`; NULL unless it has pixels and, in a cube map, six equal faces
    bool mipmap_complete;
    bool zeroed; // no image from `base` to `last` needs zeroing
} level_summary;

typedef struct texture {
    object base;
    wg_enum target; // 0 until first bound
    texture_slot slot;
    level_summary levels;
    texture_parameters parameters;
    int32_t immutable_levels; // 0 before texStorage
    wg_enum swizzled_as;      // the base format that the native swizzle imitates, or 0
    bool samples_stencil;     // in the driver
    bool warned;              // that it samples as black
    image *images;            // TEXTURE_LEVEL_CAP for each face, from the first bind on
} texture;

typedef struct sampler_object {
    object base;
    texture_parameters parameters;
} sampler_object;

typedef struct texture_unit {
    texture *textures[SLOT_COUNT];
    sampler_object *sampler;
} texture_unit;

typedef struct texture_state {
    uint32_t active_unit;
    bool astc_hdr;
    void *zeroing_chunk; // NULL until an image is zeroed by an upload

    // A bit for each unit where the driver has no texture bound in place of an incomplete one.
    uint64_t blacked_out[SLOT_COUNT];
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
