// The rules that take a whole shader to judge. Each refuses the shader or returns.

#ifndef GLSL_RULES_H
#define GLSL_RULES_H

#include "glsl/tree.h"

// On the shader as it was written.
void check_global_initializers(glsl_job *job);
void check_appendix_a(glsl_job *job);
void check_outputs(glsl_job *job);
void size_distances(glsl_job *job);

// Also puts each of the job's functions after those that it calls.
void check_call_graph(glsl_job *job);

// On what is left for the driver.
void check_loops_can_end(glsl_job *job);
void foresee_unrolling(glsl_job *job);
void check_weight(glsl_job *job);

// For a pass that comes after the verdict. Neither refuses.
void weigh_again(glsl_job *job);
uint64_t weight_of_tree(glsl_job *job, node *root);

// Of one node, without its children or its callee.
uint64_t weight_of(const node *at);

// docs/shaders.md states both. A heavier shader is refused. With the quirk bound_compile_time, one
// that is heavier than the second does not link.
enum {
    MOST_WEIGHT = 1 << 20,
    MOST_WEIGHT_IN_SOFTWARE = 1 << 16
};

#endif
