#include "desktop.h"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>
#include <check.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    MOST_WAITS = 900 // of a tenth of a second
};

static process server;
static Display *display;
static Window window;

void open_desktop(int dots_per_inch) {
    start_process(&server, "Xvfb -displayfd 3 -nolisten tcp -screen 0 800x600x24 3>&1 2>/dev/null");

    char name[16] = ":";
    ck_assert_msg(fgets(name + 1, sizeof name - 1, server.stream), "Xvfb did not start");
    name[strcspn(name, "\n")] = '\0';
    setenv("DISPLAY", name, true);
    display = XOpenDisplay(name);
    ck_assert_ptr_nonnull(display);

    char resources[32];
    const int length = snprintf(resources, sizeof resources, "Xft.dpi: %d\n", dots_per_inch);
    XChangeProperty(display, DefaultRootWindow(display), XA_RESOURCE_MANAGER, XA_STRING, 8,
                    PropModeReplace, (unsigned char *)resources, length);
    XSelectInput(display, DefaultRootWindow(display), SubstructureNotifyMask);
    XSync(display, False);
}

void close_desktop(void) {
    XCloseDisplay(display);
    kill(server.id, SIGTERM);
    expect_exit(&server, 0);
}

static void wait_a_moment(process *program) {
    expect_running(program);
    nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
}

void find_window(process *program) {
    XEvent event;
    for (int waits = 0; !XCheckTypedEvent(display, MapNotify, &event); waits++) {
        ck_assert_msg(waits < MOST_WAITS, "no window appeared");
        wait_a_moment(program);
    }
    window = event.xmap.window;
    XSetInputFocus(display, window, RevertToNone, CurrentTime);
}

void press_key(const char *name) {
    const KeyCode key = XKeysymToKeycode(display, XStringToKeysym(name));
    XTestFakeKeyEvent(display, key, True, CurrentTime);
    XTestFakeKeyEvent(display, key, False, CurrentTime);
    XSync(display, False);
}

void click_at(int x, int y) {
    XWarpPointer(display, None, window, 0, 0, 0, 0, x, y);
    XTestFakeButtonEvent(display, Button1, True, CurrentTime);
    XTestFakeButtonEvent(display, Button1, False, CurrentTime);
    XSync(display, False);
}

void resize_window(int width, int height) {
    XResizeWindow(display, window, width, height);
}

void close_window(void) {
    XEvent request = {.xclient = {.type = ClientMessage, .window = window, .format = 32}};
    request.xclient.message_type = XInternAtom(display, "WM_PROTOCOLS", False);
    request.xclient.data.l[0] = (long)XInternAtom(display, "WM_DELETE_WINDOW", False);
    XSendEvent(display, window, False, NoEventMask, &request);
    XSync(display, False);
}

static void capture(picture *image) {
    XWindowAttributes now;
    XGetWindowAttributes(display, window, &now);
    image->width = now.width;
    image->height = now.height;
    ck_assert_int_le((intmax_t)now.width * now.height, MOST_PIXELS);

    XImage *seen = XGetImage(display, window, 0, 0, now.width, now.height, AllPlanes, ZPixmap);
    for (int pixel = 0; pixel < now.width * now.height; pixel++) {
        const unsigned long color = XGetPixel(seen, pixel % now.width, pixel / now.width);
        for (int channel = 0; channel < 3; channel++) {
            image->pixels[pixel][channel] = (uint8_t)(color >> (16 - 8 * channel));
        }
    }
    XDestroyImage(seen);
}

static void wait_for_window(process *program, const picture *other, bool same, const char *when) {
    static picture seen;
    for (int waits = 0;; waits++) {
        capture(&seen);
        const double share = difference(&seen, other, 1);
        if (same ? share == 0 : share > 0.01) return;

        ck_assert_msg(waits < MOST_WAITS, "%s, %g%% of the channels differ in a window of %d by %d",
                      when, 100 * share, seen.width, seen.height);
        wait_a_moment(program);
    }
}

void expect_window_to_show(process *program, const picture *expected, const char *when) {
    wait_for_window(program, expected, true, when);
}

void expect_window_to_leave(process *program, const picture *earlier, const char *when) {
    wait_for_window(program, earlier, false, when);
}
