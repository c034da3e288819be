// The checks of blending.

#include <math.h>
#include <stdio.h>

#include "check.h"

// All exact in 8 bits, and far enough apart that no two factors give the same colour.
static const float SOURCE[4] = {204 / 255.F, 51 / 255.F, 119 / 255.F, 170 / 255.F};
static const float DESTINATION[4] = {34 / 255.F, 153 / 255.F, 85 / 255.F, 102 / 255.F};
static const float CONSTANT[4] = {68 / 255.F, 221 / 255.F, 17 / 255.F, 187 / 255.F};

// Hardware may round each product before it adds them.
static const float BYTE_TOLERANCE = 2.1F / 255;

// The constants stand together, so that factors five apart never mix colour and alpha.
static const wg_enum FACTORS[] = {
    WG_ZERO,
    WG_ONE,
    WG_SRC_COLOR,
    WG_ONE_MINUS_SRC_COLOR,
    WG_DST_COLOR,
    WG_ONE_MINUS_DST_COLOR,
    WG_SRC_ALPHA,
    WG_ONE_MINUS_SRC_ALPHA,
    WG_DST_ALPHA,
    WG_ONE_MINUS_DST_ALPHA,
    WG_CONSTANT_COLOR,
    WG_ONE_MINUS_CONSTANT_COLOR,
    WG_CONSTANT_ALPHA,
    WG_ONE_MINUS_CONSTANT_ALPHA,
    WG_SRC_ALPHA_SATURATE,
};

static const wg_enum EQUATIONS[] = {WG_FUNC_ADD, WG_FUNC_SUBTRACT, WG_FUNC_REVERSE_SUBTRACT, WG_MIN,
                                    WG_MAX};

typedef struct blend_rule {
    wg_enum equation;
    wg_enum source;
    wg_enum destination;
} blend_rule;

typedef struct blend {
    blend_rule rgb;
    blend_rule alpha;
} blend;

static float factor_value(wg_enum factor, int channel) {
    switch (factor) {
    case WG_ONE: return 1;
    case WG_SRC_COLOR: return SOURCE[channel];
    case WG_ONE_MINUS_SRC_COLOR: return 1 - SOURCE[channel];
    case WG_DST_COLOR: return DESTINATION[channel];
    case WG_ONE_MINUS_DST_COLOR: return 1 - DESTINATION[channel];
    case WG_SRC_ALPHA: return SOURCE[3];
    case WG_ONE_MINUS_SRC_ALPHA: return 1 - SOURCE[3];
    case WG_DST_ALPHA: return DESTINATION[3];
    case WG_ONE_MINUS_DST_ALPHA: return 1 - DESTINATION[3];
    case WG_CONSTANT_COLOR: return CONSTANT[channel];
    case WG_ONE_MINUS_CONSTANT_COLOR: return 1 - CONSTANT[channel];
    case WG_CONSTANT_ALPHA: return CONSTANT[3];
    case WG_ONE_MINUS_CONSTANT_ALPHA: return 1 - CONSTANT[3];
    case WG_SRC_ALPHA_SATURATE: return channel == 3 ? 1 : fminf(SOURCE[3], 1 - DESTINATION[3]);
    default: return 0;
    }
}

static float blended(blend_rule rule, int channel) {
    const float source = SOURCE[channel] * factor_value(rule.source, channel);
    const float destination = DESTINATION[channel] * factor_value(rule.destination, channel);
    switch (rule.equation) {
    case WG_MIN: return fminf(SOURCE[channel], DESTINATION[channel]);
    case WG_MAX: return fmaxf(SOURCE[channel], DESTINATION[channel]);
    case WG_FUNC_SUBTRACT: return fmaxf(source - destination, 0);
    case WG_FUNC_REVERSE_SUBTRACT: return fmaxf(destination - source, 0);
    default: return fminf(source + destination, 1);
    }
}

// The blend of one case: as `step` counts up, each factor passes through each of the four places.
static blend nth_blend(int step, wg_enum rgb_equation, wg_enum alpha_equation) {
    const int count = COUNT_OF(FACTORS);
    return (blend){
        {rgb_equation, FACTORS[step % count], FACTORS[(step + 5) % count]},
        {alpha_equation, FACTORS[(step + 8) % count], FACTORS[(step + 12) % count]},
    };
}

static void start_blending(rig *test, int targets) {
    use_targets(test, WG_RGBA8, targets);
    wg_enable(test->gl, WG_BLEND);
    wg_blendColor(test->gl, CONSTANT[0], CONSTANT[1], CONSTANT[2], CONSTANT[3]);
    wg_clearColor(test->gl, DESTINATION[0], DESTINATION[1], DESTINATION[2], DESTINATION[3]);
}

