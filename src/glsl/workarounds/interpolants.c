// Mesa 22 crashes on interpolateAtCentroid and its like where it has narrowed the input to 16 bits.
// So such an input is highp, which the vertex shader's output need not match.

#include "glsl/workarounds/workarounds.h"

static void raise_input(glsl_job *job, node *at, void *context) {
    (void)job;
    (void)context;
    if (at->kind != NODE_CALL || !at->function->is_built_in) return;

    if (starts_with(at->function->name->text, "interpolateAt")) {
        root_variable(at->first)->precision = HIGHP;
    }
}

void raise_interpolants(glsl_job *job) {
    if (job->extensions & WITH(OES_shader_multisample_interpolation))
        walk_shader(job, raise_input, NULL);
}
