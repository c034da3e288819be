// Foresees which loops a driver unrolls, by Mesa's rule.

#include "glsl/rules/rules.h"

enum {
    MOST_UNROLLED_ROUNDS = 32,
    MOST_UNROLLED_OPERATIONS = 832,
    MANY_OPERATIONS = 1 << 20 // counts stop here, so that none can overflow
};

static double number_in(const node *constant) {
    if (constant->type->kind == TYPE_FLOAT) return constant->value->f;
    return constant->type->kind == TYPE_INT ? constant->value->i : (double)constant->value->u;
}

static bool counts_between_constants(loop_parts loop) {
    const node *start = loop.start->first, *condition = loop.condition, *step = loop.step;
    if (!start || start->kind != NODE_DECLARATION || !start->first) return false;

    const symbol *index = start->symbol;
    if (!start->first->value || !is_numeric(index->type) || !is_scalar(index->type)) return false;
    if (condition->kind != NODE_BINARY || !names(condition->first, index)) return false;
    if (!second(condition)->value || !step->first || !names(step->first, index)) return false;
    return is_step(step) || (step->kind == NODE_ASSIGNMENT && second(step)->value);
}

// To within one. 0 if that is not known, or many.
static uint32_t count_rounds(loop_parts loop) {
    if (!counts_between_constants(loop)) return 0;

    const double span = number_in(second(loop.condition)) - number_in(loop.start->first->first);
    const double ratio = span / (is_step(loop.step) ? 1 : number_in(second(loop.step)));
    const double rounds = ratio < 0 ? -ratio : ratio;
    return rounds <= MOST_UNROLLED_ROUNDS ? MAX_OF((uint32_t)rounds, 1) : 0;
}

static uint32_t count_operations(node *at) {
    uint32_t operations = weight_of(at) != 0;
    if (calls_own_function(at)) operations += at->function->operations;
    for (node *child = at->first; child; child = child->next) {
        operations += count_operations(child);
        operations = MIN_OF(operations, (uint32_t)MANY_OPERATIONS);
    }
    if (!is_loop(at)) return operations;

    const uint32_t rounds = count_rounds(parts_of(at));
    at->stays_loop = !rounds || rounds * operations > MOST_UNROLLED_OPERATIONS;
    at->unrolled_rounds = at->stays_loop ? 0 : rounds;
    return at->stays_loop ? operations : rounds * operations;
}

// Callees come first.
void foresee_unrolling(glsl_job *job) {
    for (function *each = job->functions; each; each = each->next)
        each->operations = count_operations(each->body);
}
