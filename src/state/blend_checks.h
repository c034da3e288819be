// Which blend factors, equations and buffer indices are legal. The common answers are inline.

#ifndef BLEND_CHECKS_H
#define BLEND_CHECKS_H

#include "shadow/context.h"

COLD void refuse_indexed_buffer(wg_context *gl, const char *call, wg_uint buf);

// The FACTOR_* traits of legal factors, or -1 after refusing `call`.
int examine_factors(wg_context *gl, const char *call, wg_enum src_rgb, wg_enum dst_rgb,
                    wg_enum src_alpha, wg_enum dst_alpha);

bool check_equations(wg_context *gl, const char *call, blend_equations equations);

static inline bool check_indexed_buffer(wg_context *gl, const char *call, wg_uint buf) {
    if (LIKELY(buf < gl->blend.indexed_count)) return true;

    refuse_indexed_buffer(gl, call, buf);
    return false;
}

// ZERO, ONE, and SRC_COLOR to ONE_MINUS_DST_COLOR: legal anywhere, and of no interest to a draw.
static inline bool is_plain_factor(wg_enum factor) {
    return factor <= WG_ONE || (factor >= WG_SRC_COLOR && factor <= WG_ONE_MINUS_DST_COLOR);
}

static inline bool check_factors(wg_context *gl, const char *call, blend_factors factors,
                                 uint8_t *traits) {
    if (LIKELY(is_plain_factor(factors.src_rgb) && is_plain_factor(factors.dst_rgb) &&
               is_plain_factor(factors.src_alpha) && is_plain_factor(factors.dst_alpha))) {
        *traits = 0;
        return true;
    }

    const int found = examine_factors(gl, call, factors.src_rgb, factors.dst_rgb, factors.src_alpha,
                                      factors.dst_alpha);
    *traits = (uint8_t)found;
    return found >= 0;
}

#endif
