// Texture and sampler objects, their bindings and their parameters.

#include <math.h>

#include "textures.h"

TEST_EACH(a_texture_exists_from_its_first_bind_to_its_deletion, 2) {
    wg_context *gl = open_context(row + 1);
    const wg_texture texture = wg_createTexture(gl);
    ck_assert(!wg_isTexture(gl, texture));

    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    wg_activeTexture(gl, WG_TEXTURE5);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    ck_assert(wg_isTexture(gl, texture));
    ck_assert(wg_getParameter(gl, WG_TEXTURE_BINDING_2D).id == texture.id);

    wg_deleteTexture(gl, texture);
    ck_assert(!wg_isTexture(gl, texture));
    ck_assert_uint_eq(wg_getParameter(gl, WG_TEXTURE_BINDING_2D).type, WG_VALUE_NULL);
    wg_activeTexture(gl, WG_TEXTURE0);
    ck_assert_uint_eq(wg_getParameter(gl, WG_TEXTURE_BINDING_2D).type, WG_VALUE_NULL);
    expect_refusal(gl, INVALID_OPERATION, wg_bindTexture(gl, WG_TEXTURE_2D, texture));
}

TEST(a_deleted_texture_lives_on_in_an_unbound_framebuffer) {
    wg_context *gl = open_context(1);
    const wg_texture texture = use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0x102030ff));
    const wg_framebuffer framebuffer = attach_color(gl, WG_TEXTURE_2D, texture, 0);
    use_canvas(gl);

    wg_deleteTexture(gl, texture);
    use_viewer(gl);
    expect_black(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);
    expect_pixel(gl, 0, 0, 16, 32, 48, 255);
}

TEST(bad_binds_change_nothing) {
    wg_context *gl = open_context(1);
    const wg_texture foreign = wg_createTexture(open_context(1));
    const wg_texture texture = use_texture(gl, WG_TEXTURE_2D);
    const wg_uint units = wg_getParameter(gl, WG_MAX_COMBINED_TEXTURE_IMAGE_UNITS).u;

    expect_refusal(gl, INVALID_OPERATION, wg_bindTexture(gl, WG_TEXTURE_CUBE_MAP, texture));
    expect_refusal(gl, INVALID_OPERATION, wg_bindTexture(gl, WG_TEXTURE_2D, foreign));
    expect_refusal(gl, INVALID_ENUM, wg_bindTexture(gl, WG_TEXTURE_3D, wg_createTexture(gl)));
    expect_refusal(gl, INVALID_ENUM, wg_activeTexture(gl, WG_TEXTURE0 + units));
    expect_refusal(gl, INVALID_ENUM, wg_activeTexture(gl, 1));
    ck_assert_uint_eq(wg_getParameter(gl, WG_ACTIVE_TEXTURE).u, WG_TEXTURE0);
    ck_assert(wg_getParameter(gl, WG_TEXTURE_BINDING_2D).id == texture.id);
}

TEST(each_unit_has_its_own_texture) {
    wg_context *gl = open_context(2);
    const wg_int last = wg_getParameter(gl, WG_MAX_COMBINED_TEXTURE_IMAGE_UNITS).i - 1;
    const wg_program program = use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0xff0000ff));
    wg_activeTexture(gl, WG_TEXTURE0 + last);
    use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0x00ff00ff));

    expect_drawn(gl, 255, 0, 0, 255);
    wg_uniform1i(gl, wg_getUniformLocation(gl, program, "picture"), last);
    expect_drawn(gl, 0, 255, 0, 255);
}

