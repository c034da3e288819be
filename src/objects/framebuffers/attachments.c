// Attaching textures and renderbuffers to framebuffers.

#include "objects/framebuffers/internal.h"

static const attachment nothing;

wg_enum point_name(unsigned point) {
    switch (point) {
    case ATTACH_DEPTH: return WG_DEPTH_ATTACHMENT;
    case ATTACH_STENCIL: return WG_STENCIL_ATTACHMENT;
    case ATTACH_DEPTH_STENCIL: return WG_DEPTH_STENCIL_ATTACHMENT;
    default: return WG_COLOR_ATTACHMENT0 + point;
    }
}

bool check_attachment_point(wg_context *gl, const char *call, wg_enum name, unsigned *point) {
    const unsigned colors =
        has(gl, WEBGL2 | WITH(WEBGL_draw_buffers)) ? (unsigned)gl->limits.color_attachments : 1;

    *point = name - WG_COLOR_ATTACHMENT0;
    if (*point < colors) return true;

    for (*point = ATTACH_DEPTH; *point < ATTACH_COUNT; ++*point) {
        if (name == point_name(*point)) return true;
    }
    return refuse(gl, WG_INVALID_ENUM, call,
                  "attachment cannot be %s. Use COLOR_ATTACHMENTi with i below %u, "
                  "DEPTH_ATTACHMENT, STENCIL_ATTACHMENT or DEPTH_STENCIL_ATTACHMENT.",
                  NAME(name), colors);
}

bool check_drawing_buffer_point(wg_context *gl, const char *call, wg_enum name, wg_enum color_name,
                                unsigned *point) {
    *point = name == WG_DEPTH ? ATTACH_DEPTH : name == WG_STENCIL ? ATTACH_STENCIL : 0;
    if (*point || name == color_name) return true;

    return refuse(gl, WG_INVALID_ENUM, call,
                  "attachment cannot be %s while no framebuffer is bound. Use %s, DEPTH or "
                  "STENCIL.",
                  NAME(name), NAME(color_name));
}

const attachment *native_attachment(const framebuffer *self, unsigned point) {
    const attachment *combined = &self->attachments[ATTACH_DEPTH_STENCIL];
    return point >= ATTACH_DEPTH && combined->object ? combined : &self->attachments[point];
}

image *attached_image(const attachment *where) {
    if (!where->object) return NULL;

    const texture *source = attached_texture(where);
    if (source) return texture_image(source, where->face, where->level);

    image *storage = &((renderbuffer *)where->object)->image;
    return storage->format ? storage : NULL;
}

// --- The driver's attachments --------------------------------------------------------------------

static bool has_layers(const texture *source) {
    return source->target == WG_TEXTURE_3D || source->target == WG_TEXTURE_2D_ARRAY;
}

void send_attachment(GLenum target, unsigned point, const attachment *where) {
    const texture *source = attached_texture(where);
    const GLuint name = native_name(where->object);

    if (!source) {
        glFramebufferRenderbuffer(target, point_name(point), GL_RENDERBUFFER, name);
    } else if (has_layers(source)) {
        glFramebufferTextureLayer(target, point_name(point), name, where->level, where->layer);
    } else {
        const GLenum image_target = source->target == WG_TEXTURE_CUBE_MAP
                                        ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + where->face
                                        : GL_TEXTURE_2D;
        glFramebufferTexture2D(target, point_name(point), image_target, name, where->level);
    }
}

void send_attachments(wg_context *gl, framebuffer *self, uint32_t points) {
    FOR_EACH_BIT (point, points) {
        const attachment *where = native_attachment(self, point);

        // ES 3.1 refuses a level that an immutable texture lacks. In WebGL that is only incomplete.
        const bool must_wait = attached_texture(where) && !attached_image(where);
        self->unsent = must_wait ? self->unsent | BIT(point) : self->unsent & ~BIT(point);
        send_attachment(native_target(gl, self), point, must_wait ? &nothing : where);
    }
}

// --- Attaching and detaching ---------------------------------------------------------------------

static void set_attachment(wg_context *gl, framebuffer *self, unsigned point, attachment where) {
    const attachment old = self->attachments[point];
    if (same_attachment(&old, &where)) return;

    self->attachments[point] = where;
    self->driver_status = 0;
    framebuffer_changed(gl, self);
    send_attachments(gl, self, native_points(point));

    object_retain(where.object);
    object_release(gl, old.object);
}

static void attach(wg_context *gl, framebuffer *self, unsigned point, attachment where) {
    if (!make_current(gl)) return;

    if (point == ATTACH_DEPTH_STENCIL && has(gl, WEBGL2)) {
        set_attachment(gl, self, ATTACH_DEPTH, where);
        set_attachment(gl, self, ATTACH_STENCIL, where);
    } else {
        set_attachment(gl, self, point, where);
    }
}

static void detach_from(wg_context *gl, framebuffer *self, const object *deleted) {
    for (unsigned point = 0; point < ATTACH_COUNT; point++) {
        if (self->attachments[point].object == deleted) set_attachment(gl, self, point, nothing);
    }
}

void detach_from_bound_framebuffers(wg_context *gl, object *deleted) {
    detach_from(gl, gl->framebuffers.draw, deleted);
    detach_from(gl, gl->framebuffers.read, deleted);
}

