#include "state/blend_checks.h"

#define DUAL_SOURCE WITH(WEBGL_blend_func_extended)

typedef struct factor_row {
    wg_enum name;
    uint8_t traits;
    feature_set as_source;
    feature_set as_destination;
} factor_row;

// The factors that is_plain_factor does not cover.
static const factor_row special_factors[] = {
    {WG_SRC_ALPHA_SATURATE, 0, BOTH, WEBGL2 | DUAL_SOURCE},
    {WG_CONSTANT_COLOR, FACTOR_CONSTANT_COLOR, BOTH, BOTH},
    {WG_ONE_MINUS_CONSTANT_COLOR, FACTOR_CONSTANT_COLOR, BOTH, BOTH},
    {WG_CONSTANT_ALPHA, FACTOR_CONSTANT_ALPHA, BOTH, BOTH},
    {WG_ONE_MINUS_CONSTANT_ALPHA, FACTOR_CONSTANT_ALPHA, BOTH, BOTH},
    {WG_SRC1_COLOR_WEBGL, FACTOR_SECOND_SOURCE, DUAL_SOURCE, DUAL_SOURCE},
    {WG_ONE_MINUS_SRC1_COLOR_WEBGL, FACTOR_SECOND_SOURCE, DUAL_SOURCE, DUAL_SOURCE},
    {WG_SRC1_ALPHA_WEBGL, FACTOR_SECOND_SOURCE, DUAL_SOURCE, DUAL_SOURCE},
    {WG_ONE_MINUS_SRC1_ALPHA_WEBGL, FACTOR_SECOND_SOURCE, DUAL_SOURCE, DUAL_SOURCE},
};

void refuse_indexed_buffer(wg_context *gl, const char *call, wg_uint buf) {
    if (!check_feature(gl, call, WITH(OES_draw_buffers_indexed))) return;

    refuse(gl, WG_INVALID_VALUE, call,
           "there is no draw buffer %u. Use an index below MAX_DRAW_BUFFERS, which is %u.", buf,
           gl->blend.indexed_count);
}

// Adds a legal factor's traits to `traits`.
static bool check_factor(wg_context *gl, const char *call, const char *argument, wg_enum factor,
                         bool is_source, uint8_t *traits) {
    if (is_plain_factor(factor)) return true;

    for (size_t index = 0; index < COUNT_OF(special_factors); index++) {
        const factor_row *row = &special_factors[index];
        if (row->name != factor) continue;

        *traits |= row->traits;
        return has(gl, is_source ? row->as_source : row->as_destination) ||
               refuse_enum(gl, call, argument, factor,
                           "another factor, or enable WEBGL_blend_func_extended first");
    }
    return refuse_enum(gl, call, argument, factor,
                       "a blend factor, such as ONE, SRC_ALPHA or ONE_MINUS_SRC_ALPHA");
}

int examine_factors(wg_context *gl, const char *call, wg_enum src_rgb, wg_enum dst_rgb,
                    wg_enum src_alpha, wg_enum dst_alpha) {
    uint8_t rgb = 0;
    uint8_t alpha = 0;
    if (!check_factor(gl, call, "the source factor", src_rgb, true, &rgb) ||
        !check_factor(gl, call, "the destination factor", dst_rgb, false, &rgb) ||
        !check_factor(gl, call, "the source alpha factor", src_alpha, true, &alpha) ||
        !check_factor(gl, call, "the destination alpha factor", dst_alpha, false, &alpha)) {
        return -1;
    }

    // WebGL 1.0, "Blending With Constant Color". For alpha the two constants are the same number.
    if ((rgb & FACTOR_CONSTANT_COLOR) && (rgb & FACTOR_CONSTANT_ALPHA)) {
        refuse(gl, WG_INVALID_OPERATION, call,
               "the colour factors %s and %s mix the constant colour with the constant alpha. Use "
               "one kind for both.",
               NAME(src_rgb), NAME(dst_rgb));
        return -1;
    }
    return rgb | (alpha & FACTOR_SECOND_SOURCE);
}

static bool check_equation(wg_context *gl, const char *call, const char *argument, wg_enum mode) {
    if (mode == WG_FUNC_ADD || mode == WG_FUNC_SUBTRACT || mode == WG_FUNC_REVERSE_SUBTRACT) {
        return true;
    }

    if (!has(gl, WEBGL2 | WITH(EXT_blend_minmax))) {
        return refuse_enum(gl, call, argument, mode,
                           "FUNC_ADD, FUNC_SUBTRACT or FUNC_REVERSE_SUBTRACT, or enable "
                           "EXT_blend_minmax for MIN and MAX");
    }
    return mode == WG_MIN || mode == WG_MAX ||
           refuse_enum(gl, call, argument, mode,
                       "FUNC_ADD, FUNC_SUBTRACT, FUNC_REVERSE_SUBTRACT, MIN or MAX");
}

bool check_equations(wg_context *gl, const char *call, blend_equations equations) {
    return check_equation(gl, call, "the equation", equations.rgb) &&
           check_equation(gl, call, "the alpha equation", equations.alpha);
}
