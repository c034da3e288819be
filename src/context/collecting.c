// What becomes of an object whose wrapper a page can no longer reach.

#include "shadow/context.h"

bool wg_is_in_use(wg_context *gl, uint64_t id) {
    const object *self = object_find(&gl->objects, kind_of(id), id);
    const transform_feedback *feedback = object_find(&gl->objects, OBJECT_TRANSFORM_FEEDBACK, id);
    return self && (self->deleted || self->references > 1 || (feedback && feedback->active));
}

static void delete_any(wg_context *gl, uint64_t id) {
    const bool is_webgl2 = has(gl, WEBGL2);
    switch (kind_of(id)) {
    case OBJECT_BUFFER: wg_deleteBuffer(gl, (wg_buffer){id}); break;
    case OBJECT_FRAMEBUFFER: wg_deleteFramebuffer(gl, (wg_framebuffer){id}); break;
    case OBJECT_PROGRAM: wg_deleteProgram(gl, (wg_program){id}); break;
    case OBJECT_QUERY: (is_webgl2 ? wg_deleteQuery : wg_deleteQueryEXT)(gl, (wg_query){id}); break;
    case OBJECT_RENDERBUFFER: wg_deleteRenderbuffer(gl, (wg_renderbuffer){id}); break;
    case OBJECT_SAMPLER: wg_deleteSampler(gl, (wg_sampler){id}); break;
    case OBJECT_SHADER: wg_deleteShader(gl, (wg_shader){id}); break;
    case OBJECT_SYNC: wg_deleteSync(gl, (wg_sync){id}); break;
    case OBJECT_TEXTURE: wg_deleteTexture(gl, (wg_texture){id}); break;
    case OBJECT_TRANSFORM_FEEDBACK:
        wg_deleteTransformFeedback(gl, (wg_transform_feedback){id});
        break;
    case OBJECT_VERTEX_ARRAY:
        (is_webgl2 ? wg_deleteVertexArray : wg_deleteVertexArrayOES)(gl, (wg_vertex_array){id});
        break;
    }
}

bool wg_collect(wg_context *gl, uint64_t id) {
    if (wg_is_in_use(gl, id)) return false;

    if (object_find(&gl->objects, kind_of(id), id)) delete_any(gl, id);
    return true;
}
