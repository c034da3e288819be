// readPixels, into memory or into the pack buffer.

#include "objects/framebuffers/internal.h"

#include <stdlib.h>

#include "draw/read.h"

// A read that has passed the checks.
typedef struct pixel_read {
    pixel_box box;
    pixel_form pair;
    const format *source;
    pixel_box readable;
    pixel_layout layout;
    uintptr_t address; // of the page's memory, or the offset in the pack buffer
} pixel_read;

static void send_pack_store(const pixel_store *store) {
    glPixelStorei(GL_PACK_ALIGNMENT, store->alignment);
    glPixelStorei(GL_PACK_ROW_LENGTH, store->row_length);
    glPixelStorei(GL_PACK_SKIP_PIXELS, store->skip_pixels);
    glPixelStorei(GL_PACK_SKIP_ROWS, store->skip_rows);
}

static void read_box(pixel_box box, pixel_form pair, uintptr_t address) {
    glReadPixels(box.x, box.y, box.width, box.height, pair.format, pair.type, (void *)address);
}

void read_tightly(wg_context *gl, pixel_box box, pixel_form pair, void *pixels) {
    const GLuint pack_buffer = native_name(gl->buffers.pixel_pack);

    if (pack_buffer) glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    send_pack_store(&(pixel_store){.alignment = 1});
    read_box(box, pair, (uintptr_t)pixels);
    send_pack_store(&gl->pixels.pack);
    if (pack_buffer) glBindBuffer(GL_PIXEL_PACK_BUFFER, pack_buffer);
}

// --- Checks --------------------------------------------------------------------------------------

static bool check_pack_layout(wg_context *gl, const char *call, pixel_read *read, uint64_t room) {
    const pixel_store *pack = &gl->pixels.pack;
    const int64_t row_end = (int64_t)pack->skip_pixels + read->box.width;
    if (row_end > (pack->row_length ? pack->row_length : read->box.width)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "PACK_SKIP_PIXELS plus width is %lld, which is longer than a row. Set "
                      "PACK_ROW_LENGTH to at least that.",
                      (long long)row_end);
    }

    if (!layout_pixels(pack, read->pair.format, read->pair.type, read->box.width, read->box.height,
                       1, false, &read->layout)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the pixels take more bytes than any destination has. Read fewer.");
    }
    return read->layout.end <= room ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "the destination has room for %llu bytes, and the pixels take %llu. Pass a "
                  "larger one.",
                  (unsigned long long)room, (unsigned long long)read->layout.end);
}

// `room` is the bytes that the destination has from its address on.
static bool check_read(wg_context *gl, const char *call, pixel_read *read, uint64_t room) {
    read_source source;
    if (!check_size_not_negative(gl, call, read->box.width, read->box.height) ||
        !check_read_enums(gl, call, read->pair) || !check_read_source(gl, call, &source)) {
        return false;
    }

    read->source = source.image->format;
    read->readable = (pixel_box){0, 0, source.width, source.height};
    return check_read_pair(gl, call, read->source, read->pair) &&
           check_pack_layout(gl, call, read, room);
}

static bool check_memory(wg_context *gl, const char *call, wg_data pixels) {
    if (pixels.out_of_range) {
        return refuse(gl, WG_INVALID_VALUE, call,
                      "dstOffset is past the end of pixels. Use a smaller one.");
    }
    if (!pixels.pointer) return refuse(gl, WG_INVALID_VALUE, call, "pixels is null. Pass memory.");

    return !gl->buffers.pixel_pack ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "a PIXEL_PACK_BUFFER is bound. Unbind it, or pass an offset for pixels.");
}

static bool check_pack_buffer(wg_context *gl, const char *call, int64_t offset) {
    const buffer *pack = gl->buffers.pixel_pack;
    if (!pack) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "no PIXEL_PACK_BUFFER is bound. Bind one, or pass memory for pixels.");
    }
    if (offset < 0 || offset > pack->size) {
        return refuse(gl, offset < 0 ? WG_INVALID_VALUE : WG_INVALID_OPERATION, call,
                      "offset cannot be %lld. Use 0 to the buffer's size, %lld.", (long long)offset,
                      (long long)pack->size);
    }
    return check_not_in_feedback(gl, call, pack);
}

// --- Reading -------------------------------------------------------------------------------------

static void clip_span(int32_t *start, int32_t *length, int32_t size) {
    const int64_t end = MIN_OF((int64_t)*start + *length, size);
    *start = MAX_OF(*start, 0);
    *length = (int32_t)MAX_OF(end - *start, 0);
}

// Where the first pixel of a box inside the read's own goes.
static uintptr_t address_of(const pixel_read *read, pixel_box part) {
    return read->address + read->layout.first +
           (uint64_t)((int64_t)part.y - read->box.y) * read->layout.row_stride +
           (uint64_t)((int64_t)part.x - read->box.x) * read->layout.pixel_bytes;
}

