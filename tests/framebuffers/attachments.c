// Framebuffers: bindings, attachments, completeness, draw and read buffers, and their queries.

#include "replacing.h"
#include "targets.h"

#define ASK(gl, point, pname)                                                                      \
    wg_getFramebufferAttachmentParameter(gl, WG_FRAMEBUFFER, point,                                \
                                         WG_FRAMEBUFFER_ATTACHMENT_##pname)

static void attach_texture(wg_context *gl, wg_enum image, wg_texture texture, int level) {
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, image, texture, level);
}

// --- Bindings and lifetimes ----------------------------------------------------------------------

TEST(deleting_a_framebuffer_binds_the_canvas_where_it_was_bound) {
    wg_context *gl = open_context(2);
    fill(gl, 1, 0, 0, 1);
    ck_assert(!wg_isFramebuffer(gl, wg_createFramebuffer(gl)));

    const wg_framebuffer drawn = use_target(gl, WG_RGBA8);
    const wg_framebuffer read = use_gradient(gl);
    wg_bindFramebuffer(gl, WG_DRAW_FRAMEBUFFER, drawn);
    expect_pixel(gl, 1, 2, 10, 20, 0, 255);
    ck_assert(wg_isFramebuffer(gl, read));

    wg_deleteFramebuffer(gl, read);
    ck_assert(!wg_isFramebuffer(gl, read));
    ck_assert(wg_getParameter(gl, WG_DRAW_FRAMEBUFFER_BINDING).id == drawn.id);
    ck_assert_uint_eq(wg_getParameter(gl, WG_READ_FRAMEBUFFER_BINDING).type, WG_VALUE_NULL);
    expect_pixel(gl, 1, 2, 255, 0, 0, 255);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, read);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(webgl1_has_one_target_and_one_color_point) {
    wg_context *gl = open_context(1);
    wg_bindFramebuffer(gl, WG_READ_FRAMEBUFFER, bind_new_framebuffer(gl));
    expect_error(gl, WG_INVALID_ENUM);
    ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_DRAW_FRAMEBUFFER), 0);
    expect_error(gl, WG_INVALID_ENUM);
    attach_new(gl, WG_COLOR_ATTACHMENT1, WG_RGBA4);
    expect_error(gl, WG_INVALID_ENUM);
    wg_readBuffer(gl, WG_NONE);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(a_deleted_image_leaves_only_the_bound_framebuffers) {
    wg_context *gl = open_context(2);
    const wg_framebuffer unbound = bind_new_framebuffer(gl);
    const wg_renderbuffer image = attach_new(gl, WG_COLOR_ATTACHMENT0, WG_RGBA8);
    fill(gl, 0, 0, 1, 1);

    bind_new_framebuffer(gl);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER, image);
    wg_deleteRenderbuffer(gl, image);
    expect_status(gl, INCOMPLETE_MISSING_ATTACHMENT);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, unbound);
    ck_assert(ASK(gl, WG_COLOR_ATTACHMENT0, OBJECT_NAME).id == image.id);
    expect_pixel(gl, 0, 0, 0, 0, 255, 255);

    wg_deleteFramebuffer(gl, unbound);
    ck_assert(!wg_is_in_use(gl, image.id));
}

// --- Attaching -----------------------------------------------------------------------------------

TEST(attaching_checks_its_arguments) {
    wg_context *gl = open_context(2);
    const wg_texture flat = bind_new_texture(gl, WG_TEXTURE_2D);
    const wg_texture solid = bind_new_texture(gl, WG_TEXTURE_3D);
    attach_texture(gl, WG_TEXTURE_2D, flat, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("bindFramebuffer");

    bind_new_framebuffer(gl);
    attach_texture(gl, WG_TEXTURE_CUBE_MAP, flat, 0);
    expect_error(gl, WG_INVALID_ENUM);
    attach_texture(gl, WG_TEXTURE_CUBE_MAP_POSITIVE_X, flat, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    attach_texture(gl, WG_TEXTURE_2D, wg_createTexture(gl), 0);
    expect_error(gl, WG_INVALID_OPERATION);
    attach_texture(gl, WG_TEXTURE_2D, flat, 16);
    expect_error(gl, WG_INVALID_VALUE);

    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, flat, 0, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, solid, 0, -1);
    expect_error(gl, WG_INVALID_VALUE);

    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER,
                               wg_createRenderbuffer(gl));
    expect_error(gl, WG_INVALID_OPERATION);
    attach_new(gl, WG_COLOR_ATTACHMENT8, WG_RGBA8);
    expect_error(gl, WG_INVALID_ENUM);

    attach_texture(gl, WG_TEXTURE_2D, WG_NULL(wg_texture), 1000);
    expect_status(gl, INCOMPLETE_MISSING_ATTACHMENT);
}

