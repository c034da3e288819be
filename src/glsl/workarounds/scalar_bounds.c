// Mesa 22 crashes as it simplifies nested min and max that mix vectors and scalars, such as
// max(max(vec2(-1.5, 0.0), x), 7.0). So each bound is as wide as the value.

#include "glsl/workarounds/workarounds.h"

static void widen(glsl_job *job, node *at, void *context) {
    (void)context;
    if (at->kind != NODE_CALL || !at->function->is_built_in) return;
    if (!glsl_list_holds("min max clamp", at->function->name)) return;

    for (node *bound = second(at); bound; bound = bound->next)
        widen_to(job, bound, at->type);
}

void widen_scalar_bounds(glsl_job *job) {
    walk_shader(job, widen, NULL);
}
