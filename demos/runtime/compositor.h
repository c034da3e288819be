// The host's own drawing, in native OpenGL ES. It makes no call to webgles.

#ifndef COMPOSITOR_H
#define COMPOSITOR_H

#include <stdint.h>

#include "settings.h"

// In pixels, from the bottom left.
typedef struct box {
    int x;
    int y;
    int width;
    int height;
} box;

void start_compositor(void);
box place_canvas(int index, const settings *now);
void draw_desktop(const settings *now);

// Draws a texture with premultiplied alpha, and over it the frame and the title bar.
void draw_canvas(uint32_t texture, box area);

#endif
