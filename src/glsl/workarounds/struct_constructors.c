// PowerVR miscompiles a structure's constructor whose arguments are more than names. So a function
// takes the arguments, and constructs from its parameters.

#include "glsl/workarounds/workarounds.h"

static function *define_maker(glsl_job *job, const type *made) {
    function *maker = new_function(job, "make", made, NO_PRECISION);
    symbol **end = &maker->parameters;
    node_list arguments = {0};
    for (const symbol *field = made->definition->fields; field; field = field->next) {
        *end = new_variable(job, "field", AS_IN_PARAMETER, field->type, field->precision);
        list_add(&arguments, new_reference(job, *end, maker->line));
        end = &(*end)->next;
    }

    node *value = new_expression(job, NODE_CONSTRUCTOR, made, maker->line, arguments.first);
    maker->body = new_statement(job, NODE_BLOCK, maker->line,
                                new_statement(job, NODE_RETURN, maker->line, value));
    maker->next = job->functions;
    return job->functions = maker;
}

// A global's initializer is plain, and must stay a constant expression.
static bool is_plain_operand(const node *at) {
    if (at->value || at->kind == NODE_VARIABLE) return true;
    if (at->kind != NODE_CONSTRUCTOR) return false;

    for (const node *part = at->first; part; part = part->next) {
        if (!is_plain_operand(part)) return false;
    }
    return true;
}

static void wrap(glsl_job *job, node *at, void *context) {
    if (at->kind != NODE_CONSTRUCTOR || at->type->kind != TYPE_STRUCT) return;
    if (is_plain_operand(at)) return;

    void **maker = glsl_pair(job, context, (uintptr_t)at->type);
    if (!*maker) *maker = define_maker(job, at->type);
    replace_node(at, new_call(job, *maker, at->line, at->first));
}

void wrap_struct_constructors(glsl_job *job) {
    void *makers = glsl_allocate(job, 1);
    walk_shader(job, wrap, makers);
}
