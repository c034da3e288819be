// The depth test, the depth range and polygon offset.

#include "shadow/context.h"
#include "state/color.h"
#include "state/fixed_function.h"

void wg_depthFunc(wg_context *gl, wg_enum func) {
    if (gl->depth.func == func) return;
    if (!check_comparison(gl, __func__, func) || !make_current(gl)) return;

    gl->depth.func = func;
    gl->driver.DepthFunc(func);
}

void wg_depthMask(wg_context *gl, bool flag) {
    if (gl->depth.write_mask == flag || !make_current(gl)) return;

    gl->depth.write_mask = flag;
    gl->driver.DepthMask(flag);
}

void wg_depthRange(wg_context *gl, float z_near, float z_far) {
    if (z_near > z_far) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "zNear (%g) is greater than zFar (%g). Reverse depth in the projection instead.",
               z_near, z_far);
        return;
    }

    float *range = gl->depth.range;
    z_near = clamp_to_unit(z_near);
    z_far = clamp_to_unit(z_far);
    if ((range[0] == z_near && range[1] == z_far) || !make_current(gl)) return;

    range[0] = z_near;
    range[1] = z_far;
    gl->driver.DepthRangef(z_near, z_far);
}

void wg_clearDepth(wg_context *gl, float depth) {
    depth = clamp_to_unit(depth);
    if (gl->depth.clear_value == depth || !make_current(gl)) return;

    gl->depth.clear_value = depth;
    gl->driver.ClearDepthf(depth);
}

// glPolygonOffset also sets the clamp to 0.
static void send_polygon_offset(const wg_context *gl, const depth_state *state) {
    if (state->offset_clamp == 0) {
        gl->driver.PolygonOffset(state->offset_factor, state->offset_units);
    } else {
        gl->driver.PolygonOffsetClamp(state->offset_factor, state->offset_units,
                                      state->offset_clamp);
    }
}

static void set_polygon_offset(wg_context *gl, float factor, float units, float clamp) {
    depth_state *state = &gl->depth;
    const bool is_repeat = state->offset_factor == factor && state->offset_units == units &&
                           state->offset_clamp == clamp;
    if (is_repeat || !make_current(gl)) return;

    state->offset_factor = factor;
    state->offset_units = units;
    state->offset_clamp = clamp;
    send_polygon_offset(gl, state);
}

void wg_polygonOffset(wg_context *gl, float factor, float units) {
    set_polygon_offset(gl, factor, units, 0);
}

void wg_polygonOffsetClampEXT(wg_context *gl, float factor, float units, float clamp) {
    if (!check_feature(gl, __func__, WITH(EXT_polygon_offset_clamp))) return;

    set_polygon_offset(gl, factor, units, clamp);
}

static bool init(wg_context *gl) {
    gl->depth =
        (depth_state){.func = WG_LESS, .write_mask = true, .range = {0, 1}, .clear_value = 1};
    return true;
}

static void write_back(wg_context *gl) {
    const depth_state *state = &gl->depth;
    gl->driver.DepthFunc(state->func);
    gl->driver.DepthMask(state->write_mask);
    gl->driver.DepthRangef(state->range[0], state->range[1]);
    gl->driver.ClearDepthf(state->clear_value);
    send_polygon_offset(gl, state);
}

const state_group depth_group = {.init = init, .write_back = write_back};
