// getParameter and getIndexedParameter, answered from the shadow.

#include "context/parameters.h"

#include "buffers/buffer.h"
#include "framebuffers/framebuffer.h"
#include "queries/query.h"
#include "shadow/audit.h"
#include "shadow/context.h"
#include "state/blend.h"
#include "state/blend_checks.h"
#include "state/fixed_function.h"
#include "textures/texture.h"

static COLD wg_value other_parameter(wg_context *gl, wg_enum pname) {
    const bool is_draw_buffer = pname - WG_DRAW_BUFFER0 < (wg_enum)gl->limits.draw_buffers;
    if (is_draw_buffer && has(gl, WEBGL2 | WITH(WEBGL_draw_buffers))) return FROM_FRAMEBUFFER;

    refuse_enum(gl, "getParameter", "pname", pname,
                "a parameter of this WebGL version, or enable its extension first");
    return null_value();
}

wg_value wg_getParameter(wg_context *gl, wg_enum pname) {
#define ANSWER(name, needs, value)                                                                 \
    case WG_##name:                                                                                \
        if (LIKELY(has(gl, needs))) return value;                                                  \
        break;
#define PARAMETER(name, needs, audited, value) ANSWER(name, needs, value)
#define CAPABILITY(field, name, needs, changes) ANSWER(name, needs, bool_value(gl->enabled.field))
#define LIMIT(field, name, cap, needs) ANSWER(name, needs, int_value(gl->limits.field))

    switch (pname) {
        PARAMETER_TABLE(PARAMETER) // NOLINT(bugprone-branch-clone): rows may share an answer
        CAPABILITY_TABLE(CAPABILITY)
        LIMIT_TABLE(LIMIT)
    default: break;
    }
    return other_parameter(gl, pname);
}

static bool is_blend_parameter(wg_enum target) {
    return (target >= WG_BLEND_DST_RGB && target <= WG_BLEND_SRC_ALPHA) ||
           target == WG_BLEND_EQUATION_RGB || target == WG_BLEND_EQUATION_ALPHA ||
           target == WG_COLOR_WRITEMASK;
}

// Everything but a legal question about a draw buffer.
static __attribute__((noinline)) wg_value other_indexed_parameter(wg_context *gl, wg_enum target,
                                                                  wg_uint index) {
    const char *call = "getIndexedParameter";
    if (!check_feature(gl, call, WEBGL2)) return null_value();
    if (!is_blend_parameter(target)) return buffer_indexed_parameter(gl, call, target, index);

    if (has(gl, WITH(OES_draw_buffers_indexed))) {
        refuse_indexed_buffer(gl, call, index);
    } else {
        refuse_enum(gl, call, "target", target,
                    "getParameter, or enable OES_draw_buffers_indexed first");
    }
    return null_value();
}

wg_value wg_getIndexedParameter(wg_context *gl, wg_enum target, wg_uint index) {
    const blend_state *blend = &gl->blend;

    if (LIKELY(index < blend->indexed_count)) {
        switch (target) {
        case WG_BLEND_SRC_RGB: return uint_value(blend->factors[index].src_rgb);
        case WG_BLEND_DST_RGB: return uint_value(blend->factors[index].dst_rgb);
        case WG_BLEND_SRC_ALPHA: return uint_value(blend->factors[index].src_alpha);
        case WG_BLEND_DST_ALPHA: return uint_value(blend->factors[index].dst_alpha);
        case WG_BLEND_EQUATION_RGB: return uint_value(blend->equations[index].rgb);
        case WG_BLEND_EQUATION_ALPHA: return uint_value(blend->equations[index].alpha);
        case WG_COLOR_WRITEMASK: return color_mask_value(blend->color_masks.at[index]);
        default: break;
        }
    }
    return other_indexed_parameter(gl, target, index);
}

static void audit_parameter(wg_context *gl, audit *report, wg_enum pname) {
    const wg_value shadow = wg_getParameter(gl, pname);
    const bool is_float = shadow.type == WG_VALUE_FLOAT || shadow.type == WG_VALUE_FLOATS;

    wg_value native = {0};
    if (is_float) {
        gl->driver.GetFloatv(pname, native.floats);
    } else {
        gl->driver.GetIntegerv(pname, native.ints);
    }

    for (uint32_t index = 0; index < MAX_OF(shadow.count, 1); index++) {
        if (shadow.uints[index] == native.uints[index]) continue;

        audit_equal(report, is_float ? (double)shadow.floats[index] : shadow.ints[index],
                    is_float ? (double)native.floats[index] : native.ints[index], "%s",
                    NAME(pname));
    }
}

void audit_parameters(wg_context *gl, audit *report) {
    static const struct {
        feature_set needs;
        wg_enum name;
        bool audited;
    } rows[] = {
#define X(name, needs, audited, value) {needs, WG_##name, audited},
        PARAMETER_TABLE(X)
#undef X
    };

    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        if (rows[row].audited && has(gl, rows[row].needs) && driver_keeps(gl, rows[row].name))
            audit_parameter(gl, report, rows[row].name);
    }
}
