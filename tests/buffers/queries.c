// Queries, timers and sync objects, and when their results show.

#include "helpers.h"

#define OCCLUSION WG_ANY_SAMPLES_PASSED

static wg_context *open_marking_tasks(void) {
    wg_options options = test_options(2);
    options.marks_tasks = true;
    return open_context_with(&options);
}

static void measure_triangle(wg_context *gl, wg_enum target, wg_query query) {
    wg_beginQuery(gl, target, query);
    draw_triangle(gl);
    wg_endQuery(gl, target);
}

static bool is_available(wg_context *gl, wg_query query) {
    const wg_value available = wg_getQueryParameter(gl, query, WG_QUERY_RESULT_AVAILABLE);
    ck_assert_uint_eq(available.type, WG_VALUE_BOOL);
    return available.u;
}

static wg_sync fence(wg_context *gl) {
    return wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

// --- Queries -------------------------------------------------------------------------------------

TEST_EACH(an_occlusion_query_tells_whether_anything_showed, 2) {
    wg_context *gl = open_context(2);
    const wg_enum target = row ? WG_ANY_SAMPLES_PASSED_CONSERVATIVE : OCCLUSION;
    const wg_query query = wg_createQuery(gl);
    use_green_triangle(gl);
    measure_triangle(gl, target, query);
    ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 1);
    ck_assert(is_available(gl, query));

    wg_enable(gl, WG_CULL_FACE);
    wg_cullFace(gl, WG_FRONT);
    measure_triangle(gl, target, query);
    ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 0);
}

TEST(polling_alone_brings_a_result) {
    wg_context *gl = open_context(2);
    const wg_query query = wg_createQuery(gl);
    use_green_triangle(gl);
    measure_triangle(gl, OCCLUSION, query);
    while (!is_available(gl, query)) {
    }
    ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 1);
}

TEST(a_result_is_hidden_in_the_task_that_ended_the_query) {
    wg_context *gl = open_marking_tasks();
    const wg_query query = wg_createQuery(gl);
    use_green_triangle(gl);

    for (int use = 0; use < 2; use++) {
        wg_beginQuery(gl, OCCLUSION, query);
        wg_end_task(gl);
        draw_triangle(gl);
        wg_endQuery(gl, OCCLUSION);
        wg_finish(gl);
        ck_assert(!is_available(gl, query));
        ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 0);

        wg_end_task(gl);
        ck_assert(is_available(gl, query));
        ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 1);
    }
}

TEST(the_two_occlusion_targets_exclude_each_other) {
    wg_context *gl = open_context(2);
    const wg_enum other = WG_ANY_SAMPLES_PASSED_CONSERVATIVE;
    const wg_query query = wg_createQuery(gl);
    const wg_query second = wg_createQuery(gl);
    wg_beginQuery(gl, OCCLUSION, query);
    ck_assert_uint_eq(wg_getQuery(gl, OCCLUSION, WG_CURRENT_QUERY).id, query.id);
    ck_assert_uint_eq(wg_getQuery(gl, other, WG_CURRENT_QUERY).type, WG_VALUE_NULL);

    expect_refusal(gl, INVALID_OPERATION, wg_beginQuery(gl, other, second));
    expect_refusal(gl, INVALID_OPERATION, wg_endQuery(gl, other));
    ck_assert(!wg_isQuery(gl, second));

    wg_beginQuery(gl, WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, second);
    ck_assert(wg_isQuery(gl, second));
}

TEST(misused_queries_are_refused) {
    wg_context *gl = open_context(2);
    const wg_enum primitives_generated = 0x8c87;
    const wg_query query = wg_createQuery(gl);
    expect_refusal(gl, INVALID_OPERATION, wg_getQueryParameter(gl, query, WG_QUERY_RESULT));
    expect_refusal(gl, INVALID_OPERATION, wg_endQuery(gl, OCCLUSION));
    expect_refusal(gl, INVALID_ENUM, wg_beginQuery(gl, primitives_generated, query));
    expect_refusal(gl, INVALID_ENUM, wg_beginQuery(gl, WG_TIME_ELAPSED_EXT, query));
    expect_refusal(gl, INVALID_ENUM, wg_getQuery(gl, WG_TIMESTAMP_EXT, WG_CURRENT_QUERY));
    expect_refusal(gl, INVALID_ENUM, wg_getQuery(gl, OCCLUSION, WG_QUERY_COUNTER_BITS_EXT));
    expect_refusal(gl, INVALID_OPERATION, wg_queryCounterEXT(gl, query, WG_TIMESTAMP_EXT));
    expect_refusal(gl, INVALID_OPERATION, wg_createQueryEXT(gl));

    wg_beginQuery(gl, OCCLUSION, query);
    expect_refusal(gl, INVALID_OPERATION, wg_getQueryParameter(gl, query, WG_QUERY_RESULT));
    wg_endQuery(gl, OCCLUSION);
    expect_refusal(gl, INVALID_ENUM, wg_getQueryParameter(gl, query, WG_CURRENT_QUERY));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_beginQuery(gl, WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query));

    gl = open_context(1);
    expect_refusal(gl, INVALID_OPERATION, wg_createQuery(gl));
    expect_refusal(gl, INVALID_OPERATION, fence(gl));
}

