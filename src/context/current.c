// Taking turns on a thread, with other contexts and with the host.

#include "context/context.h"
#include "context/lifecycle.h"

FAST_THREAD_LOCAL wg_context *ready_context;

void drop_hosts_errors(wg_context *gl) {
    const GLenum own_error = gl->errors.driver_error;
    collect_driver_errors(gl);
    gl->errors.driver_error = own_error;
}

bool switch_context(wg_context *gl) {
    if (gl->lost) return false;

    if (!native_make_current(&gl->native)) {
        context_lose(gl, "wg_acquire", true);
        return false;
    }

    ready_context = gl;
    if (gl->released) {
        gl->released = false;
        drop_hosts_errors(gl);
        context_write_back(gl);
    }
    return true;
}

void wg_release(wg_context *gl) {
    if (gl->native.kind == WG_NATIVE_ADOPT && !gl->released && make_current(gl)) {
        collect_driver_errors(gl);
        if (feedback_is_running(&gl->feedback)) glPauseTransformFeedback();
        reset_native_state(gl);
        gl->released = true;
    }

    native_give_back(&gl->native);
}

bool wg_acquire(wg_context *gl) {
    return make_current(gl) && !notice_reset(gl);
}

void wg_flush(wg_context *gl) {
    if (!make_current(gl)) return;

    glFlush();
    notice_reset(gl);
}

void wg_finish(wg_context *gl) {
    if (!make_current(gl)) return;

    glFinish();
    notice_reset(gl);
}
