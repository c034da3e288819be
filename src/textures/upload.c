// texImage and texSubImage, in all their forms.

#include "formats/transfer.h"
#include "textures/internal.h"

static bool check_form(wg_context *gl, const char *call, pixel_form form) {
    if (!is_transfer_format(gl->features, form.format)) {
        return refuse_enum(gl, call, "format", form.format,
                           "a pixel format such as RGBA, or enable its extension");
    }
    return is_transfer_type(gl->features, form.type) ||
           refuse_enum(gl, call, "type", form.type,
                       "a pixel type such as UNSIGNED_BYTE, or enable its extension");
}

static COLD void refuse_combination(wg_context *gl, const char *call, wg_enum internalformat,
                                    pixel_form form) {
    const transfer *example = transfer_example(gl->features, internalformat);
    if (!example) {
        refuse(
            gl, WG_INVALID_VALUE, call,
            "internalformat cannot be %s. Use an uncompressed format of this WebGL version, such "
            "as RGBA, or enable its extension.",
            NAME(internalformat));
    } else if (check_form(gl, call, form)) {
        refuse(gl, WG_INVALID_OPERATION, call,
               "format %s and type %s do not go with the internal format %s. Use, for example, %s "
               "and %s.",
               NAME(form.format), NAME(form.type), NAME(internalformat), NAME(example->form.format),
               NAME(example->form.type));
    }
}

// The combination's row, or NULL after refusing `call`.
static const transfer *check_transfer(wg_context *gl, const char *call, wg_enum internalformat,
                                      pixel_form form, source_kind kind) {
    const transfer *row = transfer_find(gl->features, internalformat, form);
    if (!row) {
        refuse_combination(gl, call, internalformat, form);
    } else if (kind == FROM_PICTURE && !transfer_takes_pictures(row)) {
        refuse(gl, WG_INVALID_OPERATION, call,
               "an image does not convert to %s with type %s. Use unsigned bytes or floats of "
               "colour, or pass an array.",
               NAME(internalformat), NAME(form.type));
        return NULL;
    }
    return row;
}

// WEBGL_depth_texture's textures are only for drawing to.
static bool check_webgl1_depth(wg_context *gl, const site *where, const format *row,
                               bool has_pixels) {
    if (!row->depth_bits || has(gl, WEBGL2)) return true;

    return (where->target == WG_TEXTURE_2D && where->level == 0 && !has_pixels) ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "a depth texture of WebGL 1 takes no pixels and has one image. Define level 0 of "
                  "a TEXTURE_2D with null, and draw to it.");
}

static bool check_picture_format(wg_context *gl, const char *call, wg_enum internalformat) {
    return internalformat_takes_pictures(internalformat) ||
           refuse(gl, WG_INVALID_VALUE, call,
                  "internalformat cannot be %s for an image. Use a colour format of unsigned bytes "
                  "or floats, or pass an array.",
                  NAME(internalformat));
}

static bool check_definition(wg_context *gl, upload *call, const pixel_source *source) {
    site *where = call->where;
    const wg_enum internalformat = call->internalformat;
    if (!check_site(gl, where) || !check_unpack_binding(gl, where->call, source)) return false;

    if (source->kind == FROM_PICTURE && !check_picture_format(gl, where->call, internalformat)) {
        return false;
    }

    const transfer *row = check_transfer(gl, where->call, internalformat, call->form, source->kind);
    if (!row || !check_new_image(gl, where)) return false;

    const format *stored = format_find(row->result);
    call->fresh = new_image(where, stored, internalformat);
    const bool has_pixels = !source_is_null(source);
    return check_format_suits_site(gl, where, stored) &&
           check_webgl1_depth(gl, where, stored, has_pixels) &&
           (!has_pixels || check_pixel_source(gl, where, call->form, source));
}

