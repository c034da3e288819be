// What the files of this folder share.

#ifndef TEXTURES_INTERNAL_H
#define TEXTURES_INTERNAL_H

#include "context/context.h"

enum {
    CUBE_FACES = 6
};

static inline unsigned face_count(const texture *self) {
    return self->slot == SLOT_CUBE ? CUBE_FACES : 1;
}

static inline bool has_layers(const texture *self) {
    return self->slot == SLOT_3D || self->slot == SLOT_2D_ARRAY;
}

// The target that names one face in a native call.
static inline GLenum face_target(const texture *self, unsigned face) {
    return self->slot == SLOT_CUBE ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : self->target;
}

static inline bool is_power_of_two(int32_t size) {
    return (size & (size - 1)) == 0;
}

// The levels of a full mipmap chain, for a positive size.
static inline int32_t chain_length(int32_t size) {
    return 32 - __builtin_clz(size);
}

// --- units.c -------------------------------------------------------------------------------------

// The active unit's texture for a target of bindTexture. NULL after refusing `call`.
texture *bound_texture(wg_context *gl, const char *call, wg_enum target);

// Makes the native context current, with the active unit's texture `self` really bound. Every
// native call on a bound texture comes after this. False if the context is lost.
bool begin_editing(wg_context *gl, const texture *self);

// Binds nothing in the driver in place of a unit's texture, or the texture again.
void set_blacked_out(wg_context *gl, uint32_t unit, texture_slot slot, bool black);

// Sends the active unit's binding again, after another texture was bound there for a moment.
void restore_binding(wg_context *gl, texture_slot slot);

// --- parameters.c --------------------------------------------------------------------------------

extern const texture_parameters initial_parameters;

static inline bool uses_filtering(const texture_parameters *parameters) {
    return parameters->mag_filter != WG_NEAREST ||
           (parameters->min_filter != WG_NEAREST &&
            parameters->min_filter != WG_NEAREST_MIPMAP_NEAREST);
}

// Sends the range of levels in force.
void send_level_range(const wg_context *gl, const texture *self);

// Compares a sampler, or a texture that the driver has bound, with the driver.
void audit_texture_parameters(wg_context *gl, audit *report, object *holder);

// --- levels.c ------------------------------------------------------------------------------------

// An image's place in the shadow, defined or not. The level is below TEXTURE_LEVEL_CAP.
static inline image *image_at(const texture *self, unsigned face, int32_t level) {
    return &self->images[face * TEXTURE_LEVEL_CAP + level];
}

// Drivers tell RGBA from RGBA8, so the page's name for the format counts too.
static inline bool images_match(const image *one, const image *other) {
    return one->format == other->format && one->internalformat == other->internalformat &&
           one->width == other->width && one->height == other->height && one->depth == other->depth;
}

// The levels of a full mipmap chain that starts with `base`.
int32_t full_chain_length(const texture *self, const image *base);

// Works out self->levels again.
void summarize_levels(texture *self);

// Records the images of every face from `first` to `last`, halving the size of `base`, which is the
// image at `base_level`. Call levels_changed afterwards.
void record_chain(texture *self, image base, int32_t base_level, int32_t first, int32_t last);

// Tells the driver, which has the texture bound, whether to sample depth or stencil.
void update_sampled_aspect(texture *self);

// The images or the range of levels changed. The driver has the texture bound.
void levels_changed(wg_context *gl, texture *self);

// --- site.c --------------------------------------------------------------------------------------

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

// --- writing.c -----------------------------------------------------------------------------------

// The image that a call would define. It needs zeroing until the caller says otherwise.
image new_image(const site *where, const format *row, wg_enum internalformat);

// Defines an uncompressed image in the driver, and in the shadow if that worked. `pixels` are in
// the driver's `form`, under the unpack settings that the driver has.
bool define_image(wg_context *gl, const site *where, const image *fresh, pixel_form form,
                  const void *pixels);

// The same with no pixels.
bool allocate_image(wg_context *gl, const site *where, const image *fresh);

// A driver that runs out of memory may have dropped the old image, and kept the new one's size with
// nothing behind it. Unless the old one is still there, both sides forget the image.
COLD void settle_failed_image(wg_context *gl, const site *where);

// Ends a driver allocation that defines an image, and records the image if it worked.
bool end_definition(wg_context *gl, const site *where, const image *fresh);

// Call before writing the area: zeroes the image if the rest of it needs that, and marks it as
// written. Nothing may fail afterwards. False after refusing the call.
bool prepare_area(wg_context *gl, const site *where, box area);

// glTexSubImage2D or 3D, and the compressed forms, on a texture that the driver has bound.
void send_pixels(const texture *self, unsigned face, int32_t level, box area, pixel_form form,
                 const void *pixels);
void send_blocks(const texture *self, unsigned face, int32_t level, box area, const void *blocks);

// --- source.c ------------------------------------------------------------------------------------

typedef enum source_kind {
    FROM_DATA,
    FROM_BUFFER, // the PIXEL_UNPACK_BUFFER
    FROM_PICTURE
} source_kind;

// The last arguments of an upload.
typedef struct pixel_source {
    source_kind kind;
    wg_data data;
    wg_intptr offset;
    wg_image picture;
} pixel_source;

#define DATA_SOURCE(pixels) (&(pixel_source){FROM_DATA, .data = pixels})
#define BUFFER_SOURCE(start) (&(pixel_source){FROM_BUFFER, .offset = start})
#define PICTURE_SOURCE(image) (&(pixel_source){FROM_PICTURE, .picture = image})

static inline bool source_is_null(const pixel_source *source) {
    return source->kind == FROM_DATA && !source->data.pointer && !source->data.out_of_range;
}

// The native call's last argument, for data or a buffer.
static inline const void *source_pointer(const pixel_source *source) {
    return source->kind == FROM_BUFFER ? (const void *)(intptr_t)source->offset
                                       : source->data.pointer;
}

// An unpack buffer is bound if, and only if, it is the source.
bool check_unpack_binding(wg_context *gl, const char *call, const pixel_source *source);

// The unpack buffer holds `bytes` from `offset` on.
bool check_unpack_range(wg_context *gl, const char *call, wg_intptr offset, uint64_t bytes);

// The source, which is not null, holds the area's pixels in this form under the unpack settings.
bool check_pixel_source(wg_context *gl, const site *where, pixel_form form,
                        const pixel_source *source);

// --- zero.c --------------------------------------------------------------------------------------

// After this, zeroing an image cannot run out of memory. False after refusing `call`.
bool reserve_zeroing(wg_context *gl, const char *call);

// --- unpack.c ------------------------------------------------------------------------------------

// Sends a checked source to the area, which is not empty. With `fresh`, that defines the image.
void unpack_pixels(wg_context *gl, const site *where, const image *fresh, pixel_form form,
                   const pixel_source *source);

#endif
