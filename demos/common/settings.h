// The command line and the keys that all demos share.

#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdbool.h>

// What a demo says about itself.
typedef struct about {
    const char *name;
    const char *title;
    const char *switch_help; // what Tab does
    float still_time;        // the moment that a screenshot shows, in seconds
} about;

// What the next frame shows. The command line sets it, then the window keeps it up to date.
typedef struct settings {
    int width; // in pixels
    int height;
    float time;
    bool paused;
    bool switched;
    bool on_desktop_gl;
    bool shares_contexts;          // which only EGL can do
    const char *screenshot;        // NULL for a window
    const char *hidden_extensions; // may be NULL
} settings;

// Exits after --help or a mistake.
settings parse_settings(const about *demo, int argc, char **argv);

void print_keys(const about *demo);

// Prints a line to standard error and exits with a failure.
__attribute__((format(printf, 1, 2))) _Noreturn void die(const char *format, ...);

#endif
