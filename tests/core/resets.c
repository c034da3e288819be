// A driver that resets a context: truly where it offers that, and otherwise in simulation.

#include "losing.h"
#include "replacing.h"
#include "resetting.h"

static wg_context *open_resettable(bool marks_tasks) {
    wg_context *gl = open_losable(marks_tasks);
    if (!driver_of(gl)->reports_reset) skip_test("The driver does not report resets.");
    return gl;
}

static void expect_restoration(wg_context *gl) {
    wg_failure why;
    ck_assert_msg(wg_restore(gl, &why), "%s", why.message);
    expect_as_new(gl);
}

// --- Calls that ask the driver -------------------------------------------------------------------

static void read_a_pixel(wg_context *gl) {
    uint8_t pixel[4];
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
}

static void read_the_canvas(wg_context *gl) {
    static uint8_t pixels[CANVAS_SIZE][CANVAS_SIZE][4];
    wg_read_canvas(gl, wg_bytes(pixels, sizeof pixels));
}

static void take_a_frame(wg_context *gl) {
    wg_take_frame(gl, &(wg_frame){0});
}

static void acquire(wg_context *gl) {
    wg_acquire(gl);
}

static void audit(wg_context *gl) {
    wg_audit(gl, NULL);
}

static void (*const checkpoints[])(wg_context *) = {wg_flush,     wg_finish,    wg_present,
                                                    wg_end_task,  read_a_pixel, read_the_canvas,
                                                    take_a_frame, acquire,      audit};

TEST_EACH(a_reset_is_noticed_and_can_be_restored, COUNT_OF(checkpoints)) {
    wg_context *gl = open_resettable(true);
    reset_context(gl);
    wg_lineWidth(gl, 2);
    draw_triangle(gl);
    ck_assert_int_eq(events[WG_EVENT_LOST], 0);

    checkpoints[row](gl);
    ck_assert_int_eq(events[WG_EVENT_LOST], 1);
    expect_lost(gl);
    wg_restoreContext(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_allow_restore(gl);
    wg_end_task(gl);
    expect_as_new(gl);
}

TEST(a_context_that_never_ends_a_task_as_the_current_one_notices_too) {
    wg_context *other = open_context(2);
    use_color(other, 1, 0, 0, 1, 1);
    wg_context *gl = open_resettable(true);
    reset_context(gl);

    for (int frame = 0; frame < 2; frame++) {
        draw_triangle(gl);
        draw_triangle(other);
        wg_end_task(gl);
    }
    expect_lost(gl);
    expect_pixel(other, 0, 0, 0, 0, 255, 255);
}

TEST(a_call_that_is_first_made_after_a_reset_works_after_the_restoration) {
    wg_context *gl = open_resettable(false);
    reset_context(gl);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 2);
    wg_finish(gl);
    expect_lost(gl);
    expect_restoration(gl);

    use_color(gl, 1, 0, 0, 1, 1);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 2);
    expect_pixel(gl, 0, 0, 0, 0, 255, 255);
}

// A frame that is out keeps the native context through loseContext.
TEST(a_restoration_does_not_go_on_with_a_native_context_that_was_reset) {
    wg_context *gl = open_resettable(false);
    take_a_frame(gl);
    reset_context(gl);
    wg_loseContext(gl);
    expect_lost(gl);
    expect_restoration(gl);
}

// --- Calls that a reset makes fail ---------------------------------------------------------------

static wg_query ended_query;
static wg_sync fence;

static void allocate_a_buffer(wg_context *gl) {
    wg_bufferData(gl, WG_ARRAY_BUFFER, wg_bytes((const uint8_t[64]){0}, 64), WG_STATIC_DRAW);
}

static void allocate_a_texture(wg_context *gl) {
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA8, 4, 4);
}

static void read_a_buffer(wg_context *gl) {
    wg_getBufferSubData(gl, WG_ARRAY_BUFFER, 0, wg_bytes((uint8_t[4]){0}, 4));
}