static bool check_form_suits_image(wg_context *gl, const site *where, pixel_form form,
                                   source_kind kind) {
    const image *defined = where->image;
    if (format_is_compressed(defined->format)) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "level %d is %s. Use compressedTexSubImage.", where->level,
                      NAME(defined->internalformat));
    }

    const transfer *row = check_transfer(gl, where->call, defined->internalformat, form, kind);
    if (!row) return false;

    if (has(gl, WEBGL1) && row->result != defined->format->name) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "type cannot be %s in WebGL 1. Use %s, which defined the image.",
                      NAME(form.type), NAME(transfer_of_image(defined)->form.type));
    }
    return check_webgl1_depth(gl, where, defined->format, true);
}

static bool check_sub_image_source(wg_context *gl, const site *where, pixel_form form,
                                   const pixel_source *source) {
    if (source->kind == FROM_DATA && form.type == WG_FLOAT_32_UNSIGNED_INT_24_8_REV) {
        return refuse_enum(gl, where->call, "type", form.type, "a PIXEL_UNPACK_BUFFER for it");
    }
    return !source_is_null(source) ||
           refuse(gl, WG_INVALID_VALUE, where->call, "pixels cannot be null. Pass an array.");
}

static bool check_update(wg_context *gl, site *where, pixel_form form, const pixel_source *source) {
    return check_site(gl, where) && check_unpack_binding(gl, where->call, source) &&
           check_form(gl, where->call, form) && check_sub_image_source(gl, where, form, source) &&
           check_sub_image(gl, where) && check_form_suits_image(gl, where, form, source->kind) &&
           check_pixel_source(gl, where, form, source);
}

static bool check_upload(wg_context *gl, upload *call, const pixel_source *source) {
    return call->defines ? check_definition(gl, call, source)
                         : check_update(gl, call->where, call->form, source);
}

static void send_upload(wg_context *gl, upload *call, const pixel_source *source) {
    const site *where = call->where;
    const bool has_pixels = !source_is_null(source) && !box_is_empty(where->area);
    if ((!has_pixels && !call->defines) || !begin_editing(gl, where->texture)) return;

    if (has_pixels) {
        call->fresh.needs_zero = false;
        unpack_pixels(gl, where, call->defines ? &call->fresh : NULL, call->form, source);
    } else {
        allocate_image(gl, where, &call->fresh);
    }
}

bool check_picture_upload(wg_context *gl, upload *call, const wg_source *picture) {
    return check_upload(gl, call, PICTURE_SOURCE(picture));
}

void send_picture(wg_context *gl, upload *call, const wg_source *picture) {
    send_upload(gl, call, PICTURE_SOURCE(picture));
}

// --- The calls -----------------------------------------------------------------------------------

static void tex_image(wg_context *gl, site *where, wg_enum internalformat, pixel_form form,
                      const pixel_source *source) {
    upload call = DEFINITION(where, internalformat, form.format, form.type);
    if (check_upload(gl, &call, source)) send_upload(gl, &call, source);
}

static void tex_sub_image(wg_context *gl, site *where, pixel_form form,
                          const pixel_source *source) {
    upload call = UPDATE(where, form.format, form.type);
    if (check_upload(gl, &call, source)) send_upload(gl, &call, source);
}

#define IMAGE_SOURCE(given)                                                                        \
    PICTURE_SOURCE((&(wg_source){.flags = (given).flags,                                           \
                                 .width = (given).width,                                           \
                                 .height = (given).height,                                         \
                                 .pixels = (given).pixels,                                         \
                                 .bytes = (given).bytes,                                           \
                                 .reserved = {(given).reserved}}))

void wg_texImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                   wg_sizei width, wg_sizei height, wg_int border, wg_enum pixel_format,
                   wg_enum type, wg_data pixels) {
    tex_image(gl, SITE_2D(target, level, 0, 0, width, height, border), internalformat,
              (pixel_form){pixel_format, type}, DATA_SOURCE(pixels));
}

