// What reaches the driver. These tests replace every pointer that the library calls through: those
// of the context, and those of EGL, for which egl_calls.h is derived from the library's symbols.

#include "core.h"
#include "replacing.h"

#include <epoxy/egl.h>
#include <stdio.h>
#include <stdlib.h>

static char heard[4096];

static void hear(const char *text) {
    const size_t used = strlen(heard);
    (void)snprintf(heard + used, sizeof heard - used, "%s%s", used ? " " : "", text);
}

#define LISTENER(name, text)                                                                       \
    static void hear_##name(void) {                                                                \
        hear(text);                                                                                \
    }

#define X(name, ...) LISTENER(name, "gl" #name)
CALL_TABLE(X)
#undef X

#define X(name)                                                                                    \
    static void hear_##name(void) {                                                                \
        hear(#name);                                                                               \
    }
#include "egl_calls.h"
#undef X

LISTENER(bind_api, "eglBindAPI")
LISTENER(query_api, "eglQueryAPI")
LISTENER(current_context, "eglGetCurrentContext")

static struct {
    void *pointer;
    any_call real;
} replaced[512];
static size_t replaced_count;

static void listen_at(void *pointer, any_call listener) {
    replaced[replaced_count].pointer = pointer;
    memcpy(&replaced[replaced_count++].real, pointer, sizeof listener);
    memcpy(pointer, &listener, sizeof listener);
}

// Until stop_listening, no call reaches the driver, and each leaves its name in `heard`.
static void start_listening(wg_context *gl) {
    heard[0] = '\0';

#define X(name, ...) listen_at(&driver_of(gl)->name, hear_##name);
    CALL_TABLE(X)
#undef X

#define X(name) listen_at(&epoxy_##name, hear_##name);
#include "egl_calls.h"
#undef X

    listen_at(&later_egl.bind_api, hear_bind_api);
    listen_at(&later_egl.query_api, hear_query_api);
    listen_at(&later_egl.current_context, hear_current_context);
}

static void stop_listening(void) {
    while (replaced_count > 0) {
        replaced_count--;
        memcpy(replaced[replaced_count].pointer, &replaced[replaced_count].real, sizeof(any_call));
    }
}

static void enable_all_extensions(wg_context *gl) {
    for (const char *const *name = wg_getSupportedExtensions(gl); *name; name++) {
        ck_assert(wg_getExtension(gl, *name));
    }
}

// The time is the one parameter that only the driver can know.
static bool reads_the_clock(wg_enum pname) {
    return pname == WG_TIMESTAMP_EXT || pname == WG_GPU_DISJOINT_EXT;
}

TEST_EACH(no_state_query_reaches_the_driver, 4) {
    wg_context *gl = open_context(row % 2 + 1);
    enable_all_extensions(gl);
    use_color(gl, 1, 1, 1, 1, 1);
    if (row == 3) use_two_targets(gl, WG_RGBA8, WG_RG8);
    if (row == 2) wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));

    int answers = 0;
    start_listening(gl);
    for (wg_enum pname = 0; pname <= 0xffff; pname++) {
        if (reads_the_clock(pname)) continue;

        answers += wg_getParameter(gl, pname).type != WG_VALUE_NULL;
        answers += wg_getIndexedParameter(gl, pname, 1).type != WG_VALUE_NULL;
        answers += wg_isEnabled(gl, pname);
        while (wg_getError(gl) != WG_NO_ERROR) {
        }
    }
    stop_listening();

    ck_assert_str_eq(heard, "");
    ck_assert_int_gt(answers, 80);
}

TEST(no_query_of_an_object_reaches_the_driver) {
    wg_context *gl = open_context(2);
    enable_all_extensions(gl);
    use_color(gl, 2, 1, 1, 1, 1);
    wg_texture textures[2];
    use_targets(gl, (const wg_enum[]){WG_RGBA8, WG_R8}, 2, textures);
    wg_bindTexture(gl, WG_TEXTURE_2D, textures[0]);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, wg_createRenderbuffer(gl));
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA4, 4, 4);
    const wg_sampler sampler = wg_createSampler(gl);
    const wg_program program = wg_getParameter(gl, WG_CURRENT_PROGRAM).program;

    int answers = 0;
    start_listening(gl);
    for (wg_enum pname = 0; pname <= 0xffff; pname++) {
        const wg_value values[] = {
            wg_getBufferParameter(gl, WG_ARRAY_BUFFER, pname),
            wg_getVertexAttrib(gl, 0, pname),
            wg_getTexParameter(gl, WG_TEXTURE_2D, pname),
            wg_getSamplerParameter(gl, sampler, pname),
            wg_getRenderbufferParameter(gl, WG_RENDERBUFFER, pname),
            wg_getFramebufferAttachmentParameter(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT1, pname),
            wg_getProgramParameter(gl, program, pname),
            wg_getActiveUniforms(gl, program, (const wg_uint[]){0}, 1, pname),
        };
        for (size_t index = 0; index < COUNT_OF(values); index++) {
            answers += values[index].type != WG_VALUE_NULL;
        }
        while (wg_getError(gl) != WG_NO_ERROR) {
        }
    }
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "position"), 0);
    ck_assert(wg_getUniformLocation(gl, program, "color").id);
    ck_assert(wg_isTexture(gl, textures[0]));
    stop_listening();

    ck_assert_str_eq(heard, "");
    ck_assert_int_gt(answers, 60);
}

