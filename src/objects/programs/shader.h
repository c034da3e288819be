// Shaders, and the result of compiling one.

#ifndef SHADER_H
#define SHADER_H

#include "glsl/gate.h"
#include "objects/programs/program.h"

// One compileShader. It has a native shader of its own, and a link that is still running holds it,
// so a later compile can change nothing that an earlier link uses.
typedef struct compilation {
    uint32_t references;
    gated_shader gated;
    GLuint native; // 0 if the gate refused
    bool pending;  // the driver has not been asked for the outcome
    bool compiled;
    char *log; // may be NULL
} compilation;

typedef struct shader {
    object base;
    shader_stage stage;
    char *source; // NULL until shaderSource
    size_t source_length;
    compilation *compilation; // NULL until compileShader
} shader;

static inline const char *stage_name(shader_stage stage) {
    return stage == STAGE_VERTEX ? "vertex" : "fragment";
}

// Takes NULL too. The native context must be current.
void compilation_release(compilation *self);

// `prefix` (which may be NULL), then the log of a native shader or program in the page's names.
// A string to free, or NULL without memory.
char *read_native_log(GLuint native, PFNGLGETSHADERIVPROC get_parameter,
                      PFNGLGETSHADERINFOLOGPROC get_log, const char *prefix);

// Asks the driver for the answers of getShaderPrecisionFormat.
void read_precisions(program_state *state);

#endif
