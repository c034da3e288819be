// A host that makes its own GL calls on the native context that webgles adopted.

#include "core.h"
#include "hosting.h"
#include "replacing.h"

// It draws from client arrays, which a core profile lacks.
static native_host open_host(void) {
    const native_host self = open_es_host_or(HOST_COMPATIBILITY, CANVAS_SIZE);
    ck_assert_ptr_nonnull(self.context);
    return self;
}

static wg_options options_for(wg_native native) {
    wg_options options = test_options(2);
    options.native = native;
    return options;
}

static wg_context *adopt(void) {
    const wg_options options = options_for(WG_NATIVE_ADOPT);
    return open_context_with(&options);
}

static void expect_refusal(wg_native native, const char *part) {
    const wg_options options = options_for(native);
    wg_failure why;
    ck_assert_ptr_null(wg_create(&options, &why));
    ck_assert_uint_eq(why.code, WG_FAILURE_DRIVER);
    ck_assert_msg(strstr(why.message, part), "%s", why.message);
}

static void expect_window(int x, uint32_t expected) {
    uint8_t pixel[4] = {0};
    glReadPixels(x, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    ck_assert_uint_eq((uint32_t)pixel[0] << 24 | pixel[1] << 16 | pixel[2] << 8 | pixel[3],
                      expected);
}

// Fills the window's left half with blue, from a client array and counting on default state.
static void draw_as_host(void) {
    static const char *const sources[] = {
        "attribute vec4 corner; void main() { gl_Position = corner; }",
        "void main() { gl_FragColor = vec4(0, 0, 1, 1); }",
    };
    const GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        const GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[stage], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    glUseProgram(program);

    static const float corners[] = {-1, -1, 3, -1, -1, 3};
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(0);
    glViewport(0, 0, CANVAS_SIZE / 2, CANVAS_SIZE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDeleteProgram(program);
}

static void leave_a_mess(void) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 0, 0);
    glEnable(GL_RASTERIZER_DISCARD);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glStencilFunc(GL_NEVER, 9, 9);
    glPixelStorei(GL_PACK_SKIP_ROWS, 100);
    glActiveTexture(GL_TEXTURE5);
    glDepthFunc(0); // an error for webgles to find
    if (epoxy_gl_version() >= 31) {
        glEnable(GL_SAMPLE_MASK);
        glSampleMaski(0, 0);
    }
}

TEST(the_host_and_webgles_draw_in_turn) {
    const native_host self = open_host();
    leave_a_mess();

    wg_options options = options_for(WG_NATIVE_ADOPT);
    options.antialias = options.preserveDrawingBuffer = true;
    wg_context *gl = open_context_with(&options);
    use_color(gl, 1, 0.2F, 0.2F, 0.2F, 1);
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
    wg_colorMask(gl, true, true, false, true);
    wg_enable(gl, WG_CULL_FACE);
    wg_frontFace(gl, WG_CW);
    wg_enable(gl, WG_STENCIL_TEST);

    for (uint32_t frame = 1; frame <= 3; frame++) {
        draw_back_triangle(gl);
        wg_present(gl);

        wg_release(gl);
        draw_as_host();
        expect_window(0, 0x0000ffff);
        expect_window(CANVAS_SIZE - 1, frame * 0x33330000 + 0xff);
        leave_a_mess();

        // A call that needs the driver acquires by itself.
        if (frame != 2) ck_assert(wg_acquire(gl));
        expect_pixel(gl, 0, 0, 51 * frame, 51 * frame, 0, 255);
        ck_assert(wg_audit(gl, NULL));
    }

    close_context(gl);
    ck_assert_ptr_eq(eglGetCurrentContext(), self.context);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_as_host();
    expect_window(0, 0x0000ffff);
    close_host(self);
}

TEST(indexed_state_comes_back_after_the_host) {
    const native_host self = open_host();
    wg_context *gl = adopt();
    need_extension(gl, "OES_draw_buffers_indexed");
    use_two_targets(gl, WG_RGBA8, WG_RGBA8);
    use_color(gl, 2, 0.2F, 0.2F, 0.2F, 0.2F);
    clear_to(gl, 0.6F, 0.6F, 0.6F, 0.6F);
    wg_enableiOES(gl, WG_BLEND, 1);
    wg_blendFunciOES(gl, 1, WG_ONE, WG_ONE);
    wg_blendEquationiOES(gl, 1, WG_FUNC_REVERSE_SUBTRACT);
    wg_colorMaskiOES(gl, 0, true, false, true, true);

    wg_release(gl);
    leave_a_mess();
    draw_triangle(gl);
    expect_attachment(gl, 0, 51, 153, 51, 51);
    expect_attachment(gl, 1, 102, 102, 102, 102);
    close_context(gl);
    close_host(self);
}

