// What all expressions share: being constant, being writable, and being of a bounded size.

#include "glsl/fold/fold.h"
#include "glsl/typing/typing.h"

// A selection's value lies inside that of its whole, so only these need memory.
static const scalar *compute(glsl_job *job, const node *built) {
    glsl_spend(job, built->line, built->type->scalars / 4);
    scalar *result = glsl_allocate(job, built->type->scalars * sizeof(scalar));

    switch (built->kind) {
    case NODE_CALL: return fold_built_in(job, built, result) ? result : NULL;
    case NODE_CONSTRUCTOR: fold_constructor(built, result); break;
    case NODE_SWIZZLE:
        for (unsigned index = 0; index < built->type->rows; index++)
            result[index] = built->first->value[built->components[index]];
        break;
    default: fold_operator(job, built, result); break;
    }
    return result;
}

static const scalar *value_of(glsl_job *job, const node *built) {
    if (built->has_effects) return NULL;
    for (const node *child = built->first; child; child = child->next) {
        if (!child->value) return NULL;
    }

    const scalar *first = built->first->value;
    switch (built->kind) {
    case NODE_FIELD: return first + built->symbol->offset;
    case NODE_INDEX: return first + (size_t)second(built)->value->u * built->type->scalars;
    case NODE_CONDITIONAL:
        return first->u ? second(built)->value : promised(second(built)->next)->value;
    case NODE_COMMA: return job->version == 100 ? second(built)->value : NULL;
    default: return compute(job, built);
    }
}

// A constant array or structure keeps its form, so that a large one is printed only once.
node *settle_expression(glsl_job *job, const token *at, node *built) {
    built->line = at->line;
    if (built->first) built->value = value_of(job, built);

    if (built->value && is_plain(built->type)) {
        built->kind = NODE_CONSTANT;
        built->first = NULL;
        built->depth = 1;
    }
    if (built->depth > MOST_EXPRESSION_DEPTH) {
        refuse_at(job, at, "the expression is too complex: more than %d operations deep. Split it.",
                  MOST_EXPRESSION_DEPTH);
    }
    return built;
}

// NULL for a variable that may be written.
static const char *kind_if_read_only(const symbol *variable) {
    if (variable->type->samplers) return "a sampler";
    if (is_uniform(variable)) return "a uniform";

    switch (variable->as) {
    case AS_CONSTANT:
    case AS_CONST_PARAMETER: return "a constant";
    case AS_ATTRIBUTE: return "an attribute";
    case AS_VARYING_IN:
    case AS_BUILT_IN_INPUT: return "an input";
    default: return NULL;
    }
}

static bool repeats_component(const node *swizzle) {
    unsigned seen = 0;
    for (unsigned index = 0; index < swizzle->type->rows; index++) {
        if (seen & BIT(swizzle->components[index])) return true;
        seen |= BIT(swizzle->components[index]);
    }
    return false;
}

void check_writable(glsl_job *job, int32_t line, const char *culprit, const node *target) {
    symbol *variable = root_variable(target);
    if (!variable) {
        glsl_refuse(job, line, culprit, "l-value required: %s cannot be changed.",
                    target->value ? "a constant" : "the result of an expression");
    }

    // A structure's other fields may be written, though it holds a sampler.
    const bool spares_samplers = variable->as == AS_IN_PARAMETER && !target->type->samplers;
    const char *kind = spares_samplers ? NULL : kind_if_read_only(variable);
    if (kind) {
        glsl_refuse(job, line, culprit,
                    "l-value required: '%.64s' is %s. Copy it to a variable, and change that.",
                    variable->name->text, kind);
    }

    for (const node *part = target; is_selection(part); part = part->first) {
        if (part->kind != NODE_SWIZZLE || !repeats_component(part)) continue;
        glsl_refuse(job, line, culprit, "a swizzle that is written cannot repeat a component.");
    }
    variable->writes++;
}

void check_condition(glsl_job *job, int32_t line, const node *condition) {
    if (condition->type == scalar_type(TYPE_BOOL)) return;

    glsl_refuse(job, line, "", "boolean expression expected, and this is '%.64s'.%s",
                condition->type->name,
                condition->type->kind == TYPE_BOOL ? " Use any() or all()." : " Compare it.");
}

void check_variable_size(glsl_job *job, const token *at, const type *of) {
    if (of->scalars <= MOST_VARIABLE_BYTES / sizeof(scalar)) return;

    refuse_at(job, at, "a variable may have at most %d bytes. Keep large data in a texture.",
              MOST_VARIABLE_BYTES);
}

const char *conversion_advice(glsl_job *job, const type *from, const type *to) {
    if (!is_numeric(from) || !is_numeric(to) || from->kind == to->kind) return "";
    if (!is_scalar(from)) return " GLSL ES converts nothing by itself: use a constructor.";

    const char *literal = to->kind == TYPE_FLOAT ? "1.0" : to->kind == TYPE_UINT ? "1u" : "1";
    return glsl_format(job, " GLSL ES converts nothing by itself: write %s, or use %s().", literal,
                       scalar_type(to->kind)->name);
}
