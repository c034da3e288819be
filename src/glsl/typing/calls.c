// Finding the function that a call means, and the rules for its arguments.

#include "glsl/language/language.h"
#include "glsl/typing/typing.h"

enum {
    MOST_NAMED_ARGUMENTS = 8 // in a message
};

function **overload_of(glsl_job *job, const word *name, const type *const *types, size_t count) {
    void **place = glsl_pair(job, name, 0);
    for (size_t index = 0; index < count; index++)
        place = glsl_pair(job, place, (uintptr_t)types[index]);
    return (function **)place;
}

static _Noreturn void refuse_call(glsl_job *job, const token *name, const node *arguments) {
    if (!name->word->symbol) glsl_refuse_absent_function(job, name);

    text_buffer given = {0};
    bool has_integer = false;
    size_t count = 0;
    for (const node *at = arguments; at && count++ < MOST_NAMED_ARGUMENTS; at = at->next) {
        glsl_print(job, &given, "%.32s%s", at->type->name, at->next ? ", " : "");
        has_integer |= at->type->kind == TYPE_INT;
    }

    const char *advice = glsl_advice_on(job, name->word);
    if (name->word->symbol || glsl_has_built_in_function(job, name->word)) {
        advice = has_integer ? " GLSL ES converts nothing by itself: for a float, write 1.0." : "";
    } else if (!*advice) {
        advice = " A function must be declared before it is called.";
    }
    refuse_at(job, name, "no matching overloaded function found for (%s).%s",
              given.bytes ? given.bytes : "", advice);
}

static function *find_function(glsl_job *job, const token *name, const node *arguments) {
    const type **types = NULL;
    size_t count = 0, capacity = 0;
    for (const node *argument = arguments; argument; argument = argument->next) {
        types = glsl_grow(job, types, &capacity, count + 1, sizeof(const type *));
        types[count++] = argument->type;
    }

    function **known = overload_of(job, name->word, types, count);
    if (!*known) *known = glsl_find_built_in_function(job, name, types, count);
    if (!*known) refuse_call(job, name, arguments);

    glsl_release(job, types);
    return *known;
}

// In each lookup with an offset, that is the last vector of integers.
static void check_texel_offset(glsl_job *job, const token *name, const node *arguments) {
    const node *offset = arguments;
    for (const node *argument = arguments; argument; argument = argument->next) {
        if (argument->type->kind == TYPE_INT && is_vector(argument->type)) offset = argument;
    }
    if (!offset->value) refuse_at(job, name, "the texel offset must be a constant expression.");

    const limits *most = job->settings->limits;
    for (unsigned index = 0; index < offset->type->rows; index++) {
        const int32_t value = offset->value[index].i;
        if (value >= most->min_texel_offset && value <= most->max_texel_offset) continue;

        glsl_refuse(job, offset->line, name->word->text,
                    "the texel offset %d is out of range. Use %d to %d.", value,
                    most->min_texel_offset, most->max_texel_offset);
    }
}

static void check_interpolant(glsl_job *job, const token *name, const node *argument) {
    const bool is_element =
        argument->kind == NODE_INDEX && argument->first->type->kind == TYPE_ARRAY;
    const node *whole = is_element ? argument->first : argument;
    if (whole->kind == NODE_VARIABLE && whole->symbol->as == AS_VARYING_IN) return;

    refuse_at(job, name, "the first argument must be an input, or an element of an array of them.");
}

node *type_call(glsl_job *job, const token *name, node *arguments) {
    const symbol *named = name->word->symbol;
    if (named && named->as != AS_FUNCTION) {
        refuse_at(job, name, "function name expected, and line %d gives this one to a variable.",
                  named->line);
    }
    function *called = find_function(job, name, arguments);

    const symbol *parameter = called->parameters;
    for (const node *argument = arguments; argument; argument = argument->next) {
        if (is_passed_out(parameter))
            check_writable(job, argument->line, name->word->text, argument);
        parameter = parameter->next;
    }

    if (called->is_built_in && starts_with(name->word->text, "interpolateAt")) {
        check_interpolant(job, name, promised(arguments));
    } else if (called->is_built_in && strstr(name->word->text, "Offset")) {
        check_texel_offset(job, name, arguments);
    }
    return settle_expression(job, name, new_call(job, called, name->line, arguments));
}
