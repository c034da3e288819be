// What every Check suite shares. A suite is one file of TESTs; main() is in runner.c.
//
// After each test, every context that it opened must have no pending error and pass the audit.

#ifndef SUPPORT_H
#define SUPPORT_H

#include <check.h>
#include <string.h>
#include <webgles/webgles.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// TEST(name) { ... } defines and registers a test. TEST_EACH runs it with `row` from 0 to count
// - 1.
#define TEST_EACH(name, count)                                                                     \
    static void name##_body(int row);                                                              \
    START_TEST(name) {                                                                             \
        run_test(name##_body, _i);                                                                 \
    }                                                                                              \
    END_TEST                                                                                       \
    __attribute__((constructor)) static void register_##name(void) {                               \
        register_test(name, (int)(count));                                                         \
    }                                                                                              \
    static void name##_body(__attribute__((unused)) int row)

#define TEST(name) TEST_EACH(name, 1)

void register_test(const TTest *test, int count);
void run_test(void (*body)(int row), int row);

// Leaves a test that does not apply here, from any depth of its own thread. It counts as skipped,
// where a plain return would count as passed. The reason is a sentence.
_Noreturn __attribute__((format(printf, 1, 2))) void skip_test(const char *pattern, ...);

// The test goes on and can still fail, but will not count as passed.
void skip_test_later(const char *reason);

// --- Contexts ------------------------------------------------------------------------------------

enum {
    CANVAS_SIZE = 16
};

// CANVAS_SIZE square, with depth and stencil, without antialiasing, recording messages.
wg_options test_options(uint32_t version);

wg_context *open_context(uint32_t version);
wg_context *open_context_with(const wg_options *options);

// Checks and destroys one context early, or all that are left.
void close_context(wg_context *gl);
void close_contexts(void);

// The last sentence that the library sent, or "".
const char *last_message(void);

// Enables an extension, or skips the test where the driver lacks it. That is a failure unless
// WEBGLES_TEST_MAY_LACK names the extension, so no test skips itself unnoticed.
void need_extension(wg_context *gl, const char *name);

// The same for a test that has as much to check without the extension: false in place of the skip.
bool try_extension(wg_context *gl, const char *name);

bool obeys_quirk(wg_context *gl, const char *name);

// Skips a test of what a quirk changes on purpose, while that is in force.
void skip_under_quirk(wg_context *gl, const char *name);

// Skips a test that weakens the driver through Mesa's variables, on any other driver.
void need_mesa(wg_context *gl);

// Skips a test of what only OpenGL ES can lack or need, on desktop OpenGL.
void need_es(wg_context *gl);

// --- Expectations --------------------------------------------------------------------------------

// Exactly this error is pending, and a refusal came with a sentence.
#define expect_error(gl, error) expect_error_at(__FILE__, __LINE__, gl, error)
#define expect_no_error(gl) expect_error(gl, WG_NO_ERROR)

#define expect_message(part)                                                                       \
    ck_assert_msg(strstr(last_message(), part), "\"%s\" lacks \"%s\"", last_message(), part)

// False on a driver that runs no commands, for which WEBGLES_TEST_NO_PIXELS is set. The test then
// goes on, for the sake of its errors and its shaders, and counts as skipped.
bool can_compare_pixels(void);

// A pixel of the read buffer, each channel within 1.
#define expect_pixel(gl, x, y, red, green, blue, alpha)                                            \
    expect_pixel_at(__FILE__, __LINE__, gl, x, y, (const int[]){red, green, blue, alpha})

// The same for a float read buffer, each channel within 0.001.
#define expect_float_pixel(gl, x, y, red, green, blue, alpha)                                      \
    expect_float_pixel_at(__FILE__, __LINE__, gl, x, y, (const float[]){red, green, blue, alpha})

void expect_error_at(const char *file, int line, wg_context *gl, wg_enum expected);
void expect_pixel_at(const char *file, int line, wg_context *gl, int x, int y, const int *expected);
void expect_float_pixel_at(const char *file, int line, wg_context *gl, int x, int y,
                           const float *expected);

// --- Drawing -------------------------------------------------------------------------------------

// Vertex shaders that pass `position` on, and give `uv` from 0 to 1 across the viewport.
extern const char *const VERTEX_100;
extern const char *const VERTEX_300;

// Compiles a shader, whether or not that succeeds.
wg_shader compile_shader(wg_context *gl, wg_enum type, const char *source);

// Links a program with `position` at location 0, fails the test if it cannot, and uses it.
wg_program use_program(wg_context *gl, const char *vertex_source, const char *fragment_source);

// Points attribute 0 at two triangles that each cover the viewport: vertices 0 to 2 face the front
// and vertices 3 to 5 the back.
wg_buffer use_triangle(wg_context *gl);

// Uses the triangle and a program that writes its `color` uniform to the first `outputs` draw
// buffers, and returns that uniform. More than one output needs WebGL 2.
wg_uniform_location use_flat_color(wg_context *gl, int outputs);

// Draws the front-facing triangle, or the back-facing one.
void draw_triangle(wg_context *gl);
void draw_back_triangle(wg_context *gl);

// Binds a new framebuffer with a CANVAS_SIZE texture of each sized format, all drawn to. WebGL 2.
// `textures` may be NULL.
wg_framebuffer use_targets(wg_context *gl, const wg_enum *formats, int count, wg_texture *textures);

#endif
