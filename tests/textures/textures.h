// What the texture suites share.

#ifndef TESTS_TEXTURES_H
#define TESTS_TEXTURES_H

#include <stdio.h>
#include <stdlib.h>

#include "support.h"

#define BYTES(array) wg_bytes(array, sizeof(array))
#define NO_PIXELS WG_NULL(wg_data)

// Runs a call, and expects exactly this error from it.
#define expect_refusal(gl, error, call)                                                            \
    do {                                                                                           \
        call;                                                                                      \
        expect_error(gl, WG_##error);                                                              \
    } while (0)

static inline void set_filters(wg_context *gl, wg_enum target, wg_enum min, wg_enum mag) {
    wg_texParameteri(gl, target, WG_TEXTURE_MIN_FILTER, min);
    wg_texParameteri(gl, target, WG_TEXTURE_MAG_FILTER, mag);
}

// Binds a new texture that is complete with one level of any format and size.
static inline wg_texture use_texture(wg_context *gl, wg_enum target) {
    const wg_texture texture = wg_createTexture(gl);
    wg_bindTexture(gl, target, texture);
    set_filters(gl, target, WG_NEAREST, WG_NEAREST);
    wg_texParameteri(gl, target, WG_TEXTURE_WRAP_S, WG_CLAMP_TO_EDGE);
    wg_texParameteri(gl, target, WG_TEXTURE_WRAP_T, WG_CLAMP_TO_EDGE);
    return texture;
}

// RGBA8 pixels of one colour, given as 0xRRGGBBAA. They last until the next call.
static inline wg_data solid(uint32_t color) {
    static uint8_t pixels[32 * 32 * 4];
    for (size_t index = 0; index < sizeof pixels; index++) {
        pixels[index] = (uint8_t)(color >> (24 - 8 * (index % 4)));
    }
    return BYTES(pixels);
}

static inline void define_rgba(wg_context *gl, wg_enum target, int level, int width, int height,
                               wg_data pixels) {
    wg_texImage2D(gl, target, level, WG_RGBA, width, height, 0, WG_RGBA, WG_UNSIGNED_BYTE, pixels);
}

// Uses a program that stretches unit 0's 2D texture over the canvas, in either WebGL version.
static inline wg_program use_viewer(wg_context *gl) {
    use_triangle(gl);
    return use_program(gl, VERTEX_100,
                       "precision highp float; varying vec2 uv; uniform sampler2D picture;\n"
                       "void main() { gl_FragColor = texture2D(picture, uv); }");
}

// Uses a WebGL 2 program that shows an expression of `picture`, a sampler of this type.
static inline wg_program use_lookup(wg_context *gl, const char *sampler_type, const char *color) {
    char source[512];
    (void)snprintf(source, sizeof source,
                   "#version 300 es\nprecision highp float; in vec2 uv; out vec4 color;\n"
                   "uniform highp %s picture; void main() { color = vec4(%s); }",
                   sampler_type, color);
    use_triangle(gl);
    return use_program(gl, VERTEX_300, source);
}

// Draws, and expects this colour in the canvas's lower left corner.
#define expect_drawn(gl, red, green, blue, alpha)                                                  \
    do {                                                                                           \
        draw_triangle(gl);                                                                         \
        expect_pixel(gl, 0, 0, red, green, blue, alpha);                                           \
    } while (0)

#define expect_black(gl) expect_drawn(gl, 0, 0, 0, 255)

// Binds a new framebuffer with one level of a texture as its colour.
static inline wg_framebuffer attach_color(wg_context *gl, wg_enum target, wg_texture texture,
                                          int level) {
    const wg_framebuffer framebuffer = wg_createFramebuffer(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, target, texture, level);
    return framebuffer;
}

static inline void use_canvas(wg_context *gl) {
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
}

static inline void use_unpack_buffer(wg_context *gl, wg_data contents) {
    wg_bindBuffer(gl, WG_PIXEL_UNPACK_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_PIXEL_UNPACK_BUFFER, contents, WG_STATIC_DRAW);
}

#endif
