// Render targets for the framebuffer suites, in both WebGL versions.

#ifndef TARGETS_H
#define TARGETS_H

#include "support.h"

#define EVERY_BUFFER (WG_COLOR_BUFFER_BIT | WG_DEPTH_BUFFER_BIT | WG_STENCIL_BUFFER_BIT)
#define LIST(...) (const wg_enum[]){__VA_ARGS__}, COUNT_OF(((const wg_enum[]){__VA_ARGS__}))

#define expect_status(gl, status)                                                                  \
    ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_FRAMEBUFFER), WG_FRAMEBUFFER_##status)

#define expect_parameter(gl, pname, expected)                                                      \
    ck_assert_uint_eq(wg_getParameter(gl, pname).u, expected)

static inline wg_context *open_antialiased(uint32_t version, bool antialias) {
    wg_options options = test_options(version);
    options.antialias = antialias;
    return open_context_with(&options);
}

// The largest sample count of a format. Some software drivers have none above 1.
static inline int most_samples(wg_context *gl, wg_enum format) {
    const wg_value counts = wg_getInternalformatParameter(gl, WG_RENDERBUFFER, format, WG_SAMPLES);
    return counts.count ? counts.int_list[0] : 0;
}

static inline wg_framebuffer bind_new_framebuffer(wg_context *gl) {
    const wg_framebuffer framebuffer = wg_createFramebuffer(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static inline wg_renderbuffer bind_new_renderbuffer(wg_context *gl) {
    const wg_renderbuffer renderbuffer = wg_createRenderbuffer(gl);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, renderbuffer);
    return renderbuffer;
}

// Attaches a new CANVAS_SIZE renderbuffer, which stays bound.
static inline wg_renderbuffer attach_multisampled(wg_context *gl, wg_enum point, wg_enum format,
                                                  int samples) {
    const wg_renderbuffer renderbuffer = bind_new_renderbuffer(gl);
    if (samples) {
        wg_renderbufferStorageMultisample(gl, WG_RENDERBUFFER, samples, format, CANVAS_SIZE,
                                          CANVAS_SIZE);
    } else {
        wg_renderbufferStorage(gl, WG_RENDERBUFFER, format, CANVAS_SIZE, CANVAS_SIZE);
    }
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, point, WG_RENDERBUFFER, renderbuffer);
    return renderbuffer;
}

static inline wg_renderbuffer attach_new(wg_context *gl, wg_enum point, wg_enum format) {
    return attach_multisampled(gl, point, format, 0);
}

static inline void detach(wg_context *gl, wg_enum point) {
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, point, WG_RENDERBUFFER,
                               WG_NULL(wg_renderbuffer));
}

// Binds a new framebuffer with one colour renderbuffer.
static inline wg_framebuffer use_target(wg_context *gl, wg_enum format) {
    const wg_framebuffer framebuffer = bind_new_framebuffer(gl);
    attach_new(gl, WG_COLOR_ATTACHMENT0, format);
    return framebuffer;
}

static inline void use_canvas(wg_context *gl) {
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
}

static inline wg_texture bind_new_texture(wg_context *gl, wg_enum target) {
    const wg_texture texture = wg_createTexture(gl);
    wg_bindTexture(gl, target, texture);
    return texture;
}

static inline void define_image(wg_context *gl, wg_enum target, int level, int size,
                                const void *pixels) {
    wg_texImage2D(gl, target, level, WG_RGBA, size, size, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                  wg_bytes(pixels, pixels ? (size_t)size * size * 4 : 0));
}

// Binds a new framebuffer whose pixel at x, y is 10 * x, 10 * y, 0, 255.
static inline wg_framebuffer use_gradient(wg_context *gl) {
    uint8_t pixels[CANVAS_SIZE][CANVAS_SIZE][4];
    for (int y = 0; y < CANVAS_SIZE; y++) {
        for (int x = 0; x < CANVAS_SIZE; x++) {
            memcpy(pixels[y][x], (const uint8_t[]){10 * x, 10 * y, 0, 255}, 4);
        }
    }

    const wg_framebuffer framebuffer = bind_new_framebuffer(gl);
    const wg_texture texture = bind_new_texture(gl, WG_TEXTURE_2D);
    define_image(gl, WG_TEXTURE_2D, 0, CANVAS_SIZE, pixels);
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_TEXTURE_2D, texture, 0);
    return framebuffer;
}

static inline void fill(wg_context *gl, float red, float green, float blue, float alpha) {
    wg_clearColor(gl, red, green, blue, alpha);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
}

// Draws green at depth 0.5, with whatever tests are enabled.
static inline void draw_green(wg_context *gl) {
    wg_uniform4f(gl, use_flat_color(gl, 1), 0, 1, 0, 1);
    draw_triangle(gl);
}

// Passes only where depth is above 0.5 and stencil equals `reference`.
static inline void test_depth_and_stencil(wg_context *gl, int reference) {
    wg_enable(gl, WG_DEPTH_TEST);
    wg_enable(gl, WG_STENCIL_TEST);
    wg_stencilFunc(gl, WG_EQUAL, reference, 0xff);
}

// Sets everything that could get in the way of a clear or a blit of webgles's own.
static inline void obstruct_writes(wg_context *gl) {
    wg_colorMask(gl, false, false, false, false);
    wg_depthMask(gl, false);
    wg_stencilMask(gl, 0);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 0, 0, 1, 1);
    wg_enable(gl, WG_RASTERIZER_DISCARD);
}

#endif
