// Shaders, programs and uniforms.

#include "table.h"

static const char *const uniform_names[] = {"f1", "f4", "f4[1]", "m4", "member", "flat_map"};

static struct {
    bool fragment;
    const char *source;
    wg_program program;
    wg_uniform_location locations[16]; // of earlier steps, on either side
} last;

// The scenes keep vertex shaders in the first half of the pool.
static wg_shader shader(void) {
    last.fragment = one_in(2);
    return HANDLE_FROM(shader, last.fragment * POOL_SIZE / 2, POOL_SIZE / 2);
}

// Most shaders of the pool belong to other programs.
static wg_shader attached_shader(void) {
    const wg_value attached = wg_getAttachedShaders(walk.side->gl, last.program);
    if (!attached.count || goes_wild()) return shader();

    note_argument("an attached shader");
    return attached.shader_list[below(attached.count)];
}

static const char *source(void) {
    const shader_pair *pair = any_shader_pair();
    return last.source = a_string(last.fragment ? pair->fragment : pair->vertex);
}

static size_t source_length(void) {
    const size_t whole = last.source ? strlen(last.source) : 0;
    const size_t part = one_in(3) ? below(whole + 1) : whole;
    note_argument("length %zu", part);
    return part;
}

static wg_program program(void) {
    if (one_in(3)) return last.program = HANDLE(program);
    if (one_in(2) && wg_isProgram(walk.side->gl, last.program)) {
        return note_argument("the last program"), last.program;
    }

    note_argument("current");
    return last.program = wg_getParameter(walk.side->gl, WG_CURRENT_PROGRAM).program;
}

static wg_uniform_location location_in(wg_program owner, const char *name) {
    if (!goes_wild()) {
        note_argument("%s", name);
        const wg_uniform_location found = wg_getUniformLocation(walk.side->gl, owner, name);
        if (found.id) ANY_IN(last.locations) = found;
        return found;
    }

    wg_uniform_location other = ANY_IN(last.locations);
    if (one_in(2)) return note_argument("an earlier location"), other;

    other.id ^= UINT64_C(1) << below(64);
    return note_argument("a location one bit off"), other;
}

static wg_uniform_location uniform(const char *name) {
    return location_in(wg_getParameter(walk.side->gl, WG_CURRENT_PROGRAM).program, name);
}

static wg_enum program_parameter(void) {
    return ENUM(WG_LINK_STATUS, WG_ATTACHED_SHADERS, WG_ACTIVE_ATTRIBUTES, WG_ACTIVE_UNIFORM_BLOCKS,
                WG_TRANSFORM_FEEDBACK_VARYINGS, WG_TRANSFORM_FEEDBACK_BUFFER_MODE,
                WG_COMPLETION_STATUS_KHR);
}

static wg_enum block_parameter(void) {
    return ENUM(WG_UNIFORM_BLOCK_DATA_SIZE, WG_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES,
                WG_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER);
}

#define SHADER_TYPE ENUM(WG_VERTEX_SHADER, WG_FRAGMENT_SHADER)
#define ATTRIBUTE_NAME a_string(ANY_IN(attribute_names))
#define INT_OR_SAMPLER uniform(one_in(2) ? "i1" : ANY_IN(sampler_names))
#define SMALL up_to(5)
#define MATRIX(name, size) uniform(name), mostly(false), floats(size), length()

// clang-format off
CREATE(5, BOTH, shader, createShader, SHADER_TYPE)
CALL( 4, BOTH, deleteShader, DOOMED(shader))
CALL( 3, BOTH, isShader, shader())
CALL( 5, BOTH, shaderSource, shader(), source())
CALL( 4, BOTH, shaderSource_length, shader(), source(), source_length())
CALL( 8, BOTH, compileShader, shader())
CALL( 3, BOTH, getShaderParameter, shader(), ENUM(WG_SHADER_TYPE, WG_COMPLETION_STATUS_KHR))
CALL( 3, BOTH, getShaderInfoLog, shader())
CALL( 3, BOTH, getShaderSource, shader())
CALL( 3, BOTH, getShaderSource_length, shader(), step_memory(sizeof(size_t)))
CALL( 3, BOTH, getTranslatedShaderSource, shader())
CALL( 3, BOTH, getShaderPrecisionFormat, SHADER_TYPE, an_enum(WG_LOW_FLOAT + below(6)))

CREATE(3, BOTH, program, createProgram)
CALL( 3, BOTH, deleteProgram, DOOMED(program))
CALL( 3, BOTH, isProgram, program())
CALL(12, BOTH, attachShader, program(), shader())
CALL( 8, BOTH, detachShader, program(), attached_shader())
CALL( 4, BOTH, bindAttribLocation, program(), up_to(3), ATTRIBUTE_NAME)
CALL( 4, V2,   transformFeedbackVaryings, program(), strings(varying_names, below(3)), length(),
                                          ENUM(WG_INTERLEAVED_ATTRIBS, WG_SEPARATE_ATTRIBS))
