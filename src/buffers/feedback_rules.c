// What transform feedback demands of draws, and of other uses of its buffers.

#include <inttypes.h>

#include "buffers/internal.h"

static bool is_in_feedback(const wg_context *gl, const buffer *used) {
    const transform_feedback *feedback = gl->feedback.bound;
    FOR_EACH_BIT (index, feedback->occupied) {
        if (feedback->ranges[index].buffer == used) return true;
    }
    return false;
}

static COLD bool refuse_double_binding(wg_context *gl, const char *call, const char *place,
                                       unsigned index) {
    return refuse(gl, WG_INVALID_OPERATION, call,
                  "the buffer of %s %u is also bound for transform feedback. Unbind it from one of "
                  "the two.",
                  place, index);
}

// A vertex array that is not bound does not count, and a disabled attribute of the bound one does.
static bool check_bound_nowhere_else(wg_context *gl, const char *call, const buffer *used) {
    const wg_enum target = other_target_of(gl, used);
    if (target) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the buffer at %s is also bound for transform feedback. Unbind it from one "
                      "of the two.",
                      NAME(target));
    }

    const vertex_array *array = gl->vertices.bound;
    FOR_EACH_BIT (index, array->masks.backed) {
        if (array->attributes[index].buffer == used) {
            return refuse_double_binding(gl, call, "attribute", index);
        }
    }
    for (int index = 0; index < gl->limits.uniform_bindings; index++) {
        if (gl->buffers.uniform_ranges[index].buffer == used) {
            return refuse_double_binding(gl, call, "UNIFORM_BUFFER index", index);
        }
    }
    return true;
}

bool check_not_in_feedback(wg_context *gl, const char *call, const buffer *used) {
    return !is_in_feedback(gl, used) || check_bound_nowhere_else(gl, call, used);
}

static bool check_written_buffers(wg_context *gl, const char *call) {
    const transform_feedback *feedback = gl->feedback.bound;
    if (feedback->detached & (BIT(feedback->program->interface.feedback_buffer_count) - 1)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "a buffer that transform feedback writes to was deleted. End the feedback, "
                      "and bind another.");
    }

    FOR_EACH_BIT (index, feedback->occupied) {
        if (!check_bound_nowhere_else(gl, call, feedback->ranges[index].buffer)) return false;
    }
    return true;
}

static bool check_read_buffers(wg_context *gl, const char *call) {
    const program_interface *interface = &gl->programs.current->interface;
    const vertex_array *array = gl->vertices.bound;
    FOR_EACH_BIT (index, array->masks.enabled & interface->attributes) {
        if (is_in_feedback(gl, array->attributes[index].buffer)) {
            return refuse_double_binding(gl, call, "attribute", index);
        }
    }

    for (uint32_t block = 0; block < interface->block_count; block++) {
        const uint32_t index = interface->blocks[block].binding;
        if (is_in_feedback(gl, gl->buffers.uniform_ranges[index].buffer)) {
            return refuse_double_binding(gl, call, "UNIFORM_BUFFER index", index);
        }
    }
    return true;
}

bool check_draw_feedback(wg_context *gl, const char *call) {
    if (LIKELY(!feedback_has_buffers(gl))) return true;

    return feedback_is_running(&gl->feedback) ? check_written_buffers(gl, call)
                                              : check_read_buffers(gl, call);
}

bool feedback_reserve(wg_context *gl, const char *call, wg_enum mode, uint64_t vertices) {
    transform_feedback *feedback = gl->feedback.bound;
    if (mode != feedback->mode) {
        static const char *const names[] = {
            [WG_POINTS] = "POINTS", [WG_LINES] = "LINES", [WG_TRIANGLES] = "TRIANGLES"};
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "mode differs from the one that transform feedback began with. Draw %s.",
                      names[feedback->mode]);
    }
    if (vertices > feedback->vertices_left) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the draw would capture %" PRIu64 " vertices, but the transform feedback "
                      "buffers have room for %" PRIu64 " more. Make them larger.",
                      vertices, feedback->vertices_left);
    }

    feedback->vertices_left -= vertices;
    return true;
}
