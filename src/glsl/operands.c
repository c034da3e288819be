// The rules on what an operator or a built-in function may be given. The gate knows an operand's
// type only where it is a variable or a call, followed by any fields and indices.

#include "glsl/declarations.h"

typedef struct operand {
    const declaration *named; // its variable, function or last field; NULL if that is unknown
    bool is_element;          // of `named`, which is an array
    token *end;
} operand;

static const declaration *find_field(gate_job *job, const declaration *holder, const token *name) {
    if (!holder || !holder->structure) return NULL;

    for (const declaration *field = holder->structure->fields; field; field = field->next) {
        gate_spend(job, name->line, 1);
        if (field->name->word == name->word) return field;
    }
    return NULL;
}

static operand read_variable(gate_job *job, token *name) {
    operand found = {.named = name->declaration, .end = name + 1};

    while (is(found.end, "[") || (is(found.end, ".") && is_identifier(found.end + 1))) {
        if (is(found.end, "[")) {
            found = (operand){found.named, true, step_over(found.end)};
        } else {
            found = (operand){find_field(job, found.named, found.end + 1), false, found.end + 2};
        }
    }
    return found;
}

static bool is_structure_with_arrays(operand value) {
    return value.named && value.named->structure && value.named->structure->has_arrays;
}

// --- Selection and sequence ----------------------------------------------------------------------

// Whether these tokens are void, an array or a structure with an array.
static bool is_unselectable(gate_job *job, token *first, const token *end) {
    while (is(first, "(") && first->partner + 1 == end) {
        end = first->partner;
        first++;
    }

    if (names_function(first) && is(first + 1, "(")) {
        return step_over(first + 1) == end && first->declaration->result_is_unselectable;
    }
    if (!names_variable(first)) return false;

    const operand value = read_variable(job, first);
    if (value.end != end || !value.named) return false;
    return is_structure_with_arrays(value) || (value.named->array_size && !value.is_element);
}

static _Noreturn void refuse_operand(gate_job *job, const token *at, const char *operator_name) {
    gate_refuse(job, at->line,
                "WebGL forbids %s on void, arrays and structures with arrays. Use statements.",
                operator_name);
}

// Both branches have one type, so the first one tells.
static void check_selection(gate_job *job, token *question_mark) {
    token *end = step_over(question_mark + 1);
    while (is(end, ".") || opens_brackets(end)) {
        end = is(end, ".") ? end + 2 : step_over(end);
    }

    if (is(end, ":") && is_unselectable(job, question_mark + 1, end)) {
        refuse_operand(job, question_mark, "?:");
    }
}

// Brackets after an operator or at the start of a statement hold no arguments.
static void check_sequence(gate_job *job, token *open) {
    const token *before = open - 1;
    if ((before->word->kind != WORD_SIGN && !is(before, "return")) || is(before, "]")) return;
    if (!is(gate_end_of_item(open + 1), ",")) return;

    for (token *first = open + 1, *end; first < open->partner; first = end + 1) {
        end = gate_end_of_item(first);
        if (is_unselectable(job, first, end)) refuse_operand(job, first, "the comma operator");
    }
}

// --- Structures and blocks -----------------------------------------------------------------------

// GLSL ES 1.00, sections 5.7 and 5.8.
static void check_whole_structure(gate_job *job, token *name) {
    if (!name->declaration->structure || !name->declaration->structure->has_arrays) return;

    const operand value = read_variable(job, name);
    if (!is_structure_with_arrays(value)) return;
    if (!is_one_of(name - 1, "= == !=") && !is_one_of(value.end, "= == !=")) return;

    gate_refuse(
        job, name->line,
        "version 100 cannot assign or compare a structure with an array. Go field by field.");
}

static void check_block_instance(gate_job *job, token *name) {
    token *after = is(name + 1, "[") ? step_over(name + 1) : name + 1;
    if (is(after, ".") || name->declaration->name == name) return;

    gate_refuse(job, name->line, "the uniform block '%.64s' is no value. Name one of its fields.",
                name->word->text);
}

// --- Texel offsets -------------------------------------------------------------------------------

// Where the offset stands among a function's arguments, from 1, or 0 if it takes none.
static int offset_place(const token *function) {
    if (is_one_of(function, "textureOffset textureProjOffset")) return 3;
    if (is_one_of(function, "texelFetchOffset textureLodOffset textureProjLodOffset")) return 4;
    return is_one_of(function, "textureGradOffset textureProjGradOffset") ? 5 : 0;
}

// Mesa does not hold an offset to the limits. This sees a constructor, or a constant made by one.
static void check_texel_offset(gate_job *job, token *function) {
    const int place = offset_place(function);
    if (!place) return;

    token *offset = function + 2;
    for (int skipped = 1; skipped < place && offset < function[1].partner; skipped++) {
        offset = gate_end_of_item(offset) + 1;
    }

    const declaration *named = offset->declaration;
    if (named && named->as == AS_CONSTANT && named->initializer && is_one_of(offset + 1, ", )")) {
        offset = named->initializer + 1;
    }
    if (!is_one_of(offset, "ivec2 ivec3") || !is(offset + 1, "(")) return;
    if (!is_one_of(step_over(offset + 1), ", ; )")) return;

    const limits *most = job->settings->limits;
    for (token *first = offset + 2, *end; first < offset[1].partner; first = end + 1) {
        end = gate_end_of_item(first);
        gate_spend(job, function->line, (size_t)(end - first));

        int32_t value;
        if (gate_evaluate(first, end, &value, NULL)) continue;
        if (value >= most->min_texel_offset && value <= most->max_texel_offset) continue;

        gate_refuse(job, function->line, "the texel offset %d is out of range. Use %d to %d.",
                    value, most->min_texel_offset, most->max_texel_offset);
    }
}

void gate_check_operands(gate_job *job) {
    for (token *at = job->code; at < job->code_end; at++) {
        if (is(at, "?")) check_selection(job, at);

        if (job->version == 100) {
            if (at->declaration && names_variable(at)) check_whole_structure(job, at);
            continue;
        }

        if (is(at, "(") && !is(at - 1, "layout")) check_sequence(job, at);
        if (at->declaration && at->declaration->as == AS_BLOCK) check_block_instance(job, at);
        if (at->word->role == ROLE_FUNCTION && is(at + 1, "(")) check_texel_offset(job, at);
    }
}
