// The command line.

#ifndef SETTINGS_H
#define SETTINGS_H

#include <stddef.h>

typedef struct settings {
    const char *script;
    const char *output; // NULL for none
    long frames;        // 0 for no limit
    int width, height;
    size_t memory_quota; // of each canvas; 0 for none
} settings;

// Exits after --help or a mistake.
settings parse_settings(int argc, char **argv);

// Prints a line to standard error and exits with a failure.
__attribute__((format(printf, 1, 2))) _Noreturn void die(const char *format, ...);

#endif
