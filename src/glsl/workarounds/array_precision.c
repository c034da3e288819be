// SwiftShader's compiler crashes on a function's array below highp that is given all zeros at once.

#include "glsl/workarounds/workarounds.h"

static void raise_array(const type *of, uint8_t *held) {
    if (of->kind == TYPE_ARRAY && *held != NO_PRECISION) *held = HIGHP;
}

static void raise_local(glsl_job *job, node *at, void *context) {
    (void)job;
    (void)context;
    if (at->kind == NODE_DECLARATION) raise_array(at->symbol->type, &at->symbol->precision);
}

void raise_local_arrays(glsl_job *job) {
    for (function *each = job->functions; each; each = each->next) {
        walk_tree(job, each->body, raise_local, NULL);
        for (symbol *parameter = each->parameters; parameter; parameter = parameter->next)
            raise_array(parameter->type, &parameter->precision);

        if (each->result->kind == TYPE_ARRAY && each->precision != NO_PRECISION)
            each->precision = HIGHP;
    }
}
