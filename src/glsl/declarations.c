// Finds declarations, and points each name at the one in scope.
//
// In GLSL a type followed by a name is always a declaration, and a scope ends at a bracket or a
// ';'. Those two facts are all that this scan knows of the grammar.

#include "glsl/declarations.h"

enum {
    MOST_STRUCT_NESTING = 4,
    MOST_SCOPES = 3 * MOST_NESTING
};

typedef struct scope {
    const token *last;
    declaration *bound_before;
} scope;

typedef struct scan {
    gate_job *job;
    scope scopes[MOST_SCOPES];
    int depth; // 0 for the global scope
    declaration *newest_bound;
    declaration **list_end;
    const token *parameters_end; // of the latest function
    precision float_precision, int_precision;
} scan;

static bool closes_brackets(const token *at) {
    return at->partner && at->partner < at;
}

token *gate_end_of_item(token *at) {
    while (!is_end(at) && !closes_brackets(at) && !is(at, ",") && !is(at, ";"))
        at = step_over(at);
    return at;
}

// --- Scopes --------------------------------------------------------------------------------------

static void open_scope(scan *state, const token *last) {
    if (state->depth == MOST_SCOPES) {
        gate_refuse(state->job, last->line, "statements are nested too deeply. Flatten them.");
    }
    state->scopes[state->depth++] = (scope){last, state->newest_bound};
}

static void close_scopes_before(scan *state, const token *at) {
    while (state->depth && state->scopes[state->depth - 1].last < at) {
        const declaration *kept = state->scopes[--state->depth].bound_before;
        while (state->newest_bound != kept) {
            const declaration *gone = state->newest_bound;
            gone->name->word->declaration = gone->hidden;
            state->newest_bound = gone->bound_before;
        }
    }
}

// The last token of the statement that starts here.
static token *end_of_statement(gate_job *job, token *at) {
    for (int open_ifs = 0, open_dos = 0;; at++) {
        while (is(at, "do") || (is_one_of(at, "if for while switch") && is(at + 1, "("))) {
            gate_spend(job, at->line, 1);
            open_ifs += is(at, "if");
            open_dos += is(at, "do");
            at = is(at, "do") ? at + 1 : step_over(at + 1);
        }

        if (is(at, "{")) {
            at = at->partner;
        } else {
            for (; !is_end(at) && !closes_brackets(at) && !is(at, ";"); at = step_over(at)) {
                gate_spend(job, at->line, 1);
            }
        }

        if (open_ifs && is(at + 1, "else")) {
            open_ifs--;
            at++;
        } else if (open_dos && is(at + 1, "while")) {
            open_dos--;
        } else {
            return at;
        }
    }
}

static void bind(scan *state, declaration *declared) {
    word *name = declared->name->word;
    declared->name->declaration = declared;
    declared->hidden = name->declaration;
    declared->bound_before = state->newest_bound;
    name->declaration = state->newest_bound = declared;
}

static void link_name(token *at) {
    if (!is_identifier(at) || is(at - 1, ".") || at->not_a_use) return;

    at->declaration = at->word->declaration;
    if (at->declaration) at->declaration->is_used = true;
}

static void link_names(token *first, const token *end) {
    for (token *at = first; at < end; at++)
        link_name(at);
}

// --- Qualifiers and types ------------------------------------------------------------------------

static precision precision_named(const token *at) {
    if (is(at, "lowp")) return PRECISION_LOW;
    if (is(at, "mediump")) return PRECISION_MEDIUM;
    return is(at, "highp") ? PRECISION_HIGH : PRECISION_NONE;
}

static precision default_precision(const scan *state, const word *type) {
    if (type->role != ROLE_TYPE || type->text[0] == 'b') return PRECISION_NONE;
    return base_type_of(type) == BASE_FLOAT ? state->float_precision : state->int_precision;
}

// Only the global defaults matter, for comparing uniforms.
static void note_default_precision(scan *state, const token *keyword) {
    if (state->depth) return;
    if (is(keyword + 2, "float")) state->float_precision = precision_named(keyword + 1);
    if (is(keyword + 2, "int")) state->int_precision = precision_named(keyword + 1);
}

static void apply_qualifier(const scan *state, declaration *declared, const token *at) {
    if (precision_named(at)) declared->precision = precision_named(at);
    if (is(at, "const")) declared->as = AS_CONSTANT;
    if (is(at, "uniform")) declared->as = AS_UNIFORM;
    if (is_one_of(at, "attribute in")) declared->as = AS_INPUT;
    if (is_one_of(at, "out inout")) declared->as = AS_OUTPUT;
    if (is(at, "varying")) declared->as = is_vertex_shader(state->job) ? AS_OUTPUT : AS_INPUT;
}

