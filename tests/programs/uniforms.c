// Uniform locations, every setter, and getUniform.

#include <stdio.h>

#include "linking.h"

typedef struct uniform {
    wg_program program;
    wg_uniform_location location;
} uniform;

// Uses a program whose one uniform, `u`, is declared as given and drawn as `color`.
static uniform use_uniform(wg_context *gl, const char *declaration, const char *color) {
    char fragment[512];
    (void)snprintf(fragment, sizeof fragment,
                   FRAGMENT_300 "uniform %s; out vec4 color; void main() { color = vec4(%s); }",
                   declaration, color);
    use_triangle(gl);
    const wg_program program = use_program(gl, VERTEX_300, fragment);
    return (uniform){program, wg_getUniformLocation(gl, program, "u")};
}

static float float_at(wg_context *gl, wg_program program, const char *name) {
    const wg_value value = wg_getUniform(gl, program, wg_getUniformLocation(gl, program, name));
    ck_assert_uint_eq(value.type, WG_VALUE_FLOAT);
    return value.f;
}

// --- Every setter against every type -------------------------------------------------------------

// Setters 0 to 11 are f, i and ui with sizes 1 to 4, and 12 to 20 the matrices, by columns then
// rows. Each writes 1, 2, 3 and so on.
enum {
    FIRST_INT = 4,
    FIRST_UINT = 8,
    FIRST_MATRIX = 12,
    SETTER_COUNT = 21
};

