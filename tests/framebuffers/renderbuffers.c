// Renderbuffers: their lifetime, storage, samples and first contents.

#include "replacing.h"
#include "targets.h"

static unsigned parameter(wg_context *gl, wg_enum pname) {
    return wg_getRenderbufferParameter(gl, WG_RENDERBUFFER, pname).u;
}

TEST(a_renderbuffer_exists_from_its_first_bind_to_its_deletion) {
    wg_context *gl = open_context(1);
    const wg_renderbuffer renderbuffer = wg_createRenderbuffer(gl);
    ck_assert(!wg_isRenderbuffer(gl, renderbuffer));

    wg_bindRenderbuffer(gl, WG_FRAMEBUFFER, renderbuffer);
    expect_error(gl, WG_INVALID_ENUM);
    ck_assert(!wg_isRenderbuffer(gl, renderbuffer));

    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, renderbuffer);
    ck_assert(wg_isRenderbuffer(gl, renderbuffer));
    ck_assert(wg_getParameter(gl, WG_RENDERBUFFER_BINDING).id == renderbuffer.id);

    wg_deleteRenderbuffer(gl, renderbuffer);
    ck_assert(!wg_isRenderbuffer(gl, renderbuffer));
    ck_assert_uint_eq(wg_getParameter(gl, WG_RENDERBUFFER_BINDING).type, WG_VALUE_NULL);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, renderbuffer);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_deleteRenderbuffer(gl, wg_createRenderbuffer(open_context(1)));
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(queries_describe_the_storage) {
    wg_context *gl = open_context(1);
    parameter(gl, WG_RENDERBUFFER_WIDTH);
    expect_error(gl, WG_INVALID_OPERATION);

    bind_new_renderbuffer(gl);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_INTERNAL_FORMAT), WG_RGBA4);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_RED_SIZE), 0);

    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGB565, 3, 5);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_WIDTH), 3);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_HEIGHT), 5);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_GREEN_SIZE), 6);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_ALPHA_SIZE), 0);

    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_DEPTH_STENCIL, 1, 1);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_INTERNAL_FORMAT), WG_DEPTH_STENCIL);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_DEPTH_SIZE), 24);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_STENCIL_SIZE), 8);

    parameter(gl, WG_RENDERBUFFER_SAMPLES);
    expect_error(gl, WG_INVALID_ENUM);
}

static const struct {
    uint32_t version;
    wg_enum format;
    const char *extension; // that allows it, if any does
} gated_formats[] = {
    {1, WG_RGBA8, NULL},
    {1, WG_DEPTH24_STENCIL8, NULL},
    {1, WG_SRGB8_ALPHA8, "EXT_sRGB"},
    {1, WG_RGB16F, "EXT_color_buffer_half_float"},
    {1, WG_RGBA32F, "WEBGL_color_buffer_float"},
    {2, WG_RGBA, NULL},
    {2, WG_RGB32F, NULL},
    {2, WG_R11F_G11F_B10F, "EXT_color_buffer_float"},
};

TEST_EACH(a_format_needs_its_version_or_extension, COUNT_OF(gated_formats)) {
    wg_context *gl = open_context(gated_formats[row].version);
    bind_new_renderbuffer(gl);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, gated_formats[row].format, 2, 2);
    expect_error(gl, WG_INVALID_ENUM);
    if (!gated_formats[row].extension) return;

    need_extension(gl, gated_formats[row].extension);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, gated_formats[row].format, 2, 2);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_INTERNAL_FORMAT), gated_formats[row].format);
}

TEST(refused_storage_changes_nothing) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    fill(gl, 1, 0, 0, 1);

    const int too_large = wg_getParameter(gl, WG_MAX_RENDERBUFFER_SIZE).i + 1;
    const struct {
        int samples;
        wg_enum format;
        int width, height;
        wg_enum error;
    } calls[] = {
        {0, WG_RGBA8, -1, 1, WG_INVALID_VALUE},
        {0, WG_RGBA8, 1, too_large, WG_INVALID_VALUE},
        {-1, WG_RGBA8, 1, 1, WG_INVALID_VALUE},
        {most_samples(gl, WG_RGBA8) + 1, WG_RGBA8, 1, 1, WG_INVALID_OPERATION},
        {1, WG_RGBA8UI, 1, 1, WG_INVALID_OPERATION},
        {1, WG_DEPTH_STENCIL, 1, 1, WG_INVALID_OPERATION},
    };
    for (size_t index = 0; index < COUNT_OF(calls); index++) {
        wg_renderbufferStorageMultisample(gl, WG_RENDERBUFFER, calls[index].samples,
                                          calls[index].format, calls[index].width,
                                          calls[index].height);
        expect_error(gl, calls[index].error);
    }
    expect_pixel(gl, 15, 15, 255, 0, 0, 255);
}

