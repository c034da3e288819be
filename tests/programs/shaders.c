// Shader objects: source, compiling, queries and lifetime.

#include "linking.h"

static bool is_compiled(wg_context *gl, wg_shader shader) {
    return wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).u;
}

TEST(a_new_shader_is_empty_and_not_compiled) {
    wg_context *gl = open_context(1);
    const wg_shader shader = wg_createShader(gl, WG_FRAGMENT_SHADER);

    ck_assert(wg_isShader(gl, shader));
    ck_assert_uint_eq(wg_getShaderParameter(gl, shader, WG_SHADER_TYPE).u, WG_FRAGMENT_SHADER);
    ck_assert_uint_eq(wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).type, WG_VALUE_BOOL);
    ck_assert(!is_compiled(gl, shader));
    ck_assert_str_eq(wg_getShaderSource(gl, shader), "");
    ck_assert_str_eq(wg_getShaderInfoLog(gl, shader), "");
}

TEST(only_vertex_and_fragment_shaders_exist) {
    const wg_enum compute_shader = 0x91b9;
    wg_context *gl = open_context(2);

    ck_assert_uint_eq(wg_createShader(gl, compute_shader).id, 0);
    expect_error(gl, WG_INVALID_ENUM);
}

TEST(source_comes_back_byte_for_byte) {
    static const char source[] = "// caf\xe9\r\nvoid\0main";
    wg_context *gl = open_context(1);
    const wg_shader shader = wg_createShader(gl, WG_VERTEX_SHADER);

    size_t length = 0;
    wg_shaderSource_length(gl, shader, source, sizeof source - 1);
    const char *kept = wg_getShaderSource_length(gl, shader, &length);
    ck_assert_uint_eq(length, sizeof source - 1);
    ck_assert_mem_eq(kept, source, sizeof source);

    wg_shaderSource(gl, shader, wg_getShaderSource(gl, shader));
    ck_assert_str_eq(wg_getShaderSource(gl, shader), source);

    wg_shaderSource(gl, shader, NULL);
    ck_assert_str_eq(wg_getShaderSource(gl, shader), "");
}

TEST(an_impossible_source_length_keeps_the_old_source) {
    wg_context *gl = open_context(1);
    const wg_shader shader = compile_shader(gl, WG_FRAGMENT_SHADER, RED_100);

    wg_shaderSource_length(gl, shader, GREEN_100, SIZE_MAX);
    expect_error(gl, WG_OUT_OF_MEMORY);
    ck_assert_str_eq(wg_getShaderSource(gl, shader), RED_100);
}

TEST(only_compiling_changes_the_status_and_the_log) {
    wg_context *gl = open_context(2);
    const wg_shader shader = compile_shader(gl, WG_FRAGMENT_SHADER, RED_100);

    wg_shaderSource(gl, shader, "void main() { gl_FragColor = un__declared; }");
    ck_assert(is_compiled(gl, shader));

    wg_compileShader(gl, shader);
    ck_assert(!is_compiled(gl, shader));
    expect_part(wg_getShaderInfoLog(gl, shader), "un__declared");

    recompile(gl, shader, "#version 310 es\nvoid main() {}");
    ck_assert(!is_compiled(gl, shader));
    expect_part(wg_getShaderInfoLog(gl, shader), "version");

    recompile(gl, shader, RED_100);
    ck_assert(is_compiled(gl, shader));
    ck_assert_str_eq(wg_getShaderInfoLog(gl, shader), "");
}

TEST(shader_parameters_that_webgl_removed_are_refused) {
    const wg_enum info_log_length = 0x8b84;
    wg_context *gl = open_context(2);
    const wg_shader shader = wg_createShader(gl, WG_VERTEX_SHADER);

    expect_null(gl, wg_getShaderParameter(gl, shader, info_log_length), WG_INVALID_ENUM);
    expect_null(gl, wg_getShaderParameter(gl, shader, WG_COMPLETION_STATUS_KHR), WG_INVALID_ENUM);
}

