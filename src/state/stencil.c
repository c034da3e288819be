// The stencil test. A plain call is its Separate form with FRONT_AND_BACK.

#include "state/stencil.h"

#include "shadow/audit.h"
#include "shadow/context.h"
#include "state/fixed_function.h"

static bool check_operation(wg_context *gl, const char *call, const char *argument, wg_enum op) {
    const bool is_legal = op == WG_ZERO || op == WG_INVERT || (op >= WG_KEEP && op <= WG_DECR) ||
                          op == WG_INCR_WRAP || op == WG_DECR_WRAP;
    return is_legal ||
           refuse_enum(gl, call, argument, op,
                       "KEEP, ZERO, REPLACE, INCR, INCR_WRAP, DECR, DECR_WRAP or INVERT");
}

// The faces that a call sets. For one face, both pointers are the same.
typedef struct face_pair {
    stencil_face *first, *second;
} face_pair;

static face_pair faces_of(wg_context *gl, wg_enum face) {
    stencil_state *state = &gl->stencil;
    return (face_pair){face == WG_BACK ? &state->back : &state->front,
                       face == WG_FRONT ? &state->front : &state->back};
}

// Faces that agree cannot turn a legal draw illegal, and a refused draw is never cached.
static void recheck_faces(wg_context *gl) {
    if (stencil_disagreement(&gl->stencil)) invalidate_draw(gl, CHANGED_STENCIL);
}

static bool has_test(const stencil_face *face, wg_enum func, int32_t ref, uint32_t mask) {
    return face->func == func && face->ref == ref && face->value_mask == mask;
}

static void record_test(stencil_face *face, wg_enum func, int32_t ref, uint32_t mask) {
    face->func = func;
    face->ref = ref;
    face->value_mask = mask;
}

static inline void set_test(wg_context *gl, const char *call, wg_enum face, wg_enum func,
                            wg_int ref, wg_uint mask) {
    const face_pair faces = faces_of(gl, face);
    ref = MIN_OF(MAX_OF(ref, 0), STENCIL_MAX);

    if (!check_face(gl, call, face)) return;
    if (has_test(faces.first, func, ref, mask) && has_test(faces.second, func, ref, mask)) return;
    if (!check_comparison(gl, call, func) || !make_current(gl)) return;

    record_test(faces.first, func, ref, mask);
    record_test(faces.second, func, ref, mask);
    recheck_faces(gl);
    gl->driver.StencilFuncSeparate(face, func, ref, mask);
}

static bool has_operations(const stencil_face *face, wg_enum fail, wg_enum zfail, wg_enum zpass) {
    return face->fail == fail && face->depth_fail == zfail && face->depth_pass == zpass;
}

static void record_operations(stencil_face *face, wg_enum fail, wg_enum zfail, wg_enum zpass) {
    face->fail = fail;
    face->depth_fail = zfail;
    face->depth_pass = zpass;
}

static void set_operations(wg_context *gl, const char *call, wg_enum face, wg_enum fail,
                           wg_enum zfail, wg_enum zpass) {
    const face_pair faces = faces_of(gl, face);

    if (!check_face(gl, call, face)) return;
    if (has_operations(faces.first, fail, zfail, zpass) &&
        has_operations(faces.second, fail, zfail, zpass)) {
        return;
    }
    if (!check_operation(gl, call, "fail", fail) || !check_operation(gl, call, "zfail", zfail) ||
        !check_operation(gl, call, "zpass", zpass) || !make_current(gl)) {
        return;
    }

    record_operations(faces.first, fail, zfail, zpass);
    record_operations(faces.second, fail, zfail, zpass);
    gl->driver.StencilOpSeparate(face, fail, zfail, zpass);
}

static void set_write_mask(wg_context *gl, const char *call, wg_enum face, wg_uint mask) {
    const face_pair faces = faces_of(gl, face);

    if (!check_face(gl, call, face)) return;
    if (faces.first->write_mask == mask && faces.second->write_mask == mask) return;
    if (!make_current(gl)) return;

    faces.first->write_mask = faces.second->write_mask = mask;
    recheck_faces(gl);
    gl->driver.StencilMaskSeparate(face, mask);
}

void wg_stencilFunc(wg_context *gl, wg_enum func, wg_int ref, wg_uint mask) {
    set_test(gl, __func__, WG_FRONT_AND_BACK, func, ref, mask);
}

