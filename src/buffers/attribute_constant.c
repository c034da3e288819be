// The value that an attribute has while its array is disabled.

#include <math.h>

#include "buffers/internal.h"
#include "shadow/audit.h"

void send_constant(wg_context *gl, unsigned index) {
    const constant_value *value = &gl->vertices.constants[index];
    switch (type_at(gl->vertices.constant_types, index)) {
    case BASE_FLOAT: gl->driver.VertexAttrib4fv(index, value->floats); break;
    case BASE_INT: gl->driver.VertexAttribI4iv(index, value->ints); break;
    case BASE_UINT: gl->driver.VertexAttribI4uiv(index, value->uints); break;
    }
}

static void set_constant(wg_context *gl, const char *call, wg_uint index, base_type type,
                         constant_value value) {
    if (type != BASE_FLOAT && !check_feature(gl, call, WEBGL2)) return;
    if (!check_attribute_index(gl, call, index)) return;

    vertex_state *state = &gl->vertices;
    const bool same_type = type_at(state->constant_types, index) == type;
    if (same_type && memcmp(state->constants[index].uints, value.uints, sizeof value) == 0) return;
    if (!make_current(gl)) return;

    if (!same_type) invalidate_draw(gl, CHANGED_ATTRIBUTES);
    state->constant_types = with_type_at(state->constant_types, index, type);
    state->constants[index] = value;
    send_constant(gl, index);
}

static void set_from_list(wg_context *gl, const char *call, wg_uint index, base_type type,
                          size_t components, const void *values, size_t length) {
    if (type != BASE_FLOAT && !check_feature(gl, call, WEBGL2)) return;
    if (!values || length < components) {
        refuse(gl, WG_INVALID_VALUE, call, "the list has %zu values. Give at least %zu.",
               values ? length : 0, components);
        return;
    }

    constant_value value = {.floats = {0, 0, 0, 1}};
    memcpy(&value, values, components * sizeof(uint32_t));
    set_constant(gl, call, index, type, value);
}

void wg_vertexAttrib1f(wg_context *gl, wg_uint index, float x) {
    set_constant(gl, __func__, index, BASE_FLOAT, (constant_value){.floats = {x, 0, 0, 1}});
}

void wg_vertexAttrib2f(wg_context *gl, wg_uint index, float x, float y) {
    set_constant(gl, __func__, index, BASE_FLOAT, (constant_value){.floats = {x, y, 0, 1}});
}

void wg_vertexAttrib3f(wg_context *gl, wg_uint index, float x, float y, float z) {
    set_constant(gl, __func__, index, BASE_FLOAT, (constant_value){.floats = {x, y, z, 1}});
}

void wg_vertexAttrib4f(wg_context *gl, wg_uint index, float x, float y, float z, float w) {
    set_constant(gl, __func__, index, BASE_FLOAT, (constant_value){.floats = {x, y, z, w}});
}

void wg_vertexAttribI4i(wg_context *gl, wg_uint index, wg_int x, wg_int y, wg_int z, wg_int w) {
    set_constant(gl, __func__, index, BASE_INT, (constant_value){.ints = {x, y, z, w}});
}

void wg_vertexAttribI4ui(wg_context *gl, wg_uint index, wg_uint x, wg_uint y, wg_uint z,
                         wg_uint w) {
    set_constant(gl, __func__, index, BASE_UINT, (constant_value){.uints = {x, y, z, w}});
}

void wg_vertexAttrib1fv(wg_context *gl, wg_uint index, const float *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_FLOAT, 1, values, length);
}

void wg_vertexAttrib2fv(wg_context *gl, wg_uint index, const float *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_FLOAT, 2, values, length);
}

void wg_vertexAttrib3fv(wg_context *gl, wg_uint index, const float *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_FLOAT, 3, values, length);
}

void wg_vertexAttrib4fv(wg_context *gl, wg_uint index, const float *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_FLOAT, 4, values, length);
}

void wg_vertexAttribI4iv(wg_context *gl, wg_uint index, const wg_int *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_INT, 4, values, length);
}

void wg_vertexAttribI4uiv(wg_context *gl, wg_uint index, const wg_uint *values, size_t length) {
    set_from_list(gl, __func__, index, BASE_UINT, 4, values, length);
}

wg_value constant_attribute_value(const wg_context *gl, unsigned index) {
    static const wg_value_type value_types[] = {
        [BASE_FLOAT] = WG_VALUE_FLOATS, [BASE_INT] = WG_VALUE_INTS, [BASE_UINT] = WG_VALUE_UINTS};

    const base_type type = type_at(gl->vertices.constant_types, index);
    return vector_value(value_types[type], &gl->vertices.constants[index], 4);
}

void audit_constant(wg_context *gl, audit *report, unsigned index) {
    // There, attribute 0 stands for glVertex, and has no value to ask for.
    if (index == 0 && gl->driver.is_compatibility_profile) return;

    const constant_value *shadow = &gl->vertices.constants[index];
    const base_type type = type_at(gl->vertices.constant_types, index);

    constant_value native = {0};
    switch (type) {
    case BASE_FLOAT:
        gl->driver.GetVertexAttribfv(index, GL_CURRENT_VERTEX_ATTRIB, native.floats);
        break;
    case BASE_INT:
        gl->driver.GetVertexAttribIiv(index, GL_CURRENT_VERTEX_ATTRIB, native.ints);
        break;
    case BASE_UINT:
        gl->driver.GetVertexAttribIuiv(index, GL_CURRENT_VERTEX_ATTRIB, native.uints);
        break;
    }

    for (unsigned component = 0; component < 4; component++) {
        if (type == BASE_FLOAT && isnan(shadow->floats[component])) continue;

        audit_equal(report, shadow->uints[component], native.uints[component],
                    "the bits of component %u of CURRENT_VERTEX_ATTRIB %u", component, index);
    }
}
