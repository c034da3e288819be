// Which entry points a context takes. The driver is mostly this machine's, telling another version
// and other extensions.

#include "core.h"
#include "replacing.h"

#include <epoxy/egl.h>
#include <stdio.h>
#include <stdlib.h>

static const char *told_version, *told_extensions;

static const GLubyte *tell_string(GLenum name) {
    if (name == GL_VERSION) return (const GLubyte *)told_version;
    if (name == GL_EXTENSIONS) return (const GLubyte *)told_extensions;
    return REAL(glGetString)(name);
}

static void pose_as(const char *version, const char *extensions) {
    told_version = version;
    told_extensions = extensions;
    replace_call("glGetString", tell_string);
}

// The driver misses some calls or is not what it says, so this context is not audited.
static wg_context *open_unaudited(void) {
    const wg_options options = test_options(2);
    wg_failure why;
    wg_context *gl = wg_create(&options, &why);
    ck_assert_msg(gl, "%s", why.message);
    return gl;
}

static const char *heard = "";

#define LISTENER(name, result, ...)                                                                \
    static __typeof__(result) hear_##name(__VA_ARGS__) {                                           \
        heard = #name;                                                                             \
        return result;                                                                             \
    }

#define UNUSED __attribute__((unused))
LISTENER(glEnablei, 0, UNUSED GLenum target, UNUSED GLuint index)
LISTENER(glEnableiOES, 0, UNUSED GLenum target, UNUSED GLuint index)
LISTENER(glEnableiEXT, 0, UNUSED GLenum target, UNUSED GLuint index)
LISTENER(glGetGraphicsResetStatus, 0U, void)
LISTENER(glGetGraphicsResetStatusKHR, 0U, void)
LISTENER(glGetGraphicsResetStatusEXT, 0U, void)

static void listen_to_all_forms(void) {
    replace_call("glEnablei", hear_glEnablei);
    replace_call("glEnableiOES", hear_glEnableiOES);
    replace_call("glEnableiEXT", hear_glEnableiEXT);
    replace_call("glGetGraphicsResetStatus", hear_glGetGraphicsResetStatus);
    replace_call("glGetGraphicsResetStatusKHR", hear_glGetGraphicsResetStatusKHR);
    replace_call("glGetGraphicsResetStatusEXT", hear_glGetGraphicsResetStatusEXT);
}

static const struct {
    const char *version;
    const char *extensions;
    const char *enable;
    const char *reset_status;
} forms[] = {
    {"OpenGL ES 3.2", "GL_EXT_float_blend GL_OES_draw_buffers_indexed GL_KHR_robustness",
     "glEnablei", "glGetGraphicsResetStatus"},
    {"OpenGL ES 3.1", "GL_EXT_robustness GL_KHR_robustness GL_OES_draw_buffers_indexed",
     "glEnableiOES", "glGetGraphicsResetStatusKHR"},
    {"OpenGL ES 3.0", "GL_EXT_draw_buffers_indexed GL_EXT_robustness", "glEnableiEXT",
     "glGetGraphicsResetStatusEXT"},
};

static void expect_enable_form(wg_context *gl, const char *form) {
    ck_assert(wg_getExtension(gl, "OES_draw_buffers_indexed"));
    heard = "";
    wg_enableiOES(gl, WG_BLEND, 1);
    ck_assert_str_eq(heard, form);
}

TEST(contexts_in_one_process_each_call_the_form_that_their_driver_has) {
    listen_to_all_forms();
    wg_context *contexts[COUNT_OF(forms)];
    for (size_t index = 0; index < COUNT_OF(forms); index++) {
        pose_as(forms[index].version, forms[index].extensions);
        contexts[index] = open_unaudited();
    }

    for (size_t index = 0; index < COUNT_OF(forms); index++) {
        expect_enable_form(contexts[index], forms[index].enable);
        driver_of(contexts[index])->GetGraphicsResetStatus();
        ck_assert_str_eq(heard, forms[index].reset_status);
        wg_destroy(contexts[index]);
    }
}

