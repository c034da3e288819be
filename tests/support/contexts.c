// Opening, checking and closing the contexts of a test.

#include "support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static wg_context *contexts[16];
static _Thread_local char message[1024];
static _Thread_local wg_enum message_error;

static void record_message(void *user, wg_enum error, const char *text) {
    (void)user;
    (void)snprintf(message, sizeof message, "%s", text);
    if (error) message_error = error;
}

const char *last_message(void) {
    return message;
}

wg_options test_options(uint32_t version) {
    wg_options options = wg_default_options();
    options.version = version;
    options.width = options.height = CANVAS_SIZE;
    options.stencil = true;
    options.antialias = false;
    options.on_message = record_message;
    return options;
}

wg_context *open_context(uint32_t version) {
    const wg_options options = test_options(version);
    return open_context_with(&options);
}

wg_context *open_context_with(const wg_options *options) {
    size_t index = 0;
    while (index < COUNT_OF(contexts) && contexts[index]) {
        index++;
    }
    ck_assert_msg(index < COUNT_OF(contexts), "too many contexts are open");

    wg_failure why;
    contexts[index] = wg_create(options, &why);
    ck_assert_msg(contexts[index], "%s", why.message);
    return contexts[index];
}

void close_context(wg_context *gl) {
    for (size_t index = 0; index < COUNT_OF(contexts); index++) {
        if (contexts[index] == gl) contexts[index] = NULL;
    }

    wg_failure why;
    const wg_enum error = wg_getError(gl);
    ck_assert_msg(error == WG_NO_ERROR, "error %#x was left pending: %s", error, message);
    ck_assert_msg(wg_audit(gl, &why), "%s", why.message);
    wg_destroy(gl);
}

void close_contexts(void) {
    for (size_t index = 0; index < COUNT_OF(contexts); index++) {
        if (contexts[index]) close_context(contexts[index]);
    }
}

static bool may_lack(const char *name) {
    const char *list = getenv("WEBGLES_TEST_MAY_LACK");

    // Those that the llvmpipe of Debian 12 lacks. Other rows of CI insist on them.
    if (!list) {
        list = "EXT_conservative_depth EXT_render_snorm EXT_texture_mirror_clamp_to_edge "
               "OVR_multiview2 WEBGL_polygon_mode";
    }

    static const char separators[] = " ,\n";
    for (list += strspn(list, separators); *list; list += strspn(list, separators)) {
        const size_t length = strcspn(list, separators);
        if (length == strlen("any") && strncmp(list, "any", length) == 0) return true;
        if (length == strlen(name) && strncmp(list, name, length) == 0) return true;
        list += length;
    }
    return false;
}

bool try_extension(wg_context *gl, const char *name) {
    if (wg_getExtension(gl, name)) return true;

    ck_assert_msg(may_lack(name),
                  "No %s. %s Name it in WEBGLES_TEST_MAY_LACK, or set that to \"any\".", name,
                  wg_explain_extension(gl, name));
    return false;
}

void need_extension(wg_context *gl, const char *name) {
    if (!try_extension(gl, name)) skip_test("No %s. %s", name, wg_explain_extension(gl, name));
}

bool obeys_quirk(wg_context *gl, const char *name) {
    const char *const *each = wg_get_quirks(gl);
    while (*each && strcmp(*each, name) != 0) {
        each++;
    }
    return *each != NULL;
}

void skip_under_quirk(wg_context *gl, const char *name) {
    if (obeys_quirk(gl, name)) skip_test("The quirk %s changes what this test is about.", name);
}

void need_mesa(wg_context *gl) {
    wg_device device;
    wg_get_device(gl, &device);
    if (!strstr(device.version, "Mesa")) skip_test("Only Mesa can be made to lack features.");
}

void need_es(wg_context *gl) {
    wg_device device;
    wg_get_device(gl, &device);
    if (!strstr(device.version, "OpenGL ES"))
        skip_test("It concerns OpenGL ES, and this is desktop OpenGL.");
}

void expect_error_at(const char *file, int line, wg_context *gl, wg_enum expected) {
    const wg_enum error = wg_getError(gl);
    ck_assert_msg(error == expected, "%s:%d: error %#x, not %#x. Last message: %s", file, line,
                  error, expected, message);
    if (expected == WG_NO_ERROR) return;

    ck_assert_msg(message_error == expected, "%s:%d: no sentence came with the error", file, line);
    message_error = WG_NO_ERROR;

    const wg_enum second = wg_getError(gl);
    ck_assert_msg(second == WG_NO_ERROR, "%s:%d: a second error, %#x", file, line, second);
}

bool can_compare_pixels(void) {
    if (!getenv("WEBGLES_TEST_NO_PIXELS")) return true;

    skip_test_later("The driver draws no pixels, so all but those was checked.");
    return false;
}

void expect_pixel_at(const char *file, int line, wg_context *gl, int x, int y,
                     const int *expected) {
    uint8_t pixel[4] = {0xaa, 0xaa, 0xaa, 0xaa};
    wg_readPixels(gl, x, y, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
    expect_error_at(file, line, gl, WG_NO_ERROR);
    if (!can_compare_pixels()) return;

    for (int channel = 0; channel < 4; channel++) {
        ck_assert_msg(abs(pixel[channel] - expected[channel]) <= 1,
                      "%s:%d: pixel %d,%d is %d %d %d %d, not %d %d %d %d", file, line, x, y,
                      pixel[0], pixel[1], pixel[2], pixel[3], expected[0], expected[1], expected[2],
                      expected[3]);
    }
}

void expect_float_pixel_at(const char *file, int line, wg_context *gl, int x, int y,
                           const float *expected) {
    float pixel[4] = {NAN, NAN, NAN, NAN};
    wg_readPixels(gl, x, y, 1, 1, WG_RGBA, WG_FLOAT, wg_bytes(pixel, sizeof pixel));
    expect_error_at(file, line, gl, WG_NO_ERROR);
    if (!can_compare_pixels()) return;

    for (int channel = 0; channel < 4; channel++) {
        ck_assert_msg(fabsf(pixel[channel] - expected[channel]) <= 0.001F,
                      "%s:%d: pixel %d,%d is %g %g %g %g, not %g %g %g %g", file, line, x, y,
                      pixel[0], pixel[1], pixel[2], pixel[3], expected[0], expected[1], expected[2],
                      expected[3]);
    }
}
