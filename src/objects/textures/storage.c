// The calls that define a whole chain of levels: texStorage and generateMipmap.

#include "objects/textures/internal.h"

// --- texStorage ----------------------------------------------------------------------------------

static bool check_storage_site(wg_context *gl, site *where) {
    if (!check_feature(gl, where->call, WEBGL2)) return false;
    if (where->is_3d || where->target == WG_TEXTURE_2D) return check_site(gl, where);
    if (where->target != WG_TEXTURE_CUBE_MAP) {
        return refuse_enum(gl, where->call, "target", where->target,
                           "TEXTURE_2D or TEXTURE_CUBE_MAP");
    }

    // One face stands for all six.
    where->target = WG_TEXTURE_CUBE_MAP_POSITIVE_X;
    return check_site(gl, where);
}

static bool check_level_count(wg_context *gl, const site *where, const image *base,
                              wg_sizei levels) {
    if (levels < 1 || box_is_empty(where->area)) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "the storage would be empty. Use 1 or more for levels and for each size.");
    }

    const int32_t most = full_chain_length(where->texture, base);
    return levels <= most ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "levels cannot be %d for this size. Use 1 to %d.", levels, most);
}

static COLD void settle_failed_storage(wg_context *gl, site where) {
    for (where.face = 0; where.face < face_count(where.texture); where.face++) {
        where.target = face_target(where.texture, where.face);
        for (where.level = 0; where.level < TEXTURE_LEVEL_CAP; where.level++) {
            where.image = texture_image(where.texture, where.face, where.level);
            if (where.image) settle_failed_image(gl, &where);
        }
    }
}

static void tex_storage(wg_context *gl, site *where, wg_sizei levels, wg_enum internalformat) {
    if (!check_storage_site(gl, where)) return;

    const format *row = format_find(internalformat);
    if (!row || !has(gl, row->sized) || (row->compression_rules & ONLY_WHOLE_2D)) {
        refuse_enum(gl, where->call, "internalformat", internalformat,
                    "a sized format such as RGBA8, or enable its extension");
        return;
    }

    texture *self = where->texture;
    const image base = new_image(where, row, internalformat);
    if (!check_new_image(gl, where) || !check_level_count(gl, where, &base, levels) ||
        !check_format_suits_site(gl, where, row) || !begin_editing(gl, self)) {
        return;
    }

    begin_driver_allocation(gl);
    if (where->is_3d) {
        glTexStorage3D(self->target, levels, internalformat, base.width, base.height, base.depth);
    } else {
        glTexStorage2D(self->target, levels, internalformat, base.width, base.height);
    }
    if (!end_driver_allocation(gl, where->call)) {
        settle_failed_storage(gl, *where);
        return;
    }

    memset(self->images, 0, sizeof *self->images * TEXTURE_LEVEL_CAP * face_count(self));
    record_chain(self, base, 0, 0, levels - 1);
    self->immutable_levels = levels;
    levels_changed(gl, self);
    send_level_range(gl, self);
}

void wg_texStorage2D(wg_context *gl, wg_enum target, wg_sizei levels, wg_enum internalformat,
                     wg_sizei width, wg_sizei height) {
    tex_storage(gl, SITE_2D(target, 0, 0, 0, width, height, 0), levels, internalformat);
}

void wg_texStorage3D(wg_context *gl, wg_enum target, wg_sizei levels, wg_enum internalformat,
                     wg_sizei width, wg_sizei height, wg_sizei depth) {
    tex_storage(gl, SITE_3D(target, 0, 0, 0, 0, width, height, depth, 0), levels, internalformat);
}

// --- generateMipmap ------------------------------------------------------------------------------

static bool can_make_mipmaps(const wg_context *gl, const image *base) {
    const format *row = base->format;
    if (row->depth_bits || format_is_compressed(row)) return false;
    if (base->internalformat == row->name)
        return has(gl, row->renderable) && has(gl, row->filterable);
    if (row->component_type != WG_FLOAT) return !row->srgb;

    // WebGL 1 allows its unsized floats with no further extension, but the driver has them sized.
    const format *stored = format_find(format_native(row));
    const feature_set in_driver = gl->extensions.native;
    return (stored->renderable & in_driver) && (stored->filterable & in_driver);
}

static bool check_mipmap_base(wg_context *gl, const char *call, const texture *self) {
    const image *base = self->levels.image;
    if (!base) {
        return refuse(
            gl, WG_INVALID_OPERATION, call, "the base level, %d, %s first.", self->levels.base,
            self->slot == SLOT_CUBE ? "lacks six faces of one size and format. Define them"
                                    : "has no pixels. Define it");
    }
    if (!can_make_mipmaps(gl, base)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "%s is not a colour format that can be both drawn to and filtered here. Use "
                      "one that is, or upload each level.",
                      NAME(base->format->name));
    }

    return has(gl, WEBGL2) || (is_power_of_two(base->width) && is_power_of_two(base->height)) ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "WebGL 1 has no mipmaps for %d by %d. Use powers of two, or WebGL 2.",
                  base->width, base->height);
}

static bool has_image_past_chain(const texture *self) {
    for (unsigned face = 0; face < face_count(self); face++) {
        if (texture_image(self, face, self->levels.last + 1)) return true;
    }
    return false;
}

// Where Mesa makes mipmaps on the CPU, it goes on into any image that follows the 1 by 1 level.
static void send_generate_mipmap(const wg_context *gl, const texture *self) {
    const bool needs_fence = has_image_past_chain(self);
    if (needs_fence) glTexParameteri(self->target, GL_TEXTURE_MAX_LEVEL, self->levels.last);
    glGenerateMipmap(self->target);
    if (needs_fence) send_level_range(gl, self);
}

void wg_generateMipmap(wg_context *gl, wg_enum target) {
    texture *self = bound_texture(gl, __func__, target);
    if (!self || !check_mipmap_base(gl, __func__, self)) return;

    const level_summary levels = self->levels;
    if (levels.last <= levels.base || !begin_editing(gl, self)) return;
    for (unsigned face = 0; face < face_count(self); face++) {
        if (!texture_zero_image(gl, __func__, self, face, levels.base)) return;
    }

    begin_driver_allocation(gl);
    send_generate_mipmap(gl, self);
    if (!end_driver_allocation(gl, __func__)) return;

    record_chain(self, *levels.image, levels.base, levels.base + 1, levels.last);
    if (!levels.mipmap_complete) levels_changed(gl, self);
}