void wg_texImage2D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                          wg_sizei width, wg_sizei height, wg_int border, wg_enum pixel_format,
                          wg_enum type, wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    tex_image(gl, SITE_2D(target, level, 0, 0, width, height, border), internalformat,
              (pixel_form){pixel_format, type}, BUFFER_SOURCE(offset));
}

void wg_texImage2D_image(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                         wg_enum pixel_format, wg_enum type, wg_image picture) {
    tex_image(gl, SITE_2D(target, level, 0, 0, picture.width, picture.height, 0), internalformat,
              (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}

void wg_texImage2D_image_region(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                                wg_sizei width, wg_sizei height, wg_int border,
                                wg_enum pixel_format, wg_enum type, wg_image picture) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    tex_image(gl, SITE_2D(target, level, 0, 0, width, height, border), internalformat,
              (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}

void wg_texSubImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset, wg_int yoffset,
                      wg_sizei width, wg_sizei height, wg_enum pixel_format, wg_enum type,
                      wg_data pixels) {
    tex_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, width, height, 0),
                  (pixel_form){pixel_format, type}, DATA_SOURCE(pixels));
}

void wg_texSubImage2D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                             wg_int yoffset, wg_sizei width, wg_sizei height, wg_enum pixel_format,
                             wg_enum type, wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    tex_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, width, height, 0),
                  (pixel_form){pixel_format, type}, BUFFER_SOURCE(offset));
}

void wg_texSubImage2D_image(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                            wg_int yoffset, wg_enum pixel_format, wg_enum type, wg_image picture) {
    tex_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, picture.width, picture.height, 0),
                  (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}

void wg_texSubImage2D_image_region(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                   wg_int yoffset, wg_sizei width, wg_sizei height,
                                   wg_enum pixel_format, wg_enum type, wg_image picture) {
    if (!check_feature(gl, __func__, WEBGL2)) return;
    tex_sub_image(gl, SITE_2D(target, level, xoffset, yoffset, width, height, 0),
                  (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}

void wg_texImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                   wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                   wg_enum pixel_format, wg_enum type, wg_data pixels) {
    tex_image(gl, SITE_3D(target, level, 0, 0, 0, width, height, depth, border), internalformat,
              (pixel_form){pixel_format, type}, DATA_SOURCE(pixels));
}

void wg_texImage3D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                          wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                          wg_enum pixel_format, wg_enum type, wg_intptr offset) {
    tex_image(gl, SITE_3D(target, level, 0, 0, 0, width, height, depth, border), internalformat,
              (pixel_form){pixel_format, type}, BUFFER_SOURCE(offset));
}

void wg_texImage3D_image(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                         wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                         wg_enum pixel_format, wg_enum type, wg_image picture) {
    tex_image(gl, SITE_3D(target, level, 0, 0, 0, width, height, depth, border), internalformat,
              (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}

void wg_texSubImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset, wg_int yoffset,
                      wg_int zoffset, wg_sizei width, wg_sizei height, wg_sizei depth,
                      wg_enum pixel_format, wg_enum type, wg_data pixels) {
    tex_sub_image(gl, SITE_3D(target, level, xoffset, yoffset, zoffset, width, height, depth, 0),
                  (pixel_form){pixel_format, type}, DATA_SOURCE(pixels));
}

void wg_texSubImage3D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                             wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                             wg_sizei depth, wg_enum pixel_format, wg_enum type, wg_intptr offset) {
    tex_sub_image(gl, SITE_3D(target, level, xoffset, yoffset, zoffset, width, height, depth, 0),
                  (pixel_form){pixel_format, type}, BUFFER_SOURCE(offset));
}

void wg_texSubImage3D_image(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                            wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                            wg_sizei depth, wg_enum pixel_format, wg_enum type, wg_image picture) {
    tex_sub_image(gl, SITE_3D(target, level, xoffset, yoffset, zoffset, width, height, depth, 0),
                  (pixel_form){pixel_format, type}, IMAGE_SOURCE(picture));
}
