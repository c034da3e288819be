// The window: showing a canvas in it, and its user's input.

#ifndef WINDOW_H
#define WINDOW_H

#include <webgles/webgles.h>

#include "settings.h"

// What the user did. page/input.js makes a DOM event of it.
typedef struct input {
    const char *type; // resize, move, button, scroll or key
    double x, y;      // the size, the pointer's place, or the distance scrolled
    int code;         // GLFW's number of the button or key
    int action;       // 0 for up, 1 for down, 2 for a repeat
    int modifiers;
    const char *text; // of a printable key, or ""
} input;

typedef void input_listener(const input *event);

// False if there is no display. Otherwise `native` tells how canvases should be created.
bool open_window(const settings *given, input_listener *listener, wg_native *native);

// Takes the picture that the window shows from now on.
void show_canvas(wg_context *canvas);

// Draws the window, and handles input for up to this long, which may be infinite. False once it is
// closed.
bool run_window(double milliseconds);

// After the canvases are gone.
void close_window(void);

#endif