TEST(webgl1_attaches_a_mipmap_level_with_the_extension) {
    wg_context *gl = open_context(1);
    const wg_texture texture = bind_new_texture(gl, WG_TEXTURE_2D);
    define_image(gl, WG_TEXTURE_2D, 0, 2, NULL);
    define_image(gl, WG_TEXTURE_2D, 1, 1, (const uint8_t[]){1, 2, 3, 4});
    bind_new_framebuffer(gl);
    attach_texture(gl, WG_TEXTURE_2D, texture, 1);
    expect_error(gl, WG_INVALID_VALUE);

    need_extension(gl, "OES_fbo_render_mipmap");
    attach_texture(gl, WG_TEXTURE_2D, texture, 1);
    expect_pixel(gl, 0, 0, 1, 2, 3, 4);
}

TEST(clearing_one_layer_leaves_the_others_zero) {
    wg_context *gl = open_context(2);
    const wg_texture texture = bind_new_texture(gl, WG_TEXTURE_2D_ARRAY);
    wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 1, WG_RGBA8, 2, 2, 2);
    bind_new_framebuffer(gl);

    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, texture, 0, 1);
    fill(gl, 1, 0, 0, 1);
    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, texture, 0, 0);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, texture, 0, 1);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);
    ck_assert_int_eq(ASK(gl, WG_COLOR_ATTACHMENT0, TEXTURE_LAYER).i, 1);

    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, texture, 0, 2);
    expect_status(gl, INCOMPLETE_ATTACHMENT);
}

// --- Completeness --------------------------------------------------------------------------------

TEST(an_image_may_be_defined_after_it_is_attached) {
    wg_context *gl = open_context(2);
    const wg_texture texture = bind_new_texture(gl, WG_TEXTURE_2D);
    bind_new_framebuffer(gl);
    attach_texture(gl, WG_TEXTURE_2D, texture, 0);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
    expect_message("COLOR_ATTACHMENT0 has no pixels");

    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA8, 2, 2);
    fill(gl, 1, 0, 0, 1);
    expect_pixel(gl, 1, 1, 255, 0, 0, 255);

    // ES 3.1 would refuse this level.
    attach_texture(gl, WG_TEXTURE_2D, texture, 3);
    expect_status(gl, INCOMPLETE_ATTACHMENT);
}

TEST(a_cube_face_needs_all_six) {
    wg_context *gl = open_context(1);
    bind_new_framebuffer(gl);
    attach_texture(gl, WG_TEXTURE_CUBE_MAP_NEGATIVE_X, bind_new_texture(gl, WG_TEXTURE_CUBE_MAP),
                   0);
    for (uint8_t face = 0; face < 6; face++) {
        expect_status(gl, INCOMPLETE_ATTACHMENT);
        define_image(gl, WG_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 1,
                     (const uint8_t[]){40 * face, 0, 0, 0});
    }
    expect_pixel(gl, 0, 0, 40, 0, 0, 0);
    ck_assert_uint_eq(ASK(gl, WG_COLOR_ATTACHMENT0, TEXTURE_CUBE_MAP_FACE).u,
                      WG_TEXTURE_CUBE_MAP_NEGATIVE_X);
}

TEST(an_extension_can_complete_a_framebuffer) {
    wg_context *gl = open_context(2);
    bind_new_framebuffer(gl);
    attach_texture(gl, WG_TEXTURE_2D, bind_new_texture(gl, WG_TEXTURE_2D), 0);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA32F, 1, 1);
    expect_status(gl, INCOMPLETE_ATTACHMENT);

    need_extension(gl, "EXT_color_buffer_float");
    expect_status(gl, COMPLETE);
}

TEST(attachments_must_match_and_differ) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    const wg_renderbuffer second = attach_new(gl, WG_COLOR_ATTACHMENT1, WG_RGBA8);
    expect_status(gl, COMPLETE);

    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, CANVAS_SIZE, 1);
    expect_status(gl, INCOMPLETE_DIMENSIONS);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_DEPTH_COMPONENT16, CANVAS_SIZE, CANVAS_SIZE);
    expect_status(gl, INCOMPLETE_ATTACHMENT);
    wg_renderbufferStorageMultisample(gl, WG_RENDERBUFFER, 1, WG_RGBA8, CANVAS_SIZE, CANVAS_SIZE);
    expect_status(gl, INCOMPLETE_MULTISAMPLE);

    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER, second);
    expect_status(gl, UNSUPPORTED);
}

