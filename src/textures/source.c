// The rules on where an upload's pixels come from.

#include <inttypes.h>

#include "buffers/buffer.h"
#include "textures/internal.h"

bool check_unpack_binding(wg_context *gl, const char *call, const pixel_source *source) {
    const buffer *bound = gl->buffers.pixel_unpack;
    if (source->kind != FROM_BUFFER) {
        return !bound || refuse(gl, WG_INVALID_OPERATION, call,
                                "a PIXEL_UNPACK_BUFFER is bound. Unbind it, or pass an offset.");
    }

    if (!bound) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "an offset needs a PIXEL_UNPACK_BUFFER. Bind one, or pass the pixels.");
    }
    if (source->offset < 0) {
        return refuse(gl, WG_INVALID_VALUE, call, "offset cannot be %" PRId64 ". Use 0 or more.",
                      source->offset);
    }
    return check_not_in_feedback(gl, call, bound);
}

bool check_unpack_range(wg_context *gl, const char *call, wg_intptr offset, uint64_t bytes) {
    const int64_t size = gl->buffers.pixel_unpack->size;
    return (offset <= size && bytes <= (uint64_t)(size - offset)) ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "%" PRIu64 " bytes from offset %" PRId64 " pass the end of the "
                  "PIXEL_UNPACK_BUFFER, which has %" PRId64 ". Use a larger buffer.",
                  bytes, offset, size);
}

// WebGL 2, "Pixel store parameter constraints".
static bool check_unpack_settings(wg_context *gl, const site *where, source_kind kind) {
    const pixel_store *store = &gl->pixels.unpack;
    const box area = where->area;
    if ((gl->pixels.flip_y || gl->pixels.premultiply_alpha) &&
        (where->is_3d || kind == FROM_BUFFER)) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "%s cannot be flipped or premultiplied. Turn off UNPACK_FLIP_Y_WEBGL and "
                      "UNPACK_PREMULTIPLY_ALPHA_WEBGL.",
                      kind == FROM_BUFFER ? "pixels from a buffer" : "an array of 3D pixels");
    }

    const int32_t columns = store->row_length ? store->row_length : area.width;
    if ((int64_t)store->skip_pixels + area.width > columns) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "UNPACK_SKIP_PIXELS %d and width %d do not fit a row of %d pixels. Raise "
                      "UNPACK_ROW_LENGTH.",
                      store->skip_pixels, area.width, columns);
    }

    const int32_t rows = store->image_height ? store->image_height : area.height;
    if (where->is_3d && (int64_t)store->skip_rows + area.height > rows) {
        return refuse(gl, WG_INVALID_OPERATION, where->call,
                      "UNPACK_SKIP_ROWS %d and height %d do not fit an image of %d rows. Raise "
                      "UNPACK_IMAGE_HEIGHT.",
                      store->skip_rows, area.height, rows);
    }
    return true;
}

static bool check_data(wg_context *gl, const char *call, wg_enum type, wg_data data,
                       uint64_t bytes) {
    if (type == WG_FLOAT_32_UNSIGNED_INT_24_8_REV) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "no array holds %s. Pass null, or use a PIXEL_UNPACK_BUFFER.", NAME(type));
    }
    if (!element_suits_type(data.element, type)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "pixels is the wrong kind of array for type %s. Use the typed array of that "
                      "type.",
                      NAME(type));
    }
    if (data.out_of_range) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the offset lies past the end of pixels. Use a smaller one.");
    }

    return bytes <= data.bytes ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "pixels has %zu bytes, and the upload needs %" PRIu64 ". Pass more, or check "
                  "UNPACK_ALIGNMENT and the other unpack settings.",
                  data.bytes, bytes);
}

static bool check_offset(wg_context *gl, const char *call, wg_enum type, wg_intptr offset,
                         uint64_t bytes) {
    const unsigned type_bytes = pixel_type_bytes(type);
    if (offset % type_bytes) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "offset cannot be %" PRId64 " for type %s. Use a multiple of %u.", offset,
                      NAME(type), type_bytes);
    }
    return check_unpack_range(gl, call, offset, bytes);
}

