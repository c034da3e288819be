// Buffer objects, and their generic binding points.

#include <inttypes.h>

#include "buffers/internal.h"
#include "shadow/audit.h"

typedef struct buffer_target {
    wg_enum name;
    wg_enum parameter;
    size_t field; // in buffer_state
    feature_set needs;
} buffer_target;

// Every target but ELEMENT_ARRAY_BUFFER, the commonest first.
#define TARGET(name, field, needs)                                                                 \
    { WG_##name, WG_##name##_BINDING, offsetof(buffer_state, field), needs }
static const buffer_target targets[] = {
    TARGET(ARRAY_BUFFER, array, BOTH),
    TARGET(UNIFORM_BUFFER, uniform, WEBGL2),
    TARGET(TRANSFORM_FEEDBACK_BUFFER, feedback, WEBGL2),
    TARGET(PIXEL_PACK_BUFFER, pixel_pack, WEBGL2),
    TARGET(PIXEL_UNPACK_BUFFER, pixel_unpack, WEBGL2),
    TARGET(COPY_READ_BUFFER, copy_read, WEBGL2),
    TARGET(COPY_WRITE_BUFFER, copy_write, WEBGL2),
};
#undef TARGET

static buffer **binding_of(wg_context *gl, const buffer_target *target) {
    return (buffer **)((char *)&gl->buffers + target->field);
}

// NULL for a target that this context lacks, which on a lost one is every target.
static inline buffer **find_binding(wg_context *gl, wg_enum target) {
    if (target == WG_ELEMENT_ARRAY_BUFFER) return gl->lost ? NULL : &gl->vertices.bound->elements;

    for (const buffer_target *row = targets; row < targets + COUNT_OF(targets); row++) {
        if (row->name == target) return has(gl, row->needs) ? binding_of(gl, row) : NULL;
    }
    return NULL;
}

static COLD void refuse_target(wg_context *gl, const char *call, wg_enum target) {
    refuse_enum(gl, call, "target", target,
                has(gl, WEBGL2) ? "ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER, UNIFORM_BUFFER, "
                                  "TRANSFORM_FEEDBACK_BUFFER, or a COPY_ or PIXEL_ target"
                                : "ARRAY_BUFFER or ELEMENT_ARRAY_BUFFER");
}

bool refuse_extent(wg_context *gl, const char *call, const char *argument, int64_t value) {
    return refuse(gl, value < 0 ? WG_INVALID_VALUE : WG_INVALID_OPERATION, call,
                  "%s is %" PRId64 ". Use 0 to %d.", argument, value, BUFFER_SIZE_CAP);
}

buffer *bound_buffer(wg_context *gl, const char *call, wg_enum target) {
    buffer **binding = find_binding(gl, target);
    if (!binding) return refuse_target(gl, call, target), NULL;

    if (!*binding) {
        refuse(gl, WG_INVALID_OPERATION, call, "no buffer is bound to %s. Call bindBuffer first.",
               NAME(target));
    }
    return *binding;
}

wg_enum other_target_of(wg_context *gl, const buffer *self) {
    for (const buffer_target *row = targets; row < targets + COUNT_OF(targets); row++) {
        if (row->name != WG_TRANSFORM_FEEDBACK_BUFFER && *binding_of(gl, row) == self) {
            return row->name;
        }
    }
    return 0;
}

// --- Binding -------------------------------------------------------------------------------------

// A buffer holds indices or other data, never both. Either kind may be copied.
static bool suits_target(const buffer *self, wg_enum target) {
    return self->holds_indices == (target == WG_ELEMENT_ARRAY_BUFFER) || !self->base.was_bound ||
           target == WG_COPY_READ_BUFFER || target == WG_COPY_WRITE_BUFFER;
}

bool check_bindable(wg_context *gl, const char *call, wg_enum target, wg_buffer handle,
                    buffer **found) {
    *found = NULL;
    if (!handle.id) return true;

    *found = object_for_use(gl, call, OBJECT_BUFFER, handle.id);
    if (!*found) return false;
    if (LIKELY(suits_target(*found, target))) return true;

    return refuse(gl, WG_INVALID_OPERATION, call,
                  "the buffer was first bound for %s, so it cannot be bound to %s. Keep indices "
                  "in a buffer of their own.",
                  (*found)->holds_indices ? "indices" : "other data than indices", NAME(target));
}

static inline void record_binding_at(wg_context *gl, buffer **binding, wg_enum target,
                                     buffer *self) {
    if (self && !self->base.was_bound) {
        self->base.was_bound = true;
        self->holds_indices = target == WG_ELEMENT_ARRAY_BUFFER;
    }

    REBIND(gl, *binding, self);

    // Only running feedback minds a binding that the draw itself does not use.
    if (feedback_is_running(&gl->feedback)) invalidate_draw(gl, CHANGED_FEEDBACK);
}

void record_binding(wg_context *gl, wg_enum target, buffer *self) {
    buffer **binding = find_binding(gl, target);
    if (binding) record_binding_at(gl, binding, target, self);
}

// A vertex array can hold a deleted buffer, and binding that again is an error.
static bool is_bound_already(const buffer *bound, wg_buffer handle) {
    return bound ? bound->base.id == handle.id && !bound->base.deleted : !handle.id;
}

void wg_bindBuffer(wg_context *gl, wg_enum target, wg_buffer handle) {
    buffer **binding = find_binding(gl, target);
    if (!binding) {
        refuse_target(gl, __func__, target);
        return;
    }
    if (is_bound_already(*binding, handle)) return;

    buffer *self;
    if (!check_bindable(gl, __func__, target, handle, &self) || !make_current(gl)) return;

    gl->driver.BindBuffer(target, native_name(self));
    record_binding_at(gl, binding, target, self);
}

// --- Lifetime ------------------------------------------------------------------------------------

static void destroy_buffer(wg_context *gl, object *self) {
    buffer_contents_changed((buffer *)self);
    gl->driver.DeleteBuffers(1, &self->native);
}

static const object_class buffer_class = {
    .kind = OBJECT_BUFFER,
    .size = sizeof(buffer),
    .destroy = destroy_buffer,
};

wg_buffer wg_createBuffer(wg_context *gl) {
    buffer *self = object_create(gl, __func__, &buffer_class);
    if (self) {
        self->usage = WG_STATIC_DRAW;
        gl->driver.GenBuffers(1, &self->base.native);
    }
    return (wg_buffer){object_new_id(gl, self)};
}

static void unbind_if_bound(wg_context *gl, buffer **binding, wg_enum target, const buffer *self) {
    if (*binding != self) return;

    gl->driver.BindBuffer(target, 0);
    record_binding_at(gl, binding, target, NULL);
}

// Containers that are not bound keep the buffer, so its native object may have to stay. Hence each
// binding is undone here, and none is left to glDeleteBuffers.
static void unbind_everywhere(wg_context *gl, const buffer *self) {
    unbind_if_bound(gl, &gl->vertices.bound->elements, WG_ELEMENT_ARRAY_BUFFER, self);
    for (const buffer_target *row = targets; row < targets + COUNT_OF(targets); row++) {
        unbind_if_bound(gl, binding_of(gl, row), row->name, self);
    }
    if (self->base.references == 1) return;

    for (int index = 0; index < gl->limits.uniform_bindings; index++) {
        if (gl->buffers.uniform_ranges[index].buffer == self) {
            unbind_range(gl, WG_UNIFORM_BUFFER, index);
        }
    }
    detach_from_attributes(gl, self);
    detach_from_feedback(gl, self);
}

void wg_deleteBuffer(wg_context *gl, wg_buffer handle) {
    buffer *self = object_for_delete(gl, __func__, OBJECT_BUFFER, handle.id);
    if (!self) return;

    unbind_everywhere(gl, self);
    object_delete(gl, &self->base);
}

bool wg_isBuffer(wg_context *gl, wg_buffer handle) {
    return object_is(gl, OBJECT_BUFFER, handle.id);
}

wg_value wg_getBufferParameter(wg_context *gl, wg_enum target, wg_enum pname) {
    if (pname != WG_BUFFER_SIZE && pname != WG_BUFFER_USAGE) {
        refuse_enum(gl, __func__, "pname", pname, "BUFFER_SIZE or BUFFER_USAGE");
        return null_value();
    }

    const buffer *self = bound_buffer(gl, __func__, target);
    if (!self) return null_value();
    if (pname == WG_BUFFER_USAGE) return uint_value(self->usage);
    return has(gl, WEBGL2) ? int64_value(self->size) : int_value((int32_t)self->size);
}

// --- The state group -----------------------------------------------------------------------------

static void write_back_buffers(wg_context *gl) {
    for (int index = 0; has(gl, WEBGL2) && index < gl->limits.uniform_bindings; index++) {
        send_range(gl, WG_UNIFORM_BUFFER, index, &gl->buffers.uniform_ranges[index]);
    }

    // In WebGL 1 too: a pixel buffer that the host left bound would take over uploads and reads.
    for (const buffer_target *row = targets; row < targets + COUNT_OF(targets); row++) {
        gl->driver.BindBuffer(row->name, native_name(*binding_of(gl, row)));
    }
}

static void audit_binding(audit *report, wg_enum target, wg_enum parameter, const buffer *bound) {
    audit_integer(report, parameter, native_name(bound));

    GLint native = 0;
    report->driver->GetIntegerv(parameter, &native);
    if (!bound || !native) return;

    GLint size = 0;
    GLint usage = 0;
    report->driver->GetBufferParameteriv(target, GL_BUFFER_SIZE, &size);
    report->driver->GetBufferParameteriv(target, GL_BUFFER_USAGE, &usage);
    audit_equal(report, (double)bound->size, size, "BUFFER_SIZE at target %#x", target);
    audit_equal(report, bound->usage, usage, "BUFFER_USAGE at target %#x", target);
}

static void audit_buffers(wg_context *gl, audit *report) {
    audit_binding(report, WG_ELEMENT_ARRAY_BUFFER, WG_ELEMENT_ARRAY_BUFFER_BINDING,
                  gl->vertices.bound->elements);
    for (const buffer_target *row = targets; row < targets + COUNT_OF(targets); row++) {
        audit_binding(report, row->name, row->parameter, *binding_of(gl, row));
    }
    if (has(gl, WEBGL2)) audit_ranges(gl, report);
}

const state_group buffer_group = {.write_back = write_back_buffers, .audit = audit_buffers};
