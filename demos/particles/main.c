// A galaxy of faint particles, added up in a float32 target where the device can blend into one.
//
// Float16 keeps 11 bits, so a bright pixel stops growing once each particle adds less than a 2048th
// of it. It is a fair fallback, and the core shows the difference. To see the fallback happen, run
// with --hide EXT_float_blend.

#include <math.h>
#include <stdio.h>

#include "demo.h"
#include "film.h"

#include "stars.glsl.h"

enum {
    PARTICLES = 250000
};

static wg_program stars, developer;
static wg_framebuffer accumulator;
static wg_texture light;
static film result;

static void start(wg_context *gl) {
    need_extension(gl, "EXT_color_buffer_float");

    stars = create_program(gl, NULL, stars_glsl);
    developer = create_developer(gl);
    accumulator = wg_createFramebuffer(gl);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
}

// Without EXT_float_blend, a draw that blends into float32 is INVALID_OPERATION.
static wg_enum choose_format(wg_context *gl, bool prefer_half) {
    if (!wg_getExtension(gl, "EXT_float_blend")) {
        printf("Adding up in float16. %s\n", wg_explain_extension(gl, "EXT_float_blend"));
        return WG_RGBA16F;
    }
    printf("Adding up in %s.\n", prefer_half ? "float16" : "float32");
    return prefer_half ? WG_RGBA16F : WG_RGBA32F;
}

static void configure(wg_context *gl, const settings *now) {
    const wg_enum format = choose_format(gl, now->switched);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, accumulator);
    attach_texture(gl, WG_COLOR_ATTACHMENT0, &light, format, 1, now->width, now->height);
    size_film(gl, &result, now->width, now->height);
}

static void draw(wg_context *gl, const settings *now) {
    const int width = now->width, height = now->height;
    const float aspect = (float)width / (float)height;
    const camera view = {{0, 2, 3.1F}, {0, -0.1F, 0}, 1.6F * fminf(aspect, 2), aspect, now->time};

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, accumulator);
    wg_viewport(gl, 0, 0, width, height);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);

    use_program(gl, stars, &view);
    set_int(gl, "height", height);
    wg_enable(gl, WG_BLEND);
    wg_drawArrays(gl, WG_POINTS, 0, PARTICLES);
    wg_disable(gl, WG_BLEND);

    // Float32 may not be filterable, so the bloom works on a float16 copy of the finished sum.
    wg_bindFramebuffer(gl, WG_DRAW_FRAMEBUFFER, result.framebuffer);
    wg_blitFramebuffer(gl, 0, 0, width, height, 0, 0, width, height, WG_COLOR_BUFFER_BIT,
                       WG_NEAREST);
    develop_film(gl, developer, &result);
}

int main(int argc, char **argv) {
    const demo particles = {
        .about = {"particles", "HDR particles", "switch between float32 and float16", 0},
        .start = start,
        .configure = configure,
        .draw = draw,
    };
    return run_demo(&particles, argc, argv);
}
