// Queries about the bound framebuffers and their attachments.

#include "framebuffers/attachments.h"
#include "framebuffers/framebuffer.h"
#include "framebuffers/read_format.h"
#include "framebuffers/renderbuffer.h"
#include "shadow/context.h"

int32_t channel_bits(const format *row, channel which) {
    if (!row) return 0;

    const uint8_t bits[] = {row->red_bits,   row->green_bits, row->blue_bits,
                            row->alpha_bits, row->depth_bits, row->stencil_bits};
    return bits[which];
}

// --- getParameter --------------------------------------------------------------------------------

static int32_t framebuffer_bits(const framebuffer_facts *facts, channel which) {
    uint32_t points = COLOR_POINTS;
    if (which == CHANNEL_DEPTH) points = DEPTH_POINT;
    if (which == CHANNEL_STENCIL) points = STENCIL_POINT;

    points &= facts->defined;
    return points ? channel_bits(facts->formats[first_point(points)], which) : 0;
}

static wg_value color_read_parameter(wg_context *gl, const char *call, wg_enum pname) {
    framebuffer *self = gl->framebuffers.read;
    const uint32_t chosen = read_point_bit(gl, self);
    if (!chosen || facts_of(gl, self)->status != WG_FRAMEBUFFER_COMPLETE) {
        refuse(gl, WG_INVALID_OPERATION, call,
               "%s needs a complete framebuffer whose read buffer has an image. Bind one first.",
               NAME(pname));
        return null_value();
    }

    const pixel_form pair = compact_read_pair(gl, self->facts.formats[first_point(chosen)]);
    return uint_value(pname == WG_IMPLEMENTATION_COLOR_READ_FORMAT ? pair.format : pair.type);
}

static wg_enum draw_buffer_name(const wg_context *gl, const framebuffer *self, unsigned index) {
    if (!(self->draw_buffers & BIT(index))) return WG_NONE;
    return is_drawing_buffer(gl, self) ? WG_BACK : point_name(index);
}

wg_value framebuffer_parameter(wg_context *gl, const char *call, wg_enum pname) {
    framebuffer *self = gl->framebuffers.draw;
    if (!self) return null_value();

    if (pname >= WG_RED_BITS && pname <= WG_STENCIL_BITS) {
        return int_value(framebuffer_bits(facts_of(gl, self), pname - WG_RED_BITS));
    }
    if (pname == WG_SAMPLES || pname == WG_SAMPLE_BUFFERS) {
        const framebuffer_facts *facts = facts_of(gl, self);
        const int32_t samples = facts->status == WG_FRAMEBUFFER_COMPLETE ? facts->samples : 0;
        return int_value(pname == WG_SAMPLES ? samples : samples > 0);
    }
    if (pname == WG_IMPLEMENTATION_COLOR_READ_FORMAT ||
        pname == WG_IMPLEMENTATION_COLOR_READ_TYPE) {
        return color_read_parameter(gl, call, pname);
    }
    if (pname == WG_READ_BUFFER) return uint_value(gl->framebuffers.read->read_buffer);

    const unsigned index = pname - WG_DRAW_BUFFER0;
    if (index < (unsigned)gl->limits.draw_buffers) {
        return uint_value(draw_buffer_name(gl, self, index));
    }

    refuse_enum(gl, call, "pname", pname, "DRAW_BUFFERi with i below MAX_DRAW_BUFFERS");
    return null_value();
}

// --- getFramebufferAttachmentParameter -----------------------------------------------------------

// The attachment that a query names. NULL after refusing it.
static const attachment *check_queried(wg_context *gl, const char *call, const framebuffer *self,
                                       wg_enum name, unsigned *point) {
    if (is_drawing_buffer(gl, self)) {
        if (!has(gl, WEBGL2)) {
            refuse(gl, WG_INVALID_OPERATION, call,
                   "no framebuffer is bound. Call bindFramebuffer first.");
            return NULL;
        }
        const bool known = check_drawing_buffer_point(gl, call, name, WG_BACK, point);
        return known ? &self->attachments[*point] : NULL;
    }

    if (!check_attachment_point(gl, call, name, point)) return NULL;
    if (*point != ATTACH_DEPTH_STENCIL || !has(gl, WEBGL2)) return &self->attachments[*point];

    const attachment *depth = &self->attachments[ATTACH_DEPTH];
    if (depth->object == self->attachments[ATTACH_STENCIL].object) return depth;

    refuse(gl, WG_INVALID_OPERATION, call,
           "the depth and stencil attachments differ. Ask about DEPTH_ATTACHMENT or "
           "STENCIL_ATTACHMENT.");
    return NULL;
}

