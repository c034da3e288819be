// Weighted blended order-independent transparency (McGuire and Bavoil, 2013), through a portal.
//
// The glass is drawn unsorted into two float32 targets at once. One adds up the light that the
// panes give off, and the other multiplies together what they let through. Neither depends on the
// order, but each needs a blend function of its own: that is OES_draw_buffers_indexed.

#include <math.h>

#include "demo.h"
#include "film.h"

#include "backdrop.glsl.h"
#include "composite.glsl.h"
#include "glass.glsl.h"
#include "portal.glsl.h"
#include "world.glsl.h"

enum {
    GLASS_PIECES = 96
};

// The two sides of the portal, which are also the values in the stencil buffer.
enum {
    NIGHT,
    DAY
};

// The targets of one view. There are two: the scene, and its mirror image for the water.
typedef struct view {
    wg_framebuffer opaque;
    wg_texture backdrop;
    wg_framebuffer transparent;
    wg_texture sum;
    wg_texture revealage;
    wg_renderbuffer stencil; // of both framebuffers
    film result;
} view;

static view direct, mirrored;
static wg_program portal, backdrop, glass, composite, developer;
static grid pane;

static void create_view(wg_context *gl, view *targets) {
    targets->opaque = wg_createFramebuffer(gl);
    targets->transparent = wg_createFramebuffer(gl);
    targets->stencil = wg_createRenderbuffer(gl);
}

static void start(wg_context *gl) {
    need_extension(gl, "OES_draw_buffers_indexed");
    need_extension(gl, "EXT_color_buffer_float");

    portal = create_program(gl, world_glsl, portal_glsl);
    backdrop = create_program(gl, world_glsl, backdrop_glsl);
    glass = create_program(gl, world_glsl, glass_glsl);
    composite = create_program(gl, NULL, composite_glsl);
    developer = create_developer(gl);
    pane = create_grid(gl, 14, 36);
    create_view(gl, &direct);
    create_view(gl, &mirrored);
}

static void bind_with_stencil(wg_context *gl, wg_framebuffer framebuffer, wg_renderbuffer stencil) {
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_DEPTH_STENCIL_ATTACHMENT, WG_RENDERBUFFER,
                               stencil);
}

static void size_view(wg_context *gl, view *targets, int width, int height) {
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, targets->stencil);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_DEPTH24_STENCIL8, width, height);

    bind_with_stencil(gl, targets->opaque, targets->stencil);
    attach_texture(gl, WG_COLOR_ATTACHMENT0, &targets->backdrop, WG_RGBA16F, 1, width, height);

    const wg_enum format = wg_getExtension(gl, "EXT_float_blend") ? WG_RGBA32F : WG_RGBA16F;
    bind_with_stencil(gl, targets->transparent, targets->stencil);
    attach_texture(gl, WG_COLOR_ATTACHMENT0, &targets->sum, format, 1, width, height);
    attach_texture(gl, WG_COLOR_ATTACHMENT1, &targets->revealage, format, 1, width, height);
    wg_drawBuffers(gl, (const wg_enum[]){WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1}, 2);

    size_film(gl, &targets->result, width, height);
}

// Edges are smoothed by drawing four pixels for each, unless that would make the motion crawl.
static void configure(wg_context *gl, const settings *now) {
    wg_device device;
    wg_get_device(gl, &device);
    const bool affordable = (now->paused || !device.software) && now->width + now->height <= 3200;
    const int scale = affordable ? 2 : 1;

    size_view(gl, &direct, now->width * scale, now->height * scale);
    size_view(gl, &mirrored, (now->width * scale + 1) / 2, (now->height * scale + 1) / 2);
}

// Marks the portal in the stencil buffer, then draws the night around it and the day inside.
static void draw_backdrop(wg_context *gl, const camera *eye, wg_texture reflection) {
    wg_clear(gl, WG_STENCIL_BUFFER_BIT);
    wg_enable(gl, WG_STENCIL_TEST);
    wg_stencilFunc(gl, WG_ALWAYS, DAY, 0xff);
    wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_REPLACE);
    wg_colorMask(gl, false, false, false, false);
    use_program(gl, portal, eye);
    draw_grid(gl, pane, 1);
    wg_colorMask(gl, true, true, true, true);
    wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_KEEP);

    use_program(gl, backdrop, eye);
    set_texture(gl, "reflection", 0, reflection);
    for (int side = NIGHT; side <= DAY; side++) {
        wg_stencilFunc(gl, WG_EQUAL, side, 0xff);
        set_int(gl, "day", side);
        draw_cover(gl);
    }
}

static void draw_glass(wg_context *gl, const camera *eye, bool ordinary) {
    wg_clearBufferfv(gl, WG_COLOR, 0, (const float[]){0, 0, 0, 0}, 4);
    wg_clearBufferfv(gl, WG_COLOR, 1, (const float[]){1, 1, 1, 1}, 4);

    wg_enable(gl, WG_BLEND);
    if (ordinary) {
        wg_blendFunc(gl, WG_ONE, WG_ONE_MINUS_SRC_ALPHA); // whatever is drawn last lies on top
    } else {
        wg_blendFuncSeparateiOES(gl, 0, WG_ONE, WG_ONE, WG_ONE, WG_ONE);
        wg_blendFuncSeparateiOES(gl, 1, WG_ZERO, WG_SRC_COLOR, WG_ZERO, WG_ONE);
    }

    use_program(gl, glass, eye);
    set_int(gl, "ordinary", ordinary);

    // Glass beyond the portal shows only through it. Glass that has come out shows everywhere.
    for (int side = NIGHT; side <= DAY; side++) {
        wg_stencilFunc(gl, side == DAY ? WG_EQUAL : WG_ALWAYS, DAY, 0xff);
        set_int(gl, "day", side);
        draw_grid(gl, pane, GLASS_PIECES);
    }
    wg_disable(gl, WG_BLEND);
    wg_disable(gl, WG_STENCIL_TEST);
}

static void draw_view(wg_context *gl, const view *targets, const camera *eye, wg_texture reflection,
                      bool ordinary) {
    wg_viewport(gl, 0, 0, targets->result.width, targets->result.height);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, targets->opaque);
    draw_backdrop(gl, eye, reflection);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, targets->transparent);
    draw_glass(gl, eye, ordinary);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, targets->result.framebuffer);
    wg_useProgram(gl, composite);
    set_texture(gl, "backdrop", 0, targets->backdrop);
    set_texture(gl, "sum", 1, targets->sum);
    set_texture(gl, "revealage", 2, targets->revealage);
    draw_cover(gl);
}

static void draw(wg_context *gl, const settings *now) {
    const float aspect = (float)now->width / (float)now->height;
    const camera above = {
        .eye = {1.6F * sinf(0.15F * now->time), 0.62F, 7},
        .target = {0, 0.95F, 0},
        .zoom = 3.4F * fminf(aspect, 1),
        .aspect = aspect,
        .time = now->time,
    };
    camera below = above;
    below.eye[1] *= -1;
    below.target[1] *= -1;

    draw_view(gl, &mirrored, &below, WG_NULL(wg_texture), now->switched);
    blur_film(gl, &mirrored.result);
    draw_view(gl, &direct, &above, mirrored.result.texture, now->switched);
    develop_film(gl, developer, &direct.result);
}

int main(int argc, char **argv) {
    const demo transparency = {
        .about = {"transparency", "Order-independent transparency",
                  "switch to ordinary blending and back", 0},
        .start = start,
        .configure = configure,
        .draw = draw,
    };
    return run_demo(&transparency, argc, argv);
}
