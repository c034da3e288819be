// Vertex array objects, under their WebGL 2 and OES_vertex_array_object names.

#include "buffers/internal.h"
#include "shadow/audit.h"

static void init_array(const wg_context *gl, vertex_array *self) {
    for (unsigned index = 0; index < VERTEX_ATTRIBUTE_CAP; index++) {
        self->attributes[index].layout =
            (attribute_layout){.type = WG_FLOAT, .size = 4, .bytes = 4 * sizeof(float)};
    }
    gl->driver.GenVertexArrays(1, &self->base.native);
}

static void drop_buffers(wg_context *gl, object *base) {
    vertex_array *self = (vertex_array *)base;
    object_release(gl, self->elements);
    FOR_EACH_BIT (index, self->masks.backed) {
        object_release(gl, self->attributes[index].buffer);
    }
}

static void destroy_array(wg_context *gl, object *self) {
    gl->driver.DeleteVertexArrays(1, &self->native);
}

static const object_class vertex_array_class = {
    .kind = OBJECT_VERTEX_ARRAY,
    .size = sizeof(vertex_array),
    .drop_references = drop_buffers,
    .destroy = destroy_array,
};

static bool masks_equal(const attribute_masks *a, const attribute_masks *b) {
    return a->enabled == b->enabled && a->backed == b->backed &&
           a->per_instance == b->per_instance && a->fragile == b->fragile && a->types == b->types;
}

static void switch_array(wg_context *gl, vertex_array *self) {
    if (!masks_equal(&gl->vertices.bound->masks, &self->masks) || rules_read_vertex_buffers(gl)) {
        invalidate_attributes(gl);
    }

    self->base.was_bound = true;
    REBIND(gl, gl->vertices.bound, self);
    gl->driver.BindVertexArray(self->base.native);
}

static wg_vertex_array create_array(wg_context *gl, const char *call, feature_set needs) {
    vertex_array *self =
        check_feature(gl, call, needs) ? object_create(gl, call, &vertex_array_class) : NULL;
    if (self) init_array(gl, self);
    return (wg_vertex_array){object_new_id(gl, self)};
}

static void delete_array(wg_context *gl, const char *call, feature_set needs,
                         wg_vertex_array handle) {
    if (!check_feature(gl, call, needs)) return;

    vertex_array *self = object_for_delete(gl, call, OBJECT_VERTEX_ARRAY, handle.id);
    if (!self) return;

    if (gl->vertices.bound == self) switch_array(gl, &gl->vertices.default_array);
    object_delete(gl, &self->base);
}

static bool is_array(wg_context *gl, const char *call, feature_set needs, wg_vertex_array handle) {
    return check_feature(gl, call, needs) && object_is(gl, OBJECT_VERTEX_ARRAY, handle.id);
}

static inline void bind_array(wg_context *gl, const char *call, feature_set needs,
                              wg_vertex_array handle) {
    if (!check_feature(gl, call, needs) || gl->vertices.bound->base.id == handle.id) return;

    vertex_array *self = handle.id ? object_for_use(gl, call, OBJECT_VERTEX_ARRAY, handle.id)
                                   : &gl->vertices.default_array;
    if (self && make_current(gl)) switch_array(gl, self);
}

wg_vertex_array wg_createVertexArray(wg_context *gl) {
    return create_array(gl, __func__, WEBGL2);
}

void wg_deleteVertexArray(wg_context *gl, wg_vertex_array array) {
    delete_array(gl, __func__, WEBGL2, array);
}

bool wg_isVertexArray(wg_context *gl, wg_vertex_array array) {
    return is_array(gl, __func__, WEBGL2, array);
}

void wg_bindVertexArray(wg_context *gl, wg_vertex_array array) {
    bind_array(gl, __func__, WEBGL2, array);
}

wg_vertex_array wg_createVertexArrayOES(wg_context *gl) {
    return create_array(gl, __func__, WITH(OES_vertex_array_object));
}

void wg_deleteVertexArrayOES(wg_context *gl, wg_vertex_array array) {
    delete_array(gl, __func__, WITH(OES_vertex_array_object), array);
}

bool wg_isVertexArrayOES(wg_context *gl, wg_vertex_array array) {
    return is_array(gl, __func__, WITH(OES_vertex_array_object), array);
}

void wg_bindVertexArrayOES(wg_context *gl, wg_vertex_array array) {
    bind_array(gl, __func__, WITH(OES_vertex_array_object), array);
}

// --- The state group -----------------------------------------------------------------------------

static bool init_vertices(wg_context *gl) {
    vertex_state *state = &gl->vertices;
    init_array(gl, &state->default_array);
    state->default_array.base.references = 1;
    REBIND(gl, state->bound, &state->default_array);

    state->attribute_count = gl->limits.vertex_attributes;
    for (unsigned index = 0; index < VERTEX_ATTRIBUTE_CAP; index++) {
        state->constants[index].floats[3] = 1;
    }
    return true;
}

// The arrays' contents need no writing back, since a host never binds one of them.
static void write_back_vertices(wg_context *gl) {
    gl->driver.BindVertexArray(gl->vertices.bound->base.native);
    for (unsigned index = 0; index < gl->vertices.attribute_count; index++) {
        send_constant(gl, index);
    }
}

static void audit_vertices(wg_context *gl, audit *report) {
    audit_integer(report, GL_VERTEX_ARRAY_BINDING, gl->vertices.bound->base.native);
    for (unsigned index = 0; index < gl->vertices.attribute_count; index++) {
        audit_attribute_array(gl, report, index);
        audit_constant(gl, report, index);
    }
}

static void free_vertices(wg_context *gl) {
    object *default_array = &gl->vertices.default_array.base;
    if (default_array->native) destroy_array(gl, default_array);
}

const state_group vertex_group = {
    .init = init_vertices,
    .write_back = write_back_vertices,
    .audit = audit_vertices,
    .free = free_vertices,
};