static void check_a_framebuffer(wg_context *gl) {
    ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_FRAMEBUFFER), WG_FRAMEBUFFER_UNSUPPORTED);
}

static void make_a_fence(wg_context *gl) {
    wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

static void wait_for_a_fence(wg_context *gl) {
    ck_assert_uint_eq(wg_clientWaitSync(gl, fence, 0, 0), WG_WAIT_FAILED);
}

static void poll_a_query(wg_context *gl) {
    ck_assert_uint_eq(wg_getQueryParameter(gl, ended_query, WG_QUERY_RESULT_AVAILABLE).type,
                      WG_VALUE_NULL);
}

static void wait_for_a_query(wg_context *gl) {
    ck_assert_uint_eq(wg_getQueryParameter(gl, ended_query, WG_QUERY_RESULT).type, WG_VALUE_NULL);
}

static void (*const failing_calls[])(wg_context *) = {
    allocate_a_buffer, allocate_a_texture, read_a_buffer, check_a_framebuffer,
    make_a_fence,      wait_for_a_fence,   poll_a_query,  wait_for_a_query,
};

static void prepare_failing_calls(wg_context *gl) {
    ended_query = wg_createQuery(gl);
    wg_beginQuery(gl, WG_ANY_SAMPLES_PASSED, ended_query);
    wg_endQuery(gl, WG_ANY_SAMPLES_PASSED);
    fence = wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 0);

    const wg_renderbuffer target = wg_createRenderbuffer(gl);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, target);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, 4, 4);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER, target);
}

// The page asks with isContextLost in even rows, and with getError in odd ones.
TEST_EACH(a_failure_that_a_reset_caused_shows_as_the_loss, 2 * COUNT_OF(failing_calls)) {
    wg_context *gl = open_resettable(false);
    prepare_failing_calls(gl);
    reset_context(gl);

    failing_calls[row / 2](gl);
    ck_assert_msg(!*last_message() || events[WG_EVENT_LOST], "%s", last_message());
    if (row % 2) {
        expect_error(gl, WG_CONTEXT_LOST_WEBGL);
    } else {
        expect_lost(gl);
    }
    ck_assert_int_eq(events[WG_EVENT_LOST], 1);
    expect_restoration(gl);
}

static GLenum tell_no_reset(void) {
    return GL_NO_ERROR;
}

// As when a host that shares the native context took the one answer.
TEST(the_drivers_error_is_enough_to_tell_of_a_reset) {
    wg_context *gl = open_losable(false);
    reset_context(gl);
    driver_of(gl)->GetGraphicsResetStatus = tell_no_reset;
    allocate_a_buffer(gl);
    expect_lost(gl);
    expect_restoration(gl);
}

// --- A reset in the middle of a call -------------------------------------------------------------

// The calls that answer. From the chosen one on, they leave their answers unwritten.
// clang-format off
#define ANSWERING_CALLS(X) \
    X(glCheckFramebufferStatus, GLenum, (GLenum a), (a)) \
    X(glCreateProgram, GLuint, (void), ()) \
    X(glCreateShader, GLuint, (GLenum a), (a)) \
    X(glGetActiveUniformBlockiv, void, (GLuint a, GLuint b, GLenum c, GLint *d), (a, b, c, d)) \
    X(glGetIntegerv, void, (GLenum a, GLint *b), (a, b)) \
    X(glGetInternalformativ, void, (GLenum a, GLenum b, GLenum c, GLsizei d, GLint *e), (a, b, c, d, e)) \
    X(glGetProgramiv, void, (GLuint a, GLenum b, GLint *c), (a, b, c)) \
    X(glGetRenderbufferParameteriv, void, (GLenum a, GLenum b, GLint *c), (a, b, c)) \
    X(glGetShaderiv, void, (GLuint a, GLenum b, GLint *c), (a, b, c)) \
    X(glGetString, const GLubyte *, (GLenum a), (a)) \
    X(glGetUniformBlockIndex, GLuint, (GLuint a, const GLchar *b), (a, b)) \
    X(glGetUniformfv, void, (GLuint a, GLint b, GLfloat *c), (a, b, c)) \
    X(glGetUniformLocation, GLint, (GLuint a, const GLchar *b), (a, b))