// Reads backwards from the type.
static void read_qualifiers(const scan *state, declaration *declared) {
    declared->precision = default_precision(state, declared->type->word);
    for (declared->first = declared->type;;) {
        token *before = declared->first - 1;
        if (is(before, ")") && is(before->partner - 1, "layout") && state->job->version == 300) {
            declared->first = before->partner - 1;
        } else if (before->word->role == ROLE_QUALIFIER) {
            apply_qualifier(state, declared, before);
            declared->first = before;
        } else {
            return;
        }
    }
}

// Reads `[size]` if it is there, and returns the token after it.
static token *read_array_size(declaration *declared, token *at) {
    if (!is(at, "[")) return at;

    link_names(at, at->partner);
    const bool known = !gate_evaluate(at + 1, at->partner, &declared->array_size, NULL);
    if (!known || declared->array_size <= 0) declared->array_size = UNKNOWN_SIZE;
    return step_over(at);
}

static bool starts_declaration(token *at) {
    if (is(at, "struct")) return is(at + 1, "{") || (is_identifier(at + 1) && is(at + 2, "{"));

    const word *type = at->word;
    const bool is_structure = type->declaration && type->declaration->as == AS_STRUCTURE;
    if (type->role != ROLE_TYPE && type->role != ROLE_SAMPLER && !is_structure) return false;

    const token *next = is(at + 1, "[") ? step_over(at + 1) : at + 1;
    return !is(at - 1, ".") && (is_identifier(next) || is(next, ","));
}

static declaration *copy_of(scan *state, const declaration *model) {
    declaration *copy = gate_allocate(state->job, sizeof(declaration));
    *copy = *model;
    return copy;
}

static void add_to_list(declaration ***list_end, declaration *added) {
    **list_end = added;
    *list_end = &added->next;
}

static token *read_declaration(scan *state, token *type, declaration ***fields_end);

// Reads the fields of a structure or a uniform block.
static declaration *read_fields(scan *state, token *open) {
    declaration *fields = NULL;
    declaration **fields_end = &fields;
    for (token *at = open + 1; at < open->partner;) {
        if (is(at, "struct")) {
            gate_refuse(state->job, at->line, "define this structure outside the one around it.");
        }
        at = starts_declaration(at) ? read_declaration(state, at, &fields_end) : step_over(at);
    }
    return fields;
}

// Returns the token after the closing brace.
static token *read_structure(scan *state, declaration *user) {
    token *name = is(user->type + 1, "{") ? NULL : user->type + 1;
    token *open = user->type + (name ? 2 : 1);
    declaration *structure = user->structure =
        copy_of(state, &(declaration){.as = AS_STRUCTURE, .type = user->type, .name = name});

    structure->fields = read_fields(state, open);
    structure->nesting = 1;
    for (const declaration *field = structure->fields; field; field = field->next) {
        const int nesting = field->structure ? field->structure->nesting + 1 : 1;
        structure->nesting = MAX_OF(structure->nesting, nesting);
        structure->has_arrays |= holds_array(field);
    }
    if (structure->nesting > MOST_STRUCT_NESTING) {
        gate_refuse(state->job, open->line,
                    "structures are nested more than %d deep. Flatten them.", MOST_STRUCT_NESTING);
    }

    add_to_list(&state->list_end, structure);
    if (name) bind(state, structure);
    return step_over(open);
}

// Returns the token after the block, its instance name and its size.
static token *read_block(scan *state, token *block_name) {
    token *open = block_name + 1;
    declaration *layout = copy_of(state, &(declaration){.as = AS_STRUCTURE, .type = block_name});
    layout->fields = read_fields(state, open);
    add_to_list(&state->list_end, layout);

    declaration *block =
        copy_of(state, &(declaration){.as = AS_BLOCK, .type = block_name, .structure = layout});
    add_to_list(&state->list_end, block);

    token *after = step_over(open);
    if (!is_identifier(after)) return after;

    block->name = after;
    bind(state, block);
    return read_array_size(block, after + 1);
}

// --- Declarators ---------------------------------------------------------------------------------

static uint32_t written_parameters(token *open) {
    uint32_t written = 0;
    unsigned place = 0;
    for (token *at = open + 1; at < open->partner && place < 32; at = step_over(at)) {
        if (is_one_of(at, "out inout")) written |= BIT(place);
        place += is(at, ",");
    }
    return written;
}

