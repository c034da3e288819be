// Transform feedback objects, and beginning, pausing and ending their capture.

#include "buffers/internal.h"
#include "shadow/audit.h"

// --- Lifetime and binding ------------------------------------------------------------------------

static void drop_buffers(wg_context *gl, object *base) {
    transform_feedback *self = (transform_feedback *)base;
    FOR_EACH_BIT (index, self->occupied) {
        object_release(gl, self->ranges[index].buffer);
    }
}

static void destroy_feedback(wg_context *gl, object *self) {
    gl->driver.DeleteTransformFeedbacks(1, &self->native);
}

static const object_class feedback_class = {
    .kind = OBJECT_TRANSFORM_FEEDBACK,
    .size = sizeof(transform_feedback),
    .drop_references = drop_buffers,
    .destroy = destroy_feedback,
};

// Older drivers keep the generic buffer binding in the object, and WebGL keeps it in the context.
static void send_binding(wg_context *gl) {
    gl->driver.BindTransformFeedback(GL_TRANSFORM_FEEDBACK, gl->feedback.bound->base.native);
    gl->driver.BindBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, native_name(gl->buffers.feedback));
}

static void switch_feedback(wg_context *gl, transform_feedback *self) {
    // Such a driver would otherwise keep the buffer alive in the old object.
    gl->driver.BindBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, 0);

    self->base.was_bound = true;
    REBIND(gl, gl->feedback.bound, self);
    invalidate_draw(gl, CHANGED_FEEDBACK);
    send_binding(gl);
}

wg_transform_feedback wg_createTransformFeedback(wg_context *gl) {
    transform_feedback *self =
        check_feature(gl, __func__, WEBGL2) ? object_create(gl, __func__, &feedback_class) : NULL;
    if (self) gl->driver.GenTransformFeedbacks(1, &self->base.native);
    return (wg_transform_feedback){object_new_id(gl, self)};
}

void wg_deleteTransformFeedback(wg_context *gl, wg_transform_feedback handle) {
    if (!check_feature(gl, __func__, WEBGL2)) return;

    transform_feedback *self =
        object_for_delete(gl, __func__, OBJECT_TRANSFORM_FEEDBACK, handle.id);
    if (!self) return;
    if (self->active) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "the transform feedback is active. Call endTransformFeedback first.");
        return;
    }

    if (gl->feedback.bound == self) switch_feedback(gl, &gl->feedback.default_feedback);
    object_delete(gl, &self->base);
}

bool wg_isTransformFeedback(wg_context *gl, wg_transform_feedback handle) {
    return check_feature(gl, __func__, WEBGL2) &&
           object_is(gl, OBJECT_TRANSFORM_FEEDBACK, handle.id);
}

static bool check_switch(wg_context *gl, const char *call, wg_enum target) {
    if (target != WG_TRANSFORM_FEEDBACK) {
        return refuse_enum(gl, call, "target", target, "TRANSFORM_FEEDBACK");
    }
    if (feedback_is_running(&gl->feedback)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "transform feedback is running. Pause or end it first.");
    }
    return true;
}

void wg_bindTransformFeedback(wg_context *gl, wg_enum target, wg_transform_feedback handle) {
    if (!check_feature(gl, __func__, WEBGL2) || !check_switch(gl, __func__, target)) return;
    if (gl->feedback.bound->base.id == handle.id) return;

    transform_feedback *self =
        handle.id ? object_for_use(gl, __func__, OBJECT_TRANSFORM_FEEDBACK, handle.id)
                  : &gl->feedback.default_feedback;
    if (self && make_current(gl)) switch_feedback(gl, self);
}

// The driver lets nobody change an active object's buffers, so there the unbinding waits.
void detach_from_feedback(wg_context *gl, const buffer *deleted) {
    transform_feedback *self = gl->feedback.bound;
    FOR_EACH_BIT (index, self->occupied) {
        if (self->ranges[index].buffer != deleted) continue;

        if (self->active) {
            self->detached |= BIT(index);
            invalidate_draw(gl, CHANGED_FEEDBACK);
        } else {
            unbind_range(gl, WG_TRANSFORM_FEEDBACK_BUFFER, index);
        }
    }
}

// --- Capturing -----------------------------------------------------------------------------------

static bool check_capture_buffers(wg_context *gl, const char *call, const transform_feedback *self,
                                  uint32_t needed) {
    const uint32_t missing = (BIT(needed) - 1) & ~self->occupied;
    if (missing) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the program writes to TRANSFORM_FEEDBACK_BUFFER index %d, which has no "
                      "buffer. Call bindBufferBase first.",
                      __builtin_ctz(missing));
    }

    FOR_EACH_BIT (index, self->occupied) {
        for (unsigned earlier = 0; earlier < index; earlier++) {
            if (self->ranges[earlier].buffer != self->ranges[index].buffer) continue;

            return refuse(gl, WG_INVALID_OPERATION, call,
                          "TRANSFORM_FEEDBACK_BUFFER indices %u and %u have the same buffer. Give "
                          "each its own.",
                          earlier, (unsigned)index);
        }
    }
    return true;
}

static bool check_begin(wg_context *gl, const char *call, wg_enum mode) {
    if (mode != WG_POINTS && mode != WG_LINES && mode != WG_TRIANGLES) {
        return refuse_enum(gl, call, "primitiveMode", mode, "POINTS, LINES or TRIANGLES");
    }
    if (gl->feedback.bound->active) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "transform feedback is active already. Call endTransformFeedback first.");
    }

    const program *current = gl->programs.current;
    if (!current || !current->linked) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "no linked program is in use. Call useProgram first.");
    }
    if (!current->interface.feedback_buffer_count) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the program captures no varyings. Call transformFeedbackVaryings, then "
                      "link it.");
    }
    return check_capture_buffers(gl, call, gl->feedback.bound,
                                 current->interface.feedback_buffer_count);
}

