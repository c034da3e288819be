// enable, disable and isEnabled.

#include "shadow/audit.h"
#include "shadow/context.h"
#include "state/blend.h"
#include "state/fixed_function.h"

typedef struct capability {
    bool *flag; // NULL for a name that this context lacks
    uint32_t changes;
} capability;

static inline capability find_capability(wg_context *gl, wg_enum cap) {
    switch (cap) {
#define X(field, name, needs, changes)                                                             \
    case WG_##name: return (capability){has(gl, needs) ? &gl->enabled.field : NULL, changes};
        CAPABILITY_TABLE(X)
#undef X
    default: return (capability){0};
    }
}

static COLD bool refuse_capability(wg_context *gl, const char *call, wg_enum cap) {
    return refuse_enum(gl, call, "cap", cap,
                       "a capability of this WebGL version, such as BLEND, DEPTH_TEST or "
                       "STENCIL_TEST");
}

static void set_capability(wg_context *gl, const char *call, wg_enum cap, bool enabled) {
    if (cap == WG_BLEND) {
        set_blending(gl, enabled);
        return;
    }

    const capability found = find_capability(gl, cap);
    if (!found.flag) {
        refuse_capability(gl, call, cap);
        return;
    }
    if (*found.flag == enabled || !make_current(gl)) return;

    *found.flag = enabled;
    if (found.changes) invalidate_draw(gl, found.changes);
    send_capability(gl, cap, enabled);
}

void wg_enable(wg_context *gl, wg_enum cap) {
    set_capability(gl, __func__, cap, true);
}

void wg_disable(wg_context *gl, wg_enum cap) {
    set_capability(gl, __func__, cap, false);
}

bool wg_isEnabled(wg_context *gl, wg_enum cap) {
    if (cap == WG_BLEND) return gl->blend.enabled & 1;

    const capability found = find_capability(gl, cap);
    return found.flag ? *found.flag : refuse_capability(gl, __func__, cap);
}

static bool init(wg_context *gl) {
    gl->enabled.dither = true;
    return true;
}

static void write_back(wg_context *gl) {
#define X(field, name, needs, changes)                                                             \
    if ((gl->extensions.native | BOTH) & (needs)) send_capability(gl, WG_##name, gl->enabled.field);
    CAPABILITY_TABLE(X)
#undef X

    send_capability(gl, GL_PRIMITIVE_RESTART_FIXED_INDEX, has(gl, WEBGL2));
}

static void audit_capabilities(wg_context *gl, audit *report) {
#define X(field, name, needs, changes)                                                             \
    if ((gl->extensions.native | BOTH) & (needs)) {                                                \
        audit_equal(report, gl->enabled.field, gl->driver.IsEnabled(WG_##name), #name);            \
    }
    CAPABILITY_TABLE(X)
#undef X

    audit_equal(report, has(gl, WEBGL2), gl->driver.IsEnabled(GL_PRIMITIVE_RESTART_FIXED_INDEX),
                "PRIMITIVE_RESTART_FIXED_INDEX");
}

const state_group capability_group = {
    .init = init, .write_back = write_back, .audit = audit_capabilities};
