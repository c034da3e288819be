// WebGL holds version 100 to the least that GLSL ES 1.00's Appendix A asks of a driver: loops that
// can be unrolled, and indices that are constant once they are.

#include "glsl/declarations.h"

static bool names_loop_index(const token *at) {
    return at->declaration && at->declaration->is_loop_index && at->declaration->name != at;
}

static void check_constant(gate_job *job, const token *first, const token *end, const char *part) {
    for (const token *at = first; at < end; at++) {
        if (is(at, "for")) gate_refuse(job, at->line, "'for' is unexpected in a loop's %s.", part);
        if (!names_variable(at) && !names_function(at)) continue;

        gate_refuse(job, at->line,
                    "a loop's %s must be constant in version 100, and '%.64s' is not. Loop to a "
                    "constant, and break early.",
                    part, at->word->text);
    }
}

static void check_loop_step(gate_job *job, token *first, const token *end, const word *index) {
    if (first + 2 == end && first->word == index && is_one_of(first + 1, "++ --")) return;
    if (first + 2 == end && first[1].word == index && is_one_of(first, "++ --")) return;

    if (first->word != index || !is_one_of(first + 1, "+= -=") || gate_end_of_item(first) != end) {
        gate_refuse(job, first->line, "a loop must step its index with ++, --, += or -=.");
    }
    check_constant(job, first + 2, end, "step");
}

// Returns the bracket that ends the loop's header.
static token *check_loop_header(gate_job *job, token *open) {
    token *type = open + 1;
    if (is_one_of(type, "lowp mediump highp")) type++;

    const token *name = type + 1;
    token *start_end = gate_end_of_item(type);
    if (!is_one_of(type, "int float") || !is(name + 1, "=") || !is(start_end, ";")) {
        gate_refuse(
            job, open->line,
            "a loop must declare one int or float index in version 100: for (int i = 0; ...");
    }
    check_constant(job, name + 2, start_end, "start");

    token *test = start_end + 1;
    token *test_end = gate_end_of_item(test);
    if (test->word != name->word || !is_one_of(test + 1, "< <= > >= == !=") || !is(test_end, ";")) {
        gate_refuse(job, test->line, "a loop must compare its index with a constant: i < 10.");
    }
    check_constant(job, test + 2, test_end, "limit");

    check_loop_step(job, test_end + 1, open->partner, name->word);
    return open->partner;
}

static _Noreturn void refuse_changed_index(gate_job *job, const token *index) {
    gate_refuse(
        job, index->line,
        "the body of a loop may not change its index '%.64s' in version 100. Change a copy.",
        index->word->text);
}

static void check_index_is_kept(gate_job *job, const token *index) {
    if (changes_its_operand(index + 1) || is_one_of(index - 1, "++ --")) {
        refuse_changed_index(job, index);
    }
}

static void check_written_arguments(gate_job *job, token *name) {
    uint32_t written = name->declaration->written_parameters;
    for (token *first = name + 2; written && first < name[1].partner; written >>= 1) {
        token *end = gate_end_of_item(first);
        if ((written & 1) && first + 1 == end && names_loop_index(first)) {
            refuse_changed_index(job, first);
        }
        first = end + 1;
    }
}

// A vertex shader may index its uniforms, other than samplers, with anything.
static void free_indices_after(token *operand_end) {
    for (token *at = operand_end + 1; is(at, "[") || is(at, ".");) {
        at->any_index = true;
        at = is(at, ".") ? at + 2 : step_over(at);
    }
}

static void check_indices(gate_job *job) {
    const token *last_variable = job->code - 1;
    for (token *at = job->code; at < job->code_end; at++) {
        const declaration *named = at->declaration;
        const bool is_uniform = is(at, ")")
                                    ? !is_identifier(at->partner - 1)
                                    : named && named->as == AS_UNIFORM && !is_sampler(named);
        if (is_vertex_shader(job) && is_uniform) free_indices_after(at);

        if (names_variable(at) && !names_loop_index(at)) last_variable = at;
        if (is(at, "]") && last_variable > at->partner && !at->partner->any_index) {
            gate_refuse(job, at->line,
                        "an index may use only constants and loop indices in version 100, and "
                        "'%.64s' is neither. Loop over the elements and compare.",
                        last_variable->word->text);
        }
    }
}

// Only a parameter without a name has its size after the type.
static void check_array_syntax(gate_job *job, token *type) {
    if (!is(type + 1, "[") || is_one_of(step_over(type + 1), ", )")) return;

    gate_refuse(job, type->line, "version 100 has no array types. Put the size after the name.");
}

void gate_check_appendix_a(gate_job *job) {
    for (token *at = job->code; at < job->code_end; at++) {
        if (is(at, "while") || is(at, "do")) {
            gate_refuse(job, at->line, "WebGL has no '%s' loops in version 100. Use 'for'.",
                        at->word->text);
        }

        if (is(at, "for") && is(at + 1, "(")) at = check_loop_header(job, at + 1);
        if (names_loop_index(at)) check_index_is_kept(job, at);
        if (names_function(at) && is(at + 1, "(")) check_written_arguments(job, at);
        if (at->word->role == ROLE_TYPE) check_array_syntax(job, at);
    }
    check_indices(job);
}
