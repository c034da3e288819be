// compressedTexImage and compressedTexSubImage, in all their forms.

#include <inttypes.h>

#include "state/pixel_store.h"
#include "textures/internal.h"

// The row, or NULL after refusing `call`.
static const format *check_compressed(wg_context *gl, const char *call, const char *argument,
                                      wg_enum name) {
    const format *row = format_find(name);
    if (row && format_is_compressed(row) && has(gl, row->sized)) return row;

    refuse_enum(gl, call, argument, name, "the format of an enabled compressed-texture extension");
    return NULL;
}

static bool check_whole_2d(wg_context *gl, const site *where, const format *row, bool is_whole_2d) {
    return is_whole_2d || !(row->compression_rules & ONLY_WHOLE_2D) ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "%s only comes as whole 2D images. Use compressedTexImage2D.", NAME(row->name));
}

// `image_size` counts only for a buffer.
static bool check_blocks(wg_context *gl, const site *where, const format *row,
                         const pixel_source *source, wg_sizei image_size) {
    if (source->kind == FROM_DATA && (!source->data.pointer || source->data.out_of_range)) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "data is null, or the offset and length pass its end. Pass all the blocks.");
    }

    const box area = where->area;
    const uint64_t needed = format_compressed_bytes(row, area.width, area.height, area.depth);
    const int64_t given = source->kind == FROM_DATA ? (int64_t)source->data.bytes : image_size;
    if (given < 0 || (uint64_t)given != needed) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "%" PRId64 " bytes are not %d by %d by %d pixels of %s. Pass exactly %" PRIu64
                      ".",
                      given, area.width, area.height, area.depth, NAME(row->name), needed);
    }
    if (needed > INT32_MAX) {
        return refuse(gl, WG_INVALID_VALUE, where->call,
                      "OpenGL ES takes under 2 GiB of blocks in one call. Upload them in parts.");
    }

    return source->kind == FROM_DATA || check_unpack_range(gl, where->call, source->offset, needed);
}

static void compressed_image(wg_context *gl, site *where, wg_enum internalformat,
                             const pixel_source *source, wg_sizei image_size) {
    if (!check_site(gl, where) || !check_unpack_binding(gl, where->call, source)) return;

    const format *row = check_compressed(gl, where->call, "internalformat", internalformat);
    if (!row || !check_new_image(gl, where) || !check_whole_2d(gl, where, row, !where->is_3d) ||
        !check_format_suits_site(gl, where, row) ||
        !check_blocks(gl, where, row, source, image_size) || !begin_editing(gl, where->texture)) {
        return;
    }

    image fresh = new_image(where, row, internalformat);
    fresh.needs_zero = false;
    const GLsizei bytes = source->kind == FROM_DATA ? (GLsizei)source->data.bytes : image_size;

    if (!begin_definition(gl, where, &fresh)) return;

    begin_block_unpacking(gl);
    if (where->is_3d) {
        gl->driver.CompressedTexImage3D(where->target, where->level, format_native(row),
                                        fresh.width, fresh.height, fresh.depth, 0, bytes,
                                        source_pointer(source));
    } else {
        gl->driver.CompressedTexImage2D(where->target, where->level, format_native(row),
                                        fresh.width, fresh.height, 0, bytes,
                                        source_pointer(source));
    }
    end_block_unpacking(gl);
    end_definition(gl, where, &fresh);
}

static bool span_is_whole_blocks(int32_t offset, int32_t size, int32_t whole, int32_t block) {
    return offset % block == 0 && (size % block == 0 || offset + size == whole);
}

static bool check_area_suits_blocks(wg_context *gl, const site *where, const format *row) {
    const image *defined = where->image;
    if (defined->format != row) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "format cannot be %s, since level %d is %s. Use the image's own format.",
                      NAME(row->name), where->level, NAME(defined->internalformat));
    }

    const box area = where->area;
    return (span_is_whole_blocks(area.x, area.width, defined->width, row->block_width) &&
            span_is_whole_blocks(area.y, area.height, defined->height, row->block_height)) ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "the area cuts through blocks of %d by %d. Start at a block, and end at a block "
                  "or at the image's edge.",
                  row->block_width, row->block_height);
}

