// Defining images and writing to them, in the driver and in the shadow.

#include "objects/textures/internal.h"

#include "formats/transfer.h"

// --- Defining an image ---------------------------------------------------------------------------

image new_image(const site *where, const format *row, wg_enum internalformat) {
    return (image){
        .format = row,
        .internalformat = internalformat,
        .width = where->area.width,
        .height = where->area.height,
        .depth = where->area.depth,
        .needs_zero = !box_is_empty(where->area),
    };
}

static void send_image(const site *where, const image *fresh, pixel_form form, const void *pixels) {
    const GLint internalformat = (GLint)native_internalformat(fresh);
    if (where->is_3d) {
        glTexImage3D(where->target, where->level, internalformat, fresh->width, fresh->height,
                     fresh->depth, 0, form.format, form.type, pixels);
    } else {
        glTexImage2D(where->target, where->level, internalformat, fresh->width, fresh->height, 0,
                     form.format, form.type, pixels);
    }
}

// With an unpack buffer bound, NULL would be an offset.
static void send_blank_image(const wg_context *gl, const site *where, const image *blank) {
    const GLuint unpack_buffer = native_name(gl->buffers.pixel_unpack);
    if (unpack_buffer) glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    send_image(where, blank, native_form(blank->format, transfer_of_image(blank)->form), NULL);
    if (unpack_buffer) glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpack_buffer);
}

// OpenGL ES 3.0 cannot tell.
static bool driver_kept_image(const wg_context *gl, const site *where) {
    const image *old = where->image;
    if (!old->format || gl->driver.device.es_version < 31) return false;

    const GLenum names[] = {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH,
                            GL_TEXTURE_INTERNAL_FORMAT};
    const GLint wanted[] = {old->width, old->height, old->depth, (GLint)native_internalformat(old)};
    for (size_t index = 0; index < COUNT_OF(names); index++) {
        GLint value = 0;
        glGetTexLevelParameteriv(where->target, where->level, names[index], &value);
        if (value != wanted[index]) return false;
    }
    return true;
}

void settle_failed_image(wg_context *gl, const site *where) {
    if (driver_kept_image(gl, where)) return;

    send_blank_image(gl, where,
                     &(image){.format = format_find(WG_RGBA8), .internalformat = WG_RGBA});
    *where->image = (image){0};
    levels_changed(gl, where->texture);
}

bool end_definition(wg_context *gl, const site *where, const image *fresh) {
    if (!end_driver_allocation(gl, where->call)) {
        settle_failed_image(gl, where);
        return false;
    }

    // A video that is uploaded again each frame changes nothing that a draw reads.
    const bool is_news = fresh->needs_zero || !images_match(where->image, fresh);
    *where->image = *fresh;
    if (is_news) levels_changed(gl, where->texture);
    return true;
}

bool define_image(wg_context *gl, const site *where, const image *fresh, pixel_form form,
                  const void *pixels) {
    begin_driver_allocation(gl);
    send_image(where, fresh, form, pixels);
    return end_definition(gl, where, fresh);
}

bool allocate_image(wg_context *gl, const site *where, const image *fresh) {
    begin_driver_allocation(gl);
    send_blank_image(gl, where, fresh);
    return end_definition(gl, where, fresh);
}

// --- Writing part of an image --------------------------------------------------------------------

bool prepare_area(wg_context *gl, const site *where, box area) {
    image *written = where->image;
    if (area.width == written->width && area.height == written->height &&
        area.depth == written->depth) {
        written->needs_zero = false;
    }
    return texture_zero_image(gl, where->call, where->texture, where->face, where->level);
}

void send_pixels(const texture *self, unsigned face, int32_t level, box area, pixel_form form,
                 const void *pixels) {
    if (has_layers(self)) {
        glTexSubImage3D(self->target, level, area.x, area.y, area.z, area.width, area.height,
                        area.depth, form.format, form.type, pixels);
    } else {
        glTexSubImage2D(face_target(self, face), level, area.x, area.y, area.width, area.height,
                        form.format, form.type, pixels);
    }
}

void send_blocks(const texture *self, unsigned face, int32_t level, box area, const void *blocks) {
    const format *row = image_at(self, face, level)->format;
    const GLsizei bytes =
        (GLsizei)format_compressed_bytes(row, area.width, area.height, area.depth);
    if (has_layers(self)) {
        glCompressedTexSubImage3D(self->target, level, area.x, area.y, area.z, area.width,
                                  area.height, area.depth, format_native(row), bytes, blocks);
    } else {
        glCompressedTexSubImage2D(face_target(self, face), level, area.x, area.y, area.width,
                                  area.height, format_native(row), bytes, blocks);
    }
}
