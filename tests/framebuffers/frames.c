// Handing frames to a host that has a native context of its own.

#include "hosting.h"
#include "replacing.h"
#include "targets.h"

#include <epoxy/egl.h>
#include <epoxy/gl.h>
#include <stdlib.h>

enum {
    WINDOW_SIZE = 2 * CANVAS_SIZE,
    MOST_FRAMES = 8
};

// --- The host ------------------------------------------------------------------------------------

// Makes a context current, with a pbuffer for its window.
static void open_host(void) {
    ck_assert_ptr_nonnull(open_es_host_or(HOST_COMPATIBILITY, WINDOW_SIZE).context);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static wg_context *open_canvas(wg_native native, bool antialias, bool preserve) {
    wg_options options = test_options(2);
    options.native = native;
    options.antialias = antialias;
    options.preserveDrawingBuffer = preserve;
    return open_context_with(&options);
}

static void attach_host_shader(GLuint program, GLenum type, const char *source) {
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

// Draws a frame over the window at x, y, with premultiplied alpha.
static void composite(const wg_frame *frame, int x, int y) {
    const GLuint program = glCreateProgram();
    attach_host_shader(program, GL_VERTEX_SHADER,
                       "#version 300 es\n"
                       "out vec2 uv;\n"
                       "void main() {\n"
                       "    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);\n"
                       "    gl_Position = vec4(2.0 * uv - 1.0, 0, 1);\n"
                       "}\n");
    attach_host_shader(program, GL_FRAGMENT_SHADER,
                       "#version 300 es\n"
                       "precision highp float;\n"
                       "uniform sampler2D picture;\n"
                       "in vec2 uv;\n"
                       "out vec4 color;\n"
                       "void main() { color = texture(picture, uv); }\n");
    glLinkProgram(program);
    glUseProgram(program);

    glWaitSync(frame->fence, 0, GL_TIMEOUT_IGNORED);
    glBindTexture(GL_TEXTURE_2D, frame->texture);
    glViewport(x, y, frame->width, frame->height);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glBindTexture(GL_TEXTURE_2D, 0);
    glDeleteProgram(program);
}

static void expect_host_pixel(int x, int y, int red, int green, int blue) {
    uint8_t pixel[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    ck_assert_msg(abs(pixel[0] - red) <= 1 && abs(pixel[1] - green) <= 1 &&
                      abs(pixel[2] - blue) <= 1,
                  "the host's pixel %d,%d is %d %d %d, not %d %d %d", x, y, pixel[0], pixel[1],
                  pixel[2], red, green, blue);
}

// Red, with a white bottom left quarter.
static void paint_corner(wg_context *gl) {
    fill(gl, 1, 0, 0, 1);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 0, 0, CANVAS_SIZE / 2, CANVAS_SIZE / 2);
    fill(gl, 1, 1, 1, 1);
}

static wg_frame take(wg_context *gl) {
    wg_frame frame;
    ck_assert_msg(wg_take_frame(gl, &frame), "%s", last_message());
    return frame;
}

// --- Lending -------------------------------------------------------------------------------------

TEST(a_host_composites_two_sharing_canvases) {
    open_host();
    wg_context *back = open_canvas(WG_NATIVE_SHARE, false, false);
    wg_release(back);
    wg_context *front = open_canvas(WG_NATIVE_SHARE, true, false);

    paint_corner(back);
    wg_uniform4f(front, use_flat_color(front, 1), 0, 0.5F, 0, 0.5F);
    draw_triangle(front);
    const wg_frame frames[] = {take(back), take(front)};
    wg_release(front);

    composite(&frames[0], 0, 0);
    composite(&frames[1], 12, 12);
    GLsync done = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    expect_host_pixel(2, 2, 255, 255, 255);
    expect_host_pixel(2, 12, 255, 0, 0);
    expect_host_pixel(14, 14, 127, 128, 0);
    expect_host_pixel(20, 20, 0, 128, 127);
    expect_host_pixel(30, 2, 0, 0, 255);

    wg_return_frame(back, &frames[0], done);
    wg_return_frame(front, &frames[1], done);
}

TEST_EACH(a_lent_frame_outlives_drawing_resizing_and_loss, 8) {
    open_host();
    const bool preserve = row & 2;
    wg_context *gl = open_canvas(row & 4 ? WG_NATIVE_ADOPT : WG_NATIVE_SHARE, row & 1, preserve);
    need_extension(gl, "WEBGL_lose_context");
    paint_corner(gl);
    const wg_frame frame = take(gl);
    expect_pixel(gl, 12, 12, preserve ? 255 : 0, 0, 0, preserve ? 255 : 0);

    fill(gl, 0, 1, 0, 1);
    const wg_frame next = take(gl);
    ck_assert(wg_resize(gl, 3, 3));
    wg_loseContext(gl);
    ck_assert_uint_eq(wg_getError(gl), WG_CONTEXT_LOST_WEBGL);
    ck_assert(!wg_take_frame(gl, &(wg_frame){0}));
    wg_return_frame(gl, &next, NULL);
    ck_assert(wg_restore(gl, NULL));
    wg_release(gl);

    composite(&frame, 0, 0);
    expect_host_pixel(2, 2, 255, 255, 255);
    expect_host_pixel(12, 12, 255, 0, 0);

    // Its size is out of date, so it is not kept.
    wg_return_frame(gl, &frame, NULL);
    wg_release(gl);
    ck_assert(!glIsTexture(frame.texture));
}

TEST_EACH(returned_textures_are_used_again_and_start_clear, 2) {
    wg_context *gl = open_antialiased(2, row);
    GLuint highest = 0;
    for (int count = 0; count < 20; count++) {
        expect_pixel(gl, 0, 0, 0, 0, 0, 0);
        fill(gl, 1, 1, 1, 1);
        const wg_frame frame = take(gl);
        wg_return_frame(gl, &frame, NULL);

        if (count < 2 && frame.texture > highest) highest = frame.texture;
        ck_assert(frame.texture <= highest && glIsTexture(frame.texture));
    }
}

TEST(only_so_many_frames_can_be_out) {
    wg_context *gl = open_context(2);
    wg_frame frames[MOST_FRAMES];
    for (int index = 0; index < MOST_FRAMES; index++) {
        frames[index] = take(gl);
    }

    fill(gl, 1, 0, 0, 1);
    ck_assert(!wg_take_frame(gl, &(wg_frame){0}));
    expect_error(gl, WG_INVALID_OPERATION);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);

    wg_return_frame(gl, &frames[3], NULL);
    take(gl);
    wg_return_frame(gl, &frames[3], NULL);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_return_frame(gl, NULL, NULL);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert(!wg_take_frame(gl, NULL));
    expect_error(gl, WG_INVALID_VALUE);
}

// --- Presenting ----------------------------------------------------------------------------------

TEST_EACH(present_copies_to_the_window_whatever_is_set, 2) {
    open_host();
    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, row, false);
    paint_corner(gl);
    obstruct_writes(gl);
    wg_readBuffer(gl, WG_NONE);
    bind_new_framebuffer(gl);
    wg_present(gl);
    wg_release(gl);

    expect_host_pixel(2, 2, 255, 255, 255);
    expect_host_pixel(15, 15, 255, 0, 0);
    expect_host_pixel(16, 16, 0, 0, 255);
}

