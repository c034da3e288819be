// Everything that a context's queries tell, to show that a refused call changed none of it.

#include "table.h"

#include <stdio.h>

static snapshot *taking;

static uint64_t digest_bytes(uint64_t digest, const void *bytes, size_t count) {
    for (size_t at = 0; at < count; at++) {
        digest = digest * 1099511628211U + ((const uint8_t *)bytes)[at];
    }
    return digest;
}

static uint64_t digest_of(wg_value value) {
    switch (value.type) {
    case WG_VALUE_NULL: return 0;
    case WG_VALUE_BOOL:
    case WG_VALUE_INT:
    case WG_VALUE_UINT:
    case WG_VALUE_FLOAT: return value.u;
    case WG_VALUE_INT64:
    case WG_VALUE_UINT64:
    case WG_VALUE_OBJECT: return value.u64;
    case WG_VALUE_BOOLS:
    case WG_VALUE_INTS:
    case WG_VALUE_UINTS:
    case WG_VALUE_FLOATS: return digest_bytes(value.type, value.uints, 4 * (size_t)value.count);
    case WG_VALUE_STRING: return digest_bytes(1, value.string, value.count);
    case WG_VALUE_SHADER_LIST: return digest_bytes(1, value.shader_list, 8 * (size_t)value.count);
    default: return digest_bytes(1, value.uint_list, 4 * (size_t)value.count);
    }
}

static void record(const char *query, uint32_t subject, wg_enum pname, uint64_t digest) {
    if (taking->count == MOST_ANSWERS) fail_walk("The snapshot is full.");
    taking->answers[taking->count++] = (answer){query, subject, pname, digest};
}

