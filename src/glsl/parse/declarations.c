// The kinds of declaration, which are all that a shader holds at its top level.

#include "glsl/parse/parser.h"

// A constructor starts with a type too, but "(" follows it.
bool starts_declaration(parser *in) {
    const token *at = in->at;
    if (at->word->role == ROLE_QUALIFIER || is_symbol(at, "precision")) return true;
    if (!starts_type(in, at)) return false;

    at++;
    for (int open = 0; !is_end(at) && (open || is(at, "[")); at++)
        open += is(at, "[") - is(at, "]");
    return !is(at, "(");
}

static void parse_default_precision(parser *in, const token *keyword) {
    const precision level = precision_named(in->at);
    if (!level) refuse_token(in, "lowp, mediump or highp");
    in->at++;

    const specifier specified = parse_specifier(in);
    expect(in, ";");
    set_default_precision(in, keyword, specified.type, level);
}

static bool may_be_invariant(const glsl_job *job, const symbol *variable) {
    switch (variable->as) {
    case AS_VARYING_OUT:
    case AS_OUTPUT:
    case AS_BUILT_IN_OUTPUT: return true;
    case AS_VARYING_IN: return job->version == 100;
    default:
        return job->version == 100 && glsl_list_holds("gl_FragCoord gl_PointCoord", variable->name);
    }
}

// `invariant a, b;`
static void parse_invariant_names(parser *in) {
    do {
        const token *name = expect_name(in);
        if (!is_one_of(in->at, ", ;")) refuse_token(in, "';'");

        symbol *variable = look_up(in, name);
        if (!variable) refuse_at(in->job, name, "undeclared identifier.");
        if (!may_be_invariant(in->job, variable)) {
            refuse_at(in->job, name, "this cannot be invariant.");
        }
        if (variable->is_used) {
            refuse_at(in->job, name, "a variable must be declared invariant before it is used.");
        }
        variable->decorations.is_invariant = true;
    } while (take_if(in, ","));
    expect(in, ";");
}

static void parse_declarators(parser *in, const declaration_head *head, node_list *out) {
    if (is_one_of(in->at, ", ;")) {
        check_has_size(in, head->specified.first, head->specified.type);
    } else {
        list_add(out, parse_declarator(in, head));
    }

    while (take_if(in, ",")) {
        if (head->qualified.decorations.location != NO_LOCATION) {
            refuse_at(in->job, in->at, "a location is for one variable. Declare this one apart.");
        }
        list_add(out, parse_declarator(in, head));
    }
    expect(in, ";");
}

void parse_declaration(parser *in, node_list *out) {
    const token *keyword = take_if(in, "precision");
    if (keyword) {
        parse_default_precision(in, keyword);
        return;
    }

    const qualifiers qualified = parse_qualifiers(in, ON_VARIABLE);
    const bool has_own_name = qualified.first && is_identifier(in->at) && !starts_type(in, in->at);

    if (qualified.first && is_symbol(in->at, ";")) {
        (qualified.views ? set_view_count : set_block_defaults)(in, &qualified);
        in->at++;
    } else if (has_own_name && is_symbol(in->at + 1, "{")) {
        parse_uniform_block(in, &qualified, out);
    } else if (has_own_name && is(in->at - 1, "invariant") && qualified.first == in->at - 1) {
        parse_invariant_names(in);
    } else {
        const declaration_head head = parse_declaration_head(in, &qualified);
        if (is_identifier(in->at) && is_symbol(in->at + 1, "(")) {
            parse_function(in, &head);
        } else if (starts_redeclaration(in)) {
            parse_redeclaration(in, &head);
        } else {
            parse_declarators(in, &head, out);
        }
    }
}

void parse_shader(glsl_job *job) {
    glsl_assign_roles(job);

    parser in = {
        .job = job,
        .at = job->code,
        .interface_end = &job->interface,
        .functions_end = &job->functions,
    };
    scope global;
    open_scope(&in, &global);

    node_list declarations = {0};
    while (!is_end(in.at)) {
        if (is_symbol(in.at, ";")) refuse_at(job, in.at, "syntax error: a stray ';'. Remove it.");
        parse_declaration(&in, &declarations);
    }
    job->globals = new_statement(job, NODE_BLOCK, 1, declarations.first);

    if (!job->main) refuse_at(job, in.at, "Missing main(): the shader has no 'void main()'.");
}
