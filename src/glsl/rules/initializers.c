// What may initialize a global variable. The specification wants a constant expression. So many
// pages of version 100 use uniforms and other globals that browsers let those pass.

#include "glsl/rules/rules.h"

static void check_part(glsl_job *job, node *at, void *context) {
    const symbol *declared = context;
    const symbol *read = at->kind == NODE_VARIABLE && !at->value ? at->symbol : NULL;

    const bool reads_input = read && read->as != AS_GLOBAL && read->as != AS_UNIFORM;
    const bool samples = at->kind == NODE_CALL && at->first && at->first->type->samplers;
    if (job->version == 100 ? !reads_input && !samples && !at->has_effects : at->value != NULL)
        return;

    const char *culprit = read                    ? read->name->text
                          : at->kind == NODE_CALL ? at->function->name->text
                          : is_step(at)           ? OPERATORS[at->op].sign
                                                  : "=";
    glsl_refuse(job, declared->line, "=",
                "global variable initializers must be constant expressions, and may not use "
                "'%.64s'. Assign '%.64s' in main().",
                culprit, declared->name->text);
}

void check_global_initializers(glsl_job *job) {
    for (const node *declaration = job->globals->first; declaration;
         declaration = declaration->next) {
        node *initializer = declaration->first;
        if (!initializer || initializer->value) continue;

        walk_tree(job, initializer, check_part, declaration->symbol);
    }
}
