// Uniform blocks, and the layout of the uniforms in them.

#include "shadow/context.h"

#include "programs/link.h"
#include "programs/names.h"

// NULL after refusing `call`.
static const program *find_webgl2_program(wg_context *gl, const char *call, wg_program handle) {
    return check_feature(gl, call, WEBGL2) ? find_settled_program(gl, call, handle) : NULL;
}

static uint32_t index_in(const name_table *table, const char *name) {
    uint32_t index = WG_INVALID_INDEX;
    name_table_get(table, name, strlen(name), &index);
    return index;
}

// --- Uniforms ------------------------------------------------------------------------------------

// Room for an answer of `length` numbers. NULL after OUT_OF_MEMORY.
static uint32_t *answer_list(wg_context *gl, const char *call, size_t length) {
    return context_scratch(gl, call, MAX_OF(length, 1) * sizeof(uint32_t));
}

wg_value wg_getUniformIndices(wg_context *gl, wg_program handle, const char *const *names,
                              size_t length) {
    const program *self = find_webgl2_program(gl, __func__, handle);
    if (!self || !check_list(gl, __func__, "uniformNames", names, length)) return null_value();

    for (size_t index = 0; index < length; index++) {
        if (!check_name(gl, __func__, or_empty(names[index]))) return null_value();
    }

    uint32_t *indices = answer_list(gl, __func__, length);
    if (!indices) return null_value();

    for (size_t index = 0; index < length; index++) {
        indices[index] = index_in(&reflection_of(self)->uniforms.indices, or_empty(names[index]));
    }
    return list_value(WG_VALUE_UINT_LIST, indices, length);
}

// WG_VALUE_NULL for a name that is not a uniform's property.
static wg_value_type list_type_of(wg_enum pname) {
    switch (pname) {
    case WG_UNIFORM_TYPE:
    case WG_UNIFORM_SIZE: return WG_VALUE_UINT_LIST;
    case WG_UNIFORM_BLOCK_INDEX:
    case WG_UNIFORM_OFFSET:
    case WG_UNIFORM_ARRAY_STRIDE:
    case WG_UNIFORM_MATRIX_STRIDE: return WG_VALUE_INT_LIST;
    case WG_UNIFORM_IS_ROW_MAJOR: return WG_VALUE_BOOL_LIST;
    default: return WG_VALUE_NULL;
    }
}

static uint32_t property_of(const variable *uniform, wg_enum pname) {
    if (pname == WG_UNIFORM_TYPE) return uniform->type->type;
    if (pname == WG_UNIFORM_SIZE) return uniform->size;
    return (uint32_t)uniform->layout[pname - WG_UNIFORM_BLOCK_INDEX];
}

wg_value wg_getActiveUniforms(wg_context *gl, wg_program handle, const wg_uint *indices,
                              size_t length, wg_enum pname) {
    const program *self = find_webgl2_program(gl, __func__, handle);
    if (!self || !check_list(gl, __func__, "uniformIndices", indices, length)) return null_value();

    const wg_value_type type = list_type_of(pname);
    if (type == WG_VALUE_NULL) {
        refuse_enum(gl, __func__, "pname", pname,
                    "UNIFORM_TYPE, _SIZE, _BLOCK_INDEX, _OFFSET, _ARRAY_STRIDE, _MATRIX_STRIDE or "
                    "_IS_ROW_MAJOR");
        return null_value();
    }

    const variable_list *uniforms = &reflection_of(self)->uniforms;
    for (size_t index = 0; index < length; index++) {
        if (!check_active_index(gl, __func__, indices[index], uniforms->count, "ACTIVE_UNIFORMS")) {
            return null_value();
        }
    }

    // `indices` may be the borrowed answer of getUniformIndices. Then the scratch memory is large
    // enough already, and each index is read before its place is written.
    uint32_t *answers = answer_list(gl, __func__, length);
    if (!answers) return null_value();

    for (size_t index = 0; index < length; index++) {
        answers[index] = property_of(&uniforms->items[indices[index]], pname);
    }
    return list_value(type, answers, length);
}

