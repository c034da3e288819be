// Mali and NVIDIA get constructors wrong whose arguments are not scalars, so they are spelled out:
//
//   vec4(a * b, 1.0)   becomes   (t = a * b, vec4(t[0], t[1], t[2], 1.0))

#include "glsl/workarounds/workarounds.h"

static node *element_of(glsl_job *job, node *whole, unsigned index) {
    return new_index(job, whole, new_integer(job, TYPE_INT, whole->line, (int32_t)index));
}

// Of a variable or a constant.
static node *component_of(glsl_job *job, const node *whole, unsigned column, unsigned row) {
    const type *of = whole->type;
    if (whole->kind != NODE_VARIABLE) {
        const scalar *value = &whole->value[column * of->rows + row];
        return new_constant(job, scalar_type(of->kind), whole->line, value);
    }

    node *part = new_reference(job, whole->symbol, whole->line);
    if (is_matrix(of)) part = element_of(job, part, column);
    return is_scalar(of) ? part : element_of(job, part, row);
}

// What the other matrix lacks comes from the identity.
static node *list_resized(glsl_job *job, const type *made, const node *from) {
    static const scalar IDENTITY[] = {{.f = 0}, {.f = 1}};

    node_list all = {0};
    for (unsigned index = 0; index < made->scalars; index++) {
        const unsigned column = index / made->rows, row = index % made->rows;
        if (column < from->type->columns && row < from->type->rows) {
            list_add(&all, component_of(job, from, column, row));
        } else {
            list_add(&all, new_constant(job, scalar_type(TYPE_FLOAT), from->line,
                                        &IDENTITY[column == row]));
        }
    }
    return all.first;
}

static node *list_in_order(glsl_job *job, const type *made, const node *arguments) {
    node_list all = {0};
    unsigned missing = made->scalars;
    for (const node *from = arguments; from; from = from->next) {
        const unsigned rows = from->type->rows;
        for (unsigned index = 0; index < from->type->scalars && missing; index++, missing--)
            list_add(&all, component_of(job, from, index / rows, index % rows));
    }
    return all.first;
}

static bool has_wide_argument(const node *constructor) {
    for (const node *argument = constructor->first; argument; argument = argument->next) {
        if (!is_scalar(argument->type)) return true;
    }
    return false;
}

static void spell_out(glsl_job *job, node *at, void *context) {
    (void)context;
    if (at->kind != NODE_CONSTRUCTOR || at->value || !is_plain(at->type)) return;
    if (!has_wide_argument(at)) return;

    // One argument's effects may change a variable that another names.
    node_list steps = {0};
    for (node *argument = at->first; argument; argument = argument->next) {
        if (at->has_effects || argument->kind != NODE_VARIABLE)
            evaluate_first(job, argument, &steps);
    }

    const bool resizes = is_matrix(at->type) && is_matrix(promised(at->first)->type);
    at->first = (resizes ? list_resized : list_in_order)(job, at->type, at->first);
    if (!steps.first) return;

    list_add(&steps, detach_node(job, at));
    replace_with_sequence(job, at, &steps);
}

void spell_out_components(glsl_job *job) {
    walk_shader(job, spell_out, NULL);
}
