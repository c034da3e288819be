// The context: the one shadow copy of all WebGL state. Source files include this header first.
//
// A call compares, checks, records and forwards. On a lost context no feature is enabled, no handle
// is found, errors are dropped and make_current fails, so most calls need no case for it. Bindings
// that are "never NULL" are NULL there, and a query must return WebGL's lost value.

#ifndef CONTEXT_H
#define CONTEXT_H

#include "context/base.h"
#include "context/drawing_buffer.h"
#include "context/errors.h"
#include "context/limits.h"
#include "context/values.h"
#include "draw/verdict.h"
#include "extensions/extensions.h"
#include "objects/buffers/transform_feedback.h"
#include "objects/buffers/vertex_array.h"
#include "objects/framebuffers/framebuffer.h"
#include "objects/programs/program.h"
#include "objects/queries/query.h"
#include "objects/textures/texture.h"
#include "platform/native.h"
#include "state/blend.h"
#include "state/fixed_function.h"
#include "state/pixel_store.h"
#include "state/stencil.h"

typedef struct loss_state {
    bool by_driver;       // a reset or a failed switch, not loseContext
    bool restore_allowed; // see wg_allow_restore
    bool restore_wanted;  // at the end of the task
} loss_state;

struct wg_context {
    // WebGL's state, which a loss zeroes.
    feature_set features; // the version and the enabled extensions
    error_state errors;
    draw_verdict draw;
    blend_state blend;
    stencil_state stencil;
    capabilities enabled;
    depth_state depth;
    raster_state raster;
    pixel_store_state pixels;
    object_table objects;
    program_state programs;
    framebuffer_state framebuffers;
    vertex_state vertices;
    feedback_state feedback;
    query_state queries;
    buffer_state buffers;
    texture_state textures;
    drawing_buffer canvas;

    // What outlives a loss starts here.
    wg_options options; // as achieved; `device` is a copy and `hidden_extensions` NULL
    bool lost;
    bool released; // the host may have changed the adopted native context
    loss_state loss;
    uint64_t task; // counts wg_end_task
    lent_frames frames;
    limits limits;
    extension_state extensions;
    driver driver;
    native_context native;
    void *scratch;
    size_t scratch_bytes;
};

// The initial-exec model makes this one load. Only glibc allows that in a library that is dlopened.
#ifdef __GLIBC__
#define FAST_THREAD_LOCAL __attribute__((tls_model("initial-exec"))) _Thread_local
#else
#define FAST_THREAD_LOCAL _Thread_local
#endif

// The context whose native context is current on this thread and in step with its shadow.
extern FAST_THREAD_LOCAL wg_context *ready_context;

COLD bool switch_context(wg_context *gl);

// Call before any native call. False on a lost context, and a failed switch loses it: return at
// once, since every object is gone.
static inline bool make_current(wg_context *gl) {
    return LIKELY(ready_context == gl) || switch_context(gl);
}

// Asks the driver whether it was reset, and loses the context if so. Call it last in a function,
// with the native context current. True if the context is lost.
bool notice_reset(wg_context *gl);

// Whether any of `features` is enabled.
static inline bool has(const wg_context *gl, feature_set features) {
    return (gl->features & features) != 0;
}

// The first check of a call that WebGL 2 or an extension adds.
static inline bool check_feature(wg_context *gl, const char *call, feature_set needs) {
    if (LIKELY(has(gl, needs))) return true;

    refuse_feature(gl, call, needs);
    return false;
}

static inline bool check_face(wg_context *gl, const char *call, wg_enum face) {
    return face == WG_FRONT || face == WG_BACK || face == WG_FRONT_AND_BACK ||
           refuse_enum(gl, call, "face", face, "FRONT, BACK or FRONT_AND_BACK");
}

static inline bool check_comparison(wg_context *gl, const char *call, wg_enum func) {
    return is_comparison(func) || refuse_enum(gl, call, "func", func, COMPARISON_CHOICES);
}

// `changes` are draw_change bits.
static inline void invalidate_draw(wg_context *gl, uint32_t changes) {
    gl->draw.stale |= changes;
    gl->draw.ready_modes = 0;
}

// Memory for a borrowed result, valid until the next use. NULL after OUT_OF_MEMORY.
void *context_scratch(wg_context *gl, const char *call, size_t bytes);

// The bytes of one element of data; 1 for untyped data.
size_t element_bytes(wg_element element);

#endif