TEST(present_keeps_the_bytes_of_an_srgb_canvas) {
    open_host();
    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, false, false);
    wg_drawingBufferStorage(gl, WG_SRGB8_ALPHA8, 4, 4);
    fill(gl, 0.5F, 0, 0, 1);
    wg_present(gl);
    fill(gl, 0, 0.5F, 0, 1);
    expect_pixel(gl, 2, 2, 0, 188, 0, 255);

    wg_release(gl);
    expect_host_pixel(2, 2, 188, 0, 0);
}

static GLuint create_host_framebuffer(GLenum format, int samples) {
    GLuint names[2];
    glGenRenderbuffers(1, &names[0]);
    glBindRenderbuffer(GL_RENDERBUFFER, names[0]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, 64, 64);
    glGenFramebuffers(1, &names[1]);
    glBindFramebuffer(GL_FRAMEBUFFER, names[1]);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, names[0]);
    return names[1];
}

TEST_EACH(present_to_scales_into_the_hosts_framebuffer, 2) {
    open_host();
    const GLuint target = create_host_framebuffer(GL_RGBA8, 0);
    glClear(GL_COLOR_BUFFER_BIT);

    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, row, false);
    paint_corner(gl);
    wg_present_to(gl, target, 8, 16, 48, 32);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
    wg_release(gl);

    glBindFramebuffer(GL_FRAMEBUFFER, target);
    expect_host_pixel(7, 16, 0, 0, 255);
    expect_host_pixel(8, 16, 255, 255, 255);
    expect_host_pixel(28, 29, 255, 255, 255);
    expect_host_pixel(55, 47, 255, 0, 0);
    expect_host_pixel(55, 48, 0, 0, 255);
}

