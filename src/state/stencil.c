// The stencil test. A plain call is its Separate form with FRONT_AND_BACK.

#include "context/context.h"

#include "context/audit.h"

// Every stencil format of OpenGL ES has eight bits.
enum {
    STENCIL_MAX = 0xff
};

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

// The part of a face's state in which front and back differ, or NULL.
static const char *find_disagreement(const stencil_state *state) {
    const stencil_face *front = &state->front;
    const stencil_face *back = &state->back;

    if (front->ref != back->ref) return "references";
    if ((front->value_mask ^ back->value_mask) & STENCIL_MAX) return "value masks";
    if ((front->write_mask ^ back->write_mask) & STENCIL_MAX) return "write masks";
    return NULL;
}

// Faces that agree cannot turn a legal draw illegal, and a refused draw is never cached.
static void recheck_faces(wg_context *gl) {
    if (find_disagreement(&gl->stencil)) invalidate_draw(gl, CHANGED_STENCIL);
}

// WebGL 1.0, "Stencil Separate Mask and Reference Value".
bool check_draw_stencil(wg_context *gl, const char *call) {
    const char *part = gl->enabled.stencil_test ? find_disagreement(&gl->stencil) : NULL;
    if (!part || !framebuffer_summarize(gl, gl->framebuffers.draw)->stencil_bits) return true;

    return refuse(gl, WG_INVALID_OPERATION, call,
                  "the front and back stencil %s differ. Give both faces the same reference, value "
                  "mask and write mask; only functions and operations may differ.",
                  part);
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
    glStencilFuncSeparate(face, func, ref, mask);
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
    glStencilOpSeparate(face, fail, zfail, zpass);
}

static void set_write_mask(wg_context *gl, const char *call, wg_enum face, wg_uint mask) {
    const face_pair faces = faces_of(gl, face);

    if (!check_face(gl, call, face)) return;
    if (faces.first->write_mask == mask && faces.second->write_mask == mask) return;
    if (!make_current(gl)) return;

    faces.first->write_mask = faces.second->write_mask = mask;
    recheck_faces(gl);
    glStencilMaskSeparate(face, mask);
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
    glClearStencil(s);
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
    glStencilMaskSeparate(GL_FRONT, gl->stencil.front.write_mask);
    glStencilMaskSeparate(GL_BACK, gl->stencil.back.write_mask);
}

static void send_face(GLenum name, const stencil_face *face) {
    glStencilFuncSeparate(name, face->func, face->ref, face->value_mask);
    glStencilOpSeparate(name, face->fail, face->depth_fail, face->depth_pass);
}

static void write_back(wg_context *gl) {
    send_face(GL_FRONT, &gl->stencil.front);
    send_face(GL_BACK, &gl->stencil.back);
    send_stencil_masks(gl);
    glClearStencil(gl->stencil.clear_value);
}

// Drivers differ in how they report the bits above a stencil buffer's, so only the low ones count.
static void audit_low_bits(audit *report, GLenum pname, uint32_t shadow) {
    GLint64 native = 0;
    glGetInteger64v(pname, &native);
    if (((uint64_t)native ^ shadow) & STENCIL_MAX) {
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
    GLint bits = 0;
    if (glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE) {
        glGetIntegerv(GL_STENCIL_BITS, &bits);
    }
    if (bits) {
        audit_integer(report, GL_STENCIL_REF, state->front.ref);
        audit_integer(report, GL_STENCIL_BACK_REF, state->back.ref);
    }
}

const state_group stencil_group = {.init = init, .write_back = write_back, .audit = audit_stencil};
