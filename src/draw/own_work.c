#include "draw/own_work.h"

#include "context/context.h"

static bool all_colors_are_open(const wg_context *gl) {
    return gl->blend.color_masks.all == in_every_buffer(0xf).all;
}

static bool all_stencil_is_open(const wg_context *gl) {
    return (gl->stencil.front.write_mask & gl->stencil.back.write_mask & 0xff) == 0xff;
}

static void switch_obstacles(const wg_context *gl, bool enabled) {
    if (gl->enabled.scissor_test) send_capability(GL_SCISSOR_TEST, enabled);
    if (gl->enabled.dither) send_capability(GL_DITHER, enabled);
    if (gl->enabled.rasterizer_discard) send_capability(GL_RASTERIZER_DISCARD, enabled);
}

void begin_own_work(wg_context *gl) {
    switch_obstacles(gl, false);
    if (!all_colors_are_open(gl)) glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    if (!all_stencil_is_open(gl)) glStencilMask(UINT32_MAX);
    if (!gl->depth.write_mask) glDepthMask(GL_TRUE);
}

void end_own_work(wg_context *gl) {
    switch_obstacles(gl, true);
    if (!all_colors_are_open(gl)) send_color_masks(gl);
    if (!all_stencil_is_open(gl)) send_stencil_masks(gl);
    if (!gl->depth.write_mask) glDepthMask(GL_FALSE);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, native_name(gl->framebuffers.draw));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, native_name(gl->framebuffers.read));
}
