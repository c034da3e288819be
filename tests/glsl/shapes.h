// Shaders of any size, from a short description.

#ifndef SHAPES_H
#define SHAPES_H

#include <stdio.h>
#include <stdlib.h>

// `before`, copies of `opening`, `middle`, as many copies of `closing`, and `after`. In a copy, @
// counts up from 0 and ` from 1. Anywhere, $ is the number of copies.
typedef struct shape {
    const char *before, *opening, *middle, *closing, *after;
} shape;

static inline void write_piece(FILE *out, const char *piece, int copy, int count) {
    for (const char *at = piece; at && *at; at++) {
        if (*at == '@' || *at == '`' || *at == '$') {
            (void)fprintf(out, "%d", *at == '$' ? count : copy + (*at == '`'));
        } else {
            (void)fputc(*at, out);
        }
    }
}

// A string to free. `head` and `tail` go round it, and may be NULL, as may any part of the shape.
static inline char *write_shape(const char *head, const shape *form, int count, const char *tail) {
    char *source = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&source, &length);
    if (!out) abort();

    write_piece(out, head, 0, count);
    write_piece(out, form->before, 0, count);
    for (int copy = 0; form->opening && copy < count; copy++)
        write_piece(out, form->opening, copy, count);
    write_piece(out, form->middle, 0, count);
    for (int copy = 0; form->closing && copy < count; copy++)
        write_piece(out, form->closing, copy, count);
    write_piece(out, form->after, 0, count);
    write_piece(out, tail, 0, count);

    if (fclose(out) != 0) abort();
    return source;
}

#endif
