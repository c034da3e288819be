// Adreno miscompiles the loops that set arrays to zero, so each element gets a statement.

#include "glsl/workarounds/workarounds.h"

// Past this the loops stay, so that the pass cannot make a shader too long.
#define MOST_SPENT (MOST_TOKENS / 2)

typedef struct round {
    const symbol *counter;
    int32_t number;
} round;

static void fix_counter(glsl_job *job, node *at, void *context) {
    const round *now = context;
    if (names(at, now->counter))
        replace_node(at, new_integer(job, TYPE_INT, at->line, now->number));
}

// A pass made the loop, and unlike a cut in a chain it has a body.
static bool is_zeroing(const node *at) {
    return at->kind == NODE_FOR && !at->keyword && parts_of(at).body->first;
}

static void unroll(glsl_job *job, node *at, void *context) {
    (void)context;
    if (!is_zeroing(at) || job->tokens_spent > MOST_SPENT) return;

    const loop_parts loop = parts_of(at);
    node_list statements = {0};
    round now = {loop.start->first->symbol, 0};
    for (; now.number < second(loop.condition)->value->i; now.number++) {
        for (const node *original = loop.body->first; original; original = original->next) {
            list_add(&statements, copy_tree(job, original));
            walk_tree(job, statements.last, fix_counter, &now);
        }
    }
    replace_node(at, new_statement(job, NODE_BLOCK, at->line, statements.first));
}

void unroll_zeroing(glsl_job *job) {
    walk_shader(job, unroll, NULL);
}
