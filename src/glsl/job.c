// A job's memory and text.

#include "glsl/job.h"

#include <stdarg.h>
#include <stdio.h>

static void *or_give_up(glsl_job *job, void *memory) {
    if (memory) return memory;

    job->out_of_memory = true;
    longjmp(job->way_out, 1);
}

void *glsl_allocate(glsl_job *job, size_t bytes) {
    return or_give_up(job, arena_allocate(&job->scratch, bytes));
}

// The compiler's limits keep every count far from overflow.
void *glsl_grow(glsl_job *job, void *items, size_t *capacity, size_t count, size_t item_bytes) {
    if (items && count <= *capacity) return items;

    *capacity = count + count / 2 + 16;
    return or_give_up(job, arena_resize(&job->scratch, items, *capacity * item_bytes));
}

void glsl_release(glsl_job *job, void *items) {
    arena_release(&job->scratch, items);
}

void *glsl_allocate_kept(glsl_job *job, size_t bytes) {
    return or_give_up(job, arena_allocate(&job->kept, bytes));
}

const char *glsl_keep(glsl_job *job, const char *string) {
    const size_t bytes = strlen(string) + 1;
    return memcpy(glsl_allocate_kept(job, bytes), string, bytes);
}

// Returns where `length` more bytes and a zero go.
static char *extend(glsl_job *job, text_buffer *to, size_t length) {
    to->bytes = glsl_grow(job, to->bytes, &to->capacity, to->length + length + 1, 1);
    to->length += length;
    return to->bytes + to->length - length;
}

static void count_printed(glsl_job *job, size_t length) {
    job->bytes_printed += length;
    if (job->bytes_printed <= MOST_PRINTED_BYTES) return;

    glsl_refuse(job, 1, "", "the shader expands to more than %d bytes. Make it smaller.",
                MOST_PRINTED_BYTES);
}

void glsl_append(glsl_job *job, text_buffer *to, const char *string) {
    const size_t length = strlen(string);
    count_printed(job, length);
    memcpy(extend(job, to, length), string, length + 1);
}

// Prints at the end of a text, or to memory of its own if `to` is NULL.
static char *print_list(glsl_job *job, text_buffer *to, const char *format, va_list arguments) {
    char line[256];
    va_list copy;
    va_copy(copy, arguments);
    const size_t length = (size_t)vsnprintf(line, sizeof line, format, copy);
    va_end(copy);

    count_printed(job, length);
    char *place = to ? extend(job, to, length) : glsl_allocate(job, length + 1);
    if (length < sizeof line) return memcpy(place, line, length + 1);

    vsnprintf(place, length + 1, format, arguments);
    return place;
}

void glsl_print(glsl_job *job, text_buffer *to, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_list(job, to, format, arguments);
    va_end(arguments);
}

const char *glsl_format(glsl_job *job, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *string = print_list(job, NULL, format, arguments);
    va_end(arguments);
    return string;
}

void glsl_spend(glsl_job *job, int32_t line, size_t tokens) {
    job->tokens_spent += tokens;
    if (job->tokens_spent <= MOST_TOKENS) return;

    glsl_refuse(job, line, "", "the shader expands to more than %d tokens. Make it smaller.",
                MOST_TOKENS);
}
