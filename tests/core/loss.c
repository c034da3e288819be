// Context loss: asked for, or caused by a failed switch.

#include "losing.h"
#include "replacing.h"

#include <epoxy/egl.h>

TEST(a_lost_context_answers_with_nothing_and_raises_nothing) {
    wg_context *gl = open_losable(false);
    wg_enable(gl, WG_BLEND);
    wg_enable(gl, 0);
    wg_loseContext(gl);
    expect_lost(gl);

    draw_triangle(gl);
    wg_blendFunc(gl, 7, 7);
    wg_stencilFunc(gl, WG_LESS, 1, 1);
    wg_finish(gl);
    ck_assert(!wg_isEnabled(gl, WG_BLEND) && !wg_getExtension(gl, "WEBGL_multi_draw"));
    ck_assert(!wg_getSupportedExtensions(gl) && !wg_acquire(gl));
    wg_options attributes = wg_default_options();
    ck_assert(!wg_getContextAttributes(gl, &attributes));

    for (wg_enum pname = 0; pname <= 0xffff; pname++) {
        ck_assert_uint_eq(wg_getParameter(gl, pname).type |
                              wg_getIndexedParameter(gl, pname, 0).type,
                          WG_VALUE_NULL);
    }
}

TEST(restoring_gives_new_state_and_invalid_handles) {
    wg_context *gl = open_losable(false);
    need_extension(gl, "WEBGL_debug_renderer_info");
    const wg_buffer before = wg_createBuffer(gl);
    wg_loseContext(gl);
    expect_lost(gl);
    const wg_buffer during = wg_createBuffer(gl);
    ck_assert(during.id);

    wg_restoreContext(gl);
    expect_as_new(gl);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, before);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, during);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_getParameter(gl, WG_UNMASKED_VENDOR_WEBGL);
    expect_error(gl, WG_INVALID_ENUM);

    // WEBGL_lose_context alone is still enabled.
    wg_loseContext(gl);
    expect_lost(gl);
}

TEST(losing_and_restoring_out_of_turn_are_errors) {
    wg_context *plain = open_context(2);
    wg_loseContext(plain);
    expect_error(plain, WG_INVALID_OPERATION);
    ck_assert(!wg_isContextLost(plain));

    wg_context *gl = open_losable(false);
    wg_restoreContext(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_loseContext(gl);
    expect_lost(gl);
    wg_loseContext(gl);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(with_marked_tasks_a_restore_needs_leave_and_waits) {
    wg_context *gl = open_losable(true);
    wg_loseContext(gl);
    expect_lost(gl);
    wg_restoreContext(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_allow_restore(gl);
    wg_end_task(gl);
    wg_restoreContext(gl);
    ck_assert(wg_isContextLost(gl));
    wg_end_task(gl);
    expect_as_new(gl);
}

static PFNEGLMAKECURRENTPROC real_make_current;
static EGLContext refused_context;

static EGLBoolean refuse_one_context(EGLDisplay display, EGLSurface draw, EGLSurface read,
                                     EGLContext context) {
    return context != refused_context && real_make_current(display, draw, read, context);
}

static PFNGLFINISHPROC real_finish;
static int finishes;

static void count_finish(void) {
    finishes++;
    real_finish();
}

// Otherwise the next test corrupts the heap in one run of twenty on a busy machine.
TEST(llvmpipe_is_waited_for_before_a_context_leaves_a_query_active) {
    wg_context *other = open_context(2);
    wg_context *gl = open_losable(false);
    real_finish = driver_of(gl)->Finish;
    driver_of(gl)->Finish = count_finish;

    wg_beginQuery(gl, WG_ANY_SAMPLES_PASSED, wg_createQuery(gl));
    wg_flush(other);
    wg_flush(gl);
    wg_release(gl);
    const int expected = obeys_quirk(gl, "finish_active_queries") ? 2 : 0;
    ck_assert_int_eq(finishes, expected);

    wg_endQuery(gl, WG_ANY_SAMPLES_PASSED);
    wg_flush(other);
    driver_of(gl)->Finish = real_finish;
    ck_assert_int_eq(finishes, expected);
}

TEST(a_failed_switch_loses_that_context_and_spares_the_other) {
    wg_context *gl = open_losable(false);
    wg_beginQuery(gl, WG_ANY_SAMPLES_PASSED, wg_createQuery(gl));
    refused_context = eglGetCurrentContext();

    // Its objects have the same native names as those of the first.
    wg_context *other = open_context(2);
    use_color(other, 1, 0, 0, 1, 1);

    real_make_current = epoxy_eglMakeCurrent;
    epoxy_eglMakeCurrent = refuse_one_context;
    draw_triangle(gl);
    epoxy_eglMakeCurrent = real_make_current;
    expect_lost(gl);

    draw_triangle(other);
    expect_pixel(other, 0, 0, 0, 0, 255, 255);

    wg_failure why;
    ck_assert_msg(wg_restore(gl, &why), "%s", why.message);
    expect_as_new(gl);
}
