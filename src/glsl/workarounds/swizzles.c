// Two uses of swizzles that drivers get wrong.

#include "glsl/workarounds/workarounds.h"

// --- On NVIDIA, `v.x = z = e;` becomes `t = z = e; v.x = t;` -------------------------------------

// Then it cannot matter that the value is evaluated before the target.
static bool is_fixed_place(const node *target) {
    for (; is_selection(target); target = target->first) {
        if (target->kind == NODE_INDEX && !second(target)->value) return false;
    }
    return true;
}

static bool is_chain(const node *at) {
    return at->kind == NODE_ASSIGNMENT && !at->op && second(at)->kind == NODE_ASSIGNMENT &&
           is_fixed_place(at->first);
}

// Each assignment gets a statement, the innermost first.
static void take_apart(glsl_job *job, const node *outer, node_list *statements) {
    if (is_chain(second(outer))) take_apart(job, second(outer), statements);
    evaluate_first(job, second(outer), statements);
}

static void split_within(glsl_job *job, node *at) {
    if (!is_expression(at)) {
        // The head of a loop has no room for statements.
        for (node *child = is_loop(at) ? parts_of(at).body : at->first; child;
             child = child->next) {
            if (at->kind == NODE_BLOCK || !is_expression(child)) split_within(job, child);
        }
        return;
    }

    if (!is_chain(at) || at->first->kind != NODE_SWIZZLE) return;

    node_list statements = {0};
    take_apart(job, at, &statements);
    list_add(&statements, detach_node(job, at));
    replace_node(at, new_statement(job, NODE_BLOCK, at->line, statements.first));
}

void split_swizzled_assignments(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next)
        split_within(job, each->body);
}

// --- On mobile GPUs, `v.zyx[i]` becomes `v[ivec3(2, 1, 0)[i]]` -----------------------------------

static void look_up_component(glsl_job *job, node *at, void *context) {
    (void)context;
    while (at->kind == NODE_INDEX && at->first->kind == NODE_SWIZZLE && !second(at)->value) {
        const node *swizzle = at->first;
        scalar *components = glsl_allocate(job, sizeof(scalar[4]));
        for (unsigned index = 0; index < swizzle->type->rows; index++)
            components[index].i = swizzle->components[index];

        const type *of = vector_type(TYPE_INT, swizzle->type->rows);
        node *index = new_index(job, new_constant(job, of, at->line, components), second(at));
        at->first = pair_of(swizzle->first, index);
    }
}

void index_through_swizzles(glsl_job *job) {
    walk_shader(job, look_up_component, NULL);
}