static const struct {
    wg_enum name;
    int initial, other, illegal;
    wg_enum error;
    bool in_webgl1, in_samplers;
} integer_parameters[] = {
    {WG_TEXTURE_MIN_FILTER, WG_NEAREST_MIPMAP_LINEAR, WG_LINEAR, 0, WG_INVALID_ENUM, true, true},
    {WG_TEXTURE_MAG_FILTER, WG_LINEAR, WG_NEAREST, WG_LINEAR_MIPMAP_LINEAR, WG_INVALID_ENUM, true,
     true},
    {WG_TEXTURE_WRAP_S, WG_REPEAT, WG_MIRRORED_REPEAT, 0x812D, WG_INVALID_ENUM, true, true},
    {WG_TEXTURE_WRAP_T, WG_REPEAT, WG_CLAMP_TO_EDGE, 0x2900, WG_INVALID_ENUM, true, true},
    {WG_TEXTURE_WRAP_R, WG_REPEAT, WG_CLAMP_TO_EDGE, -1, WG_INVALID_ENUM, false, true},
    {WG_TEXTURE_COMPARE_MODE, WG_NONE, WG_COMPARE_REF_TO_TEXTURE, 1, WG_INVALID_ENUM, false, true},
    {WG_TEXTURE_COMPARE_FUNC, WG_LEQUAL, WG_NEVER, 0, WG_INVALID_ENUM, false, true},
    {WG_TEXTURE_BASE_LEVEL, 0, INT32_MAX, -1, WG_INVALID_VALUE, false, false},
    {WG_TEXTURE_MAX_LEVEL, 1000, 3, -1, WG_INVALID_VALUE, false, false},
};

TEST_EACH(textures_keep_legal_parameters, COUNT_OF(integer_parameters)) {
    const wg_enum name = integer_parameters[row].name;
    wg_context *gl = open_context(2);
    wg_bindTexture(gl, WG_TEXTURE_3D, wg_createTexture(gl));
    ck_assert_int_eq(wg_getTexParameter(gl, WG_TEXTURE_3D, name).i,
                     integer_parameters[row].initial);

    wg_texParameterf(gl, WG_TEXTURE_3D, name, (float)integer_parameters[row].other);
    wg_texParameteri(gl, WG_TEXTURE_3D, name, integer_parameters[row].illegal);
    expect_error(gl, integer_parameters[row].error);
    ck_assert_int_eq(wg_getTexParameter(gl, WG_TEXTURE_3D, name).i, integer_parameters[row].other);

    wg_context *old = open_context(1);
    use_texture(old, WG_TEXTURE_2D);
    wg_texParameteri(old, WG_TEXTURE_2D, name, integer_parameters[row].other);
    expect_error(old, integer_parameters[row].in_webgl1 ? WG_NO_ERROR : WG_INVALID_ENUM);
}

TEST_EACH(samplers_keep_legal_parameters, COUNT_OF(integer_parameters)) {
    const wg_enum name = integer_parameters[row].name;
    wg_context *gl = open_context(2);
    const wg_sampler sampler = wg_createSampler(gl);
    if (!integer_parameters[row].in_samplers) {
        expect_refusal(gl, INVALID_ENUM, wg_samplerParameteri(gl, sampler, name, 1));
        expect_refusal(gl, INVALID_ENUM, wg_getSamplerParameter(gl, sampler, name));
        return;
    }

    ck_assert_int_eq(wg_getSamplerParameter(gl, sampler, name).i, integer_parameters[row].initial);
    wg_samplerParameteri(gl, sampler, name, integer_parameters[row].other);
    wg_samplerParameterf(gl, sampler, name, (float)integer_parameters[row].illegal);
    expect_error(gl, WG_INVALID_ENUM);
    ck_assert_int_eq(wg_getSamplerParameter(gl, sampler, name).i, integer_parameters[row].other);
}

TEST(floats_round_for_levels_and_stay_for_lods) {
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_2D);
    wg_texParameterf(gl, WG_TEXTURE_2D, WG_TEXTURE_MAX_LEVEL, 2.6F);
    wg_texParameterf(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_LOD, -2.5F);
    wg_texParameterf(gl, WG_TEXTURE_2D, WG_TEXTURE_MAX_LOD, NAN);
    expect_no_error(gl);

    ck_assert_int_eq(wg_getTexParameter(gl, WG_TEXTURE_2D, WG_TEXTURE_MAX_LEVEL).i, 3);
    ck_assert_float_eq(wg_getTexParameter(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_LOD).f, -2.5F);
    expect_refusal(gl, INVALID_ENUM, wg_texParameterf(gl, WG_TEXTURE_2D, WG_TEXTURE_WRAP_S, NAN));
}