// Records wg_<query>(gl, <object>, pname) for each pname.
#define ASK(query, subject, object, ...)                                                           \
    do {                                                                                           \
        static const wg_enum pnames[] = {__VA_ARGS__};                                             \
        for (size_t at = 0; at < COUNT_OF(pnames); at++) {                                         \
            record(#query, subject, pnames[at], digest_of(wg_##query(gl, object, pnames[at])));    \
        }                                                                                          \
    } while (0)

static void find_parameters(side *self) {
    drain_errors(self->gl);
    for (size_t index = 0; index < constant_count; index++) {
        const wg_enum pname = constants[index].value;
        if (pname == WG_TIMESTAMP_EXT || pname == WG_GPU_DISJOINT_EXT) continue;

        wg_getParameter(self->gl, pname);
        if (wg_getError(self->gl) != WG_INVALID_ENUM && self->parameter_count < MOST_PARAMETERS) {
            self->parameters[self->parameter_count++] = pname;
        }
    }
}

static void record_indexed(wg_context *gl) {
    static const wg_enum pnames[] = {
        WG_UNIFORM_BUFFER_BINDING,
        WG_UNIFORM_BUFFER_START,
        WG_UNIFORM_BUFFER_SIZE,
        WG_TRANSFORM_FEEDBACK_BUFFER_BINDING,
        WG_TRANSFORM_FEEDBACK_BUFFER_START,
        WG_TRANSFORM_FEEDBACK_BUFFER_SIZE,
        WG_BLEND_SRC_RGB,
        WG_BLEND_DST_RGB,
        WG_BLEND_SRC_ALPHA,
        WG_BLEND_DST_ALPHA,
        WG_BLEND_EQUATION_RGB,
        WG_BLEND_EQUATION_ALPHA,
        WG_COLOR_WRITEMASK,
    };
    for (size_t at = 0; at < COUNT_OF(pnames); at++) {
        for (wg_uint index = 0; index < 4; index++) {
            record("getIndexedParameter", index, pnames[at],
                   digest_of(wg_getIndexedParameter(gl, pnames[at], index)));
        }
    }
}

static void record_vertex_input(wg_context *gl, bool webgl2) {
    static const wg_enum targets[] = {
        WG_ARRAY_BUFFER,      WG_ELEMENT_ARRAY_BUFFER,      WG_COPY_READ_BUFFER,
        WG_COPY_WRITE_BUFFER, WG_PIXEL_PACK_BUFFER,         WG_PIXEL_UNPACK_BUFFER,
        WG_UNIFORM_BUFFER,    WG_TRANSFORM_FEEDBACK_BUFFER,
    };
    for (size_t index = 0; index < (webgl2 ? COUNT_OF(targets) : 2); index++) {
        ASK(getBufferParameter, targets[index], targets[index], WG_BUFFER_SIZE, WG_BUFFER_USAGE);
    }

    for (wg_uint index = 0; index < 16; index++) {
        ASK(getVertexAttrib, index, index, WG_CURRENT_VERTEX_ATTRIB,
            WG_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING, WG_VERTEX_ATTRIB_ARRAY_ENABLED,
            WG_VERTEX_ATTRIB_ARRAY_SIZE, WG_VERTEX_ATTRIB_ARRAY_STRIDE, WG_VERTEX_ATTRIB_ARRAY_TYPE,
            WG_VERTEX_ATTRIB_ARRAY_NORMALIZED, WG_VERTEX_ATTRIB_ARRAY_DIVISOR);
        record("getVertexAttribOffset", index, 0,
               wg_getVertexAttribOffset(gl, index, WG_VERTEX_ATTRIB_ARRAY_POINTER));
    }
}

#define SAMPLING_PARAMETERS                                                                        \
    WG_TEXTURE_MIN_FILTER, WG_TEXTURE_MAG_FILTER, WG_TEXTURE_WRAP_S, WG_TEXTURE_WRAP_T,            \
        WG_TEXTURE_WRAP_R, WG_TEXTURE_MIN_LOD, WG_TEXTURE_MAX_LOD, WG_TEXTURE_COMPARE_MODE,        \
        WG_TEXTURE_COMPARE_FUNC, WG_TEXTURE_MAX_ANISOTROPY_EXT

static void record_textures(wg_context *gl, const side *self, bool webgl2) {
    for (size_t index = 0; index < (webgl2 ? 4 : 2); index++) {
        const wg_enum target = texture_targets[index];
        ASK(getTexParameter, target, target, SAMPLING_PARAMETERS, WG_TEXTURE_BASE_LEVEL,
            WG_TEXTURE_MAX_LEVEL, WG_TEXTURE_IMMUTABLE_LEVELS);
    }

    for (unsigned slot = 0; slot < POOL_SIZE; slot++) {
        const wg_sampler sampler = {self->pools[KIND_sampler].ids[slot]};
        if (sampler.id) ASK(getSamplerParameter, slot, sampler, SAMPLING_PARAMETERS);
    }
}

static void record_framebuffer(wg_context *gl, wg_enum target) {
    static const wg_enum attachments[] = {WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1,
                                          WG_DEPTH_ATTACHMENT, WG_STENCIL_ATTACHMENT};
    static const wg_enum pnames[] = {
        WG_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
        WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, WG_FRAMEBUFFER_ATTACHMENT_RED_SIZE};

    record("checkFramebufferStatus", target, 0, wg_checkFramebufferStatus(gl, target));
    for (size_t index = 0; index < COUNT_OF(attachments); index++) {
        for (size_t at = 0; at < COUNT_OF(pnames); at++) {
            const wg_value value =
                wg_getFramebufferAttachmentParameter(gl, target, attachments[index], pnames[at]);
            record("getFramebufferAttachmentParameter", attachments[index], pnames[at],
                   digest_of(value));
        }
    }
}

static void record_uniforms(wg_context *gl, wg_program program) {
    const wg_uint count = wg_getProgramParameter(gl, program, WG_ACTIVE_UNIFORMS).u;
    for (wg_uint index = 0; index < count; index++) {
        char name[64] = "";
        const char *borrowed = wg_getActiveUniform(gl, program, index).name;
        (void)snprintf(name, sizeof name, "%s", borrowed ? borrowed : "");

        const wg_uniform_location location = wg_getUniformLocation(gl, program, name);
        record("getUniform", index, 0, digest_of(wg_getUniform(gl, program, location)));
    }

    const wg_value binding =
        wg_getActiveUniformBlockParameter(gl, program, 0, WG_UNIFORM_BLOCK_BINDING);
    record("getActiveUniformBlockParameter", 0, WG_UNIFORM_BLOCK_BINDING, digest_of(binding));
}

static void record_programs(wg_context *gl, const side *self) {
    for (unsigned slot = 0; slot < POOL_SIZE; slot++) {
        const wg_program program = {self->pools[KIND_program].ids[slot]};
        const wg_shader shader = {self->pools[KIND_shader].ids[slot]};
        size_t source_length = 0;
        wg_getShaderSource_length(gl, shader, &source_length);

        record("getShaderSource", slot, 0, source_length);
        record("getAttachedShaders", slot, 0, digest_of(wg_getAttachedShaders(gl, program)));
        ASK(getShaderParameter, slot, shader, WG_DELETE_STATUS, WG_COMPILE_STATUS);
        ASK(getProgramParameter, slot, program, WG_DELETE_STATUS, WG_LINK_STATUS,
            WG_VALIDATE_STATUS);
    }
    record_uniforms(gl, wg_getParameter(gl, WG_CURRENT_PROGRAM).program);
}

static void record_lifetimes(wg_context *gl, const side *self) {
#define X(type, Name)                                                                              \
    for (unsigned slot = 0; slot < POOL_SIZE; slot++) {                                            \
        const uint64_t id = self->pools[KIND_##type].ids[slot];                                    \
        record("is" #Name, slot, 0, id &&wg_is##Name(gl, (wg_##type){id}));                        \
        record("is_in_use of a " #type, slot, 0, wg_is_in_use(gl, id));                            \
    }
    KIND_TABLE(X)
#undef X
}

static void record_active_queries(wg_context *gl) {
    static const wg_enum targets[] = {WG_ANY_SAMPLES_PASSED, WG_ANY_SAMPLES_PASSED_CONSERVATIVE,
                                      WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
                                      WG_TIME_ELAPSED_EXT};
    for (size_t index = 0; index < COUNT_OF(targets); index++) {
        ASK(getQuery, targets[index], targets[index], WG_CURRENT_QUERY);
    }
}

// Some of these queries are refused, and then their answer is null.
void take_snapshot(side *self, snapshot *into) {
    wg_context *gl = self->gl;
    const bool webgl2 = self->options.version == 2;
    taking = into;
    taking->count = 0;

    if (!self->parameter_count) find_parameters(self);
    for (size_t index = 0; index < self->parameter_count; index++) {
        const wg_enum pname = self->parameters[index];
        record("getParameter", 0, pname, digest_of(wg_getParameter(gl, pname)));
    }
    record("drawingBufferWidth", 0, 0, wg_drawingBufferWidth(gl));
    record("drawingBufferHeight", 0, 0, wg_drawingBufferHeight(gl));
    record("drawingBufferFormat", 0, 0, wg_drawingBufferFormat(gl));
    ASK(getRenderbufferParameter, 0, WG_RENDERBUFFER, WG_RENDERBUFFER_WIDTH, WG_RENDERBUFFER_HEIGHT,
        WG_RENDERBUFFER_INTERNAL_FORMAT, WG_RENDERBUFFER_SAMPLES);

    record_vertex_input(gl, webgl2);
    record_textures(gl, self, webgl2);
    record_framebuffer(gl, WG_FRAMEBUFFER);
    record_programs(gl, self);
    record_lifetimes(gl, self);
    if (webgl2) {
        record_framebuffer(gl, WG_READ_FRAMEBUFFER);
        record_indexed(gl);
        record_active_queries(gl);
    } else {
        ASK(getQueryEXT, 0, WG_TIME_ELAPSED_EXT, WG_CURRENT_QUERY_EXT);
    }
    drain_errors(gl);
}

void expect_unchanged(side *self, const char *culprit) {
    static snapshot now;
    take_snapshot(self, &now);

    for (size_t index = 0; index < now.count && index < self->last.count; index++) {
        const answer *before = &self->last.answers[index];
        if (before->digest == now.answers[index].digest) continue;

        const char *name = constant_name(before->pname);
        fail_walk("%s changed %s(%#x, %s) from %#llx to %#llx.", culprit, before->query,
                  before->subject, name ? name : "", (unsigned long long)before->digest,
                  (unsigned long long)now.answers[index].digest);
    }
    if (now.count != self->last.count) fail_walk("%s changed what can be queried.", culprit);
}
