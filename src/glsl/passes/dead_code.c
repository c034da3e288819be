// Drops what never runs, and values that nothing takes. Among those are all that version 100 allows
// and a driver may not: a sampler as a statement, and ?: on void.

#include "glsl/passes/passes.h"

static node *new_comma(glsl_job *job, node *left, node *right) {
    if (!left || !right) return left ? left : right;
    return new_expression(job, NODE_COMMA, right->type, left->line, pair_of(left, right));
}

static node *effects_of(glsl_job *job, node *at);

static node *as_integer(glsl_job *job, node *branch) {
    node *zero = new_integer(job, TYPE_INT, promised(branch)->line, 0);
    return new_comma(job, effects_of(job, branch), zero);
}

// An expression that has only the effects of this one, or NULL if there are none.
static node *effects_of(glsl_job *job, node *at) {
    if (!at->has_effects) return NULL;

    node *one = at->first, *other = one ? one->next : NULL;
    if (is_selection(at) || at->kind == NODE_COMMA) {
        // The left of a comma has been through here already.
        node *left = at->kind == NODE_COMMA ? one : effects_of(job, promised(one));
        return new_comma(job, left, other ? effects_of(job, other) : NULL);
    }

    if (at->kind == NODE_CONDITIONAL && at->type == VOID_TYPE) {
        node *last = promised(other)->next;
        at->type = scalar_type(TYPE_INT);
        at->first = siblings(one, as_integer(job, other), as_integer(job, last), NULL);
    }
    return at;
}

static bool ends_in_jump(const node *statement) {
    if (statement->kind != NODE_BLOCK) return is_jump(statement);

    const node *last = last_child(statement);
    return last && ends_in_jump(last);
}

static void tidy_block(glsl_job *job, node *block) {
    node_list kept = {0};
    bool can_run = true;
    for (node *statement = block->first, *next; statement; statement = next) {
        next = statement->next;
        can_run |= statement->kind == NODE_CASE;

        node *needed = is_expression(statement) ? effects_of(job, statement) : statement;
        if (!can_run || !needed || (needed->kind == NODE_BLOCK && !needed->first)) continue;

        list_add(&kept, needed);
        can_run = !ends_in_jump(needed);
    }
    block->first = kept.first;
}

static void tidy_comma(glsl_job *job, node *comma) {
    node *right = second(comma);
    node *left = effects_of(job, comma->first);
    if (left) {
        comma->first = pair_of(left, right);
    } else {
        replace_node(comma, right);
    }
}

static void tidy_step(glsl_job *job, node *step) {
    if (!is_expression(step)) return;

    const node *effects = effects_of(job, step);
    replace_node(step, effects ? effects : new_statement(job, NODE_NOTHING, step->line, NULL));
}

static void tidy(glsl_job *job, node *at, void *context) {
    (void)context;
    switch (at->kind) {
    case NODE_BLOCK: tidy_block(job, at); break;
    case NODE_COMMA: tidy_comma(job, at); break;
    case NODE_FOR: tidy_step(job, parts_of(at).step); break;
    case NODE_IF:
    case NODE_CONDITIONAL:
        if (at->first->value) replace_node(at, at->first->value->u ? second(at) : second(at)->next);
        break;
    default: break;
    }
}

void drop_dead_code(glsl_job *job) {
    walk_shader(job, tidy, NULL);
}
