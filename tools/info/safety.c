// The checks that a page cannot see memory that is not its own.

#include <string.h>

#include "check.h"

enum {
    SIDE = 64,
    IMAGE_BYTES = SIDE * SIDE * 4
};

// Leaves memory behind that a driver is likely to hand out again.
static void soil_memory(rig *test) {
    static uint8_t dirt[IMAGE_BYTES];
    wg_context *gl = test->gl;
    memset(dirt, 0x77, sizeof dirt);

    const wg_texture texture = use_texture(test, WG_TEXTURE_2D);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA8, SIDE, SIDE, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                  BYTES(dirt));
    const wg_buffer buffer = wg_createBuffer(gl);
    wg_bindBuffer(gl, WG_COPY_READ_BUFFER, buffer);
    wg_bufferData(gl, WG_COPY_READ_BUFFER, BYTES(dirt), WG_STATIC_DRAW);
    wg_finish(gl);

    wg_deleteTexture(gl, texture);
    wg_deleteBuffer(gl, buffer);
    wg_finish(gl);
}

static void expect_zeros(rig *test, const uint8_t *bytes, const char *what) {
    for (int index = 0; index < IMAGE_BYTES; index++) {
        if (bytes[index]) fail(test, "%s: byte %d is %d, not 0", what, index, bytes[index]);
    }
}

static void expect_blank_target(rig *test, const char *what) {
    uint8_t pixels[IMAGE_BYTES];
    memset(pixels, 0xaa, sizeof pixels);
    wg_readPixels(test->gl, 0, 0, SIDE, SIDE, WG_RGBA, WG_UNSIGNED_BYTE, BYTES(pixels));
    expect_zeros(test, pixels, what);
}

void check_zeroed_resources(rig *test) {
    wg_context *gl = test->gl;
    soil_memory(test);
    attach_texture(test, WG_COLOR_ATTACHMENT0, use_texture(test, WG_TEXTURE_2D), 0);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGBA8, SIDE, SIDE);
    expect_blank_target(test, "a new texture");

    soil_memory(test);
    const wg_texture layers = use_texture(test, WG_TEXTURE_2D_ARRAY);
    wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 1, WG_RGBA8, SIDE, SIDE, 2);
    wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, layers, 0, 1);
    expect_blank_target(test, "a layer of a new texture");

    soil_memory(test);
    attach_renderbuffer(test, WG_COLOR_ATTACHMENT0, WG_RGBA8, 0, SIDE);
    expect_blank_target(test, "a new renderbuffer");

    uint8_t bytes[IMAGE_BYTES];
    memset(bytes, 0xaa, sizeof bytes);
    soil_memory(test);
    wg_bindBuffer(gl, WG_COPY_READ_BUFFER, wg_createBuffer(gl));
    wg_bufferData_size(gl, WG_COPY_READ_BUFFER, sizeof bytes, WG_STATIC_DRAW);
    wg_getBufferSubData(gl, WG_COPY_READ_BUFFER, 0, BYTES(bytes));
    expect_zeros(test, bytes, "a new buffer");

    use_viewer(test, "sampler2D", "texture(picture, vec2(0.9))");
    soil_memory(test);
    use_texture(test, WG_TEXTURE_2D);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_LUMINANCE_ALPHA, SIDE, SIDE, 0, WG_LUMINANCE_ALPHA,
                  WG_UNSIGNED_BYTE, NO_PIXELS);
    expect_shown(test, (const int[]){0, 0, 0, 0}, 0, "a new texture that cannot be drawn to");

    soil_memory(test);
    use_texture(test, WG_TEXTURE_2D);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_DEPTH_COMPONENT24, SIDE, SIDE);
    expect_shown(test, (const int[]){255, 0, 0, 255}, 0, "a new depth texture");
}

// WebGL allows a refusal, zeros, or any value from inside the buffer, all of whose values are 0.2.
static void expect_harmless(rig *test, const char *what) {
    const wg_enum error = wg_getError(test->gl);
    if (error != WG_NO_ERROR && error != WG_INVALID_OPERATION)
        fail(test, "%s: error %#x", what, error);

    uint8_t seen[4] = {0xaa};
    wg_readPixels(test->gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, BYTES(seen));
    if (seen[0] != 0 && seen[0] != 51)
        fail(test, "%s gave %d, which its buffer does not hold", what, seen[0]);
    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
}

void check_fetches(rig *test) {
    static const float values[] = {0.2F, 0.2F, 0.2F, 0.2F};
    static const uint32_t indices[] = {4, 100, 4000, 1 << 20};
    wg_context *gl = test->gl;
    use_shaders(
        test,
        "attribute float position; varying float value;\n"
        "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; value = position; }",
        "varying mediump float value; void main() { gl_FragColor = vec4(value); }");

    soil_memory(test);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ARRAY_BUFFER, BYTES(values), WG_STATIC_DRAW);
    wg_vertexAttribPointer(gl, 0, 1, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 0);
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES(indices), WG_STATIC_DRAW);
    wg_drawArrays(gl, WG_POINTS, 3, 1);
    expect_bytes(test, 0, 0, (const int[]){51, 51, 51, 51}, 0, "the last vertex of a buffer");

    test->allows_refusals = true;
    for (int index = 0; index < COUNT_OF(indices); index++) {
        wg_drawArrays(gl, WG_POINTS, (wg_int)indices[index], 1);
        expect_harmless(test, "a vertex past the end");
        wg_drawElements(gl, WG_POINTS, 1, WG_UNSIGNED_INT, index * (wg_intptr)sizeof indices[0]);
        expect_harmless(test, "an index past the end");
    }
}
