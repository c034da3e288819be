// Whether ten times the input costs ten times as much, and how soon input past a limit is refused.
// It calls the shader gate itself, because the driver's compiler would hide it.

#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "glsl/gate.h"

enum {
    ROUNDS = 7
};

// A shader of `before`, then copies of `repeated` in which @ counts up, then `after`.
typedef struct shape {
    const char *before, *repeated, *after;
} shape;

static char *write_shader(const shape *form, int copies) {
    char *source = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&source, &length);
    insist(out, "there is no memory for a shader");

    (void)fputs(form->before, out);
    for (int copy = 0; copy < copies; copy++) {
        for (const char *at = form->repeated; *at; at++) {
            (void)(*at == '@' ? fprintf(out, "%d", copy) : fputc(*at, out));
        }
    }
    (void)fputs(form->after, out);
    (void)fclose(out);
    return source;
}

static double time_gate(const shape *form, int copies, bool passes) {
    const limits most = {.vertex_uniform_vectors = 256};
    const gate_settings settings = {WG_VERTEX_SHADER, WEBGL1, &most};
    char *source = write_shader(form, copies);

    gated_shader shader;
    const double start = now_ns();
    insist(gate_shader(&settings, source, strlen(source), &shader), "the gate had no memory");
    const double elapsed = now_ns() - start;

    insist((shader.text != NULL) == passes, shader.log ? shader.log : "the gate did not refuse");
    gated_shader_free(&shader);
    free(source);
    return elapsed;
}

static double pass_functions(int count) {
    static const shape form = {"", "float f@(float x) { float a[2]; return x + a[1]; }\n",
                               "void main() {}"};
    return time_gate(&form, count, true);
}

static double pass_macros(int count) {
    static const shape form = {"void main() {\n",
                               "#define M@(x) (x + @)\n#if M@(1)\nM@(2);\n#endif\n", "}"};
    return time_gate(&form, count, true);
}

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

static void print_refusal(const char *name, shape form, int copies) {
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        best = fmin(best, time_gate(&form, copies, false));
    }
    printf("%-36s %9.2f ms\n", name, best / 1e6);
}

int main(void) {
#ifdef __GLIBC__
    // malloc would keep small blocks and give large ones back, so only those would pay for paging.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
#endif

    printf("%-36s %12s %12s %8s\n", "Scaling", "as named", "10 times", "ratio");
    print_row("gate, 4,000 functions", pass_functions, 4000);
    print_row("gate, 4,000 macros and conditionals", pass_macros, 4000);
    print_row("create 100,000 objects", create_objects, 100000);
    print_row("resize to 4096 x 800, and clear", resize_canvas, 800);

    print_refusal("refuse 8 MiB of source", (shape){"", "        ", ""}, 1 << 20);
    print_refusal("refuse 100,000 nested #if", (shape){"", "#if 1\n", ""}, 100000);
    print_refusal("refuse a macro of 2^32 tokens",
                  (shape){"#define D(x) x x\n#define E(x) D(D(D(D(x))))\n", "E(", "1))))))))"}, 8);
    return EXIT_SUCCESS;
}
