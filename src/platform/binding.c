#include "platform/binding.h"

#include <epoxy/egl.h>

#include "platform/libraries.h"

native_binding binding_current(void) {
    EGLContext context = later_egl.current_context();
    if (context) {
        return (native_binding){
            .display = eglGetCurrentDisplay(),
            .context = context,
            .draw = eglGetCurrentSurface(EGL_DRAW),
            .read = eglGetCurrentSurface(EGL_READ),
        };
    }

    glx_calls glx;
    if (!find_glx(&glx) || !glx.current_context()) return (native_binding){0};

    return (native_binding){
        .is_glx = true,
        .display = glx.current_display(),
        .context = glx.current_context(),
        .draw = (void *)glx.current_drawable(),
        .read = (void *)glx.current_read_drawable(),
    };
}

static bool apply(const native_binding *binding) {
    if (!binding->is_glx) {
        return eglMakeCurrent(binding->display, binding->draw, binding->read, binding->context);
    }

    glx_calls glx;
    return find_glx(&glx) && glx.make_current(binding->display, (unsigned long)binding->draw,
                                              (unsigned long)binding->read, binding->context);
}

bool binding_switch(const native_binding *now, const native_binding *next) {
    if (now->context == next->context) return true;

    // libglvnd refuses a context of one window system while the other has one current.
    if (now->context && (!next->context || now->is_glx != next->is_glx)) {
        apply(&(native_binding){.is_glx = now->is_glx, .display = now->display});
    }
    return !next->context || apply(next);
}
