#include "window.h"

#include <stdio.h>

static void on_key(GLFWwindow *window, int key, int scancode, int action, int modifiers) {
    (void)scancode;
    settings *now = glfwGetWindowUserPointer(window);
    if (action != GLFW_PRESS || modifiers) return;

    if (key == GLFW_KEY_TAB) now->switched = !now->switched;
    if (key == GLFW_KEY_SPACE) now->paused = !now->paused;
    if (key == GLFW_KEY_ESCAPE) glfwSetWindowShouldClose(window, GLFW_TRUE);
    glfwSetTime(0); // so that the time spent paused does not count
}

static GLFWwindow *create_window(const about *demo, const settings *now, bool as_es) {
    const bool on_egl = as_es || now->shares_contexts; // X11 would use GLX
    glfwWindowHint(GLFW_CLIENT_API, as_es ? GLFW_OPENGL_ES_API : GLFW_OPENGL_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, as_es ? 3 : 1);
    glfwWindowHint(GLFW_CONTEXT_CREATION_API,
                   on_egl ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    return glfwCreateWindow(now->width, now->height, demo->title, NULL, NULL);
}

GLFWwindow *open_window(const about *demo, settings *now) {
    if (now->screenshot) return NULL;
    if (!glfwInit()) {
        puts("There is no display, so the demo draws one picture into a file.");
        return NULL;
    }

    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);

    // The window only receives finished pictures. Depth and stencil are in the drawing buffer.
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);

    GLFWwindow *window = now->on_desktop_gl ? NULL : create_window(demo, now, true);
    if (!window) window = create_window(demo, now, false);
    if (!window) {
        const char *reason = NULL;
        glfwGetError(&reason);
        die("No OpenGL window: %s. Try --screenshot FILE.", reason ? reason : "GLFW failed");
    }

    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    glfwSetWindowUserPointer(window, now);
    glfwSetKeyCallback(window, on_key);
    print_keys(demo);
    return window;
}

bool next_frame(GLFWwindow *window) {
    settings *now = glfwGetWindowUserPointer(window);
    if (now->paused) {
        glfwWaitEventsTimeout(0.5);
    } else {
        glfwPollEvents();
        now->time += (float)glfwGetTime();
    }
    glfwSetTime(0);

    // On a high-DPI screen this is larger than the window's size. Minimised, it may be 0.
    int width, height;
    glfwGetFramebufferSize(window, &width, &height);
    if (width > 0 && height > 0) {
        now->width = width;
        now->height = height;
    }
    return !glfwWindowShouldClose(window);
}
