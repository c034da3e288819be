// The viewport, the scissor box, culling, lines, coverage, hints and the clear colour.

#include "context/context.h"

#include <stdlib.h>

#include "context/audit.h"

// Records a rectangle, and returns whether the driver must hear of it.
static bool set_box(wg_context *gl, const char *call, int32_t box[4], wg_int x, wg_int y,
                    wg_sizei width, wg_sizei height) {
    if (box[0] == x && box[1] == y && box[2] == width && box[3] == height) return false;

    if (width < 0 || height < 0) {
        return refuse(gl, WG_INVALID_VALUE, call, "the size is %d by %d. Neither may be negative.",
                      width, height);
    }
    if (!make_current(gl)) return false;

    box[0] = x;
    box[1] = y;
    box[2] = width;
    box[3] = height;
    return true;
}

void wg_viewport(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height) {
    width = MIN_OF(width, gl->limits.viewport_size[0]);
    height = MIN_OF(height, gl->limits.viewport_size[1]);
    if (set_box(gl, __func__, gl->raster.viewport, x, y, width, height)) {
        glViewport(x, y, width, height);
    }
}

void wg_scissor(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height) {
    if (set_box(gl, __func__, gl->raster.scissor, x, y, width, height)) {
        glScissor(x, y, width, height);
    }
}

void wg_clearColor(wg_context *gl, float red, float green, float blue, float alpha) {
    const color4 color = color_to_store(gl, (color4){{red, green, blue, alpha}});
    if (colors_equal(&gl->raster.clear_color, &color) || !make_current(gl)) return;

    gl->raster.clear_color = color;
    glClearColor(color.at[0], color.at[1], color.at[2], color.at[3]);
}

void wg_cullFace(wg_context *gl, wg_enum mode) {
    if (gl->raster.cull_face == mode) return;
    if (!check_face(gl, __func__, mode) || !make_current(gl)) return;

    gl->raster.cull_face = mode;
    glCullFace(mode);
}

void wg_frontFace(wg_context *gl, wg_enum mode) {
    if (mode != WG_CW && mode != WG_CCW) {
        refuse_enum(gl, __func__, "mode", mode, "CW or CCW");
        return;
    }
    if (gl->raster.front_face == mode || !make_current(gl)) return;

    gl->raster.front_face = mode;
    glFrontFace(mode);
}

void wg_lineWidth(wg_context *gl, float width) {
    if (!(width > 0)) {
        refuse(gl, WG_INVALID_VALUE, __func__, "width is %g. Use a number above 0.", width);
        return;
    }
    if (gl->raster.line_width == width || !make_current(gl)) return;

    gl->raster.line_width = width;
    glLineWidth(width);
}

void wg_sampleCoverage(wg_context *gl, float value, bool invert) {
    raster_state *state = &gl->raster;
    value = clamp_to_unit(value);
    if (state->coverage_value == value && state->coverage_invert == invert) return;
    if (!make_current(gl)) return;

    state->coverage_value = value;
    state->coverage_invert = invert;
    glSampleCoverage(value, invert);
}

static wg_enum *find_hint(wg_context *gl, wg_enum target) {
    if (target == WG_GENERATE_MIPMAP_HINT) return &gl->raster.mipmap_hint;

    const bool has_derivatives = has(gl, WEBGL2 | WITH(OES_standard_derivatives));
    if (target == WG_FRAGMENT_SHADER_DERIVATIVE_HINT && has_derivatives) {
        return &gl->raster.derivative_hint;
    }
    return NULL;
}

void wg_hint(wg_context *gl, wg_enum target, wg_enum mode) {
    wg_enum *hint = find_hint(gl, target);
    if (!hint) {
        refuse_enum(gl, __func__, "target", target,
                    "GENERATE_MIPMAP_HINT, or with derivatives FRAGMENT_SHADER_DERIVATIVE_HINT");
        return;
    }
    if (mode != WG_DONT_CARE && mode != WG_FASTEST && mode != WG_NICEST) {
        refuse_enum(gl, __func__, "mode", mode, "DONT_CARE, FASTEST or NICEST");
        return;
    }
    if (*hint == mode || !make_current(gl)) return;

    *hint = mode;
    glHint(target, mode);
}

void wg_clipControlEXT(wg_context *gl, wg_enum origin, wg_enum depth) {
    raster_state *state = &gl->raster;
    if (!check_feature(gl, __func__, WITH(EXT_clip_control))) return;

    if (origin != WG_LOWER_LEFT_EXT && origin != WG_UPPER_LEFT_EXT) {
        refuse_enum(gl, __func__, "origin", origin, "LOWER_LEFT_EXT or UPPER_LEFT_EXT");
        return;
    }
    if (depth != WG_NEGATIVE_ONE_TO_ONE_EXT && depth != WG_ZERO_TO_ONE_EXT) {
        refuse_enum(gl, __func__, "depth", depth, "NEGATIVE_ONE_TO_ONE_EXT or ZERO_TO_ONE_EXT");
        return;
    }
    if ((state->clip_origin == origin && state->clip_depth == depth) || !make_current(gl)) return;

    state->clip_origin = origin;
    state->clip_depth = depth;
    glClipControlEXT(origin, depth);
}

static bool init(wg_context *gl) {
    gl->raster = (raster_state){
        .viewport = {0, 0, gl->options.width, gl->options.height},
        .scissor = {0, 0, gl->options.width, gl->options.height},
        .cull_face = WG_BACK,
        .front_face = WG_CCW,
        .clip_origin = WG_LOWER_LEFT_EXT,
        .clip_depth = WG_NEGATIVE_ONE_TO_ONE_EXT,
        .mipmap_hint = WG_DONT_CARE,
        .derivative_hint = WG_DONT_CARE,
        .line_width = 1,
        .coverage_value = 1,
    };
    return true;
}

static void write_back(wg_context *gl) {
    const raster_state *state = &gl->raster;
    const float *color = state->clear_color.at;

    glViewport(state->viewport[0], state->viewport[1], state->viewport[2], state->viewport[3]);
    glScissor(state->scissor[0], state->scissor[1], state->scissor[2], state->scissor[3]);
    glClearColor(color[0], color[1], color[2], color[3]);
    glCullFace(state->cull_face);
    glFrontFace(state->front_face);
    glLineWidth(state->line_width);
    glSampleCoverage(state->coverage_value, state->coverage_invert);
    glHint(GL_GENERATE_MIPMAP_HINT, state->mipmap_hint);
    glHint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, state->derivative_hint);

    if (gl->extensions.native & WITH(EXT_clip_control)) {
        glClipControlEXT(state->clip_origin, state->clip_depth);
    }
}

static void audit_raster(wg_context *gl, audit *report) {
    audit_color(report, GL_COLOR_CLEAR_VALUE, &gl->raster.clear_color);

    GLint native[4] = {0};
    glGetIntegerv(GL_VIEWPORT, native);
    for (int index = 0; index < 4; index++) {
        // A driver with viewport arrays clamps an origin that is far outside any framebuffer.
        const int32_t shadow = gl->raster.viewport[index];
        if (llabs(shadow) > gl->limits.viewport_size[index % 2]) continue;

        audit_equal(report, shadow, native[index], "VIEWPORT[%d]", index);
    }
}

const state_group raster_group = {.init = init, .write_back = write_back, .audit = audit_raster};
