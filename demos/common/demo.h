// Runs a demo that fills one canvas: in a window where there is a display, otherwise into a PNG.

#ifndef DEMO_H
#define DEMO_H

#include "toolkit.h"

typedef struct demo {
    about about;
    bool multisampled_depth_stencil; // it draws straight into the drawing buffer

    void (*start)(wg_context *gl);

    // Sets up for the frames that follow. It runs first, and after a resize or a key. May be NULL.
    void (*configure)(wg_context *gl, const settings *now);
    void (*draw)(wg_context *gl, const settings *now);
} demo;

int run_demo(const demo *scene, int argc, char **argv);

#endif
