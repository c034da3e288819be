// Moving checked pixels to the driver: as they are, or flipped and converted strip by strip.

#include "objects/textures/internal.h"

#include <stdlib.h>

#include "formats/convert.h"
#include "formats/transfer.h"

// A strip is still in the cache when the driver copies it.
enum {
    STRIP_BYTES = 1 << 18,
    CACHE_LINE_BYTES = 64,
};

// The source's rows in the order of the texture's. A flip makes the strides negative.
typedef struct source_rows {
    const uint8_t *first;
    int64_t row_stride, image_stride;
    conversion how;
} source_rows;

// An array is cut to the area first, and then flipped.
static source_rows rows_of_data(const wg_context *gl, const site *where, pixel_form form,
                                pixel_form native, const uint8_t *data) {
    const box area = where->area;
    pixel_layout layout;
    layout_pixels(&gl->pixels.unpack, form.format, form.type, area.width, area.height, area.depth,
                  where->is_3d, &layout);

    const alpha_step alpha = gl->pixels.premultiply_alpha ? ALPHA_MULTIPLY : ALPHA_KEEP;
    source_rows rows = {data + layout.first, (int64_t)layout.row_stride,
                        (int64_t)layout.image_stride, conversion_between(form, native, alpha)};
    if (gl->pixels.flip_y) {
        rows.first += (area.height - 1) * rows.row_stride;
        rows.row_stride = -rows.row_stride;
    }
    return rows;
}

// A picture is flipped first, and then cut to the area.
static source_rows rows_of_picture(const wg_context *gl, const site *where, pixel_form native,
                                   const wg_image *picture) {
    const pixel_store *store = &gl->pixels.unpack;
    const int64_t slice_rows = store->image_height ? store->image_height : where->area.height;
    const int64_t skipped = store->skip_rows + (where->is_3d ? store->skip_images * slice_rows : 0);
    const int64_t first_row = gl->pixels.flip_y ? picture->height - 1 - skipped : skipped;
    const int64_t row_stride = (int64_t)picture->width * (gl->pixels.flip_y ? -4 : 4);

    const bool is_premultiplied = picture->flags & WG_IMAGE_PREMULTIPLIED;
    alpha_step alpha = is_premultiplied ? ALPHA_DIVIDE : ALPHA_MULTIPLY;
    if (is_premultiplied == gl->pixels.premultiply_alpha) alpha = ALPHA_KEEP;

    return (source_rows){
        (const uint8_t *)picture->pixels + 4 * (first_row * picture->width + store->skip_pixels),
        row_stride,
        where->area.depth > 1 ? slice_rows * row_stride : 0,
        conversion_between((pixel_form){WG_RGBA, WG_UNSIGNED_BYTE}, native, alpha),
    };
}

// One native call, with no copy of ours. `tight` overrides the page's unpack settings.
static void send_directly(wg_context *gl, const site *where, const image *fresh, pixel_form native,
                          const void *pixels, bool tight) {
    if (!fresh && !prepare_area(gl, where, where->area)) return;

    if (tight) begin_tight_unpacking(gl);
    if (fresh) {
        define_image(gl, where, fresh, native, pixels);
    } else {
        send_pixels(where->texture, where->face, where->level, where->area, native, pixels);
    }
    if (tight) end_tight_unpacking(gl);
}

static void send_in_strips(wg_context *gl, const site *where, const image *fresh, pixel_form native,
                           const source_rows *rows) {
    const box area = where->area;
    const size_t row_bytes = (size_t)area.width * rows->how.to.bytes;
    const int32_t strip_rows = MIN_OF(MAX_OF((int32_t)(STRIP_BYTES / row_bytes), 1), area.height);
    uint8_t *memory = malloc(strip_rows * row_bytes + CACHE_LINE_BYTES);
    if (!memory) {
        refuse_memory(gl, where->call);
        return;
    }

    // A vector that straddles two cache lines is slow to store.
    uint8_t *strip = memory + (-(uintptr_t)memory % CACHE_LINE_BYTES);

    if (fresh ? allocate_image(gl, where, fresh) : prepare_area(gl, where, area)) {
        begin_tight_unpacking(gl);
        for (int32_t z = 0; z < area.depth; z++) {
            const uint8_t *slice = rows->first + z * rows->image_stride;
            for (int32_t y = 0; y < area.height; y += strip_rows) {
                const int32_t count = MIN_OF(strip_rows, area.height - y);
                for (int32_t row = 0; row < count; row++) {
                    convert_pixels(&rows->how, slice + (y + row) * rows->row_stride,
                                   strip + row * row_bytes, area.width);
                }

                const box part = {area.x, area.y + y, area.z + z, area.width, count, 1};
                send_pixels(where->texture, where->face, where->level, part, native, strip);
            }
        }
        end_tight_unpacking(gl);
    }
    free(memory);
}

static bool is_tightly_packed(const source_rows *rows, box area) {
    return rows->row_stride == (int64_t)area.width * rows->how.from.bytes &&
           (area.depth == 1 || rows->image_stride == area.height * rows->row_stride);
}

void unpack_pixels(wg_context *gl, const site *where, const image *fresh, pixel_form form,
                   const pixel_source *source) {
    const pixel_form native = native_form((fresh ? fresh : where->image)->format, form);
    if (source->kind == FROM_BUFFER) {
        send_directly(gl, where, fresh, native, source_pointer(source), false);
        return;
    }

    const bool is_picture = source->kind == FROM_PICTURE;
    source_rows rows = is_picture ? rows_of_picture(gl, where, native, &source->picture)
                                  : rows_of_data(gl, where, form, native, source->data.pointer);
    rows.how.next_row = rows.row_stride;

    const bool is_copy = conversion_is_copy(&rows.how) && !gl->pixels.flip_y;

    if (is_copy && !is_picture) {
        send_directly(gl, where, fresh, native, source->data.pointer, false);
    } else if (is_copy && is_tightly_packed(&rows, where->area)) {
        send_directly(gl, where, fresh, native, rows.first, true);
    } else {
        send_in_strips(gl, where, fresh, native, &rows);
    }
}
