// Every value starts at zero: locals, globals, `out` parameters, varyings and outputs.

#include "glsl/language/language.h"
#include "glsl/passes/passes.h"

enum {
    MOST_SPELLED_SCALARS = 64 // more are set in a loop
};

// NULL for a type that is too large to spell out.
static node *new_zero(glsl_job *job, const type *of, int32_t line) {
    static const scalar ZEROS[16];
    if (of->scalars > MOST_SPELLED_SCALARS) return NULL;

    glsl_spend(job, line, 1);
    if (is_plain(of)) return new_constant(job, of, line, ZEROS);

    node_list parts = {0};
    const symbol *field = of->kind == TYPE_STRUCT ? of->definition->fields : NULL;
    for (uint32_t index = 0; index < of->length; index++) {
        list_add(&parts, new_zero(job, field ? field->type : of->element, line));
        if (field) field = field->next;
    }
    return new_expression(job, NODE_CONSTRUCTOR, of, line, parts.first);
}

static void clear(glsl_job *job, node *target, node_list *statements) {
    const type *of = target->type;
    node *zero = new_zero(job, of, target->line);
    if (zero) {
        list_add(statements, new_assignment(job, target, zero));
    } else if (of->kind == TYPE_STRUCT) {
        for (symbol *field = of->definition->fields; field; field = field->next)
            clear(job, new_field(job, copy_tree(job, target), field), statements);
    } else {
        symbol *counter = new_variable(job, "element", AS_LOCAL, scalar_type(TYPE_INT), HIGHP);
        counter->line = target->line;

        node_list body = {0};
        clear(job, new_index(job, target, new_reference(job, counter, target->line)), &body);
        list_add(statements, new_counted_loop(job, counter, of->length, body.first));
    }
}

static void clear_variable(glsl_job *job, symbol *variable, node_list *statements) {
    const bool is_output = variable->as == AS_OUTPUT || variable->as == AS_BUILT_IN_OUTPUT;
    if (!is_output || variable->type->kind != TYPE_ARRAY) {
        clear(job, new_reference(job, variable, variable->line), statements);
        return;
    }

    // These take only constant indices, and a driver may give gl_SampleMask no size.
    for (uint32_t element = 0; element < variable->type->length; element++) {
        node *index = new_integer(job, TYPE_INT, variable->line, (int32_t)element);
        clear(job, new_index(job, new_reference(job, variable, variable->line), index), statements);
    }
}

// Gives the declaration an initializer, or else adds statements to the list.
static void clear_declared(glsl_job *job, node *declaration, node_list *statements) {
    symbol *variable = declaration->symbol;
    if (declaration->first) return;

    if (is_private(variable)) declaration->first = new_zero(job, variable->type, variable->line);

    const bool is_written =
        is_private(variable) || variable->as == AS_VARYING_OUT || variable->as == AS_OUTPUT;
    if (is_written && !declaration->first) clear_variable(job, variable, statements);
}

static void clear_locals(glsl_job *job, node *block, void *context) {
    (void)context;
    if (block->kind != NODE_BLOCK) return;

    node_list statements = {0};
    for (node *statement = block->first, *next; statement; statement = next) {
        next = statement->next;
        list_add(&statements, statement);
        if (statement->kind == NODE_DECLARATION) clear_declared(job, statement, &statements);
    }
}

static void clear_built_in_outputs(glsl_job *job, node_list *statements) {
    if (is_vertex_shader(job) && !find_built_in(job, "gl_Position")) {
        glsl_declare_built_in(job, &(token){glsl_intern_name(job, "gl_Position"), .line = 1});
    }

    for (symbol *each = job->built_ins; each; each = each->next) {
        const bool is_needed = each->is_used || is_spelled(each->name, "gl_Position");
        if (each->as == AS_BUILT_IN_OUTPUT && is_needed) clear_variable(job, each, statements);
    }
}

// Mesa warns of a read that comes before any write in the text, so the function goes first.
static void run_before_main(glsl_job *job, node *statements) {
    function *start = new_function(job, "start", VOID_TYPE, NO_PRECISION);
    start->body = new_statement(job, NODE_BLOCK, start->line, statements);
    start->next = job->functions;
    job->functions = start;

    node_list call = {0};
    list_add(&call, new_call(job, start, start->line, NULL));
    prepend_statements(job->main->body, &call);
}

void start_at_zero(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next) {
        walk_tree(job, each->body, clear_locals, NULL);

        node_list statements = {0};
        for (symbol *parameter = each->parameters; parameter; parameter = parameter->next) {
            if (parameter->as == AS_OUT_PARAMETER) clear_variable(job, parameter, &statements);
        }
        prepend_statements(each->body, &statements);
    }

    node_list statements = {0};
    clear_built_in_outputs(job, &statements);
    for (node *declaration = job->globals->first; declaration; declaration = declaration->next)
        clear_declared(job, declaration, &statements);
    if (statements.first) run_before_main(job, statements.first);
}
