// Expressions, with only the brackets that they need.

#include "glsl/print/print.h"

static binding binding_of(const node *at) {
    switch (at->kind) {
    case NODE_CONSTANT:
        return is_scalar(at->type) && at->value->i < 0 ? BINDS_UNARY : BINDS_POSTFIX;
    case NODE_UNARY: return BINDS_UNARY;
    case NODE_BINARY: return OPERATORS[at->op].binding;
    case NODE_CONDITIONAL: return BINDS_CONDITIONAL;
    case NODE_ASSIGNMENT: return BINDS_ASSIGNMENT;
    case NODE_COMMA: return BINDS_COMMA;
    default: return BINDS_POSTFIX;
    }
}

static void print_list(printer *out, const node *first, binding loosest_first) {
    for (const node *item = first; item; item = item->next) {
        print_expression(out, item, item == first ? loosest_first : BINDS_ASSIGNMENT);
        if (item->next) put(out, ", ");
    }
}

static void print_arguments(printer *out, const node *call) {
    put(out, "(");
    print_list(out, call->first, BINDS_ASSIGNMENT);
    put(out, ")");
}

static void print_selection(printer *out, const node *at) {
    print_expression(out, at->first, BINDS_POSTFIX);
    if (at->kind == NODE_INDEX) {
        put(out, "[");
        print_expression(out, second(at), BINDS_ASSIGNMENT);
        put(out, "]");
        return;
    }

    char letters[5] = "";
    for (unsigned index = 0; at->kind == NODE_SWIZZLE && index < at->type->rows; index++)
        letters[index] = "xyzw"[at->components[index]];

    put(out, ".");
    put(out, at->kind == NODE_SWIZZLE ? letters : native_name_of(out->job, at->symbol));
}

static void print_binary(printer *out, const node *at) {
    const bool assigns = at->kind == NODE_ASSIGNMENT;
    print_expression(out, at->first, assigns ? BINDS_POSTFIX : binding_of(at));
    put(out, " ");
    put(out, OPERATORS[at->op].sign);
    put(out, assigns ? "= " : " ");
    print_expression(out, second(at), assigns ? BINDS_ASSIGNMENT : binding_of(at) + 1);
}

static void print_conditional(printer *out, const node *at) {
    print_expression(out, at->first, BINDS_LOOSEST_BINARY);
    put(out, " ? ");
    print_expression(out, second(at), BINDS_CONDITIONAL);
    put(out, " : ");
    print_expression(out, second(at)->next, BINDS_CONDITIONAL);
}

static void print_bare(printer *out, const node *at) {
    switch (at->kind) {
    case NODE_CONSTANT: print_constant(out, at); break;
    case NODE_VARIABLE: put(out, native_name_of(out->job, at->symbol)); break;
    case NODE_CALL:
        put(out, native_function_name(out->job, at->function));
        print_arguments(out, at);
        break;
    case NODE_CONSTRUCTOR:
        print_type(out, at->type);
        print_arguments(out, at);
        break;
    case NODE_UNARY:
        put(out, OPERATORS[at->op].sign);
        print_expression(out, at->first, BINDS_POSTFIX);
        break;
    case NODE_POSTFIX:
        print_expression(out, at->first, BINDS_POSTFIX);
        put(out, OPERATORS[at->op].sign);
        break;
    case NODE_BINARY:
    case NODE_ASSIGNMENT: print_binary(out, at); break;
    case NODE_CONDITIONAL: print_conditional(out, at); break;
    case NODE_COMMA: print_list(out, at->first, BINDS_COMMA); break;
    default: print_selection(out, at); break;
    }
}

void print_expression(printer *out, const node *at, binding loosest) {
    const bool needs_brackets = binding_of(at) < loosest;
    if (needs_brackets) put(out, "(");
    print_bare(out, at);
    if (needs_brackets) put(out, ")");
}
