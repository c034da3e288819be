// The grammar of expressions. Their rules are in typing/.

#include "glsl/parse/parser.h"

// An expression inside another, which is how the parser comes to call itself.
static node *parse_nested(parser *in, node *(*parse)(parser *in)) {
    descend(in, &in->expression_depth, "brackets and operators");
    node *nested = parse(in);
    in->expression_depth--;
    return nested;
}

static node *parse_arguments(parser *in) {
    expect(in, "(");
    if (is_symbol(in->at, "void") && is_symbol(in->at + 1, ")")) in->at++;

    node_list arguments = {0};
    while (!take_if(in, ")")) {
        if (arguments.first && !take_if(in, ",")) refuse_token(in, "',' or ')'");
        list_add(&arguments, parse_nested(in, parse_assignment));
    }
    return arguments.first;
}

static node *parse_constructor(parser *in) {
    if (is(in->at, "struct")) refuse_at(in->job, in->at, "define the structure beforehand.");

    const specifier specified = parse_specifier(in);
    check_array_specifier(in, &specified);
    return type_constructor(in->job, specified.first, specified.type, parse_arguments(in));
}

static node *parse_name(parser *in) {
    glsl_job *job = in->job;
    const token *name = in->at++;
    if (is_symbol(in->at, "(")) return type_call(job, name, parse_arguments(in));

    symbol *named = look_up(in, name);
    if (!named) refuse_at(job, name, "undeclared identifier.%s", glsl_advice_on(job, name->word));
    if (named->as == AS_FUNCTION) refuse_at(job, name, "this is a function. Call it.");
    if (!is_variable(named)) refuse_at(job, name, "this names a block, and not its instance.");
    return type_variable(job, name, named);
}

static node *parse_primary(parser *in) {
    if (in->at->word->kind == WORD_NUMBER) return parse_number(in);
    if (starts_type(in, in->at)) return parse_constructor(in);
    if (is_identifier(in->at)) return parse_name(in);

    if (is_one_of(in->at, "true false")) {
        const token *truth = in->at++;
        return new_integer(in->job, TYPE_BOOL, truth->line, is(truth, "true"));
    }

    if (!take_if(in, "(")) refuse_token(in, "a value");
    node *inside = parse_nested(in, parse_expression);
    expect(in, ")");
    return inside;
}

// After the dot.
static node *parse_selection(parser *in, node *whole) {
    const token *name = expect_name(in);
    if (!is_symbol(in->at, "(")) return type_field(in->job, name, whole);

    if (parse_arguments(in) || !is(name, "length") || in->job->version == 100) {
        refuse_at(in->job, name, "the only method is length(), of an array in version 300 es.");
    }
    return type_length(in->job, name, whole);
}

static node *parse_postfix(parser *in) {
    node *whole = parse_primary(in);
    for (;;) {
        const token *at = in->at;
        if (take_if(in, ".")) {
            whole = parse_selection(in, whole);
        } else if (take_if(in, "[")) {
            node *index = parse_nested(in, parse_expression);
            expect(in, "]");
            whole = type_index(in->job, at, whole, index);
        } else if (at->word->op >= OP_INCREMENT) {
            whole = type_unary(in->job, in->at++, NODE_POSTFIX, whole);
        } else {
            return whole;
        }
    }
}

static node *parse_unary(parser *in) {
    const token *at = in->at;
    const operator_id op = at->word->assigns ? OP_NONE : at->word->op;
    if (op != OP_PLUS && op != OP_MINUS && op < OP_NOT) return parse_postfix(in);

    in->at++;
    return type_unary(in->job, at, NODE_UNARY, parse_nested(in, parse_unary));
}

// Reads the operators that bind at least as tightly as `loosest`.
static node *parse_binary(parser *in, unsigned loosest) {
    node *left = parse_unary(in);
    for (;;) {
        const token *at = in->at;
        const operator_row *row = &OPERATORS[at->word->op];
        if (at->word->assigns || !row->class || row->binding < loosest) return left;

        in->at++;
        left = type_binary(in->job, at, left, parse_binary(in, row->binding + 1U));
    }
}

static node *parse_conditional(parser *in) {
    node *condition = parse_binary(in, BINDS_LOOSEST_BINARY);
    const token *question = take_if(in, "?");
    if (!question) return condition;
    check_condition(in->job, question->line, condition);

    node *one = parse_nested(in, parse_expression);
    expect(in, ":");
    return type_conditional(in->job, question, condition, one, parse_nested(in, parse_assignment));
}

node *parse_assignment(parser *in) {
    node *target = parse_conditional(in);
    if (!in->at->word->assigns) return target;

    const token *at = in->at++;
    return type_assignment(in->job, at, target, parse_nested(in, parse_assignment));
}

node *parse_expression(parser *in) {
    node *left = parse_assignment(in);
    for (const token *comma; (comma = take_if(in, ","));)
        left = type_comma(in->job, comma, left, parse_assignment(in));
    return left;
}

node *parse_constant_integer(parser *in, const char *what) {
    node *found = parse_nested(in, parse_conditional);
    if (found->value && is_integral(found->type) && is_scalar(found->type)) return found;

    glsl_refuse(in->job, found->line, "", "%s must be a constant integer expression.%s", what,
                found->value ? "" : " Use a literal, a macro or a const.");
}
