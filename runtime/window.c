// The window is drawn with WebGL too, on a context that adopts GLFW's. So the runtime makes no
// native GL call, and a canvas reaches it as a texture source.

#include "window.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <math.h>

static GLFWwindow *window;
static input_listener *tell;

static wg_context *screen;
static int shown_width, shown_height; // of the picture in its one texture

// --- Input ---------------------------------------------------------------------------------------

// A page's pixel is one of the screen's, which on some systems is not a unit of the window.
static input at_pointer(const char *type) {
    input event = {type, .text = ""};
    int units, pixels;
    glfwGetCursorPos(window, &event.x, &event.y);
    glfwGetWindowSize(window, &units, NULL);
    glfwGetFramebufferSize(window, &pixels, NULL);

    const double scale = units ? (double)pixels / units : 1;
    event.x *= scale;
    event.y *= scale;
    return event;
}

static void on_resize(GLFWwindow *from, int width, int height) {
    (void)from;
    if (width > 0 && height > 0) tell(&(input){"resize", width, height, .text = ""});
}

static void on_move(GLFWwindow *from, double x, double y) {
    (void)from, (void)x, (void)y;
    const input event = at_pointer("move");
    tell(&event);
}

static void on_button(GLFWwindow *from, int button, int action, int modifiers) {
    (void)from;
    input event = at_pointer("button");
    event.code = button;
    event.action = action;
    event.modifiers = modifiers;
    tell(&event);
}

static void on_scroll(GLFWwindow *from, double x, double y) {
    (void)from;
    tell(&(input){"scroll", x, y, .text = ""});
}

static void on_key(GLFWwindow *from, int key, int scancode, int action, int modifiers) {
    (void)from;
    const char *text = glfwGetKeyName(key, scancode);
    tell(&(input){"key", .code = key, .action = action, .modifiers = modifiers,
                  .text = text ? text : ""});
}

// --- The window ----------------------------------------------------------------------------------

// Canvases can share only with a context of EGL's. Failing that, GLFW's default will do.
static bool create_on_egl(const settings *given) {
    glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    window = glfwCreateWindow(given->width, given->height, given->script, NULL, NULL);
    if (window) return true;

    glfwDefaultWindowHints();
    window = glfwCreateWindow(given->width, given->height, given->script, NULL, NULL);
    if (!window) die("There is no OpenGL window. Try --output FILE.png.");
    return false;
}

static void create_screen(void) {
    wg_options options = wg_default_options();
    options.native = WG_NATIVE_ADOPT;
    options.depth = options.antialias = false;

    wg_failure why;
    screen = wg_create(&options, &why);
    if (!screen) die("%s", why.message);

    // The texture's first row is the canvas's top one, and its alpha stays premultiplied.
    const wg_texture texture = wg_createTexture(screen);
    wg_bindTexture(screen, WG_TEXTURE_2D, texture);
    wg_pixelStorei(screen, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    wg_bindFramebuffer(screen, WG_READ_FRAMEBUFFER, wg_createFramebuffer(screen));
    wg_framebufferTexture2D(screen, WG_READ_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_TEXTURE_2D,
                            texture, 0);
}

bool open_window(const settings *given, input_listener *listener, wg_native *native) {
    if (!glfwInit()) return false;

    *native = create_on_egl(given) ? WG_NATIVE_SHARE : WG_NATIVE_HEADLESS;
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    create_screen();

    tell = listener;
    glfwSetFramebufferSizeCallback(window, on_resize);
    glfwSetCursorPosCallback(window, on_move);
    glfwSetMouseButtonCallback(window, on_button);
    glfwSetScrollCallback(window, on_scroll);
    glfwSetKeyCallback(window, on_key);
    return true;
}

void show_canvas(wg_context *canvas) {
    shown_width = wg_drawingBufferWidth(canvas);
    shown_height = wg_drawingBufferHeight(canvas);
    wg_texImage2D_source(screen, WG_TEXTURE_2D, 0, WG_RGBA8, shown_width, shown_height, 0, WG_RGBA,
                         WG_UNSIGNED_BYTE, &(wg_source){WG_SOURCE_CANVAS, .canvas = canvas});
}

// The canvas lies in the upper left corner, unscaled, over black.
static void draw_window(void) {
    int width, height;
    glfwGetFramebufferSize(window, &width, &height);
    wg_resize(screen, width, height);
    if (shown_width) {
        wg_blitFramebuffer(screen, 0, 0, shown_width, shown_height, 0, height, shown_width,
                           height - shown_height, WG_COLOR_BUFFER_BIT, WG_NEAREST);
    }
    wg_present(screen);
    glfwSwapBuffers(window);
}

bool run_window(double milliseconds) {
    draw_window();
    if (isinf(milliseconds)) {
        glfwWaitEvents();
    } else if (milliseconds > 0) {
        glfwWaitEventsTimeout(milliseconds / 1000);
    } else {
        glfwPollEvents();
    }
    return !glfwWindowShouldClose(window);
}

void close_window(void) {
    wg_destroy(screen);
    glfwTerminate();
}