TEST_EACH(the_host_gets_the_canvas_bytes_whichever_of_the_two_is_srgb, 12) {
    static const wg_enum formats[] = {WG_RGBA8, WG_SRGB8_ALPHA8, WG_RGBA16F};
    const wg_enum canvas = formats[row / 4];
    open_host();
    const GLuint target = create_host_framebuffer(formats[row % 2], 0);

    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, row / 2 % 2, false);
    if (canvas == WG_RGBA16F) need_extension(gl, "EXT_color_buffer_float");
    wg_drawingBufferStorage(gl, canvas, 5, 4);
    fill(gl, 0, 0, 1, 1);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 0, 0, 5, 2);
    fill(gl, canvas == WG_SRGB8_ALPHA8 ? 0.503F : 188.0F / 255, 0, 0, 1);

    // None of the page's state may get in the way, or be disturbed.
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, wg_createBuffer(gl));
    wg_bindBuffer(gl, WG_PIXEL_UNPACK_BUFFER, wg_createBuffer(gl));
    wg_pixelStorei(gl, WG_PACK_SKIP_ROWS, 1);
    wg_pixelStorei(gl, WG_UNPACK_ALIGNMENT, 8);
    bind_new_texture(gl, WG_TEXTURE_2D);
    wg_present_to(gl, target, 0, 0, 64, 64);
    ck_assert(wg_audit(gl, NULL));
    wg_release(gl);

    glBindFramebuffer(GL_FRAMEBUFFER, target);
    expect_host_pixel(60, 2, 188, 0, 0);
    expect_host_pixel(60, 60, 0, 0, 255);
}

static bool lacks_memory;

static void fail_to_allocate(GLenum target, GLsizeiptr size, const void *data, GLenum usage) {
    (void)target, (void)size, (void)data, (void)usage;
    lacks_memory = true;
}

static GLenum tell_of_the_failure(void) {
    const GLenum error = lacks_memory ? GL_OUT_OF_MEMORY : REAL(glGetError)();
    lacks_memory = false;
    return error;
}

TEST(a_frame_is_new_from_its_first_draw_to_its_end) {
    wg_context *gl = open_context(2);
    wg_clearColor(gl, 0, 1, 0, 1);
    ck_assert(!wg_has_new_frame(gl));
    use_flat_color(gl, 1);
    draw_triangle(gl);
    ck_assert(wg_has_new_frame(gl));

    wg_present(gl);
    use_targets(gl, (const wg_enum[]){WG_RGBA8}, 1, NULL);
    draw_triangle(gl);
    ck_assert(!wg_has_new_frame(gl));
}

TEST(without_memory_for_an_srgb_copy_the_frame_stays) {
    open_host();
    const GLuint target = create_host_framebuffer(GL_SRGB8_ALPHA8, 0);
    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, false, false);
    need_es(gl);
    fill(gl, 0, 1, 0, 1);

    driver_of(gl)->BufferData = fail_to_allocate;
    driver_of(gl)->GetError = tell_of_the_failure;
    wg_present_to(gl, target, 0, 0, 64, 64);
    expect_error(gl, WG_OUT_OF_MEMORY);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(a_refused_present_to_keeps_the_frame) {
    open_host();
    const GLuint unfit[] = {create_host_framebuffer(GL_RGBA8, 1),
                            create_host_framebuffer(GL_RGBA8UI, 0)};
    wg_context *gl = open_canvas(WG_NATIVE_ADOPT, false, false);
    fill(gl, 1, 0, 0, 1);

    for (size_t index = 0; index < COUNT_OF(unfit); index++) {
        wg_present_to(gl, unfit[index], 0, 0, 4, 4);
        expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
    }
    wg_present_to(gl, 999, 0, 0, 4, 4);
    expect_error(gl, WG_INVALID_VALUE);
    wg_present_to(gl, 0, 0, 0, -4, 4);
    expect_error(gl, WG_INVALID_VALUE);
    wg_present_to(gl, 0, INT32_MAX, 0, 4, 4);
    expect_error(gl, WG_INVALID_VALUE);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);

    gl = open_context(2);
    wg_present_to(gl, 0, 0, 0, 4, 4);
    expect_error(gl, WG_INVALID_OPERATION);
}