TEST(a_deleted_shader_lives_while_it_is_attached) {
    wg_context *gl = open_context(1);
    const wg_program program = assemble(gl, VERTEX_100, RED_100);
    const wg_shader shader = fragment_shader_of(gl, program);

    wg_deleteShader(gl, shader);
    wg_deleteShader(gl, shader);
    ck_assert(wg_isShader(gl, shader));
    ck_assert(wg_getShaderParameter(gl, shader, WG_DELETE_STATUS).u);
    expect_link(gl, program);
    expect_no_error(gl);

    wg_detachShader(gl, program, shader);
    ck_assert(!wg_isShader(gl, shader));
    wg_compileShader(gl, shader);
    expect_error(gl, WG_INVALID_VALUE);
    wg_attachShader(gl, program, shader);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(a_shader_of_another_context_is_refused) {
    wg_context *gl = open_context(1);
    const wg_shader foreign = compile_shader(open_context(1), WG_FRAGMENT_SHADER, RED_100);

    ck_assert(!wg_isShader(gl, foreign));
    wg_shaderSource(gl, foreign, "");
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_ptr_null(wg_getShaderSource(gl, foreign));
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_ptr_null(wg_getShaderInfoLog(gl, foreign));
    expect_error(gl, WG_INVALID_OPERATION);
    wg_deleteShader(gl, foreign);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(precision_formats_meet_the_minimum_of_es_3) {
    wg_context *gl = open_context(2);

    const wg_precision_format real =
        wg_getShaderPrecisionFormat(gl, WG_FRAGMENT_SHADER, WG_HIGH_FLOAT);
    ck_assert(real.found);
    ck_assert_int_eq(real.rangeMax, 127);
    ck_assert_int_eq(real.precision, 23);

    const wg_precision_format whole =
        wg_getShaderPrecisionFormat(gl, WG_VERTEX_SHADER, WG_HIGH_INT);
    ck_assert_int_ge(whole.rangeMax, 24);
    ck_assert_int_eq(whole.precision, 0);

    ck_assert(!wg_getShaderPrecisionFormat(gl, WG_HIGH_INT, WG_HIGH_INT).found);
    expect_error(gl, WG_INVALID_ENUM);
    ck_assert(!wg_getShaderPrecisionFormat(gl, WG_VERTEX_SHADER, WG_HIGH_INT + 1).found);
    expect_error(gl, WG_INVALID_ENUM);
}

TEST(translated_source_follows_the_last_good_compile) {
    wg_context *gl = open_context(1);
    const wg_shader shader = wg_createShader(gl, WG_FRAGMENT_SHADER);
    ck_assert_ptr_null(wg_getTranslatedShaderSource(gl, shader));
    expect_error(gl, WG_INVALID_OPERATION);

    need_extension(gl, "WEBGL_debug_shaders");
    ck_assert_str_eq(wg_getTranslatedShaderSource(gl, shader), "");

    recompile(gl, shader, "void main() { gl_FragColor = gl_FragCoord; }");
    wg_shaderSource(gl, shader, "void main() { gl_FragColor = 1; }");
    expect_part(wg_getTranslatedShaderSource(gl, shader), "gl_FragCoord");

    wg_compileShader(gl, shader);
    ck_assert_str_eq(wg_getTranslatedShaderSource(gl, shader), "");
}

TEST(polling_for_completion_ends) {
    wg_context *gl = open_context(1);
    need_extension(gl, "KHR_parallel_shader_compile");
    const wg_program program = assemble(gl, VERTEX_100, GREEN_100);
    const wg_shader shader = fragment_shader_of(gl, program);

    wg_linkProgram(gl, program);
    while (!wg_getProgramParameter(gl, program, WG_COMPLETION_STATUS_KHR).u) {
        expect_no_error(gl);
    }
    ck_assert(wg_getShaderParameter(gl, shader, WG_COMPLETION_STATUS_KHR).u);
    ck_assert(wg_getProgramParameter(gl, program, WG_LINK_STATUS).u);
}

TEST(a_lost_context_gives_the_lost_values) {
    wg_context *gl = open_context(2);
    const wg_uniform_location color = use_flat_color(gl, 1);
    const wg_program program = wg_getParameter(gl, WG_CURRENT_PROGRAM).program;
    const wg_shader shader = fragment_shader_of(gl, program);

    need_extension(gl, "WEBGL_lose_context");
    wg_loseContext(gl);
    ck_assert_uint_eq(wg_getError(gl), WG_CONTEXT_LOST_WEBGL);

    wg_uniform4f(gl, color, 1, 1, 1, 1);
    wg_useProgram(gl, WG_NULL(wg_program));
    wg_linkProgram(gl, program);
    ck_assert(wg_getShaderParameter(gl, shader, WG_COMPLETION_STATUS_KHR).u);
    ck_assert(wg_getProgramParameter(gl, program, WG_COMPLETION_STATUS_KHR).u);
    ck_assert_uint_eq(wg_getProgramParameter(gl, program, WG_LINK_STATUS).type, WG_VALUE_NULL);
    ck_assert_ptr_null(wg_getShaderInfoLog(gl, shader));
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "position"), -1);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "color"), -1);
    ck_assert(!wg_getShaderPrecisionFormat(gl, WG_VERTEX_SHADER, WG_LOW_INT).found);
    expect_no_error(gl);

    ck_assert(wg_restore(gl, NULL));
    use_flat_color(gl, 1);
    wg_uniform4f(gl, color, 1, 1, 1, 1);
    expect_error(gl, WG_INVALID_OPERATION);
}
