// Passing a texture between native contexts that share nothing but a display.

#ifndef EGL_IMAGES_H
#define EGL_IMAGES_H

#include "platform/native.h"

// An EGLImage of a 2D texture's level 0, or NULL if the owner's display cannot make one.
void *egl_image_of_texture(const native_binding *owner, GLuint name);
void egl_destroy_image(void *display, void *image);

#endif