// The framebuffer and the point that an attaching call names. NULL after refusing it.
static framebuffer *check_destination(wg_context *gl, const char *call, wg_enum target,
                                      wg_enum name, unsigned *point) {
    framebuffer *self = bound_framebuffer(gl, call, target);
    if (!self || !check_attachment_point(gl, call, name, point)) return NULL;
    if (!is_drawing_buffer(gl, self)) return self;

    refuse(gl, WG_INVALID_OPERATION, call,
           "no framebuffer is bound to %s, and the drawing buffer takes no attachments. Call "
           "bindFramebuffer first.",
           NAME(target));
    return NULL;
}

void wg_framebufferRenderbuffer(wg_context *gl, wg_enum target, wg_enum name,
                                wg_enum renderbuffer_target, wg_renderbuffer handle) {
    if (renderbuffer_target != WG_RENDERBUFFER) {
        refuse_enum(gl, __func__, "renderbuffertarget", renderbuffer_target, "RENDERBUFFER");
        return;
    }

    unsigned point;
    framebuffer *self = check_destination(gl, __func__, target, name, &point);
    if (!self) return;

    object *source = NULL;
    if (handle.id) {
        source = object_for_use(gl, __func__, OBJECT_RENDERBUFFER, handle.id);
        if (!source) return;
        if (!source->was_bound) {
            refuse(gl, WG_INVALID_OPERATION, __func__,
                   "the renderbuffer has never been bound. Call bindRenderbuffer first.");
            return;
        }
    }
    attach(gl, self, point, (attachment){.object = source});
}

static bool check_level(wg_context *gl, const char *call, const texture *source, int32_t level) {
    if (level != 0 && !has(gl, WEBGL2 | WITH(OES_fbo_render_mipmap))) {
        return refuse(gl, WG_INVALID_VALUE, call,
                      "level cannot be %d in WebGL 1. Use 0, or enable OES_fbo_render_mipmap.",
                      level);
    }

    int32_t largest = gl->limits.texture_size;
    if (source->target == WG_TEXTURE_CUBE_MAP) largest = gl->limits.cube_map_size;
    if (source->target == WG_TEXTURE_3D) largest = gl->limits.texture_3d_size;

    const int last = 31 - __builtin_clz((unsigned)largest);
    if (level >= 0 && level <= last) return true;
    return refuse(gl, WG_INVALID_VALUE, call, "level cannot be %d. Use 0 to %d.", level, last);
}

static bool refuse_texture_kind(wg_context *gl, const char *call, const texture *source,
                                const char *wanted) {
    if (!source->target) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the texture has never been bound. Call bindTexture first.");
    }
    return refuse(gl, WG_INVALID_OPERATION, call, "the texture is a %s. Pass a %s texture.",
                  NAME(source->target), wanted);
}

static bool check_flat_texture(wg_context *gl, const char *call, const texture *source,
                               bool is_face, int32_t level) {
    const wg_enum wanted = is_face ? WG_TEXTURE_CUBE_MAP : WG_TEXTURE_2D;
    if (source->target != wanted) return refuse_texture_kind(gl, call, source, NAME(wanted));
    return check_level(gl, call, source, level);
}

static bool check_layered_texture(wg_context *gl, const char *call, const texture *source,
                                  int32_t level, int32_t layer) {
    if (!has_layers(source)) {
        return refuse_texture_kind(gl, call, source, "TEXTURE_3D or TEXTURE_2D_ARRAY");
    }

    const int32_t layers =
        source->target == WG_TEXTURE_3D ? gl->limits.texture_3d_size : gl->limits.array_layers;
    if (layer < 0 || layer >= layers) {
        return refuse(gl, WG_INVALID_VALUE, call, "layer cannot be %d. Use 0 to %d.", layer,
                      layers - 1);
    }
    return check_level(gl, call, source, level);
}

void wg_framebufferTexture2D(wg_context *gl, wg_enum target, wg_enum name, wg_enum texture_target,
                             wg_texture handle, wg_int level) {
    unsigned point;
    framebuffer *self = check_destination(gl, __func__, target, name, &point);
    if (!self) return;

    // OpenGL ES ignores the other arguments when detaching.
    attachment where = nothing;
    if (handle.id) {
        const unsigned face = texture_target - WG_TEXTURE_CUBE_MAP_POSITIVE_X;
        const bool is_face = face < 6;
        if (!is_face && texture_target != WG_TEXTURE_2D) {
            refuse_enum(gl, __func__, "textarget", texture_target, "TEXTURE_2D or a cube map face");
            return;
        }

        texture *source = object_for_use(gl, __func__, OBJECT_TEXTURE, handle.id);
        if (!source || !check_flat_texture(gl, __func__, source, is_face, level)) return;
        where = (attachment){.object = &source->base, .level = level, .face = is_face ? face : 0};
    }
    attach(gl, self, point, where);
}

void wg_framebufferTextureLayer(wg_context *gl, wg_enum target, wg_enum name, wg_texture handle,
                                wg_int level, wg_int layer) {
    if (!check_feature(gl, __func__, WEBGL2)) return;

    unsigned point;
    framebuffer *self = check_destination(gl, __func__, target, name, &point);
    if (!self) return;

    attachment where = nothing;
    if (handle.id) {
        texture *source = object_for_use(gl, __func__, OBJECT_TEXTURE, handle.id);
        if (!source || !check_layered_texture(gl, __func__, source, level, layer)) return;
        where = (attachment){.object = &source->base, .level = level, .layer = layer};
    }
    attach(gl, self, point, where);
}
