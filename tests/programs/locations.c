// Attributes, outputs, and the rules for names.

#include <stdio.h>

#include "linking.h"

// A driver may reserve `sample`, so the compiler renames it.
static const char *const TWO_ATTRIBUTES =
    "attribute vec4 position; attribute mat3 sample; attribute vec4 unused;"
    "void main() { gl_Position = position + vec4(sample * vec3(1), 0); }";

TEST(bindings_take_effect_at_the_next_link) {
    wg_context *gl = open_context(1);
    const wg_program program = assemble(gl, TWO_ATTRIBUTES, GREEN_100);
    wg_bindAttribLocation(gl, program, 1, "position");
    wg_bindAttribLocation(gl, program, 7, "position");
    wg_bindAttribLocation(gl, program, 2, "sample");
    expect_link(gl, program);

    wg_bindAttribLocation(gl, program, 0, "position");
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "position"), 7);
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "sample"), 2);
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "unused"), -1);

    expect_link(gl, program);
    wg_useProgram(gl, program);
    use_triangle(gl);
    expect_drawn(gl, 0, 255, 0, 255);
}

TEST(active_attributes_are_listed) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, TWO_ATTRIBUTES, GREEN_100);
    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ACTIVE_ATTRIBUTES).i, 2);

    const wg_uint index = wg_getActiveAttrib(gl, program, 0).type == WG_FLOAT_MAT3 ? 0 : 1;
    ck_assert_str_eq(wg_getActiveAttrib(gl, program, index).name, "sample");
    ck_assert_int_eq(wg_getActiveAttrib(gl, program, index).size, 1);
    ck_assert_uint_eq(wg_getActiveAttrib(gl, program, 1 - index).type, WG_FLOAT_VEC4);

    ck_assert_ptr_null(wg_getActiveAttrib(gl, program, 2).name);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(a_built_in_attribute_is_active_without_a_location) {
    wg_context *gl = open_context(2);
    const wg_program program = use_program(
        gl, "#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID); }", GREEN_300);

    ck_assert_str_eq(wg_getActiveAttrib(gl, program, 0).name, "gl_VertexID");
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "gl_VertexID"), -1);
}

// The matrix takes locations 2, 3 and 4.
TEST_EACH(active_attributes_may_not_overlap, 5) {
    wg_context *gl = open_context(1);
    const wg_program program = assemble(gl, TWO_ATTRIBUTES, GREEN_100);
    wg_bindAttribLocation(gl, program, 2, "sample");
    wg_bindAttribLocation(gl, program, 2, "unused");
    wg_bindAttribLocation(gl, program, 1 + row, "position");

    ck_assert_int_eq(links(gl, program), row == 0 || row == 4);
}

TEST(in_version_300_even_unused_attributes_may_not_overlap) {
    wg_context *gl = open_context(2);
    const wg_program program = assemble(
        gl, "#version 300 es\nin vec4 a; in vec4 b; void main() { gl_Position = vec4(0); }",
        GREEN_300);
    wg_bindAttribLocation(gl, program, 1, "a");
    expect_link(gl, program);

    wg_bindAttribLocation(gl, program, 1, "b");
    ck_assert(!links(gl, program));
}

TEST(attributes_must_fit_below_the_limit) {
    wg_context *gl = open_context(1);
    const wg_uint limit = wg_getParameter(gl, WG_MAX_VERTEX_ATTRIBS).u;
    const wg_program program = assemble(gl, TWO_ATTRIBUTES, GREEN_100);

    wg_bindAttribLocation(gl, program, limit, "position");
    expect_error(gl, WG_INVALID_VALUE);
    wg_bindAttribLocation(gl, program, limit - 3, "sample");
    expect_link(gl, program);
    wg_bindAttribLocation(gl, program, limit - 2, "sample");
    ck_assert(!links(gl, program));
}

// --- Names ---------------------------------------------------------------------------------------

static void expect_lookups_to_miss(wg_context *gl, wg_program program, const char *name,
                                   wg_enum error) {
    ck_assert_int_eq(wg_getAttribLocation(gl, program, name), -1);
    expect_error(gl, error);
    ck_assert_uint_eq(wg_getUniformLocation(gl, program, name).id, 0);
    expect_error(gl, error);
}

