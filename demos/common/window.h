// A GLFW window with an OpenGL ES context that webgles can adopt or share.

#ifndef WINDOW_H
#define WINDOW_H

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include "settings.h"

// Opens a window and makes its context current. The keys change `now`, which must outlive it.
// Returns NULL when a screenshot was asked for or there is no display.
GLFWwindow *open_window(const about *demo, settings *now);

// Handles events and brings the settings up to date. Returns false once the window is closed.
bool next_frame(GLFWwindow *window);

#endif
