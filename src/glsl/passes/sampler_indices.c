// Only a constant may choose a sampler in version 300, and version 100 lets a loop's index do it:
//
//   texture2D(maps[i], uv + d)   becomes   (t = uv + d, i <= 0 ? texture(maps[0], t) : ...)

#include "glsl/passes/passes.h"

// The first index that is not constant on the way to an argument's samplers, or NULL.
static node *find_open_index(const node *call) {
    for (node *argument = call->first; argument; argument = argument->next) {
        if (!argument->type->samplers) continue;

        for (node *part = argument; is_selection(part); part = part->first) {
            if (part->kind == NODE_INDEX && !second(part)->value) return second(part);
        }
    }
    return NULL;
}

static void evaluate_arguments_first(glsl_job *job, const node *call, node_list *assignments) {
    const symbol *parameter = call->function->parameters;
    for (node *argument = call->first; argument; argument = argument->next) {
        if (argument->type->samplers || is_passed_out(parameter)) {
            for (const node *part = argument; is_selection(part); part = part->first) {
                if (part->kind == NODE_INDEX) evaluate_first(job, second(part), assignments);
            }
        } else {
            evaluate_first(job, argument, assignments);
        }
        parameter = parameter->next;
    }
}

static uint32_t count_choices(const node *call, const node *index) {
    for (const node *argument = call->first;; argument = argument->next) {
        for (const node *part = argument; is_selection(part); part = part->first) {
            if (part->first->next == index) return part->first->type->length;
        }
    }
}

// Copies of the call with constant indices, and the conditions that choose among them.
static node *spell_out(glsl_job *job, const node *call) {
    node *index = find_open_index(call);
    if (!index) {
        node *copy = copy_tree(job, call);
        if (call->type != VOID_TYPE) return copy;

        node *zero = new_integer(job, TYPE_INT, call->line, 0);
        return new_expression(job, NODE_COMMA, zero->type, call->line, pair_of(copy, zero));
    }

    const node open = *index;
    node *rest = NULL;
    for (uint32_t choice = count_choices(call, index); choice-- > 0;) {
        node *constant = new_integer(job, open.type->kind, call->line, (int32_t)choice);
        replace_node(index, constant);
        node *chosen = spell_out(job, call);

        if (rest) {
            node *condition = new_operation(job, NODE_BINARY, OP_AT_MOST, scalar_type(TYPE_BOOL),
                                            pair_of(copy_tree(job, &open), constant));
            chosen = new_expression(job, NODE_CONDITIONAL, chosen->type, call->line,
                                    siblings(condition, chosen, rest, NULL));
        }
        rest = chosen;
    }
    replace_node(index, &open);
    return rest;
}

// Each choice is one more level of the tree.
static void check_choices(glsl_job *job, const node *call) {
    uint64_t choices = 1;
    for (const node *argument = call->first; argument; argument = argument->next) {
        for (const node *part = argument; argument->type->samplers && is_selection(part);
             part = part->first) {
            if (part->kind != NODE_INDEX || second(part)->value) continue;

            choices *= part->first->type->length;
            if (choices <= MOST_NESTING) continue;

            glsl_refuse(job, call->line, call->function->name->text,
                        "the indices choose among more than %d samplers.", MOST_NESTING);
        }
    }
}

static void rewrite_call(glsl_job *job, node *at, void *context) {
    (void)context;
    if (at->kind != NODE_CALL || !find_open_index(at)) return;
    check_choices(job, at);

    node_list steps = {0};
    evaluate_arguments_first(job, at, &steps);
    list_add(&steps, spell_out(job, at));
    replace_with_sequence(job, at, &steps);
}

void spell_out_sampler_indices(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next)
        walk_tree(job, each->body, rewrite_call, NULL);
}