CALL( 8, BOTH, linkProgram, program())
CALL( 4, BOTH, validateProgram, program())
CALL(14, BOTH, useProgram, NULLABLE(program))
CALL( 6, V2,   uniformBlockBinding, program(), INT(0), up_to(3))

CALL( 3, BOTH, getAttachedShaders, program())
CALL( 4, BOTH, getProgramParameter, program(), program_parameter())
CALL( 3, BOTH, getProgramInfoLog, program())
CALL( 3, BOTH, getActiveAttrib, program(), up_to(2))
CALL( 3, BOTH, getActiveUniform, program(), SMALL)
CALL( 3, BOTH, getAttribLocation, program(), ATTRIBUTE_NAME)
CALL( 4, BOTH, getUniformLocation, program(), a_string(ANY_IN(uniform_names)))
CALL( 4, BOTH, getUniform, program(), location_in(last.program, ANY_IN(uniform_names)))
CALL( 3, V2,   getFragDataLocation, program(), a_string("result"))
CALL( 3, V2,   getTransformFeedbackVarying, program(), up_to(1))
CALL( 3, V2,   getUniformIndices, program(), strings(uniform_names, below(7)), length())
CALL( 3, V2,   getActiveUniforms, program(), ints(2, 5), length(),
                                  ENUM(WG_UNIFORM_TYPE, WG_UNIFORM_OFFSET, WG_UNIFORM_IS_ROW_MAJOR))
CALL( 3, V2,   getUniformBlockIndex, program(), a_string("Block"))
CALL( 3, V2,   getActiveUniformBlockName, program(), INT(0))
CALL( 3, V2,   getActiveUniformBlockParameter, program(), INT(0), block_parameter())

CALL( 3, BOTH, uniform1f, uniform("f1"), real())
CALL( 3, BOTH, uniform2f, uniform("f2"), real(), real())
CALL( 3, BOTH, uniform3f, uniform(one_in(2) ? "f3" : "i3"), real(), real(), real())
CALL( 3, BOTH, uniform4f, uniform("f4[1]"), real(), real(), real(), real())
CALL( 3, BOTH, uniform1fv, uniform("f1"), floats(1), length())
CALL( 3, BOTH, uniform2fv, uniform("f2"), floats(2), length())
CALL( 3, BOTH, uniform3fv, uniform("f3"), floats(3), length())
CALL( 3, BOTH, uniform4fv, uniform("f4"), floats(ANY(4, 8, 12)), length())
CALL(10, BOTH, uniform1i, INT_OR_SAMPLER, SMALL)
CALL( 3, BOTH, uniform2i, uniform("i2"), SMALL, SMALL)
CALL( 3, BOTH, uniform3i, uniform("i3"), SMALL, SMALL, SMALL)
CALL( 3, BOTH, uniform4i, uniform("i4"), SMALL, SMALL, SMALL, SMALL)
CALL( 6, BOTH, uniform1iv, INT_OR_SAMPLER, ints(1, 5), length())
CALL( 3, BOTH, uniform2iv, uniform("i2"), ints(2, 5), length())
CALL( 3, BOTH, uniform3iv, uniform("i3"), ints(3, 5), length())
CALL( 3, BOTH, uniform4iv, uniform("i4"), ints(4, 5), length())
CALL( 3, V2,   uniform1ui, uniform("u1"), SMALL)
CALL( 3, V2,   uniform2ui, uniform("u2"), SMALL, SMALL)
CALL( 3, V2,   uniform3ui, uniform(one_in(2) ? "u3" : "i3"), SMALL, SMALL, SMALL)
CALL( 3, V2,   uniform4ui, uniform("u4"), SMALL, SMALL, SMALL, SMALL)
CALL( 3, V2,   uniform1uiv, uniform("u1"), ints(1, 5), length())
CALL( 3, V2,   uniform2uiv, uniform("u2"), ints(2, 5), length())
CALL( 3, V2,   uniform3uiv, uniform("u3"), ints(3, 5), length())
CALL( 3, V2,   uniform4uiv, uniform("u4"), ints(4, 5), length())
CALL( 3, BOTH, uniformMatrix2fv, MATRIX("m2", 4))
CALL( 3, BOTH, uniformMatrix3fv, MATRIX("m3", 9))
CALL( 3, BOTH, uniformMatrix4fv, MATRIX("m4", 16))
CALL( 3, V2,   uniformMatrix2x3fv, MATRIX("m2x3", 6))
CALL( 3, V2,   uniformMatrix2x4fv, MATRIX("m2x4", 8))
CALL( 3, V2,   uniformMatrix3x2fv, MATRIX("m3x2", 6))
CALL( 3, V2,   uniformMatrix3x4fv, MATRIX("m3x4", 12))
CALL( 3, V2,   uniformMatrix4x2fv, MATRIX("m4x2", 8))
CALL( 3, V2,   uniformMatrix4x3fv, MATRIX("m4x3", 12))
// clang-format on
