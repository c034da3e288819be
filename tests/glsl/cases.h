// Tables of shaders that must compile, or must be refused with a certain sentence.

#ifndef CASES_H
#define CASES_H

#include "support.h"

#define ES3 "#version 300 es\n"
#define MAIN "void main() {}"
#define IN_MAIN(statements) "void main() { " statements " }"
#define MEDIUMP "precision mediump float; "

#define VERTEX WG_VERTEX_SHADER
#define FRAGMENT WG_FRAGMENT_SHADER
#define COMPILES NULL

typedef struct shader_case {
    uint32_t webgl;
    wg_enum stage;
    const char *source;
    const char *refusal; // a part of the log, or COMPILES
} shader_case;

static inline void expect_outcome(wg_context *gl, wg_enum stage, const char *source, size_t length,
                                  const char *refusal) {
    const wg_shader shader = wg_createShader(gl, stage);
    wg_shaderSource_length(gl, shader, source, length);
    wg_compileShader(gl, shader);

    const bool compiled = wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).u;
    const char *log = wg_getShaderInfoLog(gl, shader);
    ck_assert_msg(refusal ? !compiled && strstr(log, refusal) : compiled,
                  "%.300s\nshould give \"%s\", but %s: %.300s", source, refusal ? refusal : "",
                  compiled ? "compiled" : "failed", log);
    wg_deleteShader(gl, shader);
}

static inline void expect_shader(wg_context *gl, wg_enum stage, const char *source,
                                 const char *refusal) {
    expect_outcome(gl, stage, source, strlen(source), refusal);
}

static inline void run_cases(const shader_case *cases, size_t count) {
    wg_context *contexts[] = {NULL, open_context(1), open_context(2)};
    for (const shader_case *at = cases; at < cases + count; at++) {
        expect_shader(contexts[at->webgl], at->stage, at->source, at->refusal);
    }
}

// TEST_CASES(name, {...}, {...}) is a test of those rows.
#define TEST_CASES(name, ...)                                                                      \
    TEST(name) {                                                                                   \
        static const shader_case cases[] = {__VA_ARGS__};                                          \
        run_cases(cases, COUNT_OF(cases));                                                         \
    }

#endif
