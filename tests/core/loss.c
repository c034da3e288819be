// Context loss: asked for, reported by the driver, or caused by a failed switch.

#include "core.h"

#include <epoxy/egl.h>

static int events[2];

static void count_event(void *user, wg_event event) {
    (void)user;
    events[event]++;
}

static wg_context *open_losable(bool marks_tasks) {
    wg_options options = test_options(2);
    options.marks_tasks = marks_tasks;
    options.on_event = count_event;

    wg_context *gl = open_context_with(&options);
    ck_assert(wg_getExtension(gl, "WEBGL_lose_context"));
    use_color(gl, 1, 1, 0, 0, 1);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
    draw_triangle(gl);
    return gl;
}

static void expect_lost(wg_context *gl) {
    ck_assert(wg_isContextLost(gl));
    ck_assert_int_eq(events[WG_EVENT_LOST], events[WG_EVENT_RESTORED] + 1);
    expect_error(gl, WG_CONTEXT_LOST_WEBGL);
}

static void expect_as_new(wg_context *gl) {
    ck_assert(!wg_isContextLost(gl));
    ck_assert_int_eq(events[WG_EVENT_LOST], events[WG_EVENT_RESTORED]);
    expect_parameter(gl, WG_BLEND_DST_RGB, WG_ZERO);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    use_color(gl, 1, 0, 1, 0, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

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

static GLenum report_reset(void) {
    return GL_UNKNOWN_CONTEXT_RESET;
}

static const GLubyte *no_string(GLenum name) {
    (void)name;
    return NULL;
}

static bool driver_reports_resets(wg_context *gl) {
    wg_device device;
    wg_get_device(gl, &device);
    if (device.es_version < 32 && !epoxy_has_gl_extension("GL_KHR_robustness")) return false;

    GLint strategy = 0;
    glGetIntegerv(GL_RESET_NOTIFICATION_STRATEGY, &strategy);
    return strategy == GL_LOSE_CONTEXT_ON_RESET;
}

static void read_a_pixel(wg_context *gl) {
    uint8_t pixel[4];
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
}

static void (*const checkpoints[])(wg_context *) = {wg_flush, wg_finish, wg_present, wg_end_task,
                                                    read_a_pixel};

TEST_EACH(a_reset_by_the_driver_is_noticed_and_can_be_restored, COUNT_OF(checkpoints)) {
    wg_context *gl = open_losable(true);
    const bool is_noticed = driver_reports_resets(gl);
    const PFNGLGETGRAPHICSRESETSTATUSPROC real_status = epoxy_glGetGraphicsResetStatus;
    const PFNGLGETSTRINGPROC real_string = epoxy_glGetString;

    // A reset context tells no version, so libepoxy cannot resolve a call that is new to it.
    epoxy_glGetGraphicsResetStatus = report_reset;
    epoxy_glGetString = no_string;
    wg_lineWidth(gl, 2);
    wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 0);
    checkpoints[row](gl);
    epoxy_glGetGraphicsResetStatus = real_status;
    epoxy_glGetString = real_string;

    ck_assert_int_eq(wg_isContextLost(gl), is_noticed);
    if (!is_noticed) return;

    expect_lost(gl);
    wg_restoreContext(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_allow_restore(gl);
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
TEST(a_software_context_waits_for_the_driver_before_it_leaves_a_query_active) {
    wg_context *other = open_context(2);
    wg_context *gl = open_losable(false);
    wg_device device;
    wg_get_device(gl, &device);

    wg_finish(gl); // resolves the entry point
    real_finish = epoxy_glFinish;
    epoxy_glFinish = count_finish;

    wg_beginQuery(gl, WG_ANY_SAMPLES_PASSED, wg_createQuery(gl));
    wg_flush(other);
    wg_flush(gl);
    wg_release(gl);
    const int expected = device.software ? 2 : 0;
    ck_assert_int_eq(finishes, expected);

    wg_endQuery(gl, WG_ANY_SAMPLES_PASSED);
    wg_flush(other);
    epoxy_glFinish = real_finish;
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
