// Zeroing attachments as late as possible, and not at all when they are overwritten first.

#include "objects/framebuffers/internal.h"

#include "draw/own_work.h"

void clear_attached_image(const format *row) {
    static const GLfloat zero_floats[4];
    static const GLint zero_ints[4];
    static const GLuint zero_uints[4];

    if (aspects_of(row)) {
        glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0);
    } else if (format_base_type(row) == BASE_INT) {
        glClearBufferiv(GL_COLOR, 0, zero_ints);
    } else if (format_base_type(row) == BASE_UINT) {
        glClearBufferuiv(GL_COLOR, 0, zero_uints);
    } else {
        glClearBufferfv(GL_COLOR, 0, zero_floats);
    }
}

static void attach_to_scratch(uint32_t points, const attachment *where) {
    FOR_EACH_BIT (point, points) {
        send_attachment(GL_DRAW_FRAMEBUFFER, point, where);
    }
}

bool clear_image_to_zero(wg_context *gl, const attachment *where, const image *what) {
    const uint32_t points = aspects_of(what->format) ? aspects_of(what->format) : BIT(0);
    attachment layer = *where;
    bool works = true;

    begin_own_work(gl);
    bind_scratch_framebuffer(gl);
    for (layer.layer = 0; works && layer.layer < what->depth; layer.layer++) {
        attach_to_scratch(points, &layer);
        works = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
        if (works) clear_attached_image(what->format);
    }

    attach_to_scratch(points, &(attachment){0});
    end_own_work(gl);
    return works;
}

static bool zero_attachment(wg_context *gl, const char *call, const attachment *where,
                            image *storage) {
    texture *source = attached_texture(where);
    if (source) return texture_zero_image(gl, call, source, where->face, where->level);
    if (!clear_image_to_zero(gl, where, storage)) return refuse_memory(gl, call);

    storage->needs_zero = false;
    return true;
}

bool zero_points(wg_context *gl, const char *call, framebuffer *self, uint32_t points) {
    if (is_drawing_buffer(gl, self)) {
        drawing_buffer_zero(gl, points);
        return true;
    }

    const framebuffer_facts *facts = facts_of(gl, self);
    FOR_EACH_BIT (point, points & facts->defined) {
        image *storage = facts->images[point];
        if (!storage->needs_zero) continue;
        if (!zero_attachment(gl, call, native_attachment(self, point), storage)) return false;
    }
    return true;
}

uint32_t whole_images(const wg_context *gl, const framebuffer *self, uint32_t points) {
    const framebuffer_facts *facts = &self->facts;
    uint32_t whole = 0;

    points &= facts->defined;
    FOR_EACH_BIT (point, points) {
        // An aspect that the drawing buffer does not attach can never be seen.
        uint32_t aspects = aspects_of(facts->formats[point]);
        if (is_drawing_buffer(gl, self)) aspects &= facts->defined;

        if (facts->images[point]->depth == 1 && !(aspects & ~points)) whole |= BIT(point);
    }
    return whole;
}

bool prepare_to_write(wg_context *gl, const char *call, framebuffer *self, uint32_t touched,
                      uint32_t covered) {
    const framebuffer_facts *facts = facts_of(gl, self);
    const uint32_t overwritten = covered ? whole_images(gl, self, covered) : 0;
    if (!zero_points(gl, call, self, touched & ~overwritten)) return false;

    FOR_EACH_BIT (point, overwritten) {
        facts->images[point]->needs_zero = false;
    }
    if (is_drawing_buffer(gl, self)) gl->canvas.is_resolved = false;
    return true;
}

bool framebuffer_prepare(wg_context *gl, const char *call, framebuffer *self) {
    return prepare_to_write(gl, call, self, ALL_POINTS, 0);
}
