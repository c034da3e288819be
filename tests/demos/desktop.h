// An X server of the test's own, and a user's hands and eyes on the one window that it shows.

#ifndef DESKTOP_H
#define DESKTOP_H

#include "pictures.h"
#include "process.h"

// Starts Xvfb and points DISPLAY at it. 96 dots per inch is an ordinary screen.
void open_desktop(int dots_per_inch);
void close_desktop(void);

// Waits until the program has shown its window, and gives that the keyboard.
void find_window(process *program);

void press_key(const char *name);
void click_at(int x, int y);
void resize_window(int width, int height);

// As its close button would.
void close_window(void);

// Wait until the window's pixels are those of the picture, or until they no longer are.
void expect_window_to_show(process *program, const picture *expected, const char *when);
void expect_window_to_leave(process *program, const picture *earlier, const char *when);

#endif