TEST(webgl1_keeps_three_depth_and_stencil_points_apart) {
    wg_context *gl = open_context(1);
    use_target(gl, WG_RGBA4);
    attach_new(gl, WG_DEPTH_ATTACHMENT, WG_DEPTH_STENCIL);
    expect_status(gl, INCOMPLETE_ATTACHMENT);

    attach_new(gl, WG_DEPTH_ATTACHMENT, WG_DEPTH_COMPONENT16);
    wg_clearDepth(gl, 0);
    wg_clear(gl, WG_DEPTH_BUFFER_BIT);
    attach_new(gl, WG_DEPTH_STENCIL_ATTACHMENT, WG_DEPTH_STENCIL);
    expect_status(gl, UNSUPPORTED);

    // The first depth buffer comes back, and hides the draw.
    detach(gl, WG_DEPTH_STENCIL_ATTACHMENT);
    expect_parameter(gl, WG_DEPTH_BITS, 16);
    wg_enable(gl, WG_DEPTH_TEST);
    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
}

TEST(webgl2_treats_depth_stencil_as_both_points) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    const wg_renderbuffer both = attach_new(gl, WG_DEPTH_STENCIL_ATTACHMENT, WG_DEPTH24_STENCIL8);
    ck_assert(ASK(gl, WG_STENCIL_ATTACHMENT, OBJECT_NAME).id == both.id);
    ASK(gl, WG_DEPTH_STENCIL_ATTACHMENT, COMPONENT_TYPE);
    expect_error(gl, WG_INVALID_OPERATION);

    attach_new(gl, WG_DEPTH_ATTACHMENT, WG_DEPTH_COMPONENT16);
    expect_status(gl, UNSUPPORTED);
    ASK(gl, WG_DEPTH_STENCIL_ATTACHMENT, OBJECT_TYPE);
    expect_error(gl, WG_INVALID_OPERATION);

    detach(gl, WG_DEPTH_ATTACHMENT);
    expect_status(gl, COMPLETE);
    expect_parameter(gl, WG_DEPTH_BITS, 0);
    expect_parameter(gl, WG_STENCIL_BITS, 8);
}

static int status_calls;

static GLenum refuse_every_framebuffer(GLenum target) {
    (void)target;
    status_calls++;
    return GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
}

TEST(the_driver_is_asked_once_for_each_change) {
    wg_context *gl = open_context(2);
    skip_under_quirk(gl, "reattach_images");
    driver_of(gl)->CheckFramebufferStatus = refuse_every_framebuffer;
    bind_new_framebuffer(gl);
    expect_status(gl, INCOMPLETE_MISSING_ATTACHMENT);
    attach_new(gl, WG_COLOR_ATTACHMENT0, WG_RGBA8);
    expect_parameter(gl, WG_RED_BITS, 8);
    ck_assert_int_eq(status_calls, 0);

    expect_status(gl, UNSUPPORTED);
    bind_new_texture(gl, WG_TEXTURE_2D);
    define_image(gl, WG_TEXTURE_2D, 0, 1, NULL);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
    ck_assert_int_eq(status_calls, 1);

    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RG8, CANVAS_SIZE, CANVAS_SIZE);
    expect_status(gl, UNSUPPORTED);
    ck_assert_int_eq(status_calls, 2);
}

// --- Queries -------------------------------------------------------------------------------------

TEST(attachment_queries_describe_the_image) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_SRGB8_ALPHA8);
    attach_new(gl, WG_COLOR_ATTACHMENT1, WG_RG16I);

    ck_assert_uint_eq(ASK(gl, WG_COLOR_ATTACHMENT0, OBJECT_TYPE).u, WG_RENDERBUFFER);
    ck_assert_uint_eq(ASK(gl, WG_COLOR_ATTACHMENT0, COLOR_ENCODING).u, WG_SRGB);
    ck_assert_uint_eq(ASK(gl, WG_COLOR_ATTACHMENT1, COLOR_ENCODING).u, WG_LINEAR);
    ck_assert_uint_eq(ASK(gl, WG_COLOR_ATTACHMENT1, COMPONENT_TYPE).u, WG_INT);
    ck_assert_int_eq(ASK(gl, WG_COLOR_ATTACHMENT1, GREEN_SIZE).i, 16);
    ck_assert_int_eq(ASK(gl, WG_COLOR_ATTACHMENT1, BLUE_SIZE).i, 0);
    expect_no_error(gl);

    ASK(gl, WG_COLOR_ATTACHMENT0, TEXTURE_LEVEL);
    expect_error(gl, WG_INVALID_ENUM);
}

