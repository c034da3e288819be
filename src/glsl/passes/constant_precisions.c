// A literal has no precision. Where a constant is what makes an operation more precise, as in
// `mediump * const highp`, it reaches the driver as a variable.

#include "glsl/passes/passes.h"

static bool takes_precision_of_operands(const node *at) {
    if (at->value) return false;
    if (at->kind == NODE_CALL) return at->function->is_built_in && !at->first->type->samplers;
    if (at->kind == NODE_CONSTRUCTOR) return is_plain(at->type);
    return at->kind == NODE_BINARY || at->kind == NODE_CONDITIONAL;
}

static void keep_precision(glsl_job *job, node *at, void *context) {
    (void)context;
    if (!takes_precision_of_operands(at)) return;

    // Operands with no precision at all take the printed default, which is highp.
    precision of_others = NO_PRECISION;
    for (const node *operand = at->first; operand; operand = operand->next) {
        if (operand->kind != NODE_CONSTANT) of_others = MAX_OF(of_others, operand->precision);
    }

    for (node *operand = at->first; operand && of_others; operand = operand->next) {
        if (operand->kind != NODE_CONSTANT || operand->precision <= of_others) continue;

        of_others = operand->precision;
        symbol *constant = new_variable(job, "constant", AS_CONSTANT, operand->type, of_others);
        constant->value = operand->value;
        add_global(job, constant, detach_node(job, operand));
        replace_node(operand, new_reference(job, constant, operand->line));
    }
}

void keep_constant_precisions(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next)
        walk_tree(job, each->body, keep_precision, NULL);
}
