// Refuses a loop that plainly never ends, as Chromium does. It would hang a GPU. A loop that only
// may not end is not found.

#include "glsl/rules/rules.h"

enum {
    BY_BREAK = 1,
    BY_LEAVING_FUNCTION = 2
};

static bool is_always_true(const node *condition) {
    if (condition->kind == NODE_NOTHING) return true;

    const symbol *variable = condition->kind == NODE_VARIABLE ? condition->symbol : NULL;
    if (variable && variable->declaration && !variable->writes) {
        condition = variable->declaration->first;
    }
    return condition && condition->value && condition->value->u;
}

// Returns the ways out of the statement.
static unsigned check_statement(glsl_job *job, const node *at) {
    if (is_expression(at)) return 0;
    if (at->kind == NODE_BREAK) return BY_BREAK;
    if (at->kind == NODE_RETURN || at->kind == NODE_DISCARD) return BY_LEAVING_FUNCTION;

    unsigned ways = 0;
    for (const node *child = at->first; child; child = child->next)
        ways |= check_statement(job, child);

    if (at->kind == NODE_FOR && !ways && is_always_true(parts_of(at).condition)) {
        refuse_at(job, at->keyword, "Infinite loop detected: nothing ends it. Add a break.");
    }
    return is_loop(at) || at->kind == NODE_SWITCH ? ways & ~BY_BREAK : ways;
}

void check_loops_can_end(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next)
        check_statement(job, each->body);
}