// Returns the first token of the parameters.
static token *read_function(scan *state, const declaration *result, token *name) {
    token *open = name + 1;
    token *after = step_over(open);

    declaration *function = name->word->declaration;
    if (!function || function->as != AS_FUNCTION) {
        function = copy_of(state, result);
        function->as = AS_FUNCTION;
        function->name = name;

        // Version 100 lets it overload a built-in function, of which the gate knows nothing.
        function->result_is_unselectable = name->word->role != ROLE_FUNCTION;
        function->written_parameters = name->word->role != ROLE_FUNCTION ? UINT32_MAX : 0;
        bind(state, function);
    }
    name->declaration = function;
    function->result_is_unselectable &= is_void(result) || holds_array(result);
    function->written_parameters &= written_parameters(open);

    if (is(after, "{")) {
        function_body *body = gate_allocate(state->job, sizeof(function_body));
        *body = (function_body){after, function->bodies};
        function->bodies = body;
    }

    if (is(name, "main") && is(after, "{") && !state->depth) {
        state->job->main = copy_of(state, result);
        state->job->main->name = name;
    }

    state->parameters_end = open->partner;
    open_scope(state, is(after, "{") ? after->partner : open->partner);
    return open + 1;
}

// The name comes into scope only after its initializer.
static declaration *read_declarator(scan *state, const declaration *common, token *name) {
    declaration *declared = copy_of(state, common);
    declared->name = name;

    token *rest = read_array_size(declared, name + 1);
    declared->end = gate_end_of_item(rest);
    link_names(rest, declared->end);
    if (!is(rest, "=")) return declared;

    declared->initializer = rest;
    if (declared->as == AS_CONSTANT && is_one_of(declared->type, "int uint")) {
        declared->has_value = !gate_evaluate(rest + 1, declared->end, &declared->value, NULL);
    }
    return declared;
}

// Returns the token to go on from. `fields_end` is NULL outside a structure.
static token *read_declaration(scan *state, token *type, declaration ***fields_end) {
    declaration common = {.type = type, .is_global = !state->depth};
    read_qualifiers(state, &common);
    if (fields_end) common.as = AS_FIELD;
    if (type < state->parameters_end) common.as = AS_PARAMETER;
    common.is_loop_index = is(common.first - 1, "(") && is(common.first - 2, "for");
    if (common.is_loop_index) common.loop_end = end_of_statement(state->job, common.first - 2);

    // The whole body of an `if` or a loop is a scope even without braces.
    if (!fields_end && is_one_of(common.first - 1, ") else do")) {
        open_scope(state, end_of_statement(state->job, type));
    }

    common.structure = type->word->declaration;
    token *at = is(type, "struct") ? read_structure(state, &common) : type + 1;
    common.type_end = at = read_array_size(&common, at);
    if (!fields_end && is_identifier(at) && is(at + 1, "("))
        return read_function(state, &common, at);

    for (;; at++) {
        if (is_identifier(at)) {
            declaration *declared = read_declarator(state, &common, at);
            add_to_list(fields_end ? fields_end : &state->list_end, declared);
            if (!fields_end) bind(state, declared);
            at = declared->end;
        }
        if (!is(at, ",") || common.as == AS_PARAMETER) return at;
    }
}

// `invariant a, b;` uses neither name.
static void mark_invariant_names(token *keyword) {
    token *at = keyword + 1;
    for (; at->word->kind == WORD_NAME && is_one_of(at + 1, ", ;"); at += 2) {
        at->not_a_use = true;
        if (is(at + 1, ";")) return;
    }
}

// Returns the token to go on from.
static token *read_next(scan *state, token *at) {
    if (starts_declaration(at)) return read_declaration(state, at, NULL);

    if (is(at, "uniform") && is_identifier(at + 1) && is(at + 2, "{")) {
        return read_block(state, at + 1);
    }
    if (is(at, "layout") && is(at + 1, "(") && state->job->version == 300) return step_over(at + 1);

    if (is(at, "{")) open_scope(state, at->partner);
    if (is_one_of(at, "for while")) open_scope(state, end_of_statement(state->job, at));
    if (is(at, "precision")) note_default_precision(state, at);
    if (is(at, "invariant") && !at->not_a_use) mark_invariant_names(at);
    link_name(at);
    return at + 1;
}

void gate_find_declarations(gate_job *job) {
    scan *state = gate_allocate(job, sizeof(scan));
    state->job = job;
    state->list_end = &job->declarations;
    state->parameters_end = job->code;
    state->float_precision = is_vertex_shader(job) ? PRECISION_HIGH : PRECISION_NONE;
    state->int_precision = is_vertex_shader(job) ? PRECISION_HIGH : PRECISION_MEDIUM;

    for (token *at = job->code; at < job->code_end; at = read_next(state, at)) {
        close_scopes_before(state, at);
    }
}