TEST_EACH(names_have_a_longest_length, 2) {
    wg_context *gl = open_context(1 + row);
    const size_t longest = row ? 1024 : 256;

    char name[1026] = "";
    char vertex[2200];
    memset(name, 'n', longest);
    (void)snprintf(vertex, sizeof vertex, "attribute vec4 %s; void main() { gl_Position = %s; }",
                   name, name);
    const wg_program program = assemble(gl, vertex, GREEN_100);
    wg_bindAttribLocation(gl, program, 5, name);
    expect_link(gl, program);
    ck_assert_int_eq(wg_getAttribLocation(gl, program, name), 5);

    name[longest] = 'n';
    expect_lookups_to_miss(gl, program, name, WG_INVALID_VALUE);
    wg_bindAttribLocation(gl, program, 0, name);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(names_keep_to_the_character_set_of_glsl) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, GREEN_100);

    for (const char *bad = "\"$'@\\`\x01\x7f\xe0"; *bad; bad++) {
        const char name[] = {'a', *bad, '\0'};
        expect_lookups_to_miss(gl, program, name, WG_INVALID_VALUE);
        wg_bindAttribLocation(gl, program, 0, name);
        expect_error(gl, WG_INVALID_VALUE);
    }
    expect_lookups_to_miss(gl, program, "a b\t#%[]", WG_NO_ERROR);
    expect_lookups_to_miss(gl, program, NULL, WG_NO_ERROR);
}

TEST(reserved_names_cannot_be_bound_and_stay_text_in_the_message) {
    static const char *const names[] = {"gl_%s%n", "webgl_%s%n", "_webgl_%s%n"};
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, GREEN_100);

    for (size_t index = 0; index < COUNT_OF(names); index++) {
        expect_lookups_to_miss(gl, program, names[index], WG_NO_ERROR);
        wg_bindAttribLocation(gl, program, 0, names[index]);
        expect_error(gl, WG_INVALID_OPERATION);
        expect_message(names[index]);
    }
}

TEST(lookups_need_a_linked_program) {
    wg_context *gl = open_context(2);
    const wg_program program = assemble(gl, VERTEX_300, GREEN_300);

    expect_lookups_to_miss(gl, program, "position", WG_INVALID_OPERATION);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "color"), -1);
    expect_error(gl, WG_INVALID_OPERATION);
}

// --- Outputs -------------------------------------------------------------------------------------

TEST(outputs_and_their_elements_have_locations_and_types) {
    static const wg_enum formats[] = {WG_RGBA8UI, WG_RGBA8, WG_RGBA8};
    wg_context *gl = open_context(2);
    const wg_program program = use_program(
        gl, VERTEX_300,
        FRAGMENT_300
        "layout(location = 1) out vec4 two__colors[2]; layout(location = 0) out uvec4 id;"
        "void main() { two__colors[0] = vec4(0); two__colors[1] = vec4(1); id = uvec4(7); }");

    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "id"), 0);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "id[0]"), -1);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "two__colors"), 1);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "two__colors[0]"), 1);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "two__colors[1]"), 2);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "two__colors[2]"), -1);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "gl_FragColor"), -1);

    use_triangle(gl);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    use_targets(gl, formats, 3, NULL);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT2);
    expect_drawn(gl, 255, 255, 255, 255);
}

TEST_EACH(dual_source_blending_needs_a_secondary_output, 2) {
    static const char *const fragments[] = {
        "#extension GL_EXT_blend_func_extended : require\n"
        "void main() { gl_FragColor = vec4(1); gl_SecondaryFragColorEXT = vec4(0, 1, 1, 1); }",
        "#version 300 es\n#extension GL_EXT_blend_func_extended : require\n"
        "layout(location = 0, index = 0) out lowp vec4 color;"
        "layout(location = 0, index = 1) out lowp vec4 factor;"
        "void main() { color = vec4(1); factor = vec4(0, 1, 1, 1); }",
    };
    wg_context *gl = open_context(1 + row);
    need_extension(gl, "WEBGL_blend_func_extended");
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_SRC1_COLOR_WEBGL, WG_ZERO);
    use_triangle(gl);

    use_program(gl, row ? VERTEX_300 : VERTEX_100, row ? GREEN_300 : GREEN_100);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    use_program(gl, row ? VERTEX_300 : VERTEX_100, fragments[row]);
    expect_drawn(gl, 0, 255, 255, 255);
}
