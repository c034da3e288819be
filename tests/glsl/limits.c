// Each stated limit lets a shader reach it, and refuses one that goes past it.

#include <stdio.h>
#include <stdlib.h>

#include "cases.h"

typedef struct shape {
    const char *before, *opening, *middle, *closing, *after; // in `opening`, @ counts up from 0
    int allowed, refused;                                    // numbers of openings and closings
    const char *refusal;
} shape;

// clang-format off
static const shape SHAPES[] = {
    {MAIN "/*", " ", "", "", "*/", (4 << 20) - 18, (4 << 20) - 17, "longer than 4194304 bytes"},
    {"", "#if 1\n", MAIN, "\n#endif", "", 256, 257, "conditionals are nested more than 256"},
    {"#if ", "(", "1", ")", "\n#endif\n" MAIN, 256, 257, "nested too deeply"},
    {"#if ", "!", "1", "", "\n#endif\n" MAIN, 256, 100000, "nested too deeply"},
    {"#define F(x) x\nint a = ", "F(", "1", ")", ";" MAIN, 256, 257, "macros are nested more than 256"},
    {"#define F(", "a@, ", "b)\n", "", MAIN, 1023, 1024, "more than 1024 parameters"},
    {"int a = ", "(", "1", ")", ";" MAIN, 256, 257, "brackets are nested more than 256"},
    {"int a = ", "1 + ", "1", "", ";" MAIN, 1000, 4096, "more than 4096 operators"},
    {"#define D(x) x x\n#define DROP(x)\nDROP(", "D(", "1", ")", ")" MAIN, 16, 64, "more than 2097152 tokens"},
    {"", "#define M@ @\n", MAIN, "", "", 100000, 250000, "longer than"},
    {"void main() {", "for (int i = 0; i < 1; i++)", ";", "", "}", 8, 1000, "ERROR"},
};
// clang-format on

static void expect_shape(wg_context *gl, const shape *form, int count, const char *refusal) {
    char *source;
    size_t length;
    FILE *out = open_memstream(&source, &length);
    ck_assert_ptr_nonnull(out);

    fputs(form->before, out);
    for (int index = 0; index < count; index++) {
        for (const char *at = form->opening; *at; at++) {
            *at == '@' ? fprintf(out, "%d", index) : fputc(*at, out);
        }
    }
    fputs(form->middle, out);
    for (int index = 0; index < count; index++)
        fputs(form->closing, out);
    fputs(form->after, out);
    fclose(out);

    expect_outcome(gl, VERTEX, source, length, refusal);
    free(source);
}

TEST_EACH(a_limit_is_where_the_manual_says, COUNT_OF(SHAPES)) {
    wg_context *gl = open_context(1);
    expect_shape(gl, &SHAPES[row], SHAPES[row].allowed, COMPILES);
    expect_shape(gl, &SHAPES[row], SHAPES[row].refused, SHAPES[row].refusal);
}

// Each function calls the next `calls` times. With `prototypes`, the callers are defined first.
static void expect_chain(wg_context *gl, int length, int calls, bool prototypes,
                         const char *refusal) {
    char *source;
    size_t size;
    FILE *out = open_memstream(&source, &size);
    ck_assert_ptr_nonnull(out);

    for (int index = 0; prototypes && index < length; index++) {
        fprintf(out, "void f%d();", length - 1 - index);
    }
    for (int step = 0; step < length; step++) {
        const int index = prototypes ? length - 1 - step : step;
        fprintf(out, "void f%d() {", index);
        for (int call = 0; index > 0 && call < calls; call++) {
            fprintf(out, "f%d();", index - 1);
        }
        fputs("}", out);
    }
    fprintf(out, IN_MAIN("f%d();"), length - 1);
    fclose(out);

    expect_outcome(gl, VERTEX, source, size, refusal);
    free(source);
}

TEST_EACH(calls_are_limited_by_what_inlining_would_make, 2) {
    wg_context *gl = open_context(1);
    expect_chain(gl, 255, 1, row, COMPILES);
    expect_chain(gl, 256, 1, row, "calls are nested more than 256");
    expect_chain(gl, 10000, 1, row, "calls are nested more than 256");
    expect_chain(gl, 8, 2, row, COMPILES);
    expect_chain(gl, 100, 2, row, "inlined calls make more than 2097152");
    expect_shader(gl, VERTEX, "void f(int a) {} void f(bool a) { f(1); }" IN_MAIN("f(true);"),
                  COMPILES);
}

TEST(macros_that_expand_to_nothing_are_counted_too) {
#define TEN(name) name name name name name name name name name name
    // clang-format off
    expect_shader(open_context(1), VERTEX,
                  "#define A\n#define B" TEN(" A") "\n#define C" TEN(" B") "\n#define D" TEN(" C")
                  "\n#define E" TEN(" D") "\n#define F" TEN(" E") "\n#define G" TEN(" F")
                  "\n#define H" TEN(" G") "\n" TEN(" H") " " MAIN,
                  "more than 2097152 tokens");
    // clang-format on
}

TEST(long_names_cannot_expand_without_bound) {
    char source[1400];
    snprintf(source, sizeof source,
             "#define A a%01000d;\n#define T(x) x x x x x x x x x x\n" IN_MAIN("T(T(T(T(T(A)))))"),
             0);
    expect_shader(open_context(2), VERTEX, source, "more than 33554432 bytes");
}
