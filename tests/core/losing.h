// What the tests of loss and of resets share.

#ifndef LOSING_H
#define LOSING_H

#include "core.h"

static int events[2];

static inline void count_event(void *user, wg_event event) {
    (void)user;
    events[event]++;
}

static inline wg_context *open_losable(bool marks_tasks) {
    wg_options options = test_options(2);
    options.marks_tasks = marks_tasks;
    options.on_event = count_event;

    wg_context *gl = open_context_with(&options);
    ck_assert(wg_getExtension(gl, "WEBGL_lose_context"));
    use_color(gl, 1, 1, 0, 0, 1);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
    draw_triangle(gl);
    return gl;
}

static inline void expect_lost(wg_context *gl) {
    ck_assert(wg_isContextLost(gl));
    ck_assert_int_eq(events[WG_EVENT_LOST], events[WG_EVENT_RESTORED] + 1);
    expect_error(gl, WG_CONTEXT_LOST_WEBGL);
}

static inline void expect_as_new(wg_context *gl) {
    ck_assert(!wg_isContextLost(gl));
    ck_assert_int_eq(events[WG_EVENT_LOST], events[WG_EVENT_RESTORED]);
    expect_parameter(gl, WG_BLEND_DST_RGB, WG_ZERO);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    use_color(gl, 1, 0, 1, 0, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

#endif
