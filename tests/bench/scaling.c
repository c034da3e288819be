// Whether ten times the input costs ten times as much.

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"

enum {
    ROUNDS = 7
};

static double create_objects(int count) {
    wg_context *gl = create_scene();
    const double start = now_ns();
    for (int made = 0; made < count; made++) {
        wg_createShader(gl, WG_VERTEX_SHADER);
    }
    const double elapsed = now_ns() - start;

    insist(wg_getError(gl) == WG_NO_ERROR, "webgles refused a call");
    wg_destroy(gl);
    return elapsed;
}

static double resize_canvas(int rows) {
    wg_context *gl = create_scene();
    const double start = now_ns();
    insist(wg_resize(gl, 4096, rows), "webgles refused a size");
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    wg_finish(gl);
    const double elapsed = now_ns() - start;

    wg_destroy(gl);
    return elapsed;
}

static void print_row(const char *name, double (*measure)(int), int size) {
    double small = INFINITY;
    double large = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        small = fmin(small, measure(size));
        large = fmin(large, measure(10 * size));
    }
    printf("%-36s %9.2f ms %9.2f ms %8.2f\n", name, small / 1e6, large / 1e6, large / small);
}

int main(void) {
    keep_freed_memory();

    printf("%-36s %12s %12s %8s\n", "Scaling", "as named", "10 times", "ratio");
    print_row("create 100,000 objects", create_objects, 100000);
    print_row("resize to 4096 x 800, and clear", resize_canvas, 800);
    return EXIT_SUCCESS;
}
