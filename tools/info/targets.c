// The checks of what is drawn to: depth textures, multisampled images, and redefined attachments.

#include <stdio.h>

#include "check.h"

static const float WHITE[4] = {1, 1, 1, 1};

static void clear_depth_of(rig *test, wg_texture texture, wg_enum point) {
    attach_texture(test, point, texture, 0);
    wg_clearDepth(test->gl, 0.25F);
    wg_clear(test->gl, WG_DEPTH_BUFFER_BIT);
}

static void try_depth_formats(rig *test, wg_enum compare_mode, wg_enum filter,
                              const int expected[4]) {
    static const wg_enum formats[] = {WG_DEPTH_COMPONENT16, WG_DEPTH_COMPONENT24,
                                      WG_DEPTH_COMPONENT32F, WG_DEPTH24_STENCIL8,
                                      WG_DEPTH32F_STENCIL8};

    for (int index = 0; index < COUNT_OF(formats); index++) {
        const wg_texture texture = use_texture(test, WG_TEXTURE_2D);
        wg_texStorage2D(test->gl, WG_TEXTURE_2D, 1, formats[index], 2, 2);
        wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_COMPARE_MODE, (wg_int)compare_mode);
        wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_MAG_FILTER, (wg_int)filter);
        clear_depth_of(test, texture, WG_DEPTH_ATTACHMENT);

        char what[64];
        (void)snprintf(what, sizeof what, "%s format %#x",
                       compare_mode ? "comparing with" : "sampling", formats[index]);
        expect_shown(test, expected, 1, what);
    }
}

void check_depth_sampling(rig *test) {
    use_viewer(test, "sampler2D", "texture(picture, vec2(0.5))");
    try_depth_formats(test, WG_NONE, WG_NEAREST, (const int[]){64, 0, 0, 255});

    use_viewer(
        test, "sampler2DShadow",
        "texture(picture, vec3(0.5, 0.5, 0.2)), texture(picture, vec3(0.5, 0.5, 0.3)), 0, 1");
    try_depth_formats(test, WG_COMPARE_REF_TO_TEXTURE, WG_LINEAR, (const int[]){255, 0, 0, 255});
}

void check_filtered_depth(rig *test) {
    if (!need_extension(test, "WEBGL_depth_texture")) return;

    use_viewer(test, "sampler2D", "texture2D(picture, vec2(0.5)).r");
    const wg_texture texture = use_texture(test, WG_TEXTURE_2D);
    wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_LINEAR);
    wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_MAG_FILTER, WG_LINEAR);
    wg_texImage2D(test->gl, WG_TEXTURE_2D, 0, WG_DEPTH_COMPONENT, 2, 2, 0, WG_DEPTH_COMPONENT,
                  WG_UNSIGNED_INT, NO_PIXELS);
    clear_depth_of(test, texture, WG_DEPTH_ATTACHMENT);
    expect_shown(test, (const int[]){64, 64, 64, 64}, 1, "a depth of 0.25 under LINEAR");
}

// Draws white over black on the bound framebuffer, and compares the resolved pixel with a grey.
static void expect_resolved(rig *test, wg_framebuffer sampled, int grey, int tolerance,
                            const char *what) {
    wg_context *gl = test->gl;
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, sampled);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    draw(test, WG_FRONT, WHITE);

    wg_bindFramebuffer(gl, WG_DRAW_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    wg_blitFramebuffer(gl, 0, 0, 1, 1, 0, 0, 1, 1, WG_COLOR_BUFFER_BIT, WG_NEAREST);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    expect_bytes(test, 0, 0, (const int[]){grey, grey, grey, grey}, tolerance, what);
}

// The coverage is set once, so that it must hold across framebuffers with different counts.
void check_multisampling(rig *test) {
    wg_context *gl = test->gl;
    wg_sampleCoverage(gl, 0.5F, false);
    int tried = 0;

    for (uint32_t index = 0;; index++) {
        const wg_value counts =
            wg_getInternalformatParameter(gl, WG_RENDERBUFFER, WG_RGBA8, WG_SAMPLES);
        if (index >= counts.count || counts.int_list[index] < 2) break;

        const int samples = counts.int_list[index];
        const wg_framebuffer sampled = wg_createFramebuffer(gl);
        wg_bindFramebuffer(gl, WG_FRAMEBUFFER, sampled);
        attach_renderbuffer(test, WG_COLOR_ATTACHMENT0, WG_RGBA8, samples, 1);

        char what[64];
        (void)snprintf(what, sizeof what, "%d samples, all covered", samples);
        wg_disable(gl, WG_SAMPLE_COVERAGE);
        expect_resolved(test, sampled, 255, 0, what);

        (void)snprintf(what, sizeof what, "%d samples, half covered", samples);
        wg_enable(gl, WG_SAMPLE_COVERAGE);
        expect_resolved(test, sampled, 128, 65, what);
        tried++;
    }
    if (!tried) skip(test, "The device does not multisample.");
}

// A texture gives way to a renderbuffer, and then both attachments get new storage.
void check_redefined_attachments(rig *test) {
    wg_context *gl = test->gl;
    attach_texture(test, WG_COLOR_ATTACHMENT0, use_texture(test, WG_TEXTURE_2D), 0);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA8, 1, 1);
    fill(test, (const int[]){255, 0, 0, 255});
    attach_renderbuffer(test, WG_COLOR_ATTACHMENT0, WG_RGBA8, 0, 1);
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_DEPTH_ATTACHMENT, WG_TEXTURE_2D,
                            use_texture(test, WG_TEXTURE_2D), 0);
    wg_enable(gl, WG_DEPTH_TEST);

    for (int side = 1; side <= 64; side *= 8) {
        wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, side, side);
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_DEPTH_COMPONENT24, side, side, 0, WG_DEPTH_COMPONENT,
                      WG_UNSIGNED_INT, NO_PIXELS);
        wg_viewport(gl, 0, 0, side, side);

        // The second is at the same depth, so it fails the test.
        draw(test, WG_FRONT, (const float[]){0, 1, 0, 1});
        draw(test, WG_FRONT, WHITE);
        expect_bytes(test, side - 1, side - 1, (const int[]){0, 255, 0, 255}, 0,
                     "the first of two draws");
    }
}