static wg_context *open_on_device(uint32_t index) {
    char name[16];
    (void)snprintf(name, sizeof name, "%u", index);
    wg_options options = test_options(2);
    options.device = name;
    return open_context_with(&options);
}

TEST(contexts_on_two_real_drivers_draw_in_turn) {
    const char *vendors = getenv("WEBGLES_TEST_TWO_VENDORS");
    if (!vendors || !*vendors) skip_test("A second driver comes with ./dev test --driver mesa25.");

    // Each vendor's last device is its software one.
    setenv("__EGL_VENDOR_LIBRARY_FILENAMES", vendors, 1);
    const uint32_t count = wg_count_devices(NULL);
    wg_context *contexts[] = {open_on_device(count / 2 - 1), open_on_device(count - 1)};

    wg_device devices[2];
    for (int index = 0; index < 2; index++) {
        wg_get_device(contexts[index], &devices[index]);
        use_color(contexts[index], 1, (float)index, 1, 0, 1);
    }
    ck_assert_str_ne(devices[0].version, devices[1].version);

    for (int index = 0; index < 2; index++) {
        wg_drawArraysInstanced(contexts[index], WG_TRIANGLES, 0, 3, 2);
    }
    for (int index = 0; index < 2; index++) {
        expect_pixel(contexts[index], 0, 0, 255 * index, 255, 0, 255);
    }
}

TEST(a_call_that_the_context_lacks_is_not_taken_though_egl_has_an_address) {
    listen_to_all_forms();
    pose_as("OpenGL ES 3.0", "");
    wg_context *gl = open_unaudited();
    ck_assert(!driver_of(gl)->Enablei && !driver_of(gl)->GetGraphicsResetStatus);
    ck_assert(!wg_getExtension(gl, "OES_draw_buffers_indexed"));

    use_color(gl, 1, 0, 1, 0, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    wg_destroy(gl);
}

TEST(an_extension_that_misses_a_call_gives_way_to_its_twin_or_is_absent) {
    listen_to_all_forms();
    pose_as("OpenGL ES 3.1", "GL_OES_draw_buffers_indexed GL_EXT_draw_buffers_indexed");
    replace_call("glIsEnablediOES", NULL);
    wg_context *gl = open_unaudited();
    expect_enable_form(gl, "glEnableiEXT");
    wg_destroy(gl);

    replace_call("glColorMaskiEXT", NULL);
    gl = open_unaudited();
    ck_assert(!wg_getExtension(gl, "OES_draw_buffers_indexed"));
    wg_enableiOES(gl, WG_BLEND, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_destroy(gl);
}

TEST_EACH(a_missing_call_of_the_version_fails_creation_by_name, 2) {
    const char *name = row ? "glDrawArraysInstanced" : "glGetString";
    replace_call(name, NULL);

    wg_failure why;
    ck_assert_ptr_null(wg_create(NULL, &why));
    ck_assert_msg(strstr(why.message, name), "%s", why.message);

    stop_replacing_calls();
    open_context(2);
}

static PFNEGLQUERYSTRINGPROC real_query_string;

static const char *tell_of_egl_1_4(EGLDisplay display, EGLint name) {
    if (name == EGL_VERSION) return "1.4";
    if (name != EGL_EXTENSIONS) return real_query_string(display, name);
    return display ? "" : "EGL_EXT_platform_device EGL_EXT_device_base";
}

TEST(core_calls_come_from_the_library_where_egl_does_not_give_them) {
    need_es(open_context(2));
    real_query_string = epoxy_eglQueryString;
    epoxy_eglQueryString = tell_of_egl_1_4;
    replace_call("glDrawArrays", NULL);

    wg_context *gl = open_context(2);
    use_color(gl, 1, 0, 1, 0, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}
