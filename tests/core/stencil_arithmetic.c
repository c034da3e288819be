// Every stencil function with every operation, for both faces, against the same sums on the CPU.

#include "core.h"

static const wg_enum operations[] = {WG_KEEP, WG_ZERO,      WG_REPLACE,   WG_INCR,
                                     WG_DECR, WG_INCR_WRAP, WG_DECR_WRAP, WG_INVERT};
enum {
    OPERATIONS = COUNT_OF(operations),
    FUNCTIONS = 8,
    REFERENCE = 0x53
};

// What the columns of the canvas start with: both ends, and both sides of the reference.
static const uint8_t starts[] = {0, 1, REFERENCE - 1, REFERENCE, REFERENCE + 1, 0xd3, 0xfe, 0xff};

typedef struct face_state {
    wg_enum func, fail, zfail, zpass;
} face_state;

static bool passes(wg_enum func, unsigned reference, unsigned stored) {
    switch (func) {
    case WG_NEVER: return false;
    case WG_LESS: return reference < stored;
    case WG_EQUAL: return reference == stored;
    case WG_LEQUAL: return reference <= stored;
    case WG_GREATER: return reference > stored;
    case WG_NOTEQUAL: return reference != stored;
    case WG_GEQUAL: return reference >= stored;
    default: return true;
    }
}

static uint8_t operate(wg_enum operation, uint8_t stored) {
    switch (operation) {
    case WG_KEEP: return stored;
    case WG_ZERO: return 0;
    case WG_REPLACE: return REFERENCE;
    case WG_INCR: return stored == 0xff ? stored : stored + 1;
    case WG_DECR: return stored == 0 ? stored : stored - 1;
    case WG_INCR_WRAP: return stored + 1;
    case WG_DECR_WRAP: return stored - 1;
    default: return ~stored;
    }
}

// Row 0 gets a depth that the triangle fails against, and row 1 one that it passes.
static void fill_buffers(wg_context *gl) {
    wg_stencilMask(gl, 0xff);
    wg_clearDepth(gl, 1);
    wg_clear(gl, WG_COLOR_BUFFER_BIT | WG_DEPTH_BUFFER_BIT);

    wg_enable(gl, WG_SCISSOR_TEST);
    for (int x = 0; x < (int)COUNT_OF(starts); x++) {
        wg_scissor(gl, x, 0, 1, 2);
        wg_clearStencil(gl, starts[x]);
        wg_clear(gl, WG_STENCIL_BUFFER_BIT);
    }

    wg_scissor(gl, 0, 0, CANVAS_SIZE, 1);
    wg_clearDepth(gl, 0);
    wg_clear(gl, WG_DEPTH_BUFFER_BIT);
    wg_disable(gl, WG_SCISSOR_TEST);
}

// WebGL cannot read stencil values, so each bit is added to the red channel where it is set.
static void copy_stencil_to_red(wg_context *gl, wg_uniform_location color) {
    wg_disable(gl, WG_DEPTH_TEST);
    wg_enable(gl, WG_BLEND);
    wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_KEEP);

    for (unsigned bit = 1; bit <= 0x80; bit *= 2) {
        wg_stencilFunc(gl, WG_EQUAL, 0xff, bit);
        wg_uniform4f(gl, color, (float)bit / 255, 0, 0, 0);
        draw_triangle(gl);
    }
    wg_disable(gl, WG_BLEND);
    wg_enable(gl, WG_DEPTH_TEST);
}

static void expect_results(wg_context *gl, face_state face, unsigned value_mask,
                           unsigned write_mask) {
    uint8_t pixels[2][COUNT_OF(starts)][4];
    wg_readPixels(gl, 0, 0, COUNT_OF(starts), 2, WG_RGBA, WG_UNSIGNED_BYTE,
                  wg_bytes(pixels, sizeof pixels));
    expect_no_error(gl);

    for (int y = 0; y < 2; y++) {
        for (size_t x = 0; x < COUNT_OF(starts); x++) {
            const bool passed = passes(face.func, REFERENCE & value_mask, starts[x] & value_mask);
            const wg_enum operation = !passed ? face.fail : y == 0 ? face.zfail : face.zpass;
            const unsigned stencil =
                (operate(operation, starts[x]) & write_mask) | (starts[x] & ~write_mask);

            ck_assert_msg(pixels[y][x][0] == stencil,
                          "function %#x and operation %#x turn %d into %d, not %u", face.func,
                          operation, starts[x], pixels[y][x][0], stencil);
            ck_assert_int_eq(pixels[y][x][1], passed && y == 1 ? 255 : 0);
        }
    }
}

static face_state face_at(int function, int operation) {
    return (face_state){WG_NEVER + function % FUNCTIONS, operations[operation % OPERATIONS],
                        operations[(operation + 3) % OPERATIONS],
                        operations[(operation + 5) % OPERATIONS]};
}

// The faces always differ, so state that reaches the wrong one shows.
TEST_EACH(the_stencil_buffer_changes_as_the_cpu_says, FUNCTIONS) {
    wg_context *gl = open_context(2);
    const wg_uniform_location color = use_flat_color(gl, 1);
    wg_enable(gl, WG_STENCIL_TEST);
    wg_enable(gl, WG_DEPTH_TEST);
    wg_disable(gl, WG_DITHER);
    wg_blendFunc(gl, WG_ONE, WG_ONE);

    for (int step = 0; step < 4 * OPERATIONS; step++) {
        const face_state front = face_at(row, step);
        const face_state back = face_at(row + 3, step + 1);
        const bool draws_back = step / OPERATIONS % 2;
        const bool is_masked = step >= 2 * OPERATIONS;
        const unsigned value_mask = is_masked ? 0x7e : 0xff;
        const unsigned write_mask = is_masked ? 0x3d : 0xff;

        fill_buffers(gl);
        wg_stencilFuncSeparate(gl, WG_FRONT, front.func, REFERENCE, value_mask);
        wg_stencilFuncSeparate(gl, WG_BACK, back.func, REFERENCE, value_mask);
        wg_stencilOpSeparate(gl, WG_FRONT, front.fail, front.zfail, front.zpass);
        wg_stencilOpSeparate(gl, WG_BACK, back.fail, back.zfail, back.zpass);
        wg_stencilMask(gl, write_mask);
        wg_uniform4f(gl, color, 0, 1, 0, 1);
        (draws_back ? draw_back_triangle : draw_triangle)(gl);

        copy_stencil_to_red(gl, color);
        expect_results(gl, draws_back ? back : front, value_mask, write_mask);
    }
}