TEST(deleting_an_active_query_ends_it) {
    wg_context *gl = open_context(2);
    const wg_query query = wg_createQuery(gl);
    wg_beginQuery(gl, OCCLUSION, query);
    wg_deleteQuery(gl, query);
    ck_assert(!wg_isQuery(gl, query));
    ck_assert_uint_eq(wg_getQuery(gl, OCCLUSION, WG_CURRENT_QUERY).type, WG_VALUE_NULL);
    expect_refusal(gl, INVALID_OPERATION, wg_beginQuery(gl, OCCLUSION, query));

    wg_beginQuery(gl, OCCLUSION, wg_createQuery(gl));
    expect_no_error(gl);
}

// --- Timers --------------------------------------------------------------------------------------

TEST(webgl_1_times_a_draw) {
    wg_context *gl = open_context(1);
    need_extension(gl, "EXT_disjoint_timer_query");
    const wg_enum target = WG_TIME_ELAPSED_EXT;
    const wg_query query = wg_createQueryEXT(gl);
    use_green_triangle(gl);
    ck_assert_int_ge(wg_getQueryEXT(gl, target, WG_QUERY_COUNTER_BITS_EXT).i, 30);
    expect_refusal(gl, INVALID_ENUM, wg_beginQueryEXT(gl, OCCLUSION, query));
    expect_refusal(gl, INVALID_ENUM, wg_beginQueryEXT(gl, WG_TIMESTAMP_EXT, query));

    wg_beginQueryEXT(gl, target, query);
    ck_assert_uint_eq(wg_getQueryEXT(gl, target, WG_CURRENT_QUERY_EXT).id, query.id);
    draw_triangle(gl);
    wg_endQueryEXT(gl, target);
    const wg_value elapsed = wg_getQueryObjectEXT(gl, query, WG_QUERY_RESULT_EXT);
    ck_assert_uint_eq(elapsed.type, WG_VALUE_UINT64);
    ck_assert_uint_gt(elapsed.u64, 0);
    expect_refusal(gl, INVALID_OPERATION, wg_queryCounterEXT(gl, query, WG_TIMESTAMP_EXT));

    ck_assert(wg_isQueryEXT(gl, query));
    wg_deleteQueryEXT(gl, query);
    ck_assert(!wg_isQueryEXT(gl, query));
}

TEST(a_timer_around_the_first_clear_measures_no_more_than_has_passed) {
    wg_context *gl = open_context(2);
    need_extension(gl, "EXT_disjoint_timer_query_webgl2");
    const uint64_t before = wg_getParameter(gl, WG_TIMESTAMP_EXT).u64;

    const wg_query query = wg_createQuery(gl);
    wg_beginQuery(gl, WG_TIME_ELAPSED_EXT, query);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    wg_endQuery(gl, WG_TIME_ELAPSED_EXT);

    const uint64_t elapsed = wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u64;
    ck_assert_uint_le(elapsed, wg_getParameter(gl, WG_TIMESTAMP_EXT).u64 - before);
}

TEST(timestamps_move_forward) {
    wg_context *gl = open_context(2);
    need_extension(gl, "EXT_disjoint_timer_query_webgl2");
    uint64_t stamps[2];
    use_green_triangle(gl);

    const wg_query query = wg_createQuery(gl);
    for (size_t index = 0; index < COUNT_OF(stamps); index++) {
        draw_triangle(gl);
        wg_queryCounterEXT(gl, query, WG_TIMESTAMP_EXT);
        stamps[index] = wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u64;
    }

    if (wg_getQuery(gl, WG_TIMESTAMP_EXT, WG_QUERY_COUNTER_BITS_EXT).i) {
        ck_assert_uint_gt(stamps[1], stamps[0]);
        ck_assert_uint_gt(wg_getParameter(gl, WG_TIMESTAMP_EXT).u64, stamps[0]);
    }
    ck_assert_uint_eq(wg_getParameter(gl, WG_GPU_DISJOINT_EXT).type, WG_VALUE_BOOL);
    ck_assert_uint_eq(wg_getQuery(gl, WG_TIMESTAMP_EXT, WG_CURRENT_QUERY).type, WG_VALUE_NULL);
    expect_refusal(gl, INVALID_ENUM, wg_queryCounterEXT(gl, query, WG_TIME_ELAPSED_EXT));
}

