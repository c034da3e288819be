// WebGL's rules for both versions that a driver does not hold a shader to.

#include "glsl/declarations.h"
#include "glsl/vocabulary.h"

static void check_call_exists(gate_job *job, const token *name) {
    const word *called = name->word;
    if (called->role != ROLE_FREE || !called->alien || called->alien->role != ROLE_FUNCTION) return;
    if (is(name + 1, "(") && !name->declaration) gate_refuse_alien(job, name);
}

static void check_layout(gate_job *job, token *open) {
    for (const token *at = open + 1; at < open->partner; at++) {
        if (at->word->kind != WORD_NAME) continue;
        if (is_one_of(at, "location std140 row_major column_major")) continue;
        if (is(at, "index") && (job->extensions & WITH(WEBGL_blend_func_extended))) continue;

        gate_refuse(job, at->line, "WebGL has no layout qualifier '%.64s' here. %s.",
                    at->word->text, is_one_of(at, "shared packed") ? "Use std140" : "Remove it");
    }
}

// Whether an operand is void, an array or a structure with an array. It sees that of a lone
// variable, element or call.
static bool is_unselectable(token *first, const token *end) {
    while (is(first, "(") && first->partner + 1 == end) {
        end = first->partner;
        first++;
    }

    const declaration *named = first->declaration;
    if (!named) return false;
    if (first + 1 == end) return names_variable(first) && holds_array(named);
    if (step_over(first + 1) != end) return false;

    if (is(first + 1, "(")) return names_function(first) && named->result_is_unselectable;
    return is(first + 1, "[") && named->structure && named->structure->has_arrays;
}

static _Noreturn void refuse_operand(gate_job *job, const token *at, const char *operator_name) {
    gate_refuse(job, at->line,
                "WebGL forbids %s on void, arrays and structures with arrays. Use statements.",
                operator_name);
}

// Both branches have one type, so the first one tells.
static void check_selection(gate_job *job, token *question_mark) {
    token *end = step_over(question_mark + 1);
    if (opens_brackets(end)) end = step_over(end);
    if (is(end, ":") && is_unselectable(question_mark + 1, end)) {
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
        if (is_unselectable(first, end)) refuse_operand(job, first, "the comma operator");
    }
}

static void check_main(gate_job *job) {
    if (!job->main) gate_refuse(job, job->code_end->line, "the shader has no 'void main()'.");

    const token *last = job->code_end - 1;
    if (!is_one_of(last, "; }")) gate_refuse(job, last->line, "the shader ends in mid-statement.");
}

void gate_check_rules(gate_job *job) {
    for (token *at = job->code; at < job->code_end; at++) {
        check_call_exists(job, at);
        if (is(at, "?")) check_selection(job, at);
        if (job->version == 300 && is(at, "(")) {
            (is(at - 1, "layout") ? check_layout : check_sequence)(job, at);
        }
    }
    check_main(job);
}