TEST_EACH(an_empty_point_answers_as_its_version_says, 2) {
    wg_context *gl = open_context(1 + row);
    bind_new_framebuffer(gl);
    ck_assert_uint_eq(ASK(gl, WG_DEPTH_ATTACHMENT, OBJECT_TYPE).type, WG_VALUE_UINT);
    ck_assert_uint_eq(ASK(gl, WG_DEPTH_ATTACHMENT, OBJECT_NAME).type, WG_VALUE_NULL);
    expect_error(gl, row ? WG_NO_ERROR : WG_INVALID_ENUM);
    ASK(gl, WG_DEPTH_ATTACHMENT, TEXTURE_LEVEL);
    expect_error(gl, row ? WG_INVALID_OPERATION : WG_INVALID_ENUM);
}

TEST(the_canvas_answers_as_a_default_framebuffer) {
    wg_options options = test_options(2);
    options.stencil = false;
    wg_context *gl = open_context_with(&options);

    ck_assert_uint_eq(ASK(gl, WG_BACK, OBJECT_TYPE).u, WG_FRAMEBUFFER_DEFAULT);
    ck_assert_int_eq(ASK(gl, WG_DEPTH, DEPTH_SIZE).i, 24);
    ck_assert_int_eq(ASK(gl, WG_DEPTH, STENCIL_SIZE).i, 0);
    ck_assert_uint_eq(ASK(gl, WG_STENCIL, OBJECT_TYPE).u, WG_NONE);
    expect_no_error(gl);

    ASK(gl, WG_BACK, OBJECT_NAME);
    expect_error(gl, WG_INVALID_ENUM);
    ASK(gl, WG_COLOR_ATTACHMENT0, OBJECT_TYPE);
    expect_error(gl, WG_INVALID_ENUM);

    gl = open_context(1);
    ASK(gl, WG_BACK, OBJECT_TYPE);
    expect_error(gl, WG_INVALID_OPERATION);
}

// --- Draw and read buffers -----------------------------------------------------------------------

TEST(draw_and_read_buffers_choose_attachments) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    attach_new(gl, WG_COLOR_ATTACHMENT1, WG_RGBA8);
    wg_drawBuffers(gl, LIST(WG_NONE, WG_COLOR_ATTACHMENT1));
    expect_parameter(gl, WG_DRAW_BUFFER0, WG_NONE);
    expect_parameter(gl, WG_DRAW_BUFFER1, WG_COLOR_ATTACHMENT1);

    fill(gl, 1, 0, 0, 1);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT1);
    expect_parameter(gl, WG_READ_BUFFER, WG_COLOR_ATTACHMENT1);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);

    use_canvas(gl);
    expect_parameter(gl, WG_DRAW_BUFFER0, WG_BACK);
    expect_parameter(gl, WG_READ_BUFFER, WG_BACK);
}

TEST(draw_and_read_buffers_check_their_names) {
    wg_context *gl = open_context(2);
    wg_drawBuffers(gl, LIST(WG_COLOR_ATTACHMENT0));
    expect_error(gl, WG_INVALID_OPERATION);
    wg_drawBuffers(gl, NULL, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT0);
    expect_error(gl, WG_INVALID_OPERATION);

    use_target(gl, WG_RGBA8);
    wg_drawBuffers(gl, LIST(WG_NONE, WG_COLOR_ATTACHMENT0));
    expect_error(gl, WG_INVALID_OPERATION);
    wg_drawBuffers(gl, LIST(WG_FRONT));
    expect_error(gl, WG_INVALID_ENUM);
    wg_drawBuffers(gl, (const wg_enum[9]){0}, 9);
    expect_error(gl, WG_INVALID_VALUE);
    wg_readBuffer(gl, WG_BACK);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT8);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_readBuffer(gl, WG_DEPTH_ATTACHMENT);
    expect_error(gl, WG_INVALID_ENUM);
    expect_parameter(gl, WG_DRAW_BUFFER0, WG_COLOR_ATTACHMENT0);
}

TEST(webgl1_has_draw_buffers_with_the_extension) {
    wg_context *gl = open_context(1);
    wg_drawBuffersWEBGL(gl, LIST(WG_NONE));
    expect_error(gl, WG_INVALID_OPERATION);

    need_extension(gl, "WEBGL_draw_buffers");
    use_target(gl, WG_RGBA4);
    const wg_renderbuffer second = attach_new(gl, WG_COLOR_ATTACHMENT1, WG_RGBA4);
    wg_drawBuffersWEBGL(gl, LIST(WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1));
    fill(gl, 1, 0, 0, 1);

    bind_new_framebuffer(gl);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER, second);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);
}
