#include "framebuffers/zeroing.h"

#include "framebuffers/attachments.h"
#include "framebuffers/drawing_buffer.h"
#include "framebuffers/framebuffer.h"
#include "shadow/context.h"
#include "textures/render_target.h"
#include "textures/texture.h"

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
