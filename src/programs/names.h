// WebGL's rules for the names and lists that a page passes to a program.

#ifndef PROGRAM_NAMES_H
#define PROGRAM_NAMES_H

#include "base/base.h"

// The API reads a NULL string as an empty one.
static inline const char *or_empty(const char *text) {
    return text ? text : "";
}

// Refuses a name that is too long, or has a character that GLSL lacks.
bool check_name(wg_context *gl, const char *call, const char *name);

// Refuses a list that is NULL but not empty, or longer than the driver can count.
bool check_list(wg_context *gl, const char *call, const char *argument, const void *list,
                size_t length);

bool name_is_reserved(const char *name);

// Splits "lights[12]" into the length of "lights" and 12. False without a last, plain subscript.
bool split_subscript(const char *name, size_t *base_length, uint32_t *element);

#endif
