// Capabilities, depth and rasterization, and the checks that stencil shares with them.

#ifndef FIXED_FUNCTION_H
#define FIXED_FUNCTION_H

#include "shadow/context.h"

extern const state_group capability_group, depth_group, raster_group;

static inline void send_capability(const wg_context *gl, GLenum name, bool enabled) {
    (enabled ? gl->driver.Enable : gl->driver.Disable)(name);
}

// Whether the driver has the state that the shadow keeps under this name.
static inline bool driver_keeps(const wg_context *gl, GLenum pname) {
    if (pname == GL_LINE_WIDTH) return !gl->driver.has_thin_lines;
    return pname != GL_GENERATE_MIPMAP_HINT || !gl->driver.desktop_version;
}

static inline void send_hint(const wg_context *gl, GLenum target, GLenum mode) {
    if (driver_keeps(gl, target)) gl->driver.Hint(target, mode);
}

void send_scissor(const wg_context *gl);

// NEVER to ALWAYS, for depth, stencil and shadow samplers.
static inline bool is_comparison(wg_enum func) {
    return func >= WG_NEVER && func <= WG_ALWAYS;
}

#define COMPARISON_CHOICES "NEVER, LESS, EQUAL, LEQUAL, GREATER, NOTEQUAL, GEQUAL or ALWAYS"

static inline bool check_face(wg_context *gl, const char *call, wg_enum face) {
    return face == WG_FRONT || face == WG_BACK || face == WG_FRONT_AND_BACK ||
           refuse_enum(gl, call, "face", face, "FRONT, BACK or FRONT_AND_BACK");
}

static inline bool check_comparison(wg_context *gl, const char *call, wg_enum func) {
    return is_comparison(func) || refuse_enum(gl, call, "func", func, COMPARISON_CHOICES);
}

#endif
