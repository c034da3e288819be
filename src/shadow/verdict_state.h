// The cached answer to "may a draw go ahead?", and the changes that make it stale.

#ifndef VERDICT_STATE_H
#define VERDICT_STATE_H

#include "base/base.h"

// What a call changed, for invalidate_draw. Each draw rule lists the changes that it reads.
typedef enum draw_change {
    CHANGED_PROGRAM = 1 << 0,     // the current program, its link or its clip distances
    CHANGED_FRAMEBUFFER = 1 << 1, // the draw framebuffer, its attachments, images or draw buffers
    CHANGED_ATTRIBUTES = 1 << 2,  // the vertex array, its buffers' sizes, constant value types
    CHANGED_TEXTURES = 1 << 3,    // bindings, images, parameters, samplers, sampler uniforms
    CHANGED_UNIFORM_BLOCKS = 1 << 4, // block bindings, uniform buffer bindings and sizes
    CHANGED_FEEDBACK = 1 << 5,       // transform feedback's state, or where its buffers are bound
    CHANGED_BLEND = 1 << 6,          // blend enables, and which buffers use special factors
    CHANGED_OUTPUTS = 1 << 7,        // colour masks, rasterizer discard
    CHANGED_STENCIL = 1 << 8,        // the test, and whether front and back agree
    CHANGED_TIMER = 1 << 9,          // a timer query has begun
    CHANGED_EVERYTHING = (1 << 10) - 1,
} draw_change;

// What the rules work out for the draw calls.
typedef struct draw_bounds {
    uint64_t vertices;  // that the enabled arrays hold; UINT64_MAX where robust access suffices
    uint64_t instances; // likewise
} draw_bounds;

typedef struct draw_verdict {
    // Modes below this may be drawn with no further check of the state. It is 0 while anything is
    // stale or refused, and while each draw needs work of its own, as in transform feedback.
    uint32_t ready_modes;
    uint32_t stale; // draw_change bits
    draw_bounds bounds;
    uint8_t detached; // colour attachments that the driver must not see: see prepare_draw_blend
} draw_verdict;

#endif