static bool memory_holds(const wg_source *picture) {
    const uint64_t row_end = row_end_of(picture);
    const uint64_t rows = (uint64_t)picture->y + picture->height;
    if (picture->row_bytes && picture->row_bytes < row_end) return false;
    if (!rows || !row_end) return true;

    const uint64_t stride = stride_of(picture);
    return stride <= UINT32_MAX * UINT64_C(4) && row_end <= picture->bytes &&
           rows - 1 <= (picture->bytes - row_end) / stride;
}

static bool has_unknown_parts(const wg_source *picture) {
    wg_bitfield known = WG_IMAGE_PREMULTIPLIED | WG_IMAGE_BOTTOM_UP;
    if (picture->kind == WG_SOURCE_MEMORY) known |= WG_IMAGE_BGRA | WG_IMAGE_16_BITS;

    uint32_t unknown = picture->flags & ~known;
    for (size_t index = 0; index < COUNT_OF(picture->reserved); index++)
        unknown |= picture->reserved[index];
    return unknown || picture->kind > WG_SOURCE_CANVAS;
}

static bool check_picture_itself(wg_context *gl, const char *call, const wg_source *picture) {
    const bool in_memory = picture->kind == WG_SOURCE_MEMORY;
    if ((picture->x | picture->y | picture->width | picture->height) < 0 ||
        (in_memory && (!picture->pixels || !memory_holds(picture))) ||
        (picture->kind == WG_SOURCE_EGL_IMAGE && !picture->egl_image)) {
        return refuse(gl, WG_INVALID_VALUE, call,
                      "the image is null, or does not hold %d by %d pixels at %d, %d. Pass %d "
                      "bytes for each pixel, in rows that do not overlap.",
                      picture->width, picture->height, picture->x, picture->y,
                      (int)pixel_bytes_of(picture));
    }
    return !has_unknown_parts(picture) ||
           refuse(gl, WG_INVALID_VALUE, call,
                  "the image has an unknown kind or unknown flags. Use the WG_IMAGE_ flags that "
                  "suit it, and leave `reserved` 0.");
}

// WebGL 2, "Pixel store parameters for uploads from TexImageSource".
static bool check_picture(wg_context *gl, const site *where, const wg_source *picture) {
    if (!check_picture_itself(gl, where->call, picture)) return false;

    const pixel_store *store = &gl->pixels.unpack;
    const box area = where->area;
    int64_t rows = (int64_t)store->skip_rows + area.height;
    if (where->is_3d && area.depth > 0) {
        rows += ((int64_t)store->skip_images + area.depth - 1) *
                (store->image_height ? store->image_height : area.height);
    }

    const int64_t columns = (int64_t)store->skip_pixels + area.width;
    return (columns <= picture->width && rows <= picture->height) ||
           refuse(gl, WG_INVALID_OPERATION, where->call,
                  "the upload needs %" PRId64 " by %" PRId64 " pixels, and the image is %d by %d. "
                  "Use a smaller size, or skip less.",
                  columns, rows, picture->width, picture->height);
}

bool check_pixel_source(wg_context *gl, const site *where, pixel_form form,
                        const pixel_source *source) {
    if (source->kind == FROM_PICTURE) return check_picture(gl, where, source->picture);
    if (!check_unpack_settings(gl, where, source->kind)) return false;

    const box area = where->area;
    pixel_layout layout;
    const bool fits = layout_pixels(&gl->pixels.unpack, form.format, form.type, area.width,
                                    area.height, area.depth, where->is_3d, &layout);
    const uint64_t bytes = fits ? layout.end : UINT64_MAX;

    return source->kind == FROM_BUFFER
               ? check_offset(gl, where->call, form.type, source->offset, bytes)
               : check_data(gl, where->call, form.type, source->data, bytes);
}
