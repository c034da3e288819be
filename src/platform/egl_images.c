#include "platform/egl_images.h"

#include <epoxy/egl.h>

#include "platform/egl_context.h"

void *egl_image_of_texture(const native_binding *owner, GLuint name) {
    if (owner->is_glx) return NULL;

    const char *extensions = eglQueryString(owner->display, EGL_EXTENSIONS);
    const PFNEGLCREATEIMAGEKHRPROC create =
        (PFNEGLCREATEIMAGEKHRPROC)eglGetProcAddress("eglCreateImageKHR");
    if (!create || !egl_lists(extensions, "EGL_KHR_gl_texture_2D_image")) return NULL;

    const EGLint keeps_pixels[] = {EGL_IMAGE_PRESERVED_KHR, EGL_TRUE, EGL_NONE};
    return create(owner->display, owner->context, EGL_GL_TEXTURE_2D_KHR,
                  (EGLClientBuffer)(uintptr_t)name, keeps_pixels);
}

void egl_destroy_image(void *display, void *image) {
    const PFNEGLDESTROYIMAGEKHRPROC destroy =
        (PFNEGLDESTROYIMAGEKHRPROC)eglGetProcAddress("eglDestroyImageKHR");
    if (destroy) destroy(display, image);
}
