// A label can skip a declaration and still see the variable, which then has no value. So variables
// are declared before their switch, where they start at zero.

#include "glsl/passes/passes.h"

static void hoist(glsl_job *job, node *at, void *context) {
    (void)context;
    if (at->kind != NODE_SWITCH) return;

    node_list before = {0}, cases = {0};
    for (node *statement = second(at)->first, *next; statement; statement = next) {
        next = statement->next;
        list_add(statement->kind == NODE_DECLARATION ? &before : &cases, statement);
        if (statement->kind != NODE_DECLARATION || statement->symbol->as == AS_CONSTANT) continue;

        node *initializer = statement->first;
        if (!initializer) continue;

        statement->first = NULL;
        node *variable = new_reference(job, statement->symbol, statement->line);
        list_add(&cases, new_assignment(job, variable, initializer));
    }
    second(at)->first = cases.first;
    if (!before.first) return;

    list_add(&before, detach_node(job, at));
    replace_node(at, new_statement(job, NODE_BLOCK, at->line, before.first));
}

void hoist_switch_variables(glsl_job *job) {
    walk_shader(job, hoist, NULL);
}
