// Which arguments make a value of each type.

#include "glsl/typing/typing.h"

static void check_argument(glsl_job *job, const token *at, const node *argument,
                           const type *wanted) {
    if (argument->type == wanted) return;

    refuse_at(job, at, "the constructor needs '%.64s' where it has '%.64s'.%s", wanted->name,
              argument->type->name, conversion_advice(job, argument->type, wanted));
}

// An array or a structure takes one argument of the very type for each of its parts.
static void check_parts(glsl_job *job, const token *at, const type *made, const node *arguments,
                        uint32_t count) {
    if (count != made->length) {
        refuse_at(job, at, "the constructor takes %u arguments, not %u.", made->length, count);
    }

    const symbol *field = made->definition ? made->definition->fields : NULL;
    for (const node *argument = arguments; argument; argument = argument->next) {
        check_argument(job, at, argument, field ? field->type : made->element);
        if (field) field = field->next;
    }
}

static void check_components(glsl_job *job, const token *at, const type *made,
                             const node *arguments) {
    uint32_t given = 0;
    for (const node *argument = arguments; argument; argument = argument->next) {
        if (!is_plain(argument->type)) {
            refuse_at(job, at, "the constructor cannot convert '%.64s'.", argument->type->name);
        }
        if (is_matrix(made) && is_matrix(argument->type)) {
            if (!arguments->next) return;
            refuse_at(job, at, "a matrix that is made from a matrix takes no other argument.");
        }
        if (given >= made->scalars) {
            refuse_at(job, at, "too many arguments: the constructor needs %u components.",
                      made->scalars);
        }
        given += argument->type->scalars;
    }

    if (given > 1 && given < made->scalars) {
        refuse_at(job, at, "not enough data: the constructor needs %u components, and has %u.",
                  made->scalars, given);
    }
}

node *type_constructor(glsl_job *job, const token *at, const type *made, node *arguments) {
    if (without_array(made) == VOID_TYPE || made->samplers) {
        refuse_at(job, at, "this type has no constructor.");
    }
    if (!arguments) refuse_at(job, at, "the constructor has no arguments.");

    uint32_t count = 0;
    for (const node *argument = arguments; argument; argument = argument->next)
        count++;

    if (made->kind == TYPE_ARRAY && made->length == UNSIZED) {
        made = array_type(job, made->element, count);
    }
    check_variable_size(job, at, made);

    if (is_plain(made)) {
        check_components(job, at, made, arguments);
    } else {
        check_parts(job, at, made, arguments, count);
    }
    return settle_expression(job, at,
                             new_expression(job, NODE_CONSTRUCTOR, made, at->line, arguments));
}