void wg_stencilFuncSeparate(wg_context *gl, wg_enum face, wg_enum func, wg_int ref, wg_uint mask) {
    set_test(gl, __func__, face, func, ref, mask);
}

void wg_stencilOp(wg_context *gl, wg_enum fail, wg_enum zfail, wg_enum zpass) {
    set_operations(gl, __func__, WG_FRONT_AND_BACK, fail, zfail, zpass);
}

void wg_stencilOpSeparate(wg_context *gl, wg_enum face, wg_enum fail, wg_enum zfail,
                          wg_enum zpass) {
    set_operations(gl, __func__, face, fail, zfail, zpass);
}

void wg_stencilMask(wg_context *gl, wg_uint mask) {
    set_write_mask(gl, __func__, WG_FRONT_AND_BACK, mask);
}

void wg_stencilMaskSeparate(wg_context *gl, wg_enum face, wg_uint mask) {
    set_write_mask(gl, __func__, face, mask);
}

void wg_clearStencil(wg_context *gl, wg_int s) {
    if (gl->stencil.clear_value == s || !make_current(gl)) return;

    gl->stencil.clear_value = s;
    gl->driver.ClearStencil(s);
}

static bool init(wg_context *gl) {
    gl->stencil.front = gl->stencil.back = (stencil_face){
        .func = WG_ALWAYS,
        .value_mask = UINT32_MAX,
        .write_mask = UINT32_MAX,
        .fail = WG_KEEP,
        .depth_fail = WG_KEEP,
        .depth_pass = WG_KEEP,
    };
    return true;
}

void send_stencil_masks(wg_context *gl) {
    gl->driver.StencilMaskSeparate(GL_FRONT, gl->stencil.front.write_mask);
    gl->driver.StencilMaskSeparate(GL_BACK, gl->stencil.back.write_mask);
}

static void send_face(const wg_context *gl, GLenum name, const stencil_face *face) {
    gl->driver.StencilFuncSeparate(name, face->func, face->ref, face->value_mask);
    gl->driver.StencilOpSeparate(name, face->fail, face->depth_fail, face->depth_pass);
}

static void write_back(wg_context *gl) {
    send_face(gl, GL_FRONT, &gl->stencil.front);
    send_face(gl, GL_BACK, &gl->stencil.back);
    send_stencil_masks(gl);
    gl->driver.ClearStencil(gl->stencil.clear_value);
}

// Drivers differ in how they report the bits above a stencil buffer's, so only the low ones count.
static void audit_low_bits(audit *report, GLenum pname, uint32_t shadow) {
    GLint64 native = 0;
    report->driver->GetInteger64v(pname, &native);

    // ANGLE clamps a mask to a signed integer, which hides the low bits too.
    const bool is_clamped = native == INT32_MAX && shadow > INT32_MAX;
    if (!is_clamped && (((uint64_t)native ^ shadow) & STENCIL_MAX)) {
        audit_equal(report, shadow, (double)native, "%s", NAME(pname));
    }
}

static void audit_stencil(wg_context *gl, audit *report) {
    const stencil_state *state = &gl->stencil;
    audit_low_bits(report, GL_STENCIL_VALUE_MASK, state->front.value_mask);
    audit_low_bits(report, GL_STENCIL_WRITEMASK, state->front.write_mask);
    audit_low_bits(report, GL_STENCIL_BACK_VALUE_MASK, state->back.value_mask);
    audit_low_bits(report, GL_STENCIL_BACK_WRITEMASK, state->back.write_mask);
    audit_low_bits(report, GL_STENCIL_CLEAR_VALUE, (uint32_t)state->clear_value);

    // The driver clamps the reference that it reports to the bound buffer's bits.
    GLint attached = GL_NONE;
    if (gl->driver.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE) {
        gl->driver.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, GL_STENCIL_ATTACHMENT,
                                                       GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
                                                       &attached);
    }
    if (attached != GL_NONE) {
        audit_integer(report, GL_STENCIL_REF, state->front.ref);
        audit_integer(report, GL_STENCIL_BACK_REF, state->back.ref);
    }
}

const state_group stencil_group = {.init = init, .write_back = write_back, .audit = audit_stencil};
