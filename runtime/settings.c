#include "settings.h"

#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LARGEST_SIDE = 8192,
    LARGEST_NUMBER = 1000000000
};

static const char USAGE[] =
    "Usage: ./dev run SCRIPT [OPTIONS]\n\n"
    "Runs an ES module or a bundle as a page would: in a window, or without one where there is no\n"
    "display.\n\n"
    "  --frames N     stop after N frames\n"
    "  --output FILE  open no window, and write the last frame as a PNG; by default the first\n"
    "  --size WxH     of the window and of the page's canvas (800x600)\n"
    "  --quota MB     what each canvas may hold";

void die(const char *format, ...) {
    (void)fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    (void)fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static long parse_count(const char *option, const char *text) {
    char *end;
    const long number = strtol(text, &end, 10);
    if (*end || number < 1 || number > LARGEST_NUMBER) {
        die("%s takes a whole number above 0, not '%s'.", option, text);
    }
    return number;
}

static void parse_size(const char *text, settings *result) {
    char *end;
    const long width = strtol(text, &end, 10);
    const long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
        die("--size takes WIDTHxHEIGHT, each from 1 to %d, not '%s'.", LARGEST_SIDE, text);
    }
    result->width = (int)width;
    result->height = (int)height;
}

settings parse_settings(int argc, char **argv) {
    static const struct option OPTIONS[] = {
        {"frames", required_argument, NULL, 'f'}, {"output", required_argument, NULL, 'o'},
        {"size", required_argument, NULL, 's'},   {"quota", required_argument, NULL, 'q'},
        {"help", no_argument, NULL, 'h'},         {0},
    };
    settings result = {.width = 800, .height = 600};

    for (int option; (option = getopt_long(argc, argv, "h", OPTIONS, NULL)) != -1;) {
        switch (option) {
        case 'f': result.frames = parse_count("--frames", optarg); break;
        case 'o': result.output = optarg; break;
        case 's': parse_size(optarg, &result); break;
        case 'q': result.memory_quota = (size_t)parse_count("--quota", optarg) * 1000000; break;
        case 'h': puts(USAGE); exit(EXIT_SUCCESS);
        default: die("See --help.");
        }
    }
    if (optind != argc - 1) die("%s", USAGE);

    result.script = argv[optind];
    if (result.output && !result.frames) result.frames = 1;
    return result;
}