TEST(a_headless_canvas_hands_the_thread_back) {
    const native_host self = open_host();
    wg_context *gl = open_context(2);
    clear_to(gl, 1, 0, 0, 1);
    ck_assert_ptr_ne(eglGetCurrentContext(), self.context);

    wg_release(gl);
    ck_assert_ptr_eq(eglGetCurrentContext(), self.context);
    draw_as_host();
    expect_window(0, 0x0000ffff);

    expect_pixel(gl, 0, 0, 255, 0, 0, 255);
    close_context(gl);
    ck_assert_ptr_eq(eglGetCurrentSurface(EGL_DRAW), self.window);
    close_host(self);
}

TEST(one_native_context_holds_one_canvas_at_a_time) {
    const native_host self = open_host();
    wg_context *gl = adopt();
    expect_refusal(WG_NATIVE_ADOPT, "another canvas has adopted it");

    clear_to(gl, 0, 1, 0, 1);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    close_context(gl);
    close_context(adopt());
    close_host(self);
}

TEST(an_adopted_context_is_lost_and_restored_in_place) {
    const native_host self = open_host();
    wg_context *gl = adopt();
    ck_assert(wg_getExtension(gl, "WEBGL_lose_context"));
    wg_colorMask(gl, false, false, false, false);
    wg_loseContext(gl);
    expect_error(gl, WG_CONTEXT_LOST_WEBGL);

    draw_as_host();
    expect_window(0, 0x0000ffff);
    leave_a_mess();

    wg_restoreContext(gl);
    clear_to(gl, 0, 1, 0, 1);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    close_context(gl);
    close_host(self);
}

TEST(destroying_a_canvas_after_its_host_is_safe) {
    const native_host self = open_host();
    const wg_options options = options_for(WG_NATIVE_ADOPT);
    wg_context *gl = wg_create(&options, NULL);
    use_color(gl, 1, 1, 1, 1, 1);

    close_host(self);
    wg_destroy(gl);
    ck_assert_ptr_null(eglGetCurrentContext());
}

TEST(without_a_current_context_there_is_nothing_to_adopt) {
    expect_refusal(WG_NATIVE_ADOPT, "there is none on this thread");
    expect_refusal(WG_NATIVE_SHARE, "GLFW_EGL_CONTEXT_API");
}

static const GLubyte *es_2_string(GLenum name) {
    return (const GLubyte *)(name == GL_VERSION ? "OpenGL ES 2.0 Mali" : "");
}

TEST(an_es_2_context_is_refused) {
    const native_host self = open_host();
    replace_call("glGetString", es_2_string);
    expect_refusal(WG_NATIVE_ADOPT, "\"OpenGL ES 2.0 Mali\", and webgles needs OpenGL ES 3.0");
    close_host(self);
}

// On its first call, libepoxy's eglGetCurrentContext would ask that display's version, and abort.
TEST(a_terminated_display_that_is_still_current_is_no_abort) {
    const PFNEGLGETCURRENTCONTEXTPROC first_current_context = epoxy_eglGetCurrentContext;
    const PFNEGLQUERYAPIPROC first_query_api = epoxy_eglQueryAPI;
    const native_host self = open_host();
    ck_assert(eglTerminate(self.display));
    epoxy_eglGetCurrentContext = first_current_context;
    epoxy_eglQueryAPI = first_query_api;

    // ANGLE's display lives on while it is current, and Mesa's does not.
    const bool is_alive = eglQueryString(self.display, EGL_VERSION) != NULL;
    const wg_options options = options_for(WG_NATIVE_SHARE);
    wg_failure why;
    wg_destroy(wg_create(&options, &why));
    ck_assert_uint_eq(why.code, is_alive ? WG_FAILURE_NONE : WG_FAILURE_DRIVER);
}