TEST(parameters_need_a_texture_and_a_webgl_name) {
    const wg_enum swizzle_red = 0x8E42;
    wg_context *gl = open_context(2);
    expect_refusal(gl, INVALID_OPERATION, wg_getTexParameter(gl, WG_TEXTURE_2D, WG_TEXTURE_WRAP_S));
    expect_message("bindTexture");

    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_ENUM, wg_texParameteri(gl, WG_TEXTURE_2D, swizzle_red, WG_RED));
    expect_refusal(gl, INVALID_ENUM,
                   wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_IMMUTABLE_LEVELS, 1));
    expect_refusal(gl, INVALID_ENUM,
                   wg_getTexParameter(gl, WG_TEXTURE_2D, WG_DEPTH_STENCIL_TEXTURE_MODE_WEBGL));
    expect_refusal(gl, INVALID_ENUM,
                   wg_getTexParameter(gl, WG_TEXTURE_CUBE_MAP_POSITIVE_X, WG_TEXTURE_WRAP_S));
}

TEST(anisotropy_needs_its_extension) {
    const wg_enum name = WG_TEXTURE_MAX_ANISOTROPY_EXT;
    wg_context *gl = open_context(2);
    const wg_sampler sampler = wg_createSampler(gl);
    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_ENUM, wg_texParameterf(gl, WG_TEXTURE_2D, name, 1));

    need_extension(gl, "EXT_texture_filter_anisotropic");
    wg_texParameterf(gl, WG_TEXTURE_2D, name, 1.5F);
    wg_samplerParameteri(gl, sampler, name, 1000);
    expect_refusal(gl, INVALID_VALUE, wg_texParameterf(gl, WG_TEXTURE_2D, name, 0.5F));
    ck_assert_float_eq(wg_getTexParameter(gl, WG_TEXTURE_2D, name).f, 1.5F);
    ck_assert_float_eq(wg_getSamplerParameter(gl, sampler, name).f, 1000);
}

TEST(a_sampler_overrides_the_texture_until_it_is_deleted) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "texture(picture, vec2(1.25, 0.5))");
    use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 0, 2, 1, BYTES(((uint8_t[]){255, 0, 0, 255, 0, 255, 0, 255})));

    const wg_sampler sampler = wg_createSampler(gl);
    ck_assert(wg_isSampler(gl, sampler));
    wg_bindSampler(gl, 0, sampler);
    ck_assert(wg_getParameter(gl, WG_SAMPLER_BINDING).id == sampler.id);
    expect_black(gl);
    wg_samplerParameteri(gl, sampler, WG_TEXTURE_MIN_FILTER, WG_LINEAR);
    expect_drawn(gl, 255, 0, 0, 255);

    wg_deleteSampler(gl, sampler);
    ck_assert(!wg_isSampler(gl, sampler));
    expect_drawn(gl, 0, 255, 0, 255);
    expect_refusal(gl, INVALID_OPERATION, wg_bindSampler(gl, 0, sampler));
    expect_refusal(gl, INVALID_OPERATION, wg_getSamplerParameter(gl, sampler, WG_TEXTURE_WRAP_S));
    expect_refusal(gl, INVALID_VALUE, wg_bindSampler(gl, WG_TEXTURE0, wg_createSampler(gl)));
}

