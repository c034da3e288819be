// Playing a host, with a native context and a pbuffer for its window.

#ifndef HOSTING_H
#define HOSTING_H

#include <epoxy/egl.h>
#include <stdbool.h>

typedef enum host_kind {
    HOST_ES,
    HOST_CORE,
    HOST_FORWARD_COMPATIBLE,
    HOST_COMPATIBILITY
} host_kind;

typedef struct native_host {
    EGLDisplay display;
    EGLContext context; // NULL if the driver has no such kind
    EGLSurface window;
} native_host;

// On the display that webgles would choose. It is left current.
native_host open_host_of_kind(host_kind kind, int window_side);

// OpenGL ES, or the other kind where the driver has none.
native_host open_es_host_or(host_kind other, int window_side);

void close_host(native_host self);

#endif