// --- Blocks --------------------------------------------------------------------------------------

// The program, if it has a block with this index. NULL after refusing `call`.
static const program *find_block_owner(wg_context *gl, const char *call, wg_program handle,
                                       wg_uint index) {
    const program *self = find_webgl2_program(gl, call, handle);
    if (!self) return NULL;

    const uint32_t count = self->interface.block_count;
    return check_active_index(gl, call, index, count, "ACTIVE_UNIFORM_BLOCKS") ? self : NULL;
}

wg_uint wg_getUniformBlockIndex(wg_context *gl, wg_program handle, const char *name) {
    const program *self = find_webgl2_program(gl, __func__, handle);

    // A lost context answers 0, as WebGL does for every call that returns a plain number.
    if (!self || !check_name(gl, __func__, or_empty(name))) return gl->lost ? 0 : WG_INVALID_INDEX;
    return index_in(&reflection_of(self)->block_indices, or_empty(name));
}

const char *wg_getActiveUniformBlockName(wg_context *gl, wg_program handle, wg_uint index) {
    if (!check_feature(gl, __func__, WEBGL2) || !find_linked_program(gl, __func__, handle)) {
        return NULL;
    }

    const program *self = find_block_owner(gl, __func__, handle, index);
    return self ? self->interface.blocks[index].name : NULL;
}

wg_value wg_getActiveUniformBlockParameter(wg_context *gl, wg_program handle, wg_uint index,
                                           wg_enum pname) {
    const program *self = find_block_owner(gl, __func__, handle, index);
    if (!self) return null_value();

    const program_block *block = &self->interface.blocks[index];
    const block_details *details = &reflection_of(self)->blocks[index];
    switch (pname) {
    case WG_UNIFORM_BLOCK_BINDING: return uint_value(block->binding);
    case WG_UNIFORM_BLOCK_DATA_SIZE: return uint_value(block->bytes);
    case WG_UNIFORM_BLOCK_ACTIVE_UNIFORMS: return uint_value(details->member_count);
    case WG_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES:
        return list_value(WG_VALUE_UINT_LIST, details->members, details->member_count);
    case WG_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER:
        return bool_value(details->used_by[STAGE_VERTEX]);
    case WG_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER:
        return bool_value(details->used_by[STAGE_FRAGMENT]);
    default:
        refuse_enum(gl, __func__, "pname", pname,
                    "UNIFORM_BLOCK_BINDING, _DATA_SIZE, _ACTIVE_UNIFORMS, _ACTIVE_UNIFORM_INDICES, "
                    "_REFERENCED_BY_VERTEX_SHADER or _REFERENCED_BY_FRAGMENT_SHADER");
        return null_value();
    }
}

void wg_uniformBlockBinding(wg_context *gl, wg_program handle, wg_uint index, wg_uint binding) {
    const program *self = find_block_owner(gl, __func__, handle, index);
    if (!self) return;

    program_block *block = &self->interface.blocks[index];
    if (block->binding == binding) return;

    if (binding >= (uint32_t)gl->limits.uniform_bindings) {
        refuse(gl, WG_INVALID_VALUE, __func__,
               "the binding is %u. Use one below MAX_UNIFORM_BUFFER_BINDINGS, which is %d.",
               binding, gl->limits.uniform_bindings);
        return;
    }
    if (!make_current(gl)) return;

    block->binding = binding;
    if (self == gl->programs.current) invalidate_draw(gl, CHANGED_UNIFORM_BLOCKS);

    const GLuint native_index = reflection_of(self)->blocks[index].native;
    if (native_index != GL_INVALID_INDEX) {
        gl->driver.UniformBlockBinding(self->base.native, native_index, binding);
    }
}