// --- Sync objects --------------------------------------------------------------------------------

TEST(polling_alone_signals_a_fence) {
    wg_context *gl = open_context(2);
    use_green_triangle(gl);
    draw_triangle(gl);
    const wg_sync sync = fence(gl);
    while (wg_getSyncParameter(gl, sync, WG_SYNC_STATUS).u == WG_UNSIGNALED) {
    }

    ck_assert_uint_eq(wg_clientWaitSync(gl, sync, 0, 0), WG_ALREADY_SIGNALED);
    ck_assert_uint_eq(wg_getSyncParameter(gl, sync, WG_OBJECT_TYPE).u, WG_SYNC_FENCE);
    ck_assert_uint_eq(wg_getSyncParameter(gl, sync, WG_SYNC_CONDITION).u,
                      WG_SYNC_GPU_COMMANDS_COMPLETE);
    ck_assert_uint_eq(wg_getSyncParameter(gl, sync, WG_SYNC_FLAGS).type, WG_VALUE_UINT);
}

TEST(a_fence_is_not_signalled_in_its_own_task) {
    wg_context *gl = open_marking_tasks();
    const wg_sync sync = fence(gl);
    wg_finish(gl);
    ck_assert_uint_eq(wg_getSyncParameter(gl, sync, WG_SYNC_STATUS).u, WG_UNSIGNALED);
    ck_assert_uint_eq(wg_clientWaitSync(gl, sync, WG_SYNC_FLUSH_COMMANDS_BIT, 0),
                      WG_TIMEOUT_EXPIRED);

    wg_end_task(gl);
    ck_assert_uint_eq(wg_getSyncParameter(gl, sync, WG_SYNC_STATUS).u, WG_SIGNALED);
}

TEST(misused_fences_are_refused) {
    wg_context *gl = open_context(2);
    expect_refusal(gl, INVALID_ENUM, wg_fenceSync(gl, WG_SYNC_FENCE, 0));
    expect_refusal(gl, INVALID_VALUE, wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 1));

    const wg_sync sync = fence(gl);
    ck_assert_int_eq(wg_getParameter(gl, WG_MAX_CLIENT_WAIT_TIMEOUT_WEBGL).i64, 0);
    ck_assert_uint_eq(wg_clientWaitSync(gl, sync, 0, 1), WG_WAIT_FAILED);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_refusal(gl, INVALID_VALUE, wg_clientWaitSync(gl, sync, 2, 0));
    expect_refusal(gl, INVALID_VALUE, wg_waitSync(gl, sync, 1, WG_TIMEOUT_IGNORED));
    expect_refusal(gl, INVALID_VALUE, wg_waitSync(gl, sync, 0, 0));
    expect_refusal(gl, INVALID_ENUM, wg_getSyncParameter(gl, sync, WG_SYNC_FENCE));
    wg_waitSync(gl, sync, 0, WG_TIMEOUT_IGNORED);
    expect_no_error(gl);

    ck_assert(wg_isSync(gl, sync));
    wg_deleteSync(gl, sync);
    ck_assert(!wg_isSync(gl, sync));
    expect_refusal(gl, INVALID_OPERATION, wg_clientWaitSync(gl, sync, 0, 0));
}

TEST(a_lost_context_has_no_results) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_lose_context");
    const wg_query query = wg_createQuery(gl);
    const wg_sync sync = fence(gl);
    wg_beginQuery(gl, OCCLUSION, query);

    wg_loseContext(gl);
    ck_assert_uint_eq(wg_getError(gl), WG_CONTEXT_LOST_WEBGL);
    ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).type, WG_VALUE_NULL);
    ck_assert_uint_eq(wg_clientWaitSync(gl, sync, 0, 0), WG_WAIT_FAILED);
    ck_assert_uint_eq(fence(gl).id, 0);
    ck_assert_uint_ne(wg_createQuery(gl).id, 0);
}
