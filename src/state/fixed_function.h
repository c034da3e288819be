// The small groups of fixed-function state: capabilities, depth and rasterization.

#ifndef FIXED_FUNCTION_H
#define FIXED_FUNCTION_H

#include "context/base.h"
#include "state/color.h"

// What enable and disable switch, apart from BLEND, which each draw buffer has for itself.
// clang-format off
#define CAPABILITY_TABLE(X) \
/*    field                     name                      needs                  draw rules that read it */ \
    X(cull_face,                CULL_FACE,                BOTH,                  0) \
    X(depth_clamp,              DEPTH_CLAMP_EXT,          WITH(EXT_depth_clamp), 0) \
    X(depth_test,               DEPTH_TEST,               BOTH,                  0) \
    X(dither,                   DITHER,                   BOTH,                  0) \
    X(polygon_offset_fill,      POLYGON_OFFSET_FILL,      BOTH,                  0) \
    X(rasterizer_discard,       RASTERIZER_DISCARD,       WEBGL2,                CHANGED_OUTPUTS) \
    X(sample_alpha_to_coverage, SAMPLE_ALPHA_TO_COVERAGE, BOTH,                  0) \
    X(sample_coverage,          SAMPLE_COVERAGE,          BOTH,                  0) \
    X(scissor_test,             SCISSOR_TEST,             BOTH,                  0) \
    X(stencil_test,             STENCIL_TEST,             BOTH,                  CHANGED_STENCIL)
// clang-format on

typedef struct capabilities {
#define X(field, ...) bool field;
    CAPABILITY_TABLE(X)
#undef X
} capabilities;

typedef struct depth_state {
    wg_enum func;
    bool write_mask;
    float range[2];
    float clear_value;
    float offset_factor, offset_units, offset_clamp;
} depth_state;

typedef struct raster_state {
    int32_t viewport[4];
    int32_t scissor[4];
    color4 clear_color;
    wg_enum cull_face, front_face;
    wg_enum clip_origin, clip_depth;
    wg_enum mipmap_hint, derivative_hint;
    float line_width;
    float coverage_value;
    bool coverage_invert;
} raster_state;

extern const state_group capability_group, depth_group, raster_group;

static inline void send_capability(GLenum name, bool enabled) {
    (enabled ? glEnable : glDisable)(name);
}

// NEVER to ALWAYS, for depth, stencil and shadow samplers.
static inline bool is_comparison(wg_enum func) {
    return func >= WG_NEVER && func <= WG_ALWAYS;
}

#define COMPARISON_CHOICES "NEVER, LESS, EQUAL, LEQUAL, GREATER, NOTEQUAL, GEQUAL or ALWAYS"

#endif
