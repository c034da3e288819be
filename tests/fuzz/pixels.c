// Lays out and converts pixels of any legal form, under any pixel-store settings. The buffers have
// exactly the size that the layout asks for, so that the sanitizer sees one byte too many.

#include "formats/convert.h"
#include "formats/transfer.h"
#include "fuzz.h"

enum {
    MOST_BYTES = 1 << 16,
    MOST_FORMS = 256,
    LAST_ENUM = 0x9300
};

typedef struct input {
    const uint8_t *at, *end;
} input;

static uint8_t take_byte(input *from) {
    return from->at < from->end ? *from->at++ : 0;
}

// Mostly small, and sometimes just under a power of two up to 2^31.
static int32_t take_size(input *from) {
    const uint8_t byte = take_byte(from);
    return byte < 224 ? byte % 8 : (int32_t)(BIT(byte - 224) - 1);
}

// The forms come from the library's own tables, so that a new row is fuzzed too.
static pixel_form take_form(input *from) {
    static pixel_form forms[MOST_FORMS];
    static size_t count;
    const bool listed = count > 0;

    for (wg_enum internalformat = 1; !listed && internalformat < LAST_ENUM; internalformat++) {
        const transfer *example = transfer_example(UINT64_MAX, internalformat);
        for (wg_enum type = 1; example && type < LAST_ENUM; type++) {
            const pixel_form form = {example->form.format, type};
            if (!pixel_type_find(type) || !transfer_find(UINT64_MAX, internalformat, form))
                continue;

            require(count < MOST_FORMS);
            forms[count++] = form;
        }
    }
    require(count > 0);
    return forms[take_byte(from) % count];
}

static bool converts_to_others(pixel_form form) {
    return form.format != WG_DEPTH_COMPONENT && form.format != WG_DEPTH_STENCIL &&
           form.type != WG_UNSIGNED_INT_5_9_9_9_REV;
}

static conversion take_conversion(input *from, pixel_form source) {
    const pixel_form target = take_form(from);
    const alpha_step alpha = take_byte(from) % 3;
    const bool is_legal = converts_to_others(source) && converts_to_others(target);
    return conversion_between(source, is_legal ? target : source, alpha);
}

// A whole row, which may take a fast path, must equal its pixels converted one at a time.
static void convert_row(const conversion *how, const uint8_t *row, size_t width) {
    uint8_t *converted = malloc(width * how->to.bytes);
    require(converted);
    convert_pixels(how, row, converted, width);
    if (conversion_is_copy(how)) require(memcmp(converted, row, width * how->to.bytes) == 0);

    for (size_t x = 0; x < width; x++) {
        uint8_t pixel[16];
        convert_pixels(how, row + x * how->from.bytes, pixel, 1);
        require(memcmp(pixel, converted + x * how->to.bytes, how->to.bytes) == 0);
    }
    free(converted);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    input from = {data, data + size};
    const pixel_form form = take_form(&from);
    const conversion how = take_conversion(&from, form);

    pixel_store store = {.alignment = 1 << (take_byte(&from) % 4)};
    int32_t width, height, depth;
    int32_t *const sizes[] = {&width,
                              &height,
                              &depth,
                              &store.row_length,
                              &store.image_height,
                              &store.skip_pixels,
                              &store.skip_rows,
                              &store.skip_images};
    for (size_t index = 0; index < COUNT_OF(sizes); index++)
        *sizes[index] = take_size(&from);

    pixel_layout layout;
    if (!layout_pixels(&store, form.format, form.type, width, height, depth, depth != 1, &layout)) {
        return 0;
    }
    require(layout.pixel_bytes == how.from.bytes && layout.first <= layout.end);
    require((layout.end == 0) == (width == 0 || height == 0 || depth == 0));
    if (layout.end == 0 || layout.end > MOST_BYTES) return 0;

    // Rows may overlap, so their number is not bounded by the bytes.
    if ((uint64_t)width * height * depth > MOST_BYTES) return 0;

    uint8_t *pixels = malloc(layout.end);
    require(pixels);
    for (size_t index = 0; index < layout.end; index++)
        pixels[index] = take_byte(&from);

    for (int32_t z = 0; z < depth; z++) {
        for (int32_t y = 0; y < height; y++) {
            const size_t offset = layout.first + z * layout.image_stride + y * layout.row_stride;
            convert_row(&how, pixels + offset, width);
        }
    }
    free(pixels);
    return 0;
}