// Drivers work out addresses in 32 bits.
static bool driver_can_address(const pixel_layout *layout) {
    return layout->end <= INT32_MAX && layout->row_stride <= INT32_MAX;
}

// OpenGL ES leaves the values outside the framebuffer undefined, and WebGL leaves them untouched.
static void read_directly(wg_context *gl, const pixel_read *read, pixel_box inside) {
    const pixel_store *pack = &gl->pixels.pack;
    const bool addressable = driver_can_address(&read->layout);
    if (addressable && inside.width == read->box.width && inside.height == read->box.height) {
        read_box(inside, read->pair, read->address);
        return;
    }

    pixel_store unskipped = {.alignment = pack->alignment};
    if (addressable) unskipped.row_length = pack->row_length ? pack->row_length : read->box.width;
    send_pack_store(&unskipped);

    pixel_box part = inside;
    if (!addressable) part.height = 1;
    for (; part.y < inside.y + inside.height; part.y += part.height) {
        read_box(part, read->pair, address_of(read, part));
    }
    send_pack_store(pack);
}

// Whether the driver reads this pair from the native read framebuffer.
static bool driver_takes_pair(const pixel_read *read) {
    if (same_pair(read->pair, (pixel_form){GL_RGBA, GL_UNSIGNED_BYTE})) return true;
    if (same_pair(read->pair, wide_read_pair(read->source))) return true;

    GLint own_format = 0;
    GLint own_type = 0;
    glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_FORMAT, &own_format);
    glGetIntegerv(GL_IMPLEMENTATION_COLOR_READ_TYPE, &own_type);
    return same_pair(read->pair, (pixel_form){own_format, own_type});
}

static void read_narrowed(wg_context *gl, const char *call, const pixel_read *read,
                          pixel_box inside) {
    const pixel_form wide = wide_read_pair(read->source);
    const size_t wide_row_bytes = (size_t)inside.width * 4 * pixel_type_bytes(wide.type);
    const size_t row_bytes = inside.width * read->layout.pixel_bytes;

    // The extra row holds each result on its way to a pack buffer.
    uint8_t *pixels = calloc((size_t)inside.height + 1, wide_row_bytes);
    if (!pixels) {
        refuse_memory(gl, call);
        return;
    }
    uint8_t *spare_row = pixels + inside.height * wide_row_bytes;

    read_tightly(gl, inside, wide, pixels);
    for (int32_t row = 0; row < inside.height; row++) {
        const uintptr_t address = address_of(read, inside) + row * read->layout.row_stride;
        uint8_t *to = gl->buffers.pixel_pack ? spare_row : (uint8_t *)address;

        narrow_pixels(wide, read->pair, pixels + row * wide_row_bytes, to, inside.width);
        if (gl->buffers.pixel_pack) {
            glBufferSubData(GL_PIXEL_PACK_BUFFER, (GLintptr)address, (GLsizeiptr)row_bytes, to);
        }
    }
    free(pixels);
}

static void read_pixels(wg_context *gl, const char *call, pixel_read *read) {
    pixel_box inside = read->box;
    clip_span(&inside.x, &inside.width, read->readable.width);
    clip_span(&inside.y, &inside.height, read->readable.height);
    if (!inside.width || !inside.height || !begin_reading(gl, call)) return;

    if (read->pair.type == WG_HALF_FLOAT_OES) read->pair.type = GL_HALF_FLOAT;
    if (driver_takes_pair(read)) {
        read_directly(gl, read, inside);
    } else {
        read_narrowed(gl, call, read, inside);
    }
    end_reading(gl);

    if (gl->buffers.pixel_pack) buffer_contents_changed(gl->buffers.pixel_pack);
    notice_reset(gl);
}

void wg_readPixels(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height,
                   wg_enum pixel_format, wg_enum type, wg_data pixels) {
    pixel_read read = {.box = {x, y, width, height},
                       .pair = {pixel_format, type},
                       .address = (uintptr_t)pixels.pointer};
    if (!check_memory(gl, __func__, pixels) || !check_read(gl, __func__, &read, pixels.bytes)) {
        return;
    }

    if (!element_suits_type(pixels.element, type)) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "pixels is the wrong kind of array for %s. Pass the typed array of that type.",
               NAME(type));
        return;
    }
    read_pixels(gl, __func__, &read);
}

void wg_readPixels_offset(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height,
                          wg_enum pixel_format, wg_enum type, wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2) || !check_pack_buffer(gl, __func__, offset)) return;

    pixel_read read = {
        .box = {x, y, width, height}, .pair = {pixel_format, type}, .address = (uintptr_t)offset};
    if (!check_read(gl, __func__, &read, gl->buffers.pixel_pack->size - offset)) return;

    if (offset % pixel_type_bytes(type)) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "offset cannot be %lld for %s. Use a multiple of %u.", (long long)offset, NAME(type),
               pixel_type_bytes(type));
        return;
    }
    read_pixels(gl, __func__, &read);
}
