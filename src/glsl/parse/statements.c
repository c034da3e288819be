// Statements. The branches of an `if` and the body of a loop are always blocks in the tree.

#include "glsl/parse/parser.h"

static void parse_statement(parser *in, node_list *out);

static node *nothing(parser *in) {
    return new_statement(in->job, NODE_NOTHING, in->at->line, NULL);
}

node *parse_braces(parser *in) {
    const token *opening = expect(in, "{");
    node_list statements = {0};
    while (!take_if(in, "}")) {
        if (is_end(in->at)) {
            refuse_token(in, glsl_format(in->job, "the '}' for line %d", opening->line));
        }
        parse_statement(in, &statements);
    }
    return new_statement(in->job, NODE_BLOCK, opening->line, statements.first);
}

// One statement or several in braces, as a block in the scope that is open.
static node *parse_inner(parser *in) {
    descend(in, &in->statement_depth, "statements");

    node *block;
    if (is_symbol(in->at, "{")) {
        block = parse_braces(in);
    } else {
        const int32_t line = in->at->line;
        node_list statements = {0};
        parse_statement(in, &statements);
        block = new_statement(in->job, NODE_BLOCK, line, statements.first);
    }

    in->statement_depth--;
    return block;
}

static node *parse_in_new_scope(parser *in) {
    scope inner;
    open_scope(in, &inner);
    node *block = parse_inner(in);
    close_scope(in);
    return block;
}

static node *parse_in_brackets(parser *in) {
    expect(in, "(");
    node *expression = parse_expression(in);
    expect(in, ")");
    return expression;
}

// A declaration, an expression, or nothing, with its semicolon.
static void parse_simple(parser *in, node_list *out) {
    if (take_if(in, ";")) return;
    if (starts_declaration(in)) {
        parse_declaration(in, out);
        return;
    }

    const token *first = in->at;
    node *expression = parse_expression(in);
    expect(in, ";");
    if (without_array(expression->type)->kind == TYPE_BLOCK) {
        refuse_at(in->job, first, "a uniform block is no value. Select one of its fields.");
    }
    list_add(out, expression);
}

// --- Choices -------------------------------------------------------------------------------------

static node *parse_if(parser *in, const token *keyword) {
    node *condition = parse_in_brackets(in);
    check_condition(in->job, keyword->line, condition);

    node *one = parse_in_new_scope(in);
    node *other = take_if(in, "else") ? parse_in_new_scope(in)
                                      : new_statement(in->job, NODE_BLOCK, keyword->line, NULL);
    return new_statement(in->job, NODE_IF, keyword->line, siblings(condition, one, other, NULL));
}

static node *parse_label(parser *in, const node *selector) {
    glsl_job *job = in->job;
    const token *keyword = in->at++;
    node *value = is(keyword, "case") ? parse_constant_integer(in, "a case label") : NULL;
    expect(in, ":");

    if (value && value->type != selector->type) {
        refuse_at(job, keyword, "the label is '%s', and the switch is on '%s'.", value->type->name,
                  selector->type->name);
    }

    void **earlier =
        value ? glsl_pair(job, selector, value->value->u) : glsl_pair(job, &selector->first, 0);
    if (*earlier) {
        refuse_at(job, keyword, "duplicate label: line %d has it too.", ((node *)*earlier)->line);
    }
    return *earlier = new_statement(job, NODE_CASE, keyword->line, value);
}

static node *parse_cases(parser *in, const token *keyword, const node *selector) {
    expect(in, "{");
    node_list statements = {0};
    bool ends_in_label = false;

    while (!take_if(in, "}")) {
        ends_in_label = is_symbol(in->at, "case") || is_symbol(in->at, "default");
        if (ends_in_label) {
            list_add(&statements, parse_label(in, selector));
        } else if (statements.first) {
            parse_statement(in, &statements);
        } else {
            refuse_token(in, "a label before the first statement of a switch");
        }
    }

    if (ends_in_label) {
        refuse_at(in->job, keyword, "the last label has no statement after it. Add 'break;'.");
    }
    return new_statement(in->job, NODE_BLOCK, keyword->line, statements.first);
}

static node *parse_switch(parser *in, const token *keyword) {
    node *selector = parse_in_brackets(in);
    if (!is_integral(selector->type) || !is_scalar(selector->type)) {
        refuse_at(in->job, keyword, "a switch needs an int or a uint, and this is '%.64s'.",
                  selector->type->name);
    }

    scope inner;
    open_scope(in, &inner);
    descend(in, &in->statement_depth, "statements");
    in->switch_depth++;
    node *cases = parse_cases(in, keyword, selector);
    in->switch_depth--;
    in->statement_depth--;
    close_scope(in);
    return new_statement(in->job, NODE_SWITCH, keyword->line, pair_of(selector, cases));
}

// --- Loops ---------------------------------------------------------------------------------------

