// The small groups of fixed-function state: capabilities, depth and rasterization.

#ifndef FIXED_FUNCTION_STATE_H
#define FIXED_FUNCTION_STATE_H

#include "base/base.h"
#include "base/limits.h"

typedef struct color4 {
    float at[4];
} color4;

// What enable and disable switch, apart from BLEND, which each draw buffer has for itself.
// clang-format off
#define SINGLE_CAPABILITIES(X) \
/*    field                     name                      needs                  draw rules that read it */ \
    X(cull_face,                CULL_FACE,                BOTH,                  0) \
    X(depth_clamp,              DEPTH_CLAMP_EXT,          WITH(EXT_depth_clamp), 0) \
    X(depth_test,               DEPTH_TEST,               BOTH,                  0) \
    X(dither,                   DITHER,                   BOTH,                  0) \
    X(polygon_offset_fill,      POLYGON_OFFSET_FILL,      BOTH,                  0) \
    X(polygon_offset_line,      POLYGON_OFFSET_LINE_WEBGL, WITH(WEBGL_polygon_mode), 0) \
    X(rasterizer_discard,       RASTERIZER_DISCARD,       WEBGL2,                CHANGED_OUTPUTS) \
    X(sample_alpha_to_coverage, SAMPLE_ALPHA_TO_COVERAGE, BOTH,                  0) \
    X(sample_coverage,          SAMPLE_COVERAGE,          BOTH,                  0) \
    X(scissor_test,             SCISSOR_TEST,             BOTH,                  0) \
    X(stencil_test,             STENCIL_TEST,             BOTH,                  CHANGED_STENCIL)

#define CLIP_DISTANCE(X, n) \
    X(clip_distance[n], CLIP_DISTANCE##n##_WEBGL, WITH(WEBGL_clip_cull_distance), CHANGED_PROGRAM)

#define CAPABILITY_TABLE(X) SINGLE_CAPABILITIES(X) \
    CLIP_DISTANCE(X, 0) CLIP_DISTANCE(X, 1) CLIP_DISTANCE(X, 2) CLIP_DISTANCE(X, 3) \
    CLIP_DISTANCE(X, 4) CLIP_DISTANCE(X, 5) CLIP_DISTANCE(X, 6) CLIP_DISTANCE(X, 7)
// clang-format on

typedef struct capabilities {
#define X(field, ...) bool field;
    SINGLE_CAPABILITIES(X)
#undef X
    bool clip_distance[MOST_DISTANCES];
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
    wg_enum polygon_mode;
    wg_enum mipmap_hint, derivative_hint;
    float line_width;
    float coverage_value;
    bool coverage_invert;
} raster_state;

#endif