static void expect_blend(rig *test, int target, blend state) {
    char what[128];
    (void)snprintf(what, sizeof what, "equations %#x %#x with factors %#x %#x %#x %#x",
                   state.rgb.equation, state.alpha.equation, state.rgb.source,
                   state.rgb.destination, state.alpha.source, state.alpha.destination);
    const float expected[4] = {blended(state.rgb, 0), blended(state.rgb, 1), blended(state.rgb, 2),
                               blended(state.alpha, 3)};
    expect_color(test, target, WG_UNSIGNED_BYTE, expected, BYTE_TOLERANCE, what);
}

// The plain calls, which must reach every buffer.
static void try_blend(rig *test, int targets, blend state) {
    wg_blendEquationSeparate(test->gl, state.rgb.equation, state.alpha.equation);
    wg_blendFuncSeparate(test->gl, state.rgb.source, state.rgb.destination, state.alpha.source,
                         state.alpha.destination);
    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
    draw(test, WG_FRONT, SOURCE);
    for (int target = 0; target < targets; target++) {
        expect_blend(test, target, state);
    }
}

void check_blend_factors(rig *test) {
    start_blending(test, 1);
    for (int step = 0; step < COUNT_OF(FACTORS); step++) {
        try_blend(test, 1, nth_blend(step, WG_FUNC_ADD, WG_FUNC_ADD));
    }
}

void check_blend_equations(rig *test) {
    const int count = COUNT_OF(EQUATIONS);
    start_blending(test, 1);
    for (int step = 0; step < 2 * count; step++) {
        const wg_enum alpha_equation = EQUATIONS[(step + 1 + step / count) % count];
        try_blend(test, 1, nth_blend(step + 1, EQUATIONS[step % count], alpha_equation));
    }
}

static void try_a_blend_for_each_buffer(rig *test, int step) {
    blend states[TARGETS];
    for (int target = 0; target < TARGETS; target++) {
        // Only the first buffer reaches the constants: WebGL bans mixing their kinds across
        // buffers.
        const blend state = nth_blend(target ? (step + target) % 5 : step + 5,
                                      EQUATIONS[(step + target) % 3], EQUATIONS[target + 1]);
        wg_blendEquationSeparateiOES(test->gl, target, state.rgb.equation, state.alpha.equation);
        wg_blendFuncSeparateiOES(test->gl, target, state.rgb.source, state.rgb.destination,
                                 state.alpha.source, state.alpha.destination);
        states[target] = state;
    }

    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
    draw(test, WG_FRONT, SOURCE);
    for (int target = 0; target < TARGETS; target++) {
        expect_blend(test, target, states[target]);
    }
}

void check_indexed_blending(rig *test) {
    if (!need_extension(test, "OES_draw_buffers_indexed")) return;

    start_blending(test, TARGETS);
    for (int step = 0; step < 5; step++) {
        try_a_blend_for_each_buffer(test, step);
    }

    const blend shared = nth_blend(2, WG_FUNC_ADD, WG_FUNC_ADD);
    try_blend(test, TARGETS, shared);

    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
    wg_disableiOES(test->gl, WG_BLEND, 1);
    wg_disableiOES(test->gl, WG_BLEND, 2);
    wg_colorMaskiOES(test->gl, 2, true, false, false, true);
    draw(test, WG_FRONT, SOURCE);

    const float masked[4] = {SOURCE[0], DESTINATION[1], DESTINATION[2], SOURCE[3]};
    expect_blend(test, 0, shared);
    expect_color(test, 1, WG_UNSIGNED_BYTE, SOURCE, BYTE_TOLERANCE, "disableiOES");
    expect_color(test, 2, WG_UNSIGNED_BYTE, masked, BYTE_TOLERANCE, "colorMaskiOES");
    expect_blend(test, 3, shared);
}

// Adds a colour three times. Every sum is exact in the format, and would not be in a smaller one.
static void try_float_sum(rig *test, wg_enum format, const float color[4]) {
    use_targets(test, format, 1);
    wg_enable(test->gl, WG_BLEND);
    wg_blendFunc(test->gl, WG_ONE, WG_ONE);
    for (int layer = 0; layer < 3; layer++) {
        draw(test, WG_FRONT, color);
    }

    const float sum[4] = {3 * color[0], 3 * color[1], 3 * color[2], 3 * color[3]};
    expect_color(test, 0, WG_FLOAT, sum, 0, "adding a colour three times");
}

void check_float16_blending(rig *test) {
    if (!need_extension(test, "EXT_color_buffer_half_float")) return;
    try_float_sum(test, WG_RGBA16F, (const float[]){0.75F, -2.5F, 1000, 1.F / 1024});
}

void check_float32_blending(rig *test) {
    if (!need_extension(test, "EXT_color_buffer_float")) return;
    if (!need_extension(test, "EXT_float_blend")) return;
    try_float_sum(test, WG_RGBA32F, (const float[]){0.75F, -2.5F, 100001, 1 + 1.F / 65536});
}
