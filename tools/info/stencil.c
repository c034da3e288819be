// The checks of separate stencil state for front and back faces.

#include <stdio.h>

#include "check.h"

static const float BLACK[4] = {0, 0, 0, 0};
static const float WHITE[4] = {1, 1, 1, 1};
static const wg_enum FACES[] = {WG_FRONT, WG_BACK};

static const wg_enum OPERATIONS[] = {WG_KEEP, WG_ZERO,      WG_REPLACE,   WG_INCR,
                                     WG_DECR, WG_INCR_WRAP, WG_DECR_WRAP, WG_INVERT};

enum {
    REFERENCE = 0x5a,
    FUNCTIONS = 8 // from WG_NEVER to WG_ALWAYS
};

static void start_stencil(rig *test) {
    use_targets(test, WG_RGBA8, 1);
    wg_enable(test->gl, WG_STENCIL_TEST);
}

static void fill_stencil(rig *test, int value) {
    wg_stencilMask(test->gl, 0xff);
    wg_clearStencil(test->gl, value);
    wg_clear(test->gl, WG_STENCIL_BUFFER_BIT);
}

static void expect_drawn(rig *test, wg_enum face, bool drawn, const char *what) {
    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
    draw(test, face, WHITE);
    expect_color(test, 0, WG_UNSIGNED_BYTE, drawn ? WHITE : BLACK, 0, what);
}

static const char *face_name(wg_enum face) {
    return face == WG_FRONT ? "front" : "back";
}

// The low three bits of a function's number stand for less, equal and greater.
static bool passes(wg_enum function, int stored) {
    const unsigned relation = REFERENCE < stored ? 1 : REFERENCE == stored ? 2 : 4;
    return (function - WG_NEVER) & relation;
}

void check_stencil_functions(rig *test) {
    start_stencil(test);
    for (int step = 0; step < FUNCTIONS; step++) {
        const wg_enum functions[] = {WG_NEVER + step, WG_NEVER + (step + 3) % FUNCTIONS};
        wg_stencilFuncSeparate(test->gl, WG_FRONT, functions[0], REFERENCE, 0x7f);
        wg_stencilFuncSeparate(test->gl, WG_BACK, functions[1], REFERENCE, 0x7f);

        for (int trial = 0; trial < 6; trial++) {
            const int side = trial % 2, stored = REFERENCE - 1 + trial / 2;
            char what[96];
            (void)snprintf(what, sizeof what, "%s function %#x, comparing %d with %d",
                           face_name(FACES[side]), functions[side], REFERENCE, stored);
            fill_stencil(test, stored | 0x80); // the mask must hide this bit
            expect_drawn(test, FACES[side], passes(functions[side], stored), what);
        }
    }
}

static int operated(wg_enum operation, int stored) {
    switch (operation) {
    case WG_ZERO: return 0;
    case WG_REPLACE: return REFERENCE;
    case WG_INCR: return stored == 0xff ? stored : stored + 1;
    case WG_DECR: return stored == 0 ? stored : stored - 1;
    case WG_INCR_WRAP: return (stored + 1) & 0xff;
    case WG_DECR_WRAP: return (stored - 1) & 0xff;
    case WG_INVERT: return stored ^ 0xff;
    default: return stored;
    }
}

// What makes an operation run, in the order of stencilOp's arguments.
enum {
    STENCIL_FAILS,
    DEPTH_FAILS,
    BOTH_PASS,
    EVENTS
};

// Gives the six places six different operations, with the `step`th in the place that is tried.
static void set_operations(wg_context *gl, int step, int side, int event) {
    for (int face = 0; face < 2; face++) {
        wg_enum operations[EVENTS];
        for (int place = 0; place < EVENTS; place++) {
            const int offset = (face != side) * EVENTS + (place + EVENTS - event) % EVENTS;
            operations[place] = OPERATIONS[(step + offset) % COUNT_OF(OPERATIONS)];
        }
        wg_stencilOpSeparate(gl, FACES[face], operations[0], operations[1], operations[2]);
    }
}

static void try_operation(rig *test, int step, int side, int event) {
    static const int STORED[] = {0, 0xff, 0x33}, WRITE_MASKS[] = {0xff, 0xff, 0x3d};
    wg_context *gl = test->gl;

    for (int trial = 0; trial < COUNT_OF(STORED); trial++) {
        const int stored = STORED[trial], mask = WRITE_MASKS[trial];
        fill_stencil(test, stored);
        set_operations(gl, step, side, event);
        wg_stencilMaskSeparate(gl, WG_FRONT, mask);
        wg_stencilMaskSeparate(gl, WG_BACK, mask);
        wg_stencilFunc(gl, event == STENCIL_FAILS ? WG_NEVER : WG_ALWAYS, REFERENCE, 0xff);
        wg_depthFunc(gl, event == DEPTH_FAILS ? WG_NEVER : WG_ALWAYS);
        draw(test, FACES[side], BLACK);

        // WebGL cannot read the stencil buffer, so a second draw tests it for the right value.
        const wg_enum operation = OPERATIONS[step];
        const int expected = (operated(operation, stored) & mask) | (stored & ~mask);
        char what[96];
        (void)snprintf(what, sizeof what, "%s operation %#x on %d, then testing for %d",
                       face_name(FACES[side]), operation, stored, expected);
        wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_KEEP);
        wg_stencilFunc(gl, WG_EQUAL, expected, 0xff);
        wg_depthFunc(gl, WG_ALWAYS);
        expect_drawn(test, WG_FRONT, true, what);
    }
}

void check_stencil_operations(rig *test) {
    start_stencil(test);
    wg_enable(test->gl, WG_DEPTH_TEST);
    for (int step = 0; step < COUNT_OF(OPERATIONS); step++) {
        try_operation(test, step, 0, step % EVENTS);
        try_operation(test, step, 1, (step + 1) % EVENTS);
    }
}
