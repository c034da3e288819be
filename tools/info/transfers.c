// The checks of moving pixels: through buffers, into mipmaps, and from one image to another.

#include "check.h"

static const int COLOR[4] = {51, 102, 153, 204};

// Both buffers end with the last pixel, without that row's padding.
void check_pixel_buffers(rig *test) {
    static const uint8_t rows[] = {1, 2, 3, 0, 40, 50, 60, 0, 70, 80, 90};
    wg_context *gl = test->gl;
    attach_texture(test, WG_COLOR_ATTACHMENT0, use_texture(test, WG_TEXTURE_2D), 0);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 1, WG_RGB8, 1, 3);
    wg_bindBuffer(gl, WG_PIXEL_UNPACK_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_PIXEL_UNPACK_BUFFER, BYTES(rows), WG_STATIC_DRAW);
    wg_texSubImage2D_offset(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 3, WG_RGB, WG_UNSIGNED_BYTE, 0);
    expect_bytes(test, 0, 1, (const int[]){40, 50, 60, 255}, 0, "the middle row of an upload");
    expect_bytes(test, 0, 2, (const int[]){70, 80, 90, 255}, 0, "the last row of an upload");

    uint8_t read[20] = {0};
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, wg_createBuffer(gl));
    wg_bufferData_size(gl, WG_PIXEL_PACK_BUFFER, sizeof read, WG_STREAM_READ);
    wg_pixelStorei(gl, WG_PACK_ALIGNMENT, 8);
    wg_readPixels_offset(gl, 0, 0, 1, 3, WG_RGBA, WG_UNSIGNED_BYTE, 0);
    wg_getBufferSubData(gl, WG_PIXEL_PACK_BUFFER, 0, BYTES(read));
    compare_bytes(test, read + 8, (const int[]){40, 50, 60, 255}, 0, "the middle row of a read");
    compare_bytes(test, read + 12, (const int[]){0, 0, 0, 0}, 0, "the padding of a read");
    compare_bytes(test, read + 16, (const int[]){70, 80, 90, 255}, 0, "the last row of a read");
}

void check_mipmaps(rig *test) {
    static const uint8_t texels[] = {200, 0, 0,   255, 0,   200, 0, 255,
                                     0,   0, 200, 255, 200, 0,   0, 255};
    static const char *const CASES[] = {"from level 0", "from level 1"};
    use_viewer(test, "sampler2D", "textureLod(picture, vec2(0.5), 1.0)");

    for (int base = 0; base < COUNT_OF(CASES); base++) {
        use_texture(test, WG_TEXTURE_2D);
        wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_NEAREST_MIPMAP_NEAREST);
        wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, base);
        wg_texImage2D(test->gl, WG_TEXTURE_2D, base, WG_RGBA8, 2, 2, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                      BYTES(texels));
        wg_generateMipmap(test->gl, WG_TEXTURE_2D);
        expect_shown(test, (const int[]){100, 50, 50, 255}, 2, CASES[base]);
    }
}

static void copy_to_each_unsized_format(rig *test, wg_framebuffer source) {
    static const struct {
        const char *name;
        wg_enum format;
        int color[4];
    } cases[] = {
        {"a copy to RGBA", WG_RGBA, {51, 102, 153, 204}},
        {"a copy to RGB", WG_RGB, {51, 102, 153, 255}},
        {"a copy to LUMINANCE_ALPHA", WG_LUMINANCE_ALPHA, {51, 51, 51, 204}},
        {"a copy to LUMINANCE", WG_LUMINANCE, {51, 51, 51, 255}},
        {"a copy to ALPHA", WG_ALPHA, {0, 0, 0, 204}},
    };

    for (int index = 0; index < COUNT_OF(cases); index++) {
        use_texture(test, WG_TEXTURE_2D);
        wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, source);
        wg_copyTexImage2D(test->gl, WG_TEXTURE_2D, 0, cases[index].format, 0, 0, 2, 2, 0);
        expect_shown(test, cases[index].color, 1, cases[index].name);
    }
}

void check_copies(rig *test) {
    wg_context *gl = test->gl;
    use_viewer(test, "sampler2D", "texture(picture, vec2(0.5))");
    const wg_texture texture = use_texture(test, WG_TEXTURE_2D);
    wg_texStorage2D(gl, WG_TEXTURE_2D, 2, WG_RGBA8, 4, 4);
    const wg_framebuffer source = attach_texture(test, WG_COLOR_ATTACHMENT0, texture, 0);
    fill(test, COLOR);

    wg_copyTexSubImage2D(gl, WG_TEXTURE_2D, 1, 0, 0, -1, 0, 2, 2);
    attach_texture(test, WG_COLOR_ATTACHMENT0, texture, 1);
    expect_bytes(test, 1, 1, COLOR, 1, "a copy between two levels of a texture");
    expect_bytes(test, 0, 1, (const int[]){0, 0, 0, 0}, 0, "a copy from outside the source");

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    attach_renderbuffer(test, WG_COLOR_ATTACHMENT0, WG_RGBA8, 0, 4);
    const wg_framebuffer destination = wg_getParameter(gl, WG_DRAW_FRAMEBUFFER_BINDING).framebuffer;
    wg_bindFramebuffer(gl, WG_READ_FRAMEBUFFER, source);
    wg_blitFramebuffer(gl, -4, 0, 4, 4, 4, 0, 0, 4, WG_COLOR_BUFFER_BIT, WG_NEAREST);
    wg_bindFramebuffer(gl, WG_READ_FRAMEBUFFER, destination);
    expect_bytes(test, 0, 0, COLOR, 1, "a flipped blit");
    expect_bytes(test, 3, 0, (const int[]){0, 0, 0, 0}, 0, "a blit from outside the source");

    copy_to_each_unsized_format(test, source);
}

static wg_texture define_floats(rig *test, wg_enum type) {
    const wg_texture texture = use_texture(test, WG_TEXTURE_2D);
    wg_texImage2D(test->gl, WG_TEXTURE_2D, 0, WG_RGBA, 2, 2, 0, WG_RGBA, type, NO_PIXELS);
    return texture;
}

void check_float_copies(rig *test) {
    if (!need_extension(test, "OES_texture_float") ||
        !need_extension(test, "OES_texture_half_float") ||
        !need_extension(test, "WEBGL_color_buffer_float")) {
        return;
    }

    use_viewer(test, "sampler2D", "texture2D(picture, vec2(0.5))");
    const wg_framebuffer source =
        attach_texture(test, WG_COLOR_ATTACHMENT0, define_floats(test, WG_FLOAT), 0);
    fill(test, COLOR);
    copy_to_each_unsized_format(test, source);

    define_floats(test, WG_HALF_FLOAT_OES);
    wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, source);
    wg_copyTexSubImage2D(test->gl, WG_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
    expect_shown(test, COLOR, 1, "a copy to half floats");
}