static void compressed_sub_image(wg_context *gl, site *where, wg_enum pixel_format,
                                 const pixel_source *source, wg_sizei image_size) {
    if (!check_site(gl, where) || !check_unpack_binding(gl, where->call, source)) return;

    const format *row = check_compressed(gl, where->call, "format", pixel_format);
    if (!row || !check_whole_2d(gl, where, row, false) || !check_sub_image(gl, where) ||
        !check_area_suits_blocks(gl, where, row) ||
        !check_blocks(gl, where, row, source, image_size) || box_is_empty(where->area)) {
        return;
    }

    if (begin_editing(gl, where->texture) && prepare_area(gl, where, where->area)) {
        begin_block_unpacking(gl);
        send_blocks(gl, where->texture, where->face, where->level, where->area,
                    source_pointer(source));
        end_block_unpacking(gl);
    }
}

void wg_compressedTexImage2D(wg_context *gl, wg_enum target, wg_int level, wg_enum internalformat,
                             wg_sizei width, wg_sizei height, wg_int border, wg_data data) {
    compressed_image(gl, SITE_2D(target, level, 0, 0, width, height, border), internalformat,
                     DATA_SOURCE(data), 0);
}

void wg_compressedTexImage2D_offset(wg_context *gl, wg_enum target, wg_int level,
                                    wg_enum internalformat, wg_sizei width, wg_sizei height,
                                    wg_int border, wg_sizei image_size, wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    compressed_image(gl, SITE_2D(target, level, 0, 0, width, height, border), internalformat,
                     BUFFER_SOURCE(offset), image_size);
}

void wg_compressedTexSubImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                wg_int yoffset, wg_sizei width, wg_sizei height,
                                wg_enum pixel_format, wg_data data) {
    compressed_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, width, height, 0),
                         pixel_format, DATA_SOURCE(data), 0);
}

void wg_compressedTexSubImage2D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                       wg_int yoffset, wg_sizei width, wg_sizei height,
                                       wg_enum pixel_format, wg_sizei image_size,
                                       wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    compressed_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, width, height, 0),
                         pixel_format, BUFFER_SOURCE(offset), image_size);
}

void wg_compressedTexImage3D(wg_context *gl, wg_enum target, wg_int level, wg_enum internalformat,
                             wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                             wg_data data) {
    compressed_image(gl, SITE_3D(target, level, 0, 0, 0, width, height, depth, border),
                     internalformat, DATA_SOURCE(data), 0);
}

void wg_compressedTexImage3D_offset(wg_context *gl, wg_enum target, wg_int level,
                                    wg_enum internalformat, wg_sizei width, wg_sizei height,
                                    wg_sizei depth, wg_int border, wg_sizei image_size,
                                    wg_intptr offset) {
    compressed_image(gl, SITE_3D(target, level, 0, 0, 0, width, height, depth, border),
                     internalformat, BUFFER_SOURCE(offset), image_size);
}

void wg_compressedTexSubImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                                wg_sizei depth, wg_enum pixel_format, wg_data data) {
    compressed_sub_image(gl,
                         SITE_3D(target, level, xoffset, yoffset, zoffset, width, height, depth, 0),
                         pixel_format, DATA_SOURCE(data), 0);
}

void wg_compressedTexSubImage3D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                       wg_int yoffset, wg_int zoffset, wg_sizei width,
                                       wg_sizei height, wg_sizei depth, wg_enum pixel_format,
                                       wg_sizei image_size, wg_intptr offset) {
    compressed_sub_image(gl,
                         SITE_3D(target, level, xoffset, yoffset, zoffset, width, height, depth, 0),
                         pixel_format, BUFFER_SOURCE(offset), image_size);
}

const char *const *wg_getSupportedProfiles(wg_context *gl) {
    static const char *const low_range[] = {"ldr", NULL};
    static const char *const both_ranges[] = {"ldr", "hdr", NULL};

    if (!check_feature(gl, __func__, WITH(WEBGL_compressed_texture_astc))) return NULL;
    return gl->textures.astc_hdr ? both_ranges : low_range;
}

wg_value compressed_formats_value(wg_context *gl) {
    size_t row_count;
    const format *rows = format_table(&row_count);
    wg_enum *names = context_scratch(gl, "wg_getParameter", row_count * sizeof *names);
    if (!names) return null_value();

    size_t count = 0;
    for (const format *row = rows; row < rows + row_count; row++) {
        if (format_is_compressed(row) && has(gl, row->sized)) names[count++] = row->name;
    }
    return list_value(WG_VALUE_UINT_LIST, names, count);
}
