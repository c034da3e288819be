// A job's memory, text and log.

#include "glsl/job.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    SMALL_BLOCK_BYTES = 32 << 10,
    MESSAGE_BYTES = 400
};

typedef struct block {
    struct block *previous, *next;
} block;

static _Noreturn void run_out_of_memory(gate_job *job) {
    job->out_of_memory = true;
    longjmp(job->way_out, 1);
}

static void *resize_block(gate_job *job, void *items, size_t bytes) {
    block *resized = realloc(items ? (block *)items - 1 : NULL, sizeof(block) + bytes);
    if (!resized) run_out_of_memory(job);

    if (!items) *resized = (block){.next = job->blocks};
    *(resized->previous ? &resized->previous->next : &job->blocks) = resized;
    if (resized->next) resized->next->previous = resized;
    return resized + 1;
}

void *gate_allocate(gate_job *job, size_t bytes) {
    bytes = (bytes / sizeof(uint64_t) + 1) * sizeof(uint64_t);
    if (bytes > job->spare_bytes) {
        job->spare_bytes = MAX_OF(bytes, (size_t)SMALL_BLOCK_BYTES);
        job->spare = resize_block(job, NULL, job->spare_bytes);
    }

    void *memory = memset(job->spare, 0, bytes);
    job->spare += bytes;
    job->spare_bytes -= bytes;
    return memory;
}

// The gate's limits keep every count far from overflow.
void *gate_grow(gate_job *job, void *items, size_t *capacity, size_t count, size_t item_bytes) {
    if (items && count <= *capacity) return items;

    *capacity = count + count / 2 + 16;
    return resize_block(job, items, *capacity * item_bytes);
}

void gate_release(gate_job *job, void *items) {
    if (!items) return;

    block *released = (block *)items - 1;
    *(released->previous ? &released->previous->next : &job->blocks) = released->next;
    if (released->next) released->next->previous = released->previous;
    free(released);
}

void gate_release_all(gate_job *job) {
    while (job->blocks) {
        block *released = job->blocks;
        job->blocks = released->next;
        free(released);
    }
}

void *gate_allocate_result(gate_job *job, size_t count, size_t item_bytes) {
    void *memory = calloc(MAX_OF(count, 1U), item_bytes);
    if (!memory) run_out_of_memory(job);
    return memory;
}

char *gate_copy_to_result(gate_job *job, const char *string) {
    const size_t bytes = strlen(string) + 1;
    return memcpy(gate_allocate_result(job, bytes, 1), string, bytes);
}

// Returns where `length` more bytes and a zero go.
static char *extend(gate_job *job, text_buffer *to, size_t length) {
    to->bytes = gate_grow(job, to->bytes, &to->capacity, to->length + length + 1, 1);
    to->length += length;
    return to->bytes + to->length - length;
}

static void count_printed(gate_job *job, size_t length) {
    job->bytes_printed += length;
    if (job->bytes_printed <= MOST_PRINTED_BYTES) return;

    gate_refuse(job, 1, "the shader expands to more than %d bytes. Make it smaller.",
                MOST_PRINTED_BYTES);
}

void gate_append(gate_job *job, text_buffer *to, const char *string) {
    const size_t length = strlen(string);
    count_printed(job, length);
    memcpy(extend(job, to, length), string, length + 1);
}

// Prints at the end of a text, or to memory of its own if `to` is NULL.
static char *print_list(gate_job *job, text_buffer *to, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, copy);
    va_end(copy);

    count_printed(job, length);
    char *place = to ? extend(job, to, length) : gate_allocate(job, length + 1);
    vsnprintf(place, length + 1, format, arguments);
    return place;
}

void gate_print(gate_job *job, text_buffer *to, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_list(job, to, format, arguments);
    va_end(arguments);
}

const char *gate_format(gate_job *job, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *string = print_list(job, NULL, format, arguments);
    va_end(arguments);
    return string;
}

void gate_spend(gate_job *job, int32_t line, size_t tokens) {
    job->tokens_spent += tokens;
    if (job->tokens_spent <= MOST_TOKENS) return;

    gate_refuse(job, line, "the shader expands to more than %d tokens. Make it smaller.",
                MOST_TOKENS);
}

// Browsers write "ERROR: 0:line:", and libraries look for that to show the line at fault.
static void log_line(gate_job *job, const char *severity, int32_t line, const char *format,
                     va_list arguments) {
    char message[MESSAGE_BYTES];
    const int start = snprintf(message, sizeof message, "%s: 0:%d: ", severity, line);
    vsnprintf(message + start, sizeof message - start, format, arguments);

    const size_t length = strlen(message);
    char *place = extend(job, &job->log, length + 1);
    for (size_t index = 0; index < length; index++) {
        place[index] = message[index] >= ' ' && message[index] <= '~' ? message[index] : '?';
    }
    memcpy(place + length, "\n", 2);
}

void gate_warn(gate_job *job, int32_t line, const char *format, ...) {
    if (job->warning_count == MOST_WARNINGS) return;
    job->warning_count++;

    va_list arguments;
    va_start(arguments, format);
    log_line(job, "WARNING", line, format, arguments);
    va_end(arguments);
}

void gate_refuse(gate_job *job, int32_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    log_line(job, "ERROR", line, format, arguments);
    va_end(arguments);
    longjmp(job->way_out, 1);
}
