// Stencil shadow volumes, counted from behind ("depth fail"), for three coloured lamps.
//
// Each solid is stretched away from the lamp to infinity. A pixel is in shadow when more back faces
// than front faces of these volumes lie behind it. The Separate calls count both in one draw.

#include <math.h>

#include "demo.h"

#include "solids.glsl.h"

enum {
    SOLIDS = 12, // the floor, then those that cast shadows
    LAMPS = 3
};

// The passes of solids.glsl.
enum {
    AMBIENT,
    VOLUME,
    LIT
};

static wg_program solids;
static grid mesh;

static void start(wg_context *gl) {
    solids = create_program(gl, NULL, solids_glsl);
    mesh = create_grid(gl, 128, 32);
    wg_enable(gl, WG_DEPTH_TEST);
}

static void draw_solids(wg_context *gl, int pass) {
    const int first = pass == VOLUME ? 1 : 0;
    set_int(gl, "pass", pass);
    set_int(gl, "first_solid", first);
    draw_grid(gl, mesh, SOLIDS - first);
}

// Leaves a count in the stencil buffer that is 0 just where the lamp shines.
static void count_volumes(wg_context *gl, bool visible) {
    wg_clear(gl, WG_STENCIL_BUFFER_BIT);
    wg_colorMask(gl, visible, visible, visible, false);
    wg_depthFunc(gl, WG_LESS);

    // The operations may differ between the faces. WebGL wants their references and masks to agree.
    wg_stencilFuncSeparate(gl, WG_FRONT_AND_BACK, WG_ALWAYS, 0, 0xff);
    wg_stencilOpSeparate(gl, WG_BACK, WG_KEEP, WG_INCR_WRAP, WG_KEEP);
    wg_stencilOpSeparate(gl, WG_FRONT, WG_KEEP, WG_DECR_WRAP, WG_KEEP);
    draw_solids(gl, VOLUME);
}

static void add_light(wg_context *gl) {
    wg_colorMask(gl, true, true, true, true);
    wg_depthFunc(gl, WG_EQUAL);

    // The solids are closed, so their back faces are never lit.
    wg_stencilFuncSeparate(gl, WG_FRONT, WG_EQUAL, 0, 0xff);
    wg_stencilFuncSeparate(gl, WG_BACK, WG_NEVER, 0, 0xff);
    wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_KEEP);
    draw_solids(gl, LIT);
}

static void draw(wg_context *gl, const settings *now) {
    static const float COLORS[LAMPS][3] = {
        {1, 0.62F, 0.2F}, {0.05F, 0.6F, 0.8F}, {0.75F, 0.2F, 0.55F}};
    const float aspect = (float)now->width / (float)now->height;
    const camera view = {{0, 7, 8.5F}, {0, 0.2F, 0}, 1.75F * fminf(aspect, 2), aspect, now->time};

    wg_viewport(gl, 0, 0, now->width, now->height);
    use_program(gl, solids, &view);

    // The drawing buffer is clear at the start of each frame, as in a browser.
    wg_depthFunc(gl, WG_LESS);
    draw_solids(gl, AMBIENT);

    wg_depthMask(gl, false);
    wg_enable(gl, WG_STENCIL_TEST);
    wg_enable(gl, WG_BLEND);
    wg_blendFuncSeparate(gl, WG_ONE_MINUS_DST_COLOR, WG_ONE, WG_ZERO, WG_ONE); // adds, up to white
    for (int lamp = 0; lamp < (now->switched ? 1 : LAMPS); lamp++) {
        const float angle = 0.3F * now->time + 6.2832F * (float)lamp / LAMPS;
        set_vector(gl, "lamp", (const float[]){5 * cosf(angle), 4.6F, 5 * sinf(angle)});
        set_vector(gl, "lamp_color", COLORS[lamp]);
        count_volumes(gl, now->switched);
        add_light(gl);
    }
    wg_disable(gl, WG_BLEND);
    wg_disable(gl, WG_STENCIL_TEST);
    wg_depthMask(gl, true);
}

int main(int argc, char **argv) {
    const demo shadows = {
        .about = {"shadows", "Stencil shadow volumes", "show the volumes of one lamp", 1.2F},
        .multisampled_depth_stencil = true,
        .start = start,
        .draw = draw,
    };
    return run_demo(&shadows, argc, argv);
}
