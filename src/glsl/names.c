// Renames what a page may call its own but a driver may not take, and back.
//
// A disguised name is "webgl_0" and the name, with a 0 after each underscore. No shader may use the
// prefix, so the way back is never in doubt, and no two underscores meet.

#include <stdlib.h>

#include "glsl/vocabulary.h"

static const char PREFIX[] = "webgl_0";

// Collects bytes, or only counts them while `bytes` is NULL.
typedef struct writer {
    char *bytes;
    size_t length;
} writer;

typedef void name_converter(writer *out, const char *name, size_t length);

static void write_bytes(writer *out, const char *bytes, size_t length) {
    if (out->bytes) memcpy(out->bytes + out->length, bytes, length);
    out->length += length;
}

static void write_disguised(writer *out, const char *name, size_t length) {
    write_bytes(out, PREFIX, strlen(PREFIX));
    for (size_t index = 0; index < length; index++) {
        write_bytes(out, name + index, 1);
        if (name[index] == '_') write_bytes(out, "0", 1);
    }
}

static void write_native(writer *out, const char *name, size_t length) {
    (gate_driver_may_reserve(name, length) ? write_disguised : write_bytes)(out, name, length);
}

static void write_user(writer *out, const char *name, size_t length) {
    if (!starts_with(name, PREFIX)) {
        write_bytes(out, name, length);
        return;
    }

    for (size_t index = strlen(PREFIX); index < length; index++) {
        write_bytes(out, name + index, 1);
        if (name[index] == '_') index++;
    }
}

static void write_text(writer *out, const char *source, name_converter *convert) {
    while (*source) {
        size_t length = 0;
        while (is_name_byte(source[length]))
            length++;

        (length ? convert : write_bytes)(out, source, MAX_OF(length, 1U));
        source += MAX_OF(length, 1U);
    }
}

static char *convert_names(const char *source, name_converter *convert) {
    writer measure = {0};
    write_text(&measure, source, convert);

    writer out = {.bytes = calloc(measure.length + 1, 1)};
    if (out.bytes) write_text(&out, source, convert);
    return out.bytes;
}

char *gate_to_native_names(const char *text) {
    return convert_names(text, write_native);
}

char *gate_to_user_names(const char *text) {
    return convert_names(text, write_user);
}

const char *gate_disguise(gate_job *job, const word *name) {
    writer out = {.bytes = gate_allocate(job, sizeof PREFIX + 2 * (size_t)name->length)};
    write_disguised(&out, name->text, name->length);
    return out.bytes;
}
