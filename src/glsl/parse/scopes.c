// Names and default precisions, and how far each holds.

#include "glsl/parse/parser.h"

// The type whose default a declaration takes.
static size_t default_index(const type *of) {
    const type *element = without_array(of);
    if (is_plain(element)) element = scalar_type(is_integral(element) ? TYPE_INT : TYPE_FLOAT);
    return (size_t)(element - BASIC_TYPES);
}

static void set_initial_precisions(const glsl_job *job, scope *global) {
    const bool is_vertex = is_vertex_shader(job);
    uint8_t *defaults = global->default_precisions;
    defaults[default_index(scalar_type(TYPE_INT))] = is_vertex ? HIGHP : MEDIUMP;
    defaults[default_index(scalar_type(TYPE_FLOAT))] = is_vertex ? HIGHP : NO_PRECISION;

    // The samplers that version 300 added have none.
    for (size_t index = 0; index < BASIC_TYPE_COUNT; index++) {
        if (BASIC_TYPES[index].samplers && BASIC_TYPES[index].is_in_100) defaults[index] = LOWP;
    }
}

void open_scope(parser *in, scope *inner) {
    *inner = in->scope ? *in->scope : (scope){0};
    if (!in->scope) set_initial_precisions(in->job, inner);

    inner->outer = in->scope;
    inner->symbols = NULL;
    inner->depth++;
    in->scope = inner;
}

void close_scope(parser *in) {
    for (symbol *ended = in->scope->symbols; ended; ended = ended->next_in_scope)
        ended->name->symbol = ended->hidden;
    in->scope = in->scope->outer;
}

symbol *look_up(parser *in, const token *name) {
    if (name->word->symbol || !starts_with(name->word->text, "gl_")) return name->word->symbol;
    return glsl_declare_built_in(in->job, name);
}

void check_not_reserved(parser *in, const token *name) {
    const char *text = name->word->text;
    if (starts_with(text, "gl_") || starts_with(text, "webgl_") || starts_with(text, "_webgl_")) {
        refuse_at(in->job, name, "the name has a prefix that WebGL reserves. Rename it.");
    }
}

void declare_symbol(parser *in, symbol *declared) {
    word *name = declared->name;
    if (name->symbol && name->symbol->scope_depth == in->scope->depth) {
        glsl_refuse(in->job, declared->line, name->text,
                    "redefinition: line %d has declared this name in the same scope.",
                    name->symbol->line);
    }

    declared->scope_depth = in->scope->depth;
    declared->hidden = name->symbol;
    declared->next_in_scope = in->scope->symbols;
    in->scope->symbols = name->symbol = declared;
}

void set_default_precision(parser *in, const token *at, const type *of, precision level) {
    if (of != scalar_type(TYPE_FLOAT) && of != scalar_type(TYPE_INT) && of->kind != TYPE_SAMPLER) {
        glsl_refuse(in->job, at->line, of->name,
                    "only float, int and the samplers have a default precision.");
    }
    in->scope->default_precisions[default_index(of)] = level;
}

precision precision_for(parser *in, const specifier *specified, precision given) {
    if (!takes_precision(specified->type)) {
        if (given) refuse_at(in->job, specified->first, "this type takes no precision qualifier.");
        return NO_PRECISION;
    }

    const size_t index = default_index(specified->type);
    const precision level = given ? given : in->scope->default_precisions[index];
    if (level) return level;

    refuse_at(in->job, specified->first,
              "No precision specified for (%s). Start the shader with 'precision highp %s;'.",
              BASIC_TYPES[index].name, BASIC_TYPES[index].name);
}