static wg_value empty_point_parameter(wg_context *gl, const char *call, wg_enum name,
                                      wg_enum pname) {
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return uint_value(WG_NONE);
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && has(gl, WEBGL2)) return null_value();

    refuse(gl, has(gl, WEBGL2) ? WG_INVALID_OPERATION : WG_INVALID_ENUM, call,
           "pname cannot be %s, since nothing is attached at %s. Ask for "
           "FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE first.",
           NAME(pname), NAME(name));
    return null_value();
}

// Each of these answers null for a name that it does not know.

static wg_value object_parameter(const wg_context *gl, const attachment *where, wg_enum pname) {
    const texture *source = attached_texture(where);

    if (pname == WG_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return object_value(where->object);
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
        if (!where->object->id) return uint_value(WG_FRAMEBUFFER_DEFAULT);
        return uint_value(source ? WG_TEXTURE : WG_RENDERBUFFER);
    }
    if (!source) return null_value();

    if (pname == WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return int_value(where->level);
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) {
        const bool is_cube = source->target == WG_TEXTURE_CUBE_MAP;
        return int_value(is_cube ? WG_TEXTURE_CUBE_MAP_POSITIVE_X + where->face : 0);
    }
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER && has(gl, WEBGL2)) {
        return int_value(where->layer);
    }
    if (!has(gl, WITH(OVR_multiview2))) return null_value();

    if (pname == WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR) return int_value(where->views);
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR) {
        return int_value(where->views ? where->layer : 0);
    }
    return null_value();
}

static bool asks_component_type(const wg_context *gl, wg_enum pname) {
    return pname == WG_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE &&
           has(gl, WEBGL2 | WITH(EXT_color_buffer_half_float) | WITH(WEBGL_color_buffer_float));
}

static wg_value format_parameter(const wg_context *gl, const attachment *where, unsigned point,
                                 wg_enum pname) {
    const image *storage = attached_image(where);
    const format *row = storage ? storage->format : NULL;

    if (asks_component_type(gl, pname)) {
        if (!row) return uint_value(WG_NONE);
        return uint_value(point == ATTACH_STENCIL ? WG_UNSIGNED_INT : row->component_type);
    }
    if (pname == WG_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING && has(gl, WEBGL2 | WITH(EXT_sRGB))) {
        return uint_value(row && row->srgb ? WG_SRGB : WG_LINEAR);
    }

    const unsigned which = pname - WG_FRAMEBUFFER_ATTACHMENT_RED_SIZE;
    if (which > CHANNEL_STENCIL || !has(gl, WEBGL2)) return null_value();

    // To the page, the drawing buffer's depth and stencil are two images.
    const channel other_aspect = point == ATTACH_DEPTH ? CHANNEL_STENCIL : CHANNEL_DEPTH;
    return int_value(!where->object->id && which == other_aspect ? 0 : channel_bits(row, which));
}

wg_value wg_getFramebufferAttachmentParameter(wg_context *gl, wg_enum target, wg_enum name,
                                              wg_enum pname) {
    unsigned point;
    const framebuffer *self = bound_framebuffer(gl, __func__, target);
    const attachment *where = self ? check_queried(gl, __func__, self, name, &point) : NULL;
    if (!where) return null_value();
    if (!where->object) return empty_point_parameter(gl, __func__, name, pname);

    if (point == ATTACH_DEPTH_STENCIL && asks_component_type(gl, pname)) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "DEPTH_STENCIL_ATTACHMENT has two component types. Ask about one aspect.");
        return null_value();
    }

    wg_value answer = object_parameter(gl, where, pname);
    if (answer.type == WG_VALUE_NULL) answer = format_parameter(gl, where, point, pname);
    if (answer.type == WG_VALUE_NULL) {
        refuse_enum(gl, __func__, "pname", pname,
                    "a FRAMEBUFFER_ATTACHMENT_* name that suits the attached object");
    }
    return answer;
}
