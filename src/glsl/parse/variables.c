// Declarations of variables, and which types and qualifiers each class of them may have.

#include "glsl/parse/parser.h"

static symbol_class class_of(const parser *in, const qualifiers *qualified) {
    const token *storage = qualified->storage;
    if (qualified->constant) return AS_CONSTANT;
    if (!storage) return at_global_scope(in) ? AS_GLOBAL : AS_LOCAL;
    if (is(storage, "uniform")) return AS_UNIFORM;

    if (is_vertex_shader(in->job)) {
        return is_one_of(storage, "in attribute") ? AS_ATTRIBUTE : AS_VARYING_OUT;
    }
    return is(storage, "out") ? AS_OUTPUT : AS_VARYING_IN;
}

static bool is_varying(symbol_class as) {
    return as == AS_VARYING_IN || as == AS_VARYING_OUT;
}

// --- Qualifiers ----------------------------------------------------------------------------------

static void check_qualifiers(glsl_job *job, const declaration_head *head) {
    const qualifiers *qualified = &head->qualified;
    const bool has_location = qualified->decorations.location != NO_LOCATION;

    if (qualified->interpolation && !is_varying(head->as)) {
        refuse_at(job, qualified->interpolation,
                  "only what passes from the vertex to the fragment shader is interpolated.");
    }

    const bool may_be_invariant = head->as == AS_VARYING_OUT || head->as == AS_OUTPUT ||
                                  (head->as == AS_VARYING_IN && job->version == 100);
    if (qualified->decorations.is_invariant && !may_be_invariant) {
        glsl_refuse(job, qualified->first->line, "invariant", "this variable cannot be invariant.");
    }

    const token *for_blocks = qualified->order ? qualified->order : qualified->block_layout;
    if (for_blocks) refuse_at(job, for_blocks, "only a uniform block has this layout qualifier.");

    if (has_location && head->as != AS_ATTRIBUTE && head->as != AS_OUTPUT) {
        glsl_refuse(job, qualified->layout->line, "location",
                    "only a vertex shader's inputs and a fragment shader's outputs have one.");
    }
    if (qualified->index && (head->as != AS_OUTPUT || !has_location)) {
        refuse_at(job, qualified->index, "only an output with a location has an index.");
    }
}

declaration_head parse_declaration_head(parser *in, const qualifiers *qualified) {
    declaration_head head = {.qualified = *qualified, .as = class_of(in, qualified)};
    head.specified = parse_specifier(in);
    head.precision = precision_for(in, &head.specified, qualified->precision);
    check_array_specifier(in, &head.specified);
    check_qualifiers(in->job, &head);
    return head;
}

// --- Types ---------------------------------------------------------------------------------------

// What a varying or a field of one must not be, or NULL.
static const char *unfit_to_interpolate(const type *of, bool is_flat) {
    if (of->kind == TYPE_BOOL) return "be bool";
    return is_integral(of) && !is_flat ? "hold integers without 'flat'" : NULL;
}

static const char *unfit_as_varying(const type *of, const decorations *decorated) {
    const bool is_flat = decorated->interpolation && is_spelled(decorated->interpolation, "flat");
    if (without_array(of)->kind != TYPE_STRUCT)
        return unfit_to_interpolate(without_array(of), is_flat);
    if (of->has_array || of->nesting > 1) return "combine structures with arrays or structures";

    const char *problem = NULL;
    for (const symbol *field = of->definition->fields; field && !problem; field = field->next)
        problem = unfit_to_interpolate(field->type, is_flat);
    return problem;
}

// What an input or an output of this type must not do, or NULL.
static const char *unfit_for_interface(const glsl_job *job, const symbol *variable) {
    const type *element = without_array(variable->type);
    if (variable->as == AS_ATTRIBUTE && variable->type != element) return "be an array";
    if (job->version == 100) return element->kind == TYPE_FLOAT ? NULL : "be other than float";
    if (is_varying(variable->as)) return unfit_as_varying(variable->type, &variable->decorations);

    if (!is_numeric(element)) return "be bool or a structure";
    return variable->as == AS_OUTPUT && is_matrix(element) ? "be a matrix" : NULL;
}

static void check_variable(parser *in, const token *name, const declaration_head *head,
                           const symbol *variable) {
    glsl_job *job = in->job;
    const type *of = variable->type;
    check_has_size(in, name, of);
    if (without_array(of) == VOID_TYPE) refuse_at(job, name, "illegal use of type 'void'.");

    if (variable->as == AS_UNIFORM) return;
    if (of->samplers) refuse_at(job, name, "a sampler must be a uniform or a parameter.");
    check_variable_size(job, name, of);

    const char *problem = is_private(variable) ? NULL : unfit_for_interface(job, variable);
    if (problem) {
        refuse_at(job, name, "what is declared '%s' here cannot %s.",
                  head->qualified.storage->word->text, problem);
    }

    const int32_t attributes = job->settings->limits->vertex_attributes;
    if (variable->as == AS_ATTRIBUTE && variable->decorations.location > attributes - of->columns) {
        refuse_at(job, name, "the attribute reaches past the last location, which is %d.",
                  attributes - 1);
    }
}

// --- Declarators ---------------------------------------------------------------------------------

// The name is not in scope yet, so it still has its outer meaning here.
static node *parse_initializer(parser *in, const token *equals, symbol *variable) {
    glsl_job *job = in->job;
    node *initializer = parse_assignment(in);
    if (!is_private(variable)) {
        refuse_at(job, equals, "a uniform, an input or an output cannot have an initializer.");
    }

    const type *of = variable->type;
    if (of->kind == TYPE_ARRAY && of->length == UNSIZED && initializer->type->kind == TYPE_ARRAY) {
        variable->type = array_type(job, of->element, initializer->type->length);
    }
    check_assignable(job, equals, variable->type, initializer->type);

    if (variable->as == AS_CONSTANT) {
        if (!initializer->value) refuse_at(job, equals, "a constant needs a constant expression.");
        variable->value = initializer->value;
    }
    return initializer;
}

void add_to_interface(parser *in, symbol *variable) {
    *in->interface_end = variable;
    in->interface_end = &variable->next;
}

node *parse_declarator(parser *in, const declaration_head *head) {
    glsl_job *job = in->job;
    const token *name = expect_name(in);
    check_not_reserved(in, name);

    const type *of = parse_array_suffix(in, head->specified.type);
    symbol *variable = new_symbol(job, name->word, head->as, of, name->line);
    variable->precision = head->precision;
    variable->decorations = head->qualified.decorations;
    variable->decorations.is_invariant |= job->all_invariant && head->as == AS_VARYING_OUT;

    const token *equals = take_if(in, "=");
    node *initializer = equals ? parse_initializer(in, equals, variable) : NULL;

    // A token that fits nowhere is the fault, not the initializer that it hides.
    if (!equals && !is_one_of(in->at, ", ;")) refuse_token(in, "';'");
    if (!equals && head->as == AS_CONSTANT)
        refuse_at(job, name, "a constant needs an initializer.");

    check_variable(in, name, head, variable);
    declare_symbol(in, variable);
    if (!is_private(variable)) add_to_interface(in, variable);
    return new_declaration(job, variable, initializer);
}