static const float floats[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
static const wg_int ints[] = {1, 2, 3, 4};
static const wg_uint uints[] = {1, 2, 3, 4};

static size_t length_of(int setter) {
    const int matrix = setter - FIRST_MATRIX;
    return matrix < 0 ? 1 + setter % 4 : (2 + matrix / 3) * (2 + matrix % 3);
}

static void set_list(wg_context *gl, int setter, wg_uniform_location at, size_t length) {
    static __typeof__(wg_uniform1fv) *const float_setters[] = {wg_uniform1fv, wg_uniform2fv,
                                                               wg_uniform3fv, wg_uniform4fv};
    static __typeof__(wg_uniform1iv) *const int_setters[] = {wg_uniform1iv, wg_uniform2iv,
                                                             wg_uniform3iv, wg_uniform4iv};
    static __typeof__(wg_uniform1uiv) *const uint_setters[] = {wg_uniform1uiv, wg_uniform2uiv,
                                                               wg_uniform3uiv, wg_uniform4uiv};
    static __typeof__(wg_uniformMatrix2fv) *const matrix_setters[] = {
        wg_uniformMatrix2fv,   wg_uniformMatrix2x3fv, wg_uniformMatrix2x4fv,
        wg_uniformMatrix3x2fv, wg_uniformMatrix3fv,   wg_uniformMatrix3x4fv,
        wg_uniformMatrix4x2fv, wg_uniformMatrix4x3fv, wg_uniformMatrix4fv,
    };

    switch (setter / 4) {
    case 0: float_setters[setter](gl, at, floats, length); break;
    case 1: int_setters[setter - FIRST_INT](gl, at, ints, length); break;
    case 2: uint_setters[setter - FIRST_UINT](gl, at, uints, length); break;
    default: matrix_setters[setter - FIRST_MATRIX](gl, at, false, floats, length); break;
    }
}

static void set_scalars(wg_context *gl, int setter, wg_uniform_location at) {
    switch (setter) {
    case 0: wg_uniform1f(gl, at, 1); break;
    case 1: wg_uniform2f(gl, at, 1, 2); break;
    case 2: wg_uniform3f(gl, at, 1, 2, 3); break;
    case 3: wg_uniform4f(gl, at, 1, 2, 3, 4); break;
    case 4: wg_uniform1i(gl, at, 1); break;
    case 5: wg_uniform2i(gl, at, 1, 2); break;
    case 6: wg_uniform3i(gl, at, 1, 2, 3); break;
    case 7: wg_uniform4i(gl, at, 1, 2, 3, 4); break;
    case 8: wg_uniform1ui(gl, at, 1); break;
    case 9: wg_uniform2ui(gl, at, 1, 2); break;
    case 10: wg_uniform3ui(gl, at, 1, 2, 3); break;
    case 11: wg_uniform4ui(gl, at, 1, 2, 3, 4); break;
    default: set_list(gl, setter, at, length_of(setter)); break;
    }
}

// The first SETTER_COUNT types go with the setter of the same index.
static const struct {
    const char *declaration;
    wg_value_type value_type;
} types[] = {
    {"float u", WG_VALUE_FLOAT},       {"vec2 u", WG_VALUE_FLOATS},
    {"vec3 u", WG_VALUE_FLOATS},       {"vec4 u", WG_VALUE_FLOATS},
    {"int u", WG_VALUE_INT},           {"ivec2 u", WG_VALUE_INTS},
    {"ivec3 u", WG_VALUE_INTS},        {"ivec4 u", WG_VALUE_INTS},
    {"uint u", WG_VALUE_UINT},         {"uvec2 u", WG_VALUE_UINTS},
    {"uvec3 u", WG_VALUE_UINTS},       {"uvec4 u", WG_VALUE_UINTS},
    {"mat2 u", WG_VALUE_FLOAT_LIST},   {"mat2x3 u", WG_VALUE_FLOAT_LIST},
    {"mat2x4 u", WG_VALUE_FLOAT_LIST}, {"mat3x2 u", WG_VALUE_FLOAT_LIST},
    {"mat3 u", WG_VALUE_FLOAT_LIST},   {"mat3x4 u", WG_VALUE_FLOAT_LIST},
    {"mat4x2 u", WG_VALUE_FLOAT_LIST}, {"mat4x3 u", WG_VALUE_FLOAT_LIST},
    {"mat4 u", WG_VALUE_FLOAT_LIST},   {"bool u", WG_VALUE_BOOL},
    {"bvec2 u", WG_VALUE_BOOLS},       {"bvec3 u", WG_VALUE_BOOLS},
    {"bvec4 u", WG_VALUE_BOOLS},
};

static bool suits(int setter, int type) {
    if (type < SETTER_COUNT) return setter == type;
    return setter < FIRST_MATRIX && setter % 4 == type - SETTER_COUNT;
}

static void expect_counting_values(wg_value value, int type, size_t length) {
    static const wg_uint trues[] = {1, 1, 1, 1};
    const void *expected = floats;
    if (type >= FIRST_INT && type < FIRST_MATRIX) expected = ints;
    if (type >= SETTER_COUNT) expected = trues;

    ck_assert_uint_eq(value.type, types[type].value_type);
    ck_assert_uint_eq(value.count, length > 1 ? length : 0);
    const void *found =
        value.type == WG_VALUE_FLOAT_LIST ? (const void *)value.float_list : value.uints;
    ck_assert_mem_eq(found, expected, length * sizeof(float));
}

TEST_EACH(each_type_takes_its_own_setters_and_no_others, 2) {
    wg_context *gl = open_context(2);

    for (int type = 0; type < (int)COUNT_OF(types); type++) {
        uniform u = use_uniform(gl, types[type].declaration, "float(u)");

        for (int setter = 0; setter < SETTER_COUNT; setter++) {
            if (row == 0) set_scalars(gl, setter, u.location);
            if (row == 1) set_list(gl, setter, u.location, length_of(setter));
            expect_error(gl, suits(setter, type) ? WG_NO_ERROR : WG_INVALID_OPERATION);
            if (!suits(setter, type)) continue;

            expect_counting_values(wg_getUniform(gl, u.program, u.location), type,
                                   length_of(setter));
            expect_drawn(gl, 255, 255, 255, 255);

            // A link sets every uniform back to zero.
            wg_linkProgram(gl, u.program);
            u.location = wg_getUniformLocation(gl, u.program, "u");
            expect_drawn(gl, 0, 0, 0, 0);
        }
    }
}

TEST(every_setter_ignores_a_null_location_and_refuses_a_bad_length) {
    wg_context *gl = open_context(2);

    for (int setter = 0; setter < SETTER_COUNT; setter++) {
        const uniform u = use_uniform(gl, types[setter].declaration, "float(u)");
        set_scalars(gl, setter, WG_NULL(wg_uniform_location));
        set_list(gl, setter, WG_NULL(wg_uniform_location), 0);
        expect_no_error(gl);

        set_list(gl, setter, u.location, length_of(setter) - 1);
        expect_error(gl, WG_INVALID_VALUE);
        ck_assert(wg_audit(gl, NULL));
    }
}

TEST(webgl_1_has_no_unsigned_or_oblong_setters_and_no_transpose) {
    wg_context *gl = open_context(1);
    const wg_program program =
        use_program(gl, VERTEX_100,
                    "uniform bool flag; uniform lowp mat2 turn;"
                    "void main() { gl_FragColor = vec4(turn) * float(flag); }");
    const wg_uniform_location flag = wg_getUniformLocation(gl, program, "flag");
    const wg_uniform_location turn = wg_getUniformLocation(gl, program, "turn");

    wg_uniform1ui(gl, flag, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_uniform1uiv(gl, flag, uints, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert(!wg_getUniform(gl, program, flag).u);

    wg_uniformMatrix2x3fv(gl, WG_NULL(wg_uniform_location), false, floats, 6);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_uniformMatrix2fv(gl, turn, true, floats, 4);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(webgl_2_transposes) {
    static const float columns[] = {1, 3, 5, 2, 4, 6};
    wg_context *gl = open_context(2);
    const uniform u = use_uniform(gl, "mat2x3 u", "float(u)");

    wg_uniformMatrix2x3fv(gl, u.location, true, floats, 6);
    ck_assert_mem_eq(wg_getUniform(gl, u.program, u.location).float_list, columns, sizeof columns);
}

TEST(a_slice_of_a_list_sets_a_vector_and_a_null_location_nothing) {
    static const float list[] = {9, 9, 1, 2, 3, 4, 9};
    wg_context *gl = open_context(2);
    const uniform u = use_uniform(gl, "vec4 u", "u");

    wg_uniform4fv(gl, u.location, list + 2, 4);
    wg_uniform4f(gl, WG_NULL(wg_uniform_location), 0, 0, 0, 0);
    expect_no_error(gl);
    ck_assert_mem_eq(wg_getUniform(gl, u.program, u.location).floats, floats, 4 * sizeof(float));

    wg_uniform4fv(gl, u.location, list, 7);
    expect_error(gl, WG_INVALID_VALUE);
    wg_uniform4fv(gl, u.location, NULL, 4);
    expect_error(gl, WG_INVALID_VALUE);
    wg_uniform4fv(gl, u.location, floats + 8, 8);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("not an array");
    ck_assert_mem_eq(wg_getUniform(gl, u.program, u.location).floats, floats, 4 * sizeof(float));
}

// --- Arrays and structures -----------------------------------------------------------------------

TEST(an_array_is_found_by_its_name_and_its_elements) {
    static const char *const misses[] = {"u[3]", "u[-1]",   "u[01]",  "u[ 1]", "u[]",
                                         "u[1",  "u[0][0]", "u[1].x", "[0]",   "u[4294967296]"};
    wg_context *gl = open_context(2);
    const uniform u = use_uniform(gl, "float u[3]", "u[0], u[1], u[2], 1");

    ck_assert_uint_ne(u.location.id, 0);
    ck_assert_uint_eq(wg_getUniformLocation(gl, u.program, "u[0]").id, u.location.id);
    for (size_t index = 0; index < COUNT_OF(misses); index++) {
        ck_assert_msg(!wg_getUniformLocation(gl, u.program, misses[index]).id, "%s", misses[index]);
    }

    wg_uniform1fv(gl, u.location, (const float[]){1, 0.2F}, 2);
    expect_drawn(gl, 255, 51, 0, 255);

    const wg_active_info info = wg_getActiveUniform(gl, u.program, 0);
    ck_assert_str_eq(info.name, "u[0]");
    ck_assert_int_eq(info.size, 3);
    ck_assert_uint_eq(info.type, WG_FLOAT);
    ck_assert_ptr_null(wg_getActiveUniform(gl, u.program, 1).name);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(writes_stop_at_the_end_of_an_array) {
    wg_context *gl = open_context(2);
    const uniform u =
        use_uniform(gl, "float u[3], one[1], plain", "u[0], u[1], u[2], one[0] + plain");

    wg_uniform1fv(gl, wg_getUniformLocation(gl, u.program, "u[1]"), floats, 16);
    wg_uniform1fv(gl, wg_getUniformLocation(gl, u.program, "one"), floats + 4, 2);
    ck_assert_float_eq(float_at(gl, u.program, "u[0]"), 0);
    ck_assert_float_eq(float_at(gl, u.program, "u[1]"), 1);
    ck_assert_float_eq(float_at(gl, u.program, "u[2]"), 2);
    ck_assert_float_eq(float_at(gl, u.program, "one[0]"), 5);
    ck_assert_float_eq(float_at(gl, u.program, "plain"), 0);
    ck_assert_uint_eq(wg_getUniformLocation(gl, u.program, "plain[0]").id, 0);
}

TEST(members_of_structures_keep_the_names_of_the_page) {
    wg_context *gl = open_context(2);
    const uniform u =
        use_uniform(gl, "struct Light { float the__gain[2]; } u[2]", "u[1].the__gain[1]");

    ck_assert_uint_eq(u.location.id, 0);
    ck_assert_uint_eq(wg_getUniformLocation(gl, u.program, "u[1]").id, 0);
    wg_uniform1fv(gl, wg_getUniformLocation(gl, u.program, "u[1].the__gain"),
                  (const float[]){0, 0.2F}, 2);
    ck_assert_float_eq(float_at(gl, u.program, "u[1].the__gain[1]"), 0.2F);
    expect_drawn(gl, 51, 51, 51, 51);
}

TEST(each_of_many_uniforms_has_its_own_location) {
    enum {
        COUNT = 200
    };
    static char fragment[COUNT * 48];
    int length = 0;
    for (int index = 0; index < COUNT; index++) {
        length += snprintf(fragment + length, 32, "uniform highp float u%d;", index);
    }
    length += snprintf(fragment + length, 48, "void main() { gl_FragColor = vec4(0.0");
    for (int index = 0; index < COUNT; index++) {
        length += snprintf(fragment + length, 16, " + u%d", index);
    }
    (void)snprintf(fragment + length, 16, "); }");

    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, fragment);
    for (int step = 0; step < 2 * COUNT; step++) {
        char name[16];
        (void)snprintf(name, sizeof name, "u%d", step % COUNT);
        if (step < COUNT) wg_uniform1f(gl, wg_getUniformLocation(gl, program, name), (float)step);
        ck_assert_float_eq(float_at(gl, program, name), step % COUNT);
    }
}

// --- Whose location ------------------------------------------------------------------------------

static void expect_location_refused(wg_context *gl, wg_program program, wg_uniform_location at) {
    wg_uniform1f(gl, at, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_null(gl, wg_getUniform(gl, program, at), WG_INVALID_OPERATION);
}

TEST(a_location_belongs_to_one_link_of_one_program) {
    wg_context *gl = open_context(2);
    const uniform foreign = use_uniform(open_context(2), "float u", "u");
    const uniform first = use_uniform(gl, "float u", "u");
    wg_uniform1f(gl, first.location, 3);
    const uniform second = use_uniform(gl, "float u", "u");

    expect_location_refused(gl, second.program, foreign.location);
    expect_location_refused(gl, second.program, first.location);
    expect_location_refused(gl, second.program, (wg_uniform_location){second.location.id + 1});
    expect_location_refused(gl, second.program, (wg_uniform_location){second.location.id - 1});
    ck_assert_float_eq(wg_getUniform(gl, first.program, first.location).f, 3);

    wg_linkProgram(gl, second.program);
    expect_location_refused(gl, second.program, second.location);

    wg_useProgram(gl, WG_NULL(wg_program));
    wg_uniform1f(gl, first.location, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("useProgram");
}

TEST(a_setter_makes_its_own_context_current) {
    wg_context *first = open_context(1);
    wg_context *second = open_context(1);
    const wg_uniform_location first_color = use_flat_color(first, 1);
    const wg_uniform_location second_color = use_flat_color(second, 1);

    wg_uniform4f(first, first_color, 1, 0, 0, 1);
    wg_uniform4fv(second, second_color, (const float[]){0, 0, 1, 1}, 4);
    expect_drawn(first, 255, 0, 0, 255);
    expect_drawn(second, 0, 0, 255, 255);
}

// --- Samplers ------------------------------------------------------------------------------------

static void fill_unit(wg_context *gl, wg_uint unit, uint8_t red) {
    const uint8_t pixel[] = {red, 0, 0, 255};
    wg_activeTexture(gl, WG_TEXTURE0 + unit);
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                  wg_bytes(pixel, sizeof pixel));
}

TEST(samplers_take_units_in_range_from_uniform1i_alone) {
    wg_context *gl = open_context(2);
    const wg_int last = wg_getParameter(gl, WG_MAX_COMBINED_TEXTURE_IMAGE_UNITS).i - 1;
    const uniform u = use_uniform(gl, "sampler2D u[2]",
                                  "texture(u[0], vec2(0)).r, texture(u[1], vec2(0)).r, 0, 1");
    const wg_uniform_location second = wg_getUniformLocation(gl, u.program, "u[1]");
    fill_unit(gl, 0, 10);
    fill_unit(gl, 1, 100);
    fill_unit(gl, last, 200);
    expect_drawn(gl, 10, 10, 0, 255);

    wg_uniform1i(gl, second, last);
    expect_drawn(gl, 10, 200, 0, 255);
    wg_uniform1iv(gl, u.location, (const wg_int[]){last, 1, 0}, 3);
    expect_drawn(gl, 200, 100, 0, 255);

    wg_uniform1iv(gl, u.location, (const wg_int[]){0, last + 1}, 2);
    expect_error(gl, WG_INVALID_VALUE);
    wg_uniform1i(gl, second, -1);
    expect_error(gl, WG_INVALID_VALUE);
    for (int setter = 0; setter < SETTER_COUNT; setter++) {
        set_scalars(gl, setter, second);
        expect_error(gl, setter == FIRST_INT ? WG_NO_ERROR : WG_INVALID_OPERATION);
    }

    ck_assert_int_eq(wg_getUniform(gl, u.program, u.location).i, last);
    ck_assert_int_eq(wg_getUniform(gl, u.program, second).i, 1);
    expect_drawn(gl, 200, 100, 0, 255);
}