TEST(webgl1_refuses_the_calls_of_webgl2) {
    wg_context *gl = open_context(1);
    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_OPERATION, ck_assert(!wg_createSampler(gl).id));
    expect_refusal(gl, INVALID_OPERATION, wg_bindSampler(gl, 0, WG_NULL(wg_sampler)));
    expect_refusal(gl, INVALID_OPERATION, wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA8, 1, 1));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyTexSubImage3D(gl, WG_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 1, 1));
    expect_refusal(gl, INVALID_ENUM,
                   wg_getTexParameter(gl, WG_TEXTURE_2D, WG_TEXTURE_IMMUTABLE_FORMAT));
    expect_refusal(gl, INVALID_ENUM, wg_pixelStorei(gl, WG_UNPACK_ROW_LENGTH, 0));
}

TEST(pixel_store_keeps_legal_settings) {
    static const wg_enum counts[] = {
        WG_UNPACK_ROW_LENGTH,  WG_UNPACK_IMAGE_HEIGHT, WG_UNPACK_SKIP_PIXELS, WG_UNPACK_SKIP_ROWS,
        WG_UNPACK_SKIP_IMAGES, WG_PACK_ROW_LENGTH,     WG_PACK_SKIP_PIXELS,   WG_PACK_SKIP_ROWS,
        WG_UNPACK_ALIGNMENT,   WG_PACK_ALIGNMENT};
    wg_context *gl = open_context(2);
    for (size_t index = 0; index < COUNT_OF(counts); index++) {
        wg_pixelStorei(gl, counts[index], 8);
        expect_refusal(gl, INVALID_VALUE, wg_pixelStorei(gl, counts[index], -1));
        ck_assert_int_eq(wg_getParameter(gl, counts[index]).i, 8);
    }
    expect_refusal(gl, INVALID_VALUE, wg_pixelStorei(gl, WG_PACK_ALIGNMENT, 3));

    const wg_enum colorspace = WG_UNPACK_COLORSPACE_CONVERSION_WEBGL;
    expect_refusal(gl, INVALID_VALUE, wg_pixelStorei(gl, colorspace, 1));
    ck_assert_uint_eq(wg_getParameter(gl, colorspace).u, WG_BROWSER_DEFAULT_WEBGL);
    wg_pixelStorei(gl, colorspace, WG_NONE);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, 2);
    ck_assert_uint_eq(wg_getParameter(gl, colorspace).u, WG_NONE);
    ck_assert_uint_eq(wg_getParameter(gl, WG_UNPACK_FLIP_Y_WEBGL).u, 1);
}

TEST(texture_calls_are_silent_on_a_lost_context) {
    wg_context *gl = open_context(2);
    const wg_texture texture = use_texture(gl, WG_TEXTURE_2D);
    const wg_sampler sampler = wg_createSampler(gl);
    need_extension(gl, "WEBGL_lose_context");
    wg_loseContext(gl);
    ck_assert_uint_eq(wg_getError(gl), WG_CONTEXT_LOST_WEBGL);

    wg_activeTexture(gl, WG_TEXTURE1);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    wg_bindSampler(gl, 0, sampler);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, 1);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0));
    wg_copyTexImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, 0, 0, 1, 1, 0);
    wg_generateMipmap(gl, WG_TEXTURE_2D);
    wg_deleteTexture(gl, texture);
    ck_assert(!wg_isTexture(gl, texture) && !wg_isSampler(gl, sampler));
    ck_assert(!wg_getSupportedProfiles(gl));
    ck_assert_uint_eq(wg_getTexParameter(gl, WG_TEXTURE_2D, WG_TEXTURE_WRAP_S).type, WG_VALUE_NULL);
    expect_no_error(gl);

    wg_restoreContext(gl);
    ck_assert_uint_eq(wg_getParameter(gl, WG_ACTIVE_TEXTURE).u, WG_TEXTURE0);
    ck_assert_uint_eq(wg_getParameter(gl, WG_UNPACK_FLIP_Y_WEBGL).type, WG_VALUE_BOOL);
    ck_assert_uint_eq(wg_getParameter(gl, WG_UNPACK_FLIP_Y_WEBGL).u, 0);
}
