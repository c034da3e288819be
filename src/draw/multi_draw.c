// WEBGL_multi_draw: every draw is checked before the first is sent.

#include "buffers/transform_feedback.h"
#include "draw/draw.h"

typedef struct number_list {
    const int32_t *numbers;
    size_t length;
} number_list;

typedef struct multi_draw {
    wg_enum mode;
    bool is_indexed;
    wg_enum index_type;
    bool is_instanced;
    number_list starts, counts, instances;
    wg_sizei draw_count;
} multi_draw;

static draw_call draw_at(const multi_draw *draws, wg_sizei index) {
    return (draw_call){
        .mode = draws->mode,
        .index_type = draws->index_type,
        .start = draws->starts.numbers[index],
        .count = draws->counts.numbers[index],
        .instances = draws->is_instanced ? draws->instances.numbers[index] : 1,
    };
}

static bool check_list(wg_context *gl, const char *call, const char *name, number_list list,
                       wg_sizei draw_count) {
    const size_t length = list.numbers ? list.length : 0;
    return length >= (size_t)draw_count ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "%s has %zu elements from its offset, and drawcount is %d. Pass a longer list.",
                  name, length, draw_count);
}

static bool check_lists(wg_context *gl, const char *call, const multi_draw *draws) {
    const wg_sizei count = draws->draw_count;
    if (count < 0) {
        return refuse(gl, WG_INVALID_VALUE, call, "drawcount is %d. It may not be negative.",
                      count);
    }

    return check_list(gl, call, draws->is_indexed ? "offsets" : "firsts", draws->starts, count) &&
           check_list(gl, call, "counts", draws->counts, count) &&
           (!draws->is_instanced ||
            check_list(gl, call, "instanceCounts", draws->instances, count));
}

static bool check_draws(wg_context *gl, const char *call, const multi_draw *draws) {
    for (wg_sizei index = 0; index < draws->draw_count; index++) {
        const draw_call draw = draw_at(draws, index);
        if (!check_draw_numbers(gl, call, &draw)) return false;
    }
    if (!check_draw_state(gl, call, draws->is_indexed)) return false;

    uint64_t recorded = 0;
    for (wg_sizei index = 0; index < draws->draw_count; index++) {
        const draw_call draw = draw_at(draws, index);
        if (!check_draw_range(gl, call, &draw)) return false;

        // One draw records fewer than 2^62 vertices, so capping the sum keeps it from overflowing.
        recorded = MIN_OF(recorded + recorded_vertices(&draw), UINT64_C(1) << 62);
    }
    return !feedback_is_running(&gl->feedback) || feedback_reserve(gl, call, draws->mode, recorded);
}

static void draw_many(wg_context *gl, const char *call, const multi_draw *draws) {
    if (!check_feature(gl, call, WITH(WEBGL_multi_draw)) || !check_lists(gl, call, draws) ||
        !check_draw_enums(gl, call, draws->mode, draws->is_indexed ? &draws->index_type : NULL) ||
        !check_draws(gl, call, draws)) {
        return;
    }

    // gl_DrawID is a uniform, which is 0 outside this loop.
    const GLint draw_id = gl->programs.current->interface.draw_id_location;
    for (wg_sizei index = 0; index < draws->draw_count; index++) {
        const draw_call draw = draw_at(draws, index);
        if (draw_id >= 0) gl->driver.Uniform1i(draw_id, index);
        send_draw(gl, &draw);
    }
    if (draw_id >= 0) gl->driver.Uniform1i(draw_id, 0);
}

void wg_multiDrawArraysWEBGL(wg_context *gl, wg_enum mode, const wg_int *firsts,
                             size_t firsts_length, const wg_sizei *counts, size_t counts_length,
                             wg_sizei draw_count) {
    const multi_draw draws = {
        .mode = mode,
        .starts = {firsts, firsts_length},
        .counts = {counts, counts_length},
        .draw_count = draw_count,
    };
    draw_many(gl, __func__, &draws);
}

void wg_multiDrawElementsWEBGL(wg_context *gl, wg_enum mode, const wg_sizei *counts,
                               size_t counts_length, wg_enum type, const wg_sizei *offsets,
                               size_t offsets_length, wg_sizei draw_count) {
    const multi_draw draws = {
        .mode = mode,
        .is_indexed = true,
        .index_type = type,
        .starts = {offsets, offsets_length},
        .counts = {counts, counts_length},
        .draw_count = draw_count,
    };
    draw_many(gl, __func__, &draws);
}

void wg_multiDrawArraysInstancedWEBGL(wg_context *gl, wg_enum mode, const wg_int *firsts,
                                      size_t firsts_length, const wg_sizei *counts,
                                      size_t counts_length, const wg_sizei *instance_counts,
                                      size_t instance_counts_length, wg_sizei draw_count) {
    const multi_draw draws = {
        .mode = mode,
        .is_instanced = true,
        .starts = {firsts, firsts_length},
        .counts = {counts, counts_length},
        .instances = {instance_counts, instance_counts_length},
        .draw_count = draw_count,
    };
    draw_many(gl, __func__, &draws);
}

void wg_multiDrawElementsInstancedWEBGL(wg_context *gl, wg_enum mode, const wg_sizei *counts,
                                        size_t counts_length, wg_enum type, const wg_sizei *offsets,
                                        size_t offsets_length, const wg_sizei *instance_counts,
                                        size_t instance_counts_length, wg_sizei draw_count) {
    const multi_draw draws = {
        .mode = mode,
        .is_indexed = true,
        .index_type = type,
        .is_instanced = true,
        .starts = {offsets, offsets_length},
        .counts = {counts, counts_length},
        .instances = {instance_counts, instance_counts_length},
        .draw_count = draw_count,
    };
    draw_many(gl, __func__, &draws);
}
