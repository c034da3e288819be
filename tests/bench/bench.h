// The contenders of the C benchmarks. Each does the same work on a context of its own.

#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <webgles/webgles.h>

enum {
    CANVAS_SIZE = 64,
    IMAGE_SIZE = 2048,
    IMAGE_BYTES = IMAGE_SIZE * IMAGE_SIZE * 4
};

typedef enum workload {
    INDEXED_QUERY,
    QUERY,
    REPEATED_SETTER,
    CHANGED_SETTER,
    DRAW,
    CHANGE_AND_DRAW,
    UPLOAD,
    CONVERTED_UPLOAD, // a driver cannot flip or premultiply, so the raw one does a plain upload
    READ,
    WORKLOADS,
} workload;

typedef struct contender {
    const char *name;

    // Makes its context current, and lets go of it again.
    void (*enter)(struct contender *self);
    void (*leave)(struct contender *self);

    // Does the work `count` times and waits for the driver. Exits if the driver had an error.
    void (*run)(struct contender *self, workload work, int count);

    // Draws a triangle over the canvas, and returns whether it shows.
    bool (*draw_first_pixel)(struct contender *self);
} contender;

contender *open_webgles(void);
contender *open_raw_driver(int device); // an index in the list of EGL devices
contender *open_angle(const char *library);

// A webgles context with the program and the triangles in use.
wg_context *create_scene(void);

// The device that webgles takes, which the raw driver must take too.
wg_device chosen_device(void);

// The body of a workload's case: runs the statements `count` times with a `step`.
#define REPEAT(statements)                                                                         \
    for (int step = 0; step < count; step++) {                                                     \
        statements;                                                                                \
    }                                                                                              \
    break

// A triangle off the canvas, so that raster time does not hide the layer, then one over it.
extern const float CORNERS[12];
extern const char *const VERTEX_SHADER;
extern const char *const FRAGMENT_SHADER;

// IMAGE_BYTES of pixels with every alpha.
uint8_t *test_image(void);

double now_ns(void);

// malloc keeps small blocks and gives large ones back, so only those would pay for paging.
void keep_freed_memory(void);

// Exits with the message unless the condition holds. Inline, so that the analyser sees the exit.
static inline void insist(bool condition, const char *message) {
    if (condition) return;

    (void)fprintf(stderr, "bench: %s\n", message);
    exit(EXIT_FAILURE);
}

// Keeps the compiler from dropping a query.
extern volatile uint32_t sink;

#endif
