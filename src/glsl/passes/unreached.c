// Marks what main needs, and drops the other functions and variables. All is read from last to
// first, so each use is seen before its declaration.

#include "glsl/passes/passes.h"

// A program shows these whether main needs them or not.
static bool is_always_kept(const symbol *variable) {
    return variable->as == AS_VARYING_OUT || is_block_instance(variable) ||
           (variable->as == AS_OUTPUT && variable->is_used);
}

static bool is_unneeded(const node *at) {
    if (at->kind != NODE_DECLARATION || (at->first && at->first->has_effects)) return false;
    return !at->symbol->is_reached && !is_always_kept(at->symbol);
}

static node *reversed(node *first) {
    node *last = NULL;
    for (node *next; first; first = next) {
        next = first->next;
        first->next = last;
        last = first;
    }
    return last;
}

static void reach(node *at) {
    if (at->kind == NODE_CALL) at->function->is_reached = true;
    if (at->kind == NODE_VARIABLE) {
        at->symbol->is_reached = true;
        if (at->symbol->block) at->symbol->block->is_reached = true;
    }

    node *child = reversed(at->first);
    at->first = NULL;
    for (node *next; child; child = next) {
        next = child->next;
        if (is_unneeded(child)) continue;

        reach(child);
        child->next = at->first;
        at->first = child;
    }
}

void drop_unreached(glsl_job *job) {
    function *callers_first = NULL;
    for (function *each = job->functions; each; each = each->next) {
        each->next_in_order = callers_first;
        callers_first = each;
    }

    job->main->is_reached = true;
    job->functions = NULL;
    for (function *each = callers_first; each; each = each->next_in_order) {
        if (!each->is_reached) continue;

        reach(each->body);
        each->next = job->functions;
        job->functions = each;
    }
    reach(job->globals);
}