TEST(sample_counts_are_listed_and_rounded_up) {
    wg_context *gl = open_context(2);
    const int most = most_samples(gl, WG_RGBA8);
    ck_assert_int_ge(most, 1);
    ck_assert_int_eq(most_samples(gl, WG_R32I), 0);
    if (most == 1) skip_test("The driver has no multisampling.");

    bind_new_framebuffer(gl);
    attach_multisampled(gl, WG_COLOR_ATTACHMENT0, WG_RGBA8, 1);
    ck_assert_uint_gt(parameter(gl, WG_RENDERBUFFER_SAMPLES), 1);
    expect_parameter(gl, WG_SAMPLES, parameter(gl, WG_RENDERBUFFER_SAMPLES));
    expect_parameter(gl, WG_SAMPLE_BUFFERS, 1);
}

TEST(getInternalformatParameter_checks_its_arguments) {
    wg_context *gl = open_context(2);
    const wg_enum calls[][3] = {{WG_TEXTURE_2D, WG_RGBA8, WG_SAMPLES},
                                {WG_RENDERBUFFER, WG_RGBA32F, WG_SAMPLES},
                                {WG_RENDERBUFFER, WG_RGBA8, GL_NUM_SAMPLE_COUNTS}};
    for (size_t index = 0; index < COUNT_OF(calls); index++) {
        const wg_enum *call = calls[index];
        ck_assert_uint_eq(wg_getInternalformatParameter(gl, call[0], call[1], call[2]).type,
                          WG_VALUE_NULL);
        expect_error(gl, WG_INVALID_ENUM);
    }

    gl = open_context(1);
    most_samples(gl, WG_RGBA4);
    expect_error(gl, WG_INVALID_OPERATION);
}

static PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC real_storage;

static void storage_that_fails_silently(GLenum target, GLsizei samples, GLenum format,
                                        GLsizei width, GLsizei height) {
    (void)width, (void)height;
    real_storage(target, samples, format, 0, 0);
}

TEST(a_silent_failure_of_the_driver_is_out_of_memory) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);

    real_storage = driver_of(gl)->RenderbufferStorageMultisample;
    driver_of(gl)->RenderbufferStorageMultisample = storage_that_fails_silently;
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, 32, 32);
    expect_error(gl, WG_OUT_OF_MEMORY);
    ck_assert_uint_eq(parameter(gl, WG_RENDERBUFFER_WIDTH), 0);
    expect_status(gl, INCOMPLETE_ATTACHMENT);
}

// Drivers hand out zeroed memory here, which would hide a missing clear.
static void storage_that_keeps_old_pixels(GLenum target, GLsizei samples, GLenum format,
                                          GLsizei width, GLsizei height) {
    (void)target, (void)samples, (void)format, (void)width, (void)height;
}

TEST(new_storage_reads_as_zero_whatever_is_set) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    fill(gl, 1, 1, 1, 1);

    driver_of(gl)->RenderbufferStorageMultisample = storage_that_keeps_old_pixels;
    obstruct_writes(gl);
    wg_drawBuffers(gl, LIST(WG_NONE));
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, CANVAS_SIZE, CANVAS_SIZE);
    expect_pixel(gl, 9, 9, 0, 0, 0, 0);
}

TEST(new_depth_is_one_and_new_stencil_is_zero) {
    wg_context *gl = open_context(2);
    use_target(gl, WG_RGBA8);
    attach_new(gl, WG_DEPTH_STENCIL_ATTACHMENT, WG_DEPTH24_STENCIL8);
    wg_clearBufferfi(gl, WG_DEPTH_STENCIL, 0, 0, 7);

    driver_of(gl)->RenderbufferStorageMultisample = storage_that_keeps_old_pixels;
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_DEPTH24_STENCIL8, CANVAS_SIZE, CANVAS_SIZE);

    // A clear of one aspect must not count for the other.
    wg_clear(gl, WG_STENCIL_BUFFER_BIT);
    test_depth_and_stencil(gl, 0);
    draw_green(gl);
    expect_pixel(gl, 9, 9, 0, 255, 0, 255);
}