static void set_plain_state(wg_context *gl) {
    wg_enable(gl, WG_BLEND);
    wg_enable(gl, WG_STENCIL_TEST);
    wg_disable(gl, WG_DITHER);
    wg_blendColor(gl, 0.25F, 0.5F, 0.75F, 1);
    wg_blendFuncSeparate(gl, WG_SRC_ALPHA, WG_ONE, WG_CONSTANT_ALPHA, WG_ONE);
    wg_blendEquationSeparate(gl, WG_FUNC_SUBTRACT, WG_MAX);
    wg_colorMask(gl, true, false, true, false);
    wg_stencilFuncSeparate(gl, WG_FRONT, WG_LESS, 300, 7);
    wg_stencilOpSeparate(gl, WG_BACK, WG_ZERO, WG_INCR, WG_INVERT);
    wg_stencilMask(gl, 3);
    wg_clearStencil(gl, 9);
    wg_clearColor(gl, 1, 0, 1, 0);
    wg_clearDepth(gl, 0.5F);
    wg_depthFunc(gl, WG_GEQUAL);
    wg_depthMask(gl, false);
    wg_depthRange(gl, 0.25F, 2);
    wg_polygonOffset(gl, 1, 2);
    wg_viewport(gl, 1, 2, 3, 4);
    wg_scissor(gl, 4, 3, 2, 1);
    wg_cullFace(gl, WG_FRONT);
    wg_frontFace(gl, WG_CW);
    wg_lineWidth(gl, 2);
    wg_sampleCoverage(gl, 0.5F, true);
    wg_hint(gl, WG_GENERATE_MIPMAP_HINT, WG_NICEST);
    wg_pixelStorei(gl, WG_UNPACK_ALIGNMENT, 1);
    wg_activeTexture(gl, WG_TEXTURE3);
}

static void set_indexed_state(wg_context *gl) {
    wg_enableiOES(gl, WG_BLEND, 1);
    wg_disableiOES(gl, WG_BLEND, 2);
    wg_blendFuncSeparateiOES(gl, 1, WG_ONE, WG_ONE, WG_ZERO, WG_SRC_COLOR);
    wg_blendFunciOES(gl, 2, WG_CONSTANT_COLOR, WG_ONE);
    wg_blendEquationSeparateiOES(gl, 1, WG_MIN, WG_FUNC_ADD);
    wg_blendEquationiOES(gl, 2, WG_MAX);
    wg_colorMaskiOES(gl, 3, false, true, false, true);
}

TEST_EACH(a_repeated_setter_does_not_reach_the_driver, 2) {
    wg_context *gl = open_context(2);
    if (row) need_extension(gl, "OES_draw_buffers_indexed");
    void (*set_state)(wg_context *) = row ? set_indexed_state : set_plain_state;
    set_state(gl);

    start_listening(gl);
    set_state(gl);
    stop_listening();
    ck_assert_str_eq(heard, "");
}

// Runs a statement that must make just these native calls. The driver never gets them.
#define expect_native(statement, names)                                                            \
    do {                                                                                           \
        start_listening(gl);                                                                       \
        statement;                                                                                 \
        stop_listening();                                                                          \
        ck_assert_str_eq(heard, names);                                                            \
    } while (0)

// The driver misses these calls, so the context is not one that gets audited.
static wg_context *open_unaudited(void) {
    const wg_options options = test_options(2);
    wg_context *gl = wg_create(&options, NULL);
    ck_assert(gl);
    return gl;
}

TEST(a_changed_setter_makes_one_native_call) {
    wg_context *gl = open_unaudited();
    expect_native(wg_enable(gl, WG_BLEND), "glEnable");
    expect_native(wg_blendFunc(gl, WG_ONE, WG_ONE), "glBlendFuncSeparate");
    expect_native(wg_blendEquation(gl, WG_MIN), "glBlendEquationSeparate");
    expect_native(wg_blendColor(gl, 1, 0, 0, 0), "glBlendColor");
    expect_native(wg_colorMask(gl, true, false, true, true), "glColorMask");
    expect_native(wg_stencilFuncSeparate(gl, WG_BACK, WG_LESS, 1, 2), "glStencilFuncSeparate");
    expect_native(wg_stencilOp(gl, WG_ZERO, WG_KEEP, WG_KEEP), "glStencilOpSeparate");
    expect_native(wg_stencilMaskSeparate(gl, WG_FRONT, 1), "glStencilMaskSeparate");
    expect_native(wg_blendFunc(gl, WG_ONE, 7), "");
    wg_destroy(gl);
}

