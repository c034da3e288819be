// An index out of range reads and writes the nearest element.

#include "values.h"

#define THREE "float a[3]; a[0] = 0.2; a[1] = 0.4; a[2] = 0.6;"

// clang-format off
TEST_VALUES(reads_are_clamped,
    {300, "", THREE "shown = a[one + 2];", 153},
    {300, "", THREE "shown = a[-one];", 51},
    {300, "", THREE "shown = a[one * 2147483647];", 153},
    {300, "", THREE "shown = a[uint(-one)];", 153},
    {300, "const float T[] = float[](0.2, 0.4);", "shown = T[one << 20];", 102},
    {300, "", "shown = vec3(0.2, 0.4, 0.6)[one + 2];", 153},
    {300, "", "shown = mat2x3(0, 0, 0, 0, 0, 0.6)[one + 1][one + 2];", 153},
    {300, "", "shown = vec4(0.2, 0.4, 0.6, 0.8).zy[one + 1];", 102},
    {300, "struct S { float a[2]; };", "S s[2]; s[1].a[1] = k; shown = s[one + 5].a[one + 5];", 102},
    {300, "", THREE "int i[2] = int[](0, 9); shown = a[i[one + 1]];", 153},
    {300, "", THREE "shown = a[true ? 7 : one];", 153})

TEST_VALUES(writes_are_clamped,
    {300, "", THREE "a[one + 7] = 0.8; shown = a[2];", 204},
    {300, "", THREE "a[-one] += 0.2; shown = a[0];", 102},
    {300, "", "vec2 v; v[one + 1] = k; shown = v.y;", 102},
    {300, "", "mat3 m; m[one + 2][-one] = k; shown = m[2][0];", 102},
    {300, "void f(out float x) { x = 0.8; }", THREE "f(a[one + 9]); shown = a[2];", 204},
    {300, "", THREE "int i = 5; a[i++] = 0.0; shown = a[2] + float(i) / 30.0;", 51})

// The range of a counting loop's index is worked out, and must never be too narrow.
TEST_VALUES(loops_that_run_past_the_end_are_clamped,
    {IN_BOTH, "", THREE "for (int i = 0; i <= 3; i++) shown = a[i];", 153},
    {IN_BOTH, "", THREE "for (int i = 0; i < 3; i++) shown = a[i + 1];", 153},
    {IN_BOTH, "", THREE "for (int i = 0; i < 3; i++) shown = a[i * 2];", 153},
    {IN_BOTH, "", THREE "for (int i = 0; i < 3; i++) shown = a[1 - i];", 51},
    {IN_BOTH, "", THREE "for (int i = 2; i >= -1; i--) shown = a[i];", 51},
    {IN_BOTH, "", THREE "for (int i = 2; i > -2; i -= 1) shown = a[i];", 51},
    {IN_BOTH, "", THREE "for (int i = 0; i < 3; i--) { shown = a[i]; if (i < -4) break; }", 51},
    {IN_BOTH, "", THREE "for (int i = 0; i != 5; i++) shown = a[i];", 153},
    {IN_BOTH, "", THREE "for (float x = 0.0; x < 9.0; x++) shown = a[int(x)];", 153},
    {300, "", THREE "for (int i = 0; i < 3; i++) { i += one * 8; shown = a[i]; }", 153},
    {300, "void f(inout int i) { i = 9; }", THREE "for (int i = 0; i < 3; i++) { f(i); shown = a[i]; }", 153},
    {300, "", THREE "for (int i = 0; i < 3; i++) for (int j = i; j < i + 2; j++) shown = a[j];", 153})
// clang-format on

TEST(an_array_of_uniforms_does_not_reach_its_neighbour) {
    wg_context *gl = open_context(2);
    use_triangle(gl);
    const wg_program program =
        use_showing(gl, 300, "uniform vec4 before, t[2], other; uniform int i;",
                    "shown = t[i].x * before.y * other.y;");

    const float values[] = {0.2F, 0, 0, 0, 0.4F, 0, 0, 0};
    wg_uniform4fv(gl, wg_getUniformLocation(gl, program, "t"), values, COUNT_OF(values));
    wg_uniform4f(gl, wg_getUniformLocation(gl, program, "before"), 1, 1, 1, 1);
    wg_uniform4f(gl, wg_getUniformLocation(gl, program, "other"), 1, 1, 1, 1);

    wg_uniform1i(gl, wg_getUniformLocation(gl, program, "i"), 2);
    expect_shown(gl, 102);
    wg_uniform1i(gl, wg_getUniformLocation(gl, program, "i"), -1);
    expect_shown(gl, 51);
}

TEST(an_index_that_is_known_to_be_in_range_is_left_alone) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_debug_shaders");

#define SUMMING(index)                                                                             \
    "uniform vec4 a[12];" IN_MAIN("for (int i = 0; i < 3; i++) for (int j = 3; j >= 0; j--)"       \
                                  "gl_Position += a[" index "];")
    const wg_shader known = compile_shader(gl, VERTEX, SUMMING("i * 4 + j"));
    const wg_shader unknown = compile_shader(gl, VERTEX, SUMMING("i * 4 + j + 1"));
    ck_assert_ptr_nonnull(strstr(wg_getTranslatedShaderSource(gl, known), "for ("));
    ck_assert_ptr_null(strstr(wg_getTranslatedShaderSource(gl, known), "clamp("));
    ck_assert_ptr_nonnull(strstr(wg_getTranslatedShaderSource(gl, unknown), "clamp("));
}