static uint64_t room_in_vertices(const transform_feedback *self) {
    const program_interface *interface = &self->program->interface;
    uint64_t room = UINT64_MAX;
    for (uint32_t index = 0; index < interface->feedback_buffer_count; index++) {
        const uint64_t fits =
            usable_bytes(&self->ranges[index]) / interface->feedback_strides[index];
        room = MIN_OF(room, fits);
    }
    return room;
}

// Tells the program and the buffers that they are in use, or no longer.
static void count_use(wg_context *gl, transform_feedback *self, int change) {
    gl->feedback.active_count += change;
    self->base.references += change;
    self->program->feedback_users += change;
    FOR_EACH_BIT (index, self->occupied) {
        self->ranges[index].buffer->feedback_users += change;
    }
    invalidate_draw(gl, CHANGED_FEEDBACK);
}

void wg_beginTransformFeedback(wg_context *gl, wg_enum primitive_mode) {
    if (!check_feature(gl, __func__, WEBGL2) || !check_begin(gl, __func__, primitive_mode)) return;
    if (!make_current(gl)) return;

    transform_feedback *self = gl->feedback.bound;
    REBIND(gl, self->program, gl->programs.current);
    self->active = true;
    self->mode = primitive_mode;
    self->vertices_left = room_in_vertices(self);
    count_use(gl, self, +1);
    gl->driver.BeginTransformFeedback(primitive_mode);
}

static bool check_active(wg_context *gl, const char *call) {
    if (!check_feature(gl, call, WEBGL2)) return false;

    return gl->feedback.bound->active ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "transform feedback is not active. Call beginTransformFeedback first.");
}

void wg_endTransformFeedback(wg_context *gl) {
    if (!check_active(gl, __func__) || !make_current(gl)) return;

    gl->driver.EndTransformFeedback();
    transform_feedback *self = gl->feedback.bound;
    self->active = self->paused = false;
    count_use(gl, self, -1);
    REBIND(gl, self->program, NULL);

    FOR_EACH_BIT (index, self->detached) {
        unbind_range(gl, WG_TRANSFORM_FEEDBACK_BUFFER, index);
    }
    self->detached = 0;
}

static bool check_pause_change(wg_context *gl, const char *call, bool paused) {
    const transform_feedback *self = gl->feedback.bound;
    if (self->paused == paused) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "transform feedback is %s already. Pair each pause with one resume.",
                      paused ? "paused" : "running");
    }
    if (self->program != gl->programs.current) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the program in use is not the one that transform feedback began with. Use "
                      "that one again.");
    }
    return true;
}

static void set_paused(wg_context *gl, const char *call, bool paused) {
    if (!check_active(gl, call) || !check_pause_change(gl, call, paused)) return;
    if (!make_current(gl)) return;

    gl->feedback.bound->paused = paused;
    invalidate_draw(gl, CHANGED_FEEDBACK);
    (paused ? gl->driver.PauseTransformFeedback : gl->driver.ResumeTransformFeedback)();
}

void wg_pauseTransformFeedback(wg_context *gl) {
    set_paused(gl, __func__, true);
}

void wg_resumeTransformFeedback(wg_context *gl) {
    set_paused(gl, __func__, false);
}

static void end_if_active(const wg_context *gl, const transform_feedback *self) {
    if (!self->active) return;

    gl->driver.BindTransformFeedback(GL_TRANSFORM_FEEDBACK, self->base.native);
    gl->driver.EndTransformFeedback();
}

void abandon_feedback(wg_context *gl) {
    if (!gl->feedback.active_count) return;

    // wg_release has paused it already.
    if (feedback_is_running(&gl->feedback) && !gl->released) gl->driver.PauseTransformFeedback();

    end_if_active(gl, &gl->feedback.default_feedback);
    FOR_EACH_OBJECT (transform_feedback, self, &gl->objects, OBJECT_TRANSFORM_FEEDBACK) {
        end_if_active(gl, self);
    }
}

// --- The state group -----------------------------------------------------------------------------

static bool init_feedback(wg_context *gl) {
    transform_feedback *default_feedback = &gl->feedback.default_feedback;
    gl->driver.GenTransformFeedbacks(1, &default_feedback->base.native);
    default_feedback->base.references = 1;
    REBIND(gl, gl->feedback.bound, default_feedback);
    return true;
}

static void write_back_feedback(wg_context *gl) {
    send_binding(gl);
    if (feedback_is_running(&gl->feedback)) gl->driver.ResumeTransformFeedback();
}

static void audit_feedback(wg_context *gl, audit *report) {
    const transform_feedback *self = gl->feedback.bound;
    audit_integer(report, GL_TRANSFORM_FEEDBACK_BINDING, self->base.native);
    audit_integer(report, GL_TRANSFORM_FEEDBACK_ACTIVE, self->active);
    audit_integer(report, GL_TRANSFORM_FEEDBACK_PAUSED, self->paused);
}

static void free_feedback(wg_context *gl) {
    object *default_feedback = &gl->feedback.default_feedback.base;
    if (default_feedback->native) destroy_feedback(gl, default_feedback);
}

const state_group feedback_group = {
    .init = init_feedback,
    .write_back = write_back_feedback,
    .audit = audit_feedback,
    .free = free_feedback,
};
