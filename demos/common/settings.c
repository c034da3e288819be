#include "settings.h"

#include <getopt.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LARGEST_SIDE = 8192
};

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    (void)fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

void print_keys(const about *demo) {
    printf("Keys:\n"
           "  Tab    %s\n"
           "  Space  pause\n"
           "  Esc    quit\n",
           demo->switch_help);
    (void)fflush(stdout);
}

static void print_usage(const about *demo) {
    printf("%s\n\n"
           "Options:\n"
           "  --screenshot FILE  write a PNG and open no window; without a display, %s.png\n"
           "  --size WxH         of the picture or the window\n"
           "  --time SECONDS     start paused at this moment\n"
           "  --switch           start as if Tab had been pressed\n"
           "  --desktop-gl       take GLFW's default context for the window, not OpenGL ES\n"
           "  --hide EXTENSIONS  treat these WebGL extensions as absent\n\n",
           demo->title, demo->name);
    print_keys(demo);
}

static void parse_size(const char *text, settings *result) {
    char *end;
    const long width = strtol(text, &end, 10);
    const long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
        die("--size takes a width and a height from 1 to %d, such as 1280x640, not '%s'.",
            LARGEST_SIDE, text);
    }
    result->width = (int)width;
    result->height = (int)height;
}

static void parse_time(const char *text, settings *result) {
    char *end;
    result->time = strtof(text, &end);
    result->paused = true;
    if (end == text || *end || !isfinite(result->time)) {
        die("--time takes a number of seconds, not '%s'.", text);
    }
}

settings parse_settings(const about *demo, int argc, char **argv) {
    static const struct option OPTIONS[] = {
        {"screenshot", required_argument, NULL, 'o'},
        {"size", required_argument, NULL, 's'},
        {"time", required_argument, NULL, 't'},
        {"switch", no_argument, NULL, 'w'},
        {"desktop-gl", no_argument, NULL, 'd'},
        {"hide", required_argument, NULL, 'x'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    settings result = {.width = 1280, .height = 640, .time = demo->still_time};

    int option;
    while ((option = getopt_long(argc, argv, "h", OPTIONS, NULL)) != -1) {
        switch (option) {
        case 'o': result.screenshot = optarg; break;
        case 's': parse_size(optarg, &result); break;
        case 't': parse_time(optarg, &result); break;
        case 'w': result.switched = true; break;
        case 'd': result.on_desktop_gl = true; break;
        case 'x': result.hidden_extensions = optarg; break;
        case 'h': print_usage(demo); exit(EXIT_SUCCESS);
        default: die("See --help.");
        }
    }
    if (optind < argc) die("'%s' is not an option; see --help.", argv[optind]);
    return result;
}
