// Variables, and their elements, fields and components.

#include "glsl/typing/typing.h"

node *type_variable(glsl_job *job, const token *name, symbol *variable) {
    variable->is_used = true;
    if (variable->block) variable->block->is_used = true;
    return settle_expression(job, name, new_reference(job, variable, name->line));
}

static bool is_frag_data(const node *whole) {
    return whole->kind == NODE_VARIABLE &&
           glsl_list_holds("gl_FragData gl_SecondaryFragDataEXT", whole->symbol->name);
}

// What only a constant may index, or NULL. Version 100 has Appendix A as well.
static const char *needs_constant_index(const glsl_job *job, const node *whole) {
    if (whole->kind == NODE_VARIABLE && whole->symbol->as == AS_OUTPUT &&
        whole->type->kind == TYPE_ARRAY) {
        return "a fragment output";
    }
    if (is_webgl2(job) && is_frag_data(whole)) return "gl_FragData in WebGL 2";

    const type_kind element = without_array(whole->type)->kind;
    if (element == TYPE_BLOCK) return "an array of uniform blocks";
    return element == TYPE_SAMPLER && job->version == 300 ? "an array of samplers" : NULL;
}

static void check_in_range(glsl_job *job, const token *at, const node *whole, const node *index) {
    const bool lacks_buffers = is_frag_data(whole) && !(job->extensions & WITH(WEBGL_draw_buffers));
    const uint32_t count = lacks_buffers ? 1 : element_count(whole->type);
    if (index->value->u < count) return;

    const long long value =
        index->type->kind == TYPE_INT ? (long long)index->value->i : (long long)index->value->u;
    glsl_refuse(job, at->line, "[]", "index %lld is out of range: the size is %u.%s", value, count,
                lacks_buffers ? " More take GL_EXT_draw_buffers in WebGL 1, or version 300 es."
                              : "");
}

node *type_index(glsl_job *job, const token *at, node *whole, node *index) {
    if (!is_integral(index->type) || !is_scalar(index->type)) {
        glsl_refuse(job, index->line, "[]", "integer expression required, and this is '%.64s'.%s",
                    index->type->name, conversion_advice(job, index->type, scalar_type(TYPE_INT)));
    }
    if (whole->type->kind != TYPE_ARRAY && (!is_plain(whole->type) || is_scalar(whole->type))) {
        refuse_at(job, at, "only an array, a matrix or a vector has elements, and this is '%.64s'.",
                  whole->type->name);
    }

    const char *restricted = needs_constant_index(job, whole);
    if (index->value) {
        check_in_range(job, at, whole, index);
    } else if (restricted) {
        refuse_at(job, at, "the index of %s must be a constant.", restricted);
    }
    return settle_expression(job, at, new_index(job, whole, index));
}

static node *type_swizzle(glsl_job *job, const token *name, node *vector) {
    static const char *const SETS[] = {"xyzw", "rgba", "stpq"};
    const word *letters = name->word;

    const char *set = NULL;
    for (size_t index = 0; index < COUNT_OF(SETS); index++) {
        if (strspn(letters->text, SETS[index]) == letters->length) set = SETS[index];
    }
    if (!set || letters->length > 4) {
        refuse_at(job, name,
                  "illegal vector field selection. Use up to four letters, all of xyzw, "
                  "of rgba or of stpq.");
    }

    const type *of = vector_type(vector->type->kind, letters->length);
    node *built = new_expression(job, NODE_SWIZZLE, of, name->line, vector);
    for (uint32_t index = 0; index < letters->length; index++) {
        built->components[index] = (uint8_t)(strchr(set, letters->text[index]) - set);
        if (built->components[index] < vector->type->rows) continue;

        refuse_at(job, name, "vector field selection out of range: this is '%s'.",
                  vector->type->name);
    }
    return settle_expression(job, name, built);
}

node *type_field(glsl_job *job, const token *name, node *whole) {
    if (is_vector(whole->type)) return type_swizzle(job, name, whole);
    if (!whole->type->definition) {
        refuse_at(job, name, "only a structure or a vector has fields, and this is '%.64s'.",
                  whole->type->name);
    }

    symbol *field = *glsl_pair(job, whole->type->definition, (uintptr_t)name->word);
    if (!field) refuse_at(job, name, "no such field in '%.64s'.", whole->type->name);
    return settle_expression(job, name, new_field(job, whole, field));
}

// The array is still evaluated, for its effects.
node *type_length(glsl_job *job, const token *at, node *array) {
    if (array->type->kind != TYPE_ARRAY) {
        refuse_at(job, at, "only an array has this method.%s",
                  is_vector(array->type) ? " For a vector, call length(v)." : "");
    }

    if (array->kind == NODE_VARIABLE && is_distances(array->symbol->name) &&
        !array->symbol->is_redeclared) {
        refuse_at(job, at, "%s has no length until it is redeclared with a size.",
                  array->symbol->name->text);
    }

    node *length = new_integer(job, TYPE_INT, at->line, (int32_t)array->type->length);
    if (!array->has_effects) return length;

    node *built = new_expression(job, NODE_COMMA, length->type, at->line, pair_of(array, length));
    built->precision = NO_PRECISION;
    return settle_expression(job, at, built);
}
