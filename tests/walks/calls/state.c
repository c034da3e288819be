// The context's own queries, and fixed-function state.

#include "table.h"

static wg_enum parameter(void) {
    const size_t count = walk.side->parameter_count;
    return an_enum(one_in(20) || !count ? ANY(WG_TIMESTAMP_EXT, WG_GPU_DISJOINT_EXT)
                                        : walk.side->parameters[below(count)]);
}

static wg_enum indexed_parameter(void) {
    return ENUM(WG_UNIFORM_BUFFER_BINDING, WG_UNIFORM_BUFFER_SIZE,
                WG_TRANSFORM_FEEDBACK_BUFFER_START, WG_BLEND_SRC_RGB, WG_BLEND_EQUATION_ALPHA,
                WG_COLOR_WRITEMASK);
}

static wg_enum capability(void) {
    return ENUM(WG_BLEND, WG_CULL_FACE, WG_DEPTH_TEST, WG_DITHER, WG_POLYGON_OFFSET_FILL,
                WG_SAMPLE_ALPHA_TO_COVERAGE, WG_SAMPLE_COVERAGE, WG_SCISSOR_TEST, WG_STENCIL_TEST,
                WG_RASTERIZER_DISCARD, WG_DEPTH_CLAMP_EXT, WG_CLIP_DISTANCE3_WEBGL,
                WG_POLYGON_OFFSET_LINE_WEBGL);
}

static wg_enum factor(void) {
    if (one_in(20)) return ENUM(WG_SRC1_COLOR_WEBGL, WG_ONE_MINUS_SRC1_ALPHA_WEBGL);
    return ENUM(WG_ZERO, WG_ONE, WG_ONE, WG_SRC_COLOR, WG_SRC_ALPHA, WG_ONE_MINUS_SRC_ALPHA,
                WG_DST_ALPHA, WG_ONE_MINUS_DST_COLOR, WG_SRC_ALPHA_SATURATE, WG_CONSTANT_COLOR,
                WG_ONE_MINUS_CONSTANT_ALPHA);
}

static wg_enum equation(void) {
    return ENUM(WG_FUNC_ADD, WG_FUNC_SUBTRACT, WG_FUNC_REVERSE_SUBTRACT, WG_MIN, WG_MAX);
}

static wg_enum face(void) {
    return ENUM(WG_FRONT, WG_BACK, WG_FRONT_AND_BACK);
}

static wg_enum comparison(void) {
    return an_enum(WG_NEVER + below(8));
}

static wg_enum operation(void) {
    return ENUM(WG_KEEP, WG_ZERO, WG_REPLACE, WG_INCR, WG_DECR_WRAP, WG_INVERT);
}

#define STENCIL_REF INT(0, 1, 1, 255, 300)
#define STENCIL_MASK INT(0xff, 0xff, 0x1ff, -1, 0x0f)

// clang-format off
CALL( 3, BOTH, getError)
CALL( 3, BOTH, isContextLost)
CALL( 8, BOTH, getParameter, parameter())
CALL( 8, V2,   getIndexedParameter, indexed_parameter(), up_to(3))
CALL( 3, BOTH, finish)
CALL( 3, BOTH, flush)

CALL(20, BOTH, enable, capability())
CALL(20, BOTH, disable, capability())
CALL( 4, BOTH, isEnabled, capability())

CALL( 6, BOTH, blendColor, real(), real(), real(), real())
CALL( 6, BOTH, blendEquation, equation())
CALL( 6, BOTH, blendEquationSeparate, equation(), equation())
CALL( 8, BOTH, blendFunc, factor(), factor())
CALL( 8, BOTH, blendFuncSeparate, factor(), factor(), factor(), factor())
CALL( 8, BOTH, colorMask, mostly(true), mostly(true), flag(), flag())

CALL( 8, V2,   enableiOES, ENUM(WG_BLEND), up_to(2))
CALL( 8, V2,   disableiOES, ENUM(WG_BLEND), up_to(2))
CALL( 6, V2,   blendEquationiOES, up_to(2), equation())
CALL( 6, V2,   blendEquationSeparateiOES, up_to(2), equation(), equation())
CALL( 6, V2,   blendFunciOES, up_to(2), factor(), factor())
CALL( 8, V2,   blendFuncSeparateiOES, up_to(2), factor(), factor(), factor(), factor())
CALL( 8, V2,   colorMaskiOES, up_to(2), mostly(false), mostly(false), mostly(false), flag())

CALL( 4, BOTH, clearStencil, STENCIL_REF)
CALL( 6, BOTH, stencilFunc, comparison(), STENCIL_REF, STENCIL_MASK)
CALL( 6, BOTH, stencilFuncSeparate, face(), comparison(), STENCIL_REF, STENCIL_MASK)
CALL( 6, BOTH, stencilMask, STENCIL_MASK)
CALL( 6, BOTH, stencilMaskSeparate, face(), STENCIL_MASK)
CALL( 4, BOTH, stencilOp, operation(), operation(), operation())
CALL( 4, BOTH, stencilOpSeparate, face(), operation(), operation(), operation())

CALL( 4, BOTH, clearColor, real(), real(), real(), real())
CALL( 4, BOTH, clearDepth, real())
CALL( 4, BOTH, cullFace, face())
CALL( 4, BOTH, depthFunc, comparison())
CALL( 4, BOTH, depthMask, flag())
CALL( 4, BOTH, depthRange, real(), real())
CALL( 4, BOTH, frontFace, ENUM(WG_CW, WG_CCW))
CALL( 4, BOTH, hint, ENUM(WG_GENERATE_MIPMAP_HINT, WG_FRAGMENT_SHADER_DERIVATIVE_HINT),
                     ENUM(WG_FASTEST, WG_NICEST, WG_DONT_CARE))
CALL( 4, BOTH, lineWidth, real())
CALL( 2, BOTH, polygonModeWEBGL, ENUM(WG_FRONT_AND_BACK), ENUM(WG_LINE_WEBGL, WG_FILL_WEBGL, WG_FILL_WEBGL))
CALL( 4, BOTH, polygonOffset, real(), real())
CALL( 4, BOTH, polygonOffsetClampEXT, real(), real(), real())
CALL( 4, BOTH, sampleCoverage, real(), flag())
CALL( 6, BOTH, scissor, up_to(4), up_to(4), up_to(16), up_to(16))
CALL( 6, BOTH, viewport, up_to(4), up_to(4), up_to(16), up_to(16))
CALL( 4, BOTH, clipControlEXT, ENUM(WG_LOWER_LEFT_EXT, WG_UPPER_LEFT_EXT),
                               ENUM(WG_NEGATIVE_ONE_TO_ONE_EXT, WG_ZERO_TO_ONE_EXT))
// clang-format on
