// The last calls of a walk, and the names of constants to print them with.

#include "walk.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

journal *walk_journal;

const constant constants[] = {
#define CONSTANT(name) {#name, (wg_enum)WG_##name},
#define FUNCTION(name)
#include "api_names.inc"
};
const size_t constant_count = COUNT_OF(constants);

const char *constant_name(wg_enum value) {
    for (size_t index = 0; value > 1 && index < constant_count; index++) {
        if (constants[index].value == value) return constants[index].name;
    }
    return NULL;
}

static char *line_of(uint64_t step) {
    return walk_journal->lines[step % JOURNAL_LINES];
}

static void append_list(const char *format, va_list arguments) {
    char *line = line_of(walk_journal->steps);
    const size_t used = strlen(line);
    (void)vsnprintf(line + used, sizeof walk_journal->lines[0] - used, format, arguments);
}

void note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_list(format, arguments);
    va_end(arguments);
}

void note_argument(const char *format, ...) {
    note(", ");

    va_list arguments;
    va_start(arguments, format);
    append_list(format, arguments);
    va_end(arguments);
}

void begin_line(const char *name) {
    line_of(++walk_journal->steps)[0] = '\0';
    note("%s(%s, WebGL %u", name, walk.side == walk.sides ? "A" : "B", walk.side->options.version);
}

void print_journal(void) {
    const uint64_t last = walk_journal->steps;
    for (uint64_t step = last < JOURNAL_LINES ? 1 : last - JOURNAL_LINES + 1; step <= last;
         step++) {
        printf("%7" PRIu64 " %s\n", step, line_of(step));
    }
}

void fail_walk(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);

    (void)fputc('\n', stderr);
    _exit(1);
}