// clang-format on

static int answers_left;

static bool still_answers(void) {
    if (answers_left-- == 0) reset_truly();
    return answers_left >= 0;
}

#define X(name, type, parameters, arguments)                                                       \
    static type until_reset_##name parameters {                                                    \
        return still_answers() ? ((__typeof__(name))find_real_call(#name))arguments : (type)0;     \
    }
ANSWERING_CALLS(X)
#undef X

static GLenum tell_counted_reset(void) {
    return answers_left < 0 ? GL_UNKNOWN_CONTEXT_RESET : GL_NO_ERROR;
}

static GLenum tell_counted_error(void) {
    return answers_left < 0 ? GL_CONTEXT_LOST : REAL(glGetError)();
}

static void count_answers(void) {
#define X(name, ...) replace_call(#name, until_reset_##name);
    ANSWERING_CALLS(X)
#undef X

    replace_call("glGetError", tell_counted_error);
    replace_call("glGetGraphicsResetStatus", tell_counted_reset);
    replace_call("glGetGraphicsResetStatusKHR", tell_counted_reset);
}

// Asserts nothing, as any step may fail.
static void link_and_draw(wg_context *gl) {
    static const char fragment[] =
        "#version 300 es\n"
        "precision mediump float;\n"
        "uniform Look { vec4 tint; float weights[2]; };\n"
        "uniform sampler2D pictures[2];\n"
        "uniform mat2 turn;\n"
        "in vec2 uv;\n"
        "out vec4 color;\n"
        "void main() {\n"
        "    color = tint * weights[1] + texture(pictures[1], turn * uv);\n"
        "}\n";
    const wg_program program = wg_createProgram(gl);
    wg_attachShader(gl, program, compile_shader(gl, WG_VERTEX_SHADER, VERTEX_300));
    wg_attachShader(gl, program, compile_shader(gl, WG_FRAGMENT_SHADER, fragment));
    wg_transformFeedbackVaryings(gl, program, (const char *[]){"uv"}, 1, WG_SEPARATE_ATTRIBS);
    wg_linkProgram(gl, program);
    wg_useProgram(gl, program);

    wg_uniform1iv(gl, wg_getUniformLocation(gl, program, "pictures"), (const wg_int[]){0, 1}, 2);
    wg_getUniform(gl, program, wg_getUniformLocation(gl, program, "turn"));
    wg_getActiveUniformBlockParameter(gl, program, 0, WG_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES);
    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 0, wg_createBuffer(gl));
    wg_bufferData(gl, WG_UNIFORM_BUFFER, wg_bytes((const uint8_t[64]){0}, 64), WG_STATIC_DRAW);
    wg_resize(gl, 8, 8);
    wg_drawArrays(gl, WG_TRIANGLES, 0, 3);
    wg_finish(gl);
}

TEST(a_reset_at_any_answer_of_the_driver_fails_the_creation_or_loses_the_context) {
    close_context(open_resettable(false));
    count_answers();
    wg_options options = test_options(2);
    options.antialias = true;

    int failed_creations = 0;
    int losses = 0;
    for (bool was_reset = true; was_reset;) {
        answers_left = failed_creations + losses;
        wg_failure why;
        wg_context *gl = wg_create(&options, &why);
        if (!gl) {
            ck_assert_msg(strstr(why.message, "reset"), "%s", why.message);
            failed_creations++;
            continue;
        }

        link_and_draw(gl);
        was_reset = answers_left < 0;
        ck_assert_int_eq(wg_isContextLost(gl), was_reset);
        expect_error(gl, was_reset ? WG_CONTEXT_LOST_WEBGL : WG_NO_ERROR);
        losses += was_reset;
        wg_destroy(gl);
    }
    ck_assert_int_gt(failed_creations, 20);
    ck_assert_int_gt(losses, 10);
}