// `bool more = next()` becomes a declaration at the loop's start, and an assignment.
static node *parse_declared_condition(parser *in, node_list *start) {
    const qualifiers qualified = parse_qualifiers(in, ON_VARIABLE);
    const declaration_head head = parse_declaration_head(in, &qualified);
    if (!is_identifier(in->at) || !is_symbol(in->at + 1, "=")) {
        refuse_token(in, "a name and its initializer");
    }

    node *declaration = parse_declarator(in, &head);
    symbol *variable = declaration->symbol;
    node *value = declaration->first;
    if (variable->as == AS_CONSTANT) return value;

    declaration->first = NULL;
    variable->writes++;
    list_add(start, declaration);
    return new_assignment(in->job, new_reference(in->job, variable, variable->line), value);
}

static node *parse_condition(parser *in, node_list *start) {
    node *condition =
        starts_declaration(in) ? parse_declared_condition(in, start) : parse_expression(in);
    check_condition(in->job, condition->line, condition);
    return condition;
}

static node *new_loop(parser *in, const token *keyword, loop_parts parts) {
    node *loop = new_statement(in->job, is(keyword, "do") ? NODE_DO : NODE_FOR, keyword->line,
                               siblings(parts.start, parts.condition, parts.step, parts.body));
    loop->keyword = keyword;
    return loop;
}

// `for` or `while`. The header and the body share one scope.
static node *parse_loop(parser *in, const token *keyword) {
    scope inner;
    open_scope(in, &inner);
    expect(in, "(");

    const int32_t start_line = in->at->line;
    node_list start = {0};
    loop_parts parts;
    if (is(keyword, "for")) {
        parse_simple(in, &start);
        parts.condition = is_symbol(in->at, ";") ? nothing(in) : parse_condition(in, &start);
        expect(in, ";");
        parts.step = is_symbol(in->at, ")") ? nothing(in) : parse_expression(in);
    } else {
        parts.condition = parse_condition(in, &start);
        parts.step = nothing(in);
    }
    expect(in, ")");
    parts.start = new_statement(in->job, NODE_BLOCK, start_line, start.first);

    in->loop_depth++;
    parts.body = parse_inner(in);
    in->loop_depth--;
    close_scope(in);
    return new_loop(in, keyword, parts);
}

static node *parse_do(parser *in, const token *keyword) {
    loop_parts parts = {
        .start = new_statement(in->job, NODE_BLOCK, keyword->line, NULL),
        .step = nothing(in),
    };
    in->loop_depth++;
    parts.body = parse_in_new_scope(in);
    in->loop_depth--;

    const token *closing = expect(in, "while");
    parts.condition = parse_in_brackets(in);
    expect(in, ";");
    check_condition(in->job, closing->line, parts.condition);
    return new_loop(in, keyword, parts);
}

// --- Jumps ---------------------------------------------------------------------------------------

static node *parse_return(parser *in, const token *keyword) {
    glsl_job *job = in->job;
    node *value = is_symbol(in->at, ";") ? NULL : parse_expression(in);
    expect(in, ";");

    const type *wanted = in->function->result;
    if (value && wanted == VOID_TYPE) refuse_at(job, keyword, "a void function returns no value.");

    const type *given = value ? value->type : VOID_TYPE;
    if (given != wanted) {
        refuse_at(job, keyword, "the function returns '%.64s', and this is '%.64s'.%s",
                  wanted->name, given->name, conversion_advice(job, given, wanted));
    }

    in->returns_value = true;
    return new_statement(job, NODE_RETURN, keyword->line, value);
}

static node *parse_jump(parser *in, const token *keyword, node_kind kind, bool is_allowed,
                        const char *place) {
    expect(in, ";");
    if (!is_allowed) refuse_at(in->job, keyword, "this statement is only allowed in %s.", place);
    return new_statement(in->job, kind, keyword->line, NULL);
}

// --- Any statement -------------------------------------------------------------------------------

static node *parse_keyword_statement(parser *in) {
    const token *keyword = in->at++;
    if (is(keyword, "if")) return parse_if(in, keyword);
    if (is(keyword, "return")) return parse_return(in, keyword);
    if (is_one_of(keyword, "for while")) return parse_loop(in, keyword);
    if (is(keyword, "do")) return parse_do(in, keyword);
    if (is(keyword, "switch")) return parse_switch(in, keyword);

    if (is(keyword, "break")) {
        return parse_jump(in, keyword, NODE_BREAK, in->loop_depth || in->switch_depth,
                          "a loop or a switch");
    }
    if (is(keyword, "continue")) {
        return parse_jump(in, keyword, NODE_CONTINUE, in->loop_depth, "a loop");
    }
    if (is(keyword, "discard")) {
        return parse_jump(in, keyword, NODE_DISCARD, !is_vertex_shader(in->job),
                          "a fragment shader");
    }

    if (is(keyword, "else")) refuse_at(in->job, keyword, "syntax error: no 'if' comes before it.");
    refuse_at(in->job, keyword, "a label must stand directly inside a switch.");
}

static void parse_statement(parser *in, node_list *out) {
    if (is_symbol(in->at, "{")) {
        list_add(out, parse_in_new_scope(in));
    } else if (in->at->word->role == ROLE_KEYWORD &&
               !is_one_of(in->at, "true false struct precision")) {
        list_add(out, parse_keyword_statement(in));
    } else {
        parse_simple(in, out);
    }
}