static wg_context *open_unaudited_with_indexed_blending(void) {
    need_extension(open_context(2), "OES_draw_buffers_indexed");

    wg_context *gl = open_unaudited();
    ck_assert(wg_getExtension(gl, "OES_draw_buffers_indexed"));
    return gl;
}

TEST(a_changed_indexed_setter_makes_one_native_call) {
    wg_context *gl = open_unaudited_with_indexed_blending();
    expect_native(wg_enable(gl, WG_BLEND), "glEnable");
    expect_native(wg_disableiOES(gl, WG_BLEND, 1), "glDisablei");
    expect_native(wg_enableiOES(gl, WG_BLEND, 1), "glEnablei");
    expect_native(wg_blendFunciOES(gl, 1, WG_ZERO, WG_ONE), "glBlendFuncSeparatei");
    expect_native(wg_blendEquationiOES(gl, 1, WG_MAX), "glBlendEquationSeparatei");
    expect_native(wg_colorMaskiOES(gl, 1, false, false, true, true), "glColorMaski");
    wg_destroy(gl);
}

static void hear_factors(GLuint buf, GLenum src_rgb, GLenum dst_rgb, GLenum src_alpha,
                         GLenum dst_alpha) {
    (void)snprintf(heard, sizeof heard, "%u %x %x %x %x", buf, src_rgb, dst_rgb, src_alpha,
                   dst_alpha);
}

TEST(the_native_call_gets_the_arguments_in_order) {
    wg_context *gl = open_unaudited_with_indexed_blending();
    start_listening(gl);
    driver_of(gl)->BlendFuncSeparatei = hear_factors;
    wg_blendFuncSeparateiOES(gl, 3, WG_SRC_ALPHA, WG_DST_COLOR, WG_ONE, WG_SRC_COLOR);
    stop_listening();
    ck_assert_str_eq(heard, "3 302 306 1 300");
    wg_destroy(gl);
}

TEST(a_repeated_draw_is_one_native_call_and_a_refused_one_none) {
    wg_context *gl = open_context(2);
    use_color(gl, 1, 1, 1, 1, 1);
    draw_triangle(gl);

    expect_native(draw_triangle(gl), "glDrawArrays");
    expect_native(wg_drawArrays(gl, WG_TRIANGLES, 0, -1), "");
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(without_robust_access_a_fetch_out_of_range_never_reaches_the_driver) {
    wg_context *gl = open_context(2);
    use_color(gl, 1, 1, 1, 1, 1);
    static const uint16_t indices[] = {0, 1, 6};
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ELEMENT_ARRAY_BUFFER, wg_bytes(indices, sizeof indices), WG_STATIC_DRAW);

    wg_device device;
    wg_get_device(gl, &device);
    const wg_enum error = device.robust_access ? WG_NO_ERROR : WG_INVALID_OPERATION;
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0);
    expect_error(gl, error);

    // The second time, the indices are not read again either.
    expect_native(wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0),
                  error ? "" : "glDrawElements");
    expect_error(gl, error);
    expect_native(wg_drawArrays(gl, WG_TRIANGLES, 4, 3), error ? "" : "glDrawArrays");
    expect_error(gl, error);
}

// ES 3.0 has no indexed blending of its own, so webgles must find the extension's entry points.
TEST(an_older_driver_blends_through_its_oes_or_ext_form) {
    setenv("MESA_GLES_VERSION_OVERRIDE", "3.0", 1);
    wg_context *gl = open_context(2);
    need_mesa(gl);

    wg_device device;
    wg_get_device(gl, &device);
    ck_assert_int_eq(device.es_version, 30);
    need_extension(gl, "OES_draw_buffers_indexed");
    use_two_targets(gl, WG_RGBA8, WG_RGBA8);
    use_color(gl, 2, 0.2F, 0.2F, 0.2F, 0.2F);
    clear_to(gl, 0.6F, 0.6F, 0.6F, 0.6F);

    wg_enableiOES(gl, WG_BLEND, 1);
    wg_blendFunciOES(gl, 1, WG_ONE, WG_ONE);
    wg_blendEquationiOES(gl, 1, WG_FUNC_REVERSE_SUBTRACT);
    wg_colorMaskiOES(gl, 1, true, true, true, false);
    draw_triangle(gl);
    expect_attachment(gl, 0, 51, 51, 51, 51);
    expect_attachment(gl, 1, 102, 102, 102, 153);
}
