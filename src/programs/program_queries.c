// What a page can ask about a program, its attributes, varyings and outputs. The answers come from
// the link's reflection.

#include "shadow/context.h"

#include "programs/link.h"
#include "programs/names.h"

static bool link_is_complete(wg_context *gl, const program_link *link) {
    GLint complete = GL_TRUE;
    if (link && link->pending && make_current(gl)) {
        gl->driver.GetProgramiv(link->native, GL_COMPLETION_STATUS_KHR, &complete);
    }
    return complete;
}

static feature_set needs_of(wg_enum pname) {
    switch (pname) {
    case WG_DELETE_STATUS:
    case WG_LINK_STATUS:
    case WG_VALIDATE_STATUS:
    case WG_ATTACHED_SHADERS:
    case WG_ACTIVE_ATTRIBUTES:
    case WG_ACTIVE_UNIFORMS: return BOTH;
    case WG_ACTIVE_UNIFORM_BLOCKS:
    case WG_TRANSFORM_FEEDBACK_BUFFER_MODE:
    case WG_TRANSFORM_FEEDBACK_VARYINGS: return WEBGL2;
    case WG_COMPLETION_STATUS_KHR: return WITH(KHR_parallel_shader_compile);
    default: return 0;
    }
}

// The parameters that have to wait for the link.
static wg_value link_parameter(wg_context *gl, const char *call, wg_program handle, wg_enum pname) {
    const program *self = find_settled_program(gl, call, handle);
    if (!self) return null_value();

    const reflection *found = reflection_of(self);
    switch (pname) {
    case WG_ACTIVE_ATTRIBUTES: return int_value(found->attributes.count);
    case WG_ACTIVE_UNIFORMS: return int_value(found->uniforms.count);
    case WG_ACTIVE_UNIFORM_BLOCKS: return int_value(found->interface.block_count);
    case WG_TRANSFORM_FEEDBACK_VARYINGS: return int_value(found->varyings.count);
    default: return bool_value(self->linked);
    }
}

wg_value wg_getProgramParameter(wg_context *gl, wg_program handle, wg_enum pname) {
    // So that a page that polls does not do so for ever.
    if (gl->lost && pname == WG_COMPLETION_STATUS_KHR) return bool_value(true);

    const program *self = find_program(gl, __func__, handle);
    if (!self) return null_value();

    if (!has(gl, needs_of(pname))) {
        refuse_enum(gl, __func__, "pname", pname,
                    "LINK_STATUS, ACTIVE_UNIFORMS or another program parameter of this WebGL "
                    "version and its enabled extensions");
        return null_value();
    }

    switch (pname) {
    case WG_DELETE_STATUS: return bool_value(self->base.deleted);
    case WG_VALIDATE_STATUS: return bool_value(self->validated);
    case WG_COMPLETION_STATUS_KHR: return bool_value(link_is_complete(gl, self->link));
    case WG_ATTACHED_SHADERS:
        return int_value(!!self->shaders[STAGE_VERTEX] + !!self->shaders[STAGE_FRAGMENT]);
    case WG_TRANSFORM_FEEDBACK_BUFFER_MODE:
        return uint_value(self->link ? self->link->feedback_mode : WG_INTERLEAVED_ATTRIBS);
    default: return link_parameter(gl, __func__, handle, pname);
    }
}

const char *wg_getProgramInfoLog(wg_context *gl, wg_program handle) {
    const program *self = find_settled_program(gl, __func__, handle);
    if (!self) return NULL;
    return self->link ? or_empty(self->link->log) : "";
}

// --- Variables by index --------------------------------------------------------------------------

bool check_active_index(wg_context *gl, const char *call, wg_uint index, uint32_t count,
                        const char *count_name) {
    return index < count ||
           refuse(gl, WG_INVALID_VALUE, call,
                  "index is %u. Link the program, and use one below its %s, which is %u.", index,
                  count_name, count);
}

static wg_active_info describe(wg_context *gl, const char *call, const variable_list *list,
                               wg_uint index, const char *count_name) {
    if (!check_active_index(gl, call, index, list->count, count_name)) return (wg_active_info){0};

    const variable *found = &list->items[index];
    return (wg_active_info){found->name, (wg_int)found->size, found->type->type};
}

wg_active_info wg_getActiveAttrib(wg_context *gl, wg_program handle, wg_uint index) {
    const program *self = find_settled_program(gl, __func__, handle);
    if (!self) return (wg_active_info){0};
    return describe(gl, __func__, &reflection_of(self)->attributes, index, "ACTIVE_ATTRIBUTES");
}

wg_active_info wg_getActiveUniform(wg_context *gl, wg_program handle, wg_uint index) {
    const program *self = find_settled_program(gl, __func__, handle);
    if (!self) return (wg_active_info){0};
    return describe(gl, __func__, &reflection_of(self)->uniforms, index, "ACTIVE_UNIFORMS");
}

wg_active_info wg_getTransformFeedbackVarying(wg_context *gl, wg_program handle, wg_uint index) {
    if (!check_feature(gl, __func__, WEBGL2)) return (wg_active_info){0};

    const program *self = find_settled_program(gl, __func__, handle);
    if (!self) return (wg_active_info){0};
    return describe(gl, __func__, &reflection_of(self)->varyings, index,
                    "TRANSFORM_FEEDBACK_VARYINGS");
}

// --- Locations by name ---------------------------------------------------------------------------

// The reflection to look a name up in. NULL after refusing `call`.
static const reflection *find_names(wg_context *gl, const char *call, wg_program handle,
                                    const char *name) {
    if (!find_program(gl, call, handle) || !check_name(gl, call, name)) return NULL;

    const program *self = find_linked_program(gl, call, handle);
    return self ? reflection_of(self) : NULL;
}

static const variable *find_variable(const variable_list *list, const char *name, size_t length) {
    uint32_t index;
    return name_table_get(&list->indices, name, length, &index) ? &list->items[index] : NULL;
}

wg_int wg_getAttribLocation(wg_context *gl, wg_program handle, const char *name) {
    name = or_empty(name);
    const reflection *found = find_names(gl, __func__, handle, name);
    if (!found) return -1;

    const variable *attribute = find_variable(&found->attributes, name, strlen(name));
    return attribute ? attribute->location : -1;
}

wg_int wg_getFragDataLocation(wg_context *gl, wg_program handle, const char *name) {
    if (!check_feature(gl, __func__, WEBGL2)) return -1;

    name = or_empty(name);
    const reflection *found = find_names(gl, __func__, handle, name);

    uint32_t location;
    if (!found || !name_table_get(&found->output_locations, name, strlen(name), &location))
        return -1;
    return (wg_int)location;
}

wg_uniform_location wg_getUniformLocation(wg_context *gl, wg_program handle, const char *name) {
    name = or_empty(name);
    const reflection *found = find_names(gl, __func__, handle, name);
    if (!found) return WG_NULL(wg_uniform_location);

    size_t length = strlen(name);
    uint32_t element = 0;
    const bool has_subscript = split_subscript(name, &length, &element);
    const variable *uniform = find_variable(&found->uniforms, name, length);
    if (!uniform || element >= uniform->slot_count) return WG_NULL(wg_uniform_location);

    // Only the bare name of an array takes a subscript: not a scalar, and not "u[0]".
    if (has_subscript && (!uniform->is_array || name[length - 1] == ']')) {
        return WG_NULL(wg_uniform_location);
    }

    return (wg_uniform_location){found->locations.first_id + uniform->first_slot + element};
}
