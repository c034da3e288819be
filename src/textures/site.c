// The rules on where pixels go.

#include "textures/internal.h"

static int32_t largest_size(const wg_context *gl, const texture *self) {
    if (self->slot == SLOT_CUBE) return gl->limits.cube_map_size;
    return self->slot == SLOT_3D ? gl->limits.texture_3d_size : gl->limits.texture_size;
}

int32_t level_limit(const wg_context *gl, const texture *self) {
    return chain_length(largest_size(gl, self));
}

static bool check_image_target(wg_context *gl, const site *where) {
    const wg_enum target = where->target;
    if (where->is_3d) {
        if (!check_feature(gl, where->call, WEBGL2)) return false;
        return target == WG_TEXTURE_3D || target == WG_TEXTURE_2D_ARRAY ||
               refuse_enum(gl, where->call, "target", target, "TEXTURE_3D or TEXTURE_2D_ARRAY");
    }

    return target == WG_TEXTURE_2D || target - WG_TEXTURE_CUBE_MAP_POSITIVE_X < CUBE_FACES ||
           refuse_enum(gl, where->call, "target", target,
                       "TEXTURE_2D or a face, such as TEXTURE_CUBE_MAP_POSITIVE_X");
}

bool check_site(wg_context *gl, site *where) {
    if (!check_image_target(gl, where)) return false;

    const bool is_face = !where->is_3d && where->target != WG_TEXTURE_2D;
    where->texture = bound_texture(gl, where->call, is_face ? WG_TEXTURE_CUBE_MAP : where->target);
    if (!where->texture) return false;

    const int32_t level_count = level_limit(gl, where->texture);
    if (where->level < 0 || where->level >= level_count) {
        return refuse(gl, WG_INVALID_VALUE, where->call, "level cannot be %d. Use 0 to %d.",
                      where->level, level_count - 1);
    }

    where->face = is_face ? where->target - WG_TEXTURE_CUBE_MAP_POSITIVE_X : 0;
    where->image = image_at(where->texture, where->face, where->level);
    return true;
}

static bool check_size(wg_context *gl, const site *where, const char *name, int32_t size,
                       int32_t largest) {
    return (size >= 0 && size <= largest) || refuse(gl, WG_INVALID_VALUE, where->call,
                                                    "%s cannot be %d at level %d. Use at most %d, "
                                                    "and no negative size.",
                                                    name, size, where->level, largest);
}

bool check_new_image(wg_context *gl, const site *where) {
    const texture *self = where->texture;
    const box area = where->area;
    const int32_t largest = largest_size(gl, self) >> where->level;
    const int32_t deepest = self->slot == SLOT_2D_ARRAY ? gl->limits.array_layers : largest;
    if (!check_size(gl, where, "width", area.width, largest) ||
        !check_size(gl, where, "height", area.height, largest) ||
        !check_size(gl, where, "depth", area.depth, deepest)) {
        return false;
    }

    if (self->slot == SLOT_CUBE && area.width != area.height) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "a cube map's face cannot be %d by %d. Make width and height equal.",
                      area.width, area.height);
    }
    if (has(gl, WEBGL1) && where->level > 0 &&
        !(is_power_of_two(area.width) && is_power_of_two(area.height))) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "level %d cannot be %d by %d in WebGL 1. Use powers of two, or WebGL 2.",
                      where->level, area.width, area.height);
    }
    if (where->border != 0) {
        return refuse(gl, WG_INVALID_VALUE, where->call, "border cannot be %d. Use 0.",
                      where->border);
    }

    return !self->immutable_levels ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "texStorage made the texture immutable. Write a sub-image, or create another "
                  "texture.");
}

static bool check_span(wg_context *gl, const site *where, const char *offset_name, int32_t offset,
                       const char *size_name, int32_t size, int32_t whole) {
    return (offset >= 0 && size >= 0 && (int64_t)offset + size <= whole) ||
           refuse(gl, WG_INVALID_VALUE, where->call,
                  "%s %d and %s %d do not fit level %d. Keep both from 0 up, and their sum within "
                  "%d.",
                  offset_name, offset, size_name, size, where->level, whole);
}

bool check_sub_image(wg_context *gl, const site *where) {
    const box area = where->area;
    const image *defined = where->image;

    // A negative number is INVALID_VALUE, with or without an image.
    const bool is_negative = (area.x | area.y | area.z | area.width | area.height | area.depth) < 0;
    if (!defined->format && !is_negative) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "level %d of %s has no image. Define it with texImage or texStorage first.",
                      where->level, NAME(where->target));
    }

    return check_span(gl, where, "xoffset", area.x, "width", area.width, defined->width) &&
           check_span(gl, where, "yoffset", area.y, "height", area.height, defined->height) &&
           check_span(gl, where, "zoffset", area.z, "depth", area.depth, defined->depth);
}

static bool suits_3d(const wg_context *gl, const format *row) {
    if (!format_is_compressed(row)) return row->depth_bits == 0;
    return row->compression_rules & (gl->textures.astc_hdr ? ALLOWS_3D | HDR_ALLOWS_3D : ALLOWS_3D);
}

bool check_format_suits_site(wg_context *gl, const site *where, const format *row) {
    if (where->texture->slot == SLOT_3D && !suits_3d(gl, row)) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "a TEXTURE_3D cannot hold %s. Use TEXTURE_2D_ARRAY, or another format.",
                      NAME(row->name));
    }

    const box area = where->area;
    if ((row->compression_rules & WHOLE_BLOCKS) &&
        ((area.width << where->level) % row->block_width ||
         (area.height << where->level) % row->block_height)) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "level %d of %s cannot be %d by %d. Give level 0 multiples of 4.",
                      where->level, NAME(row->name), area.width, area.height);
    }
    return true;
}
