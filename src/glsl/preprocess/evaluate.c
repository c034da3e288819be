// The integer expressions of #if and #line.

#include <stdlib.h>

#include "glsl/preprocess/preprocessor.h"

typedef struct evaluation {
    const token *at, *end;
    int depth;
    int ignoring; // above 0 on the side of && or || that does not count
    const char *problem;
    const token *culprit;
} evaluation;

// From the loosest to the tightest.
static const char *const BINARY_OPERATORS[] = {
    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %",
};

static int32_t fail(evaluation *state, const token *culprit, const char *problem) {
    if (state->problem) return 0;

    state->problem = problem;
    state->culprit = culprit;
    return 0;
}

static int32_t fail_unless_ignored(evaluation *state, const token *culprit, const char *problem) {
    return state->ignoring ? 0 : fail(state, culprit, problem);
}

static int32_t value_of_number(evaluation *state, const token *number) {
    char *rest;
    const unsigned long long value = strtoull(number->word->text, &rest, 0);
    if (*rest == 'u' || *rest == 'U') rest++;

    if (*rest) return fail(state, number, "is not an integer");
    if (value > UINT32_MAX) return fail(state, number, "does not fit in 32 bits");
    return (int32_t)(uint32_t)value;
}

// In 64 bits, where nothing overflows. The caller wraps the result.
static int64_t apply(evaluation *state, const token *sign, int64_t left, int64_t right) {
    if (is_one_of(sign, "<< >>") && (right < 0 || right > 31)) {
        return fail_unless_ignored(state, sign, "shifts by less than 0 or more than 31");
    }

    const char second = sign->word->text[1];
    switch (sign->word->text[0]) {
    case '|': return second ? left || right : left | right;
    case '&': return second ? left && right : left & right;
    case '^': return left ^ right;
    case '=': return left == right;
    case '!': return left != right;
    case '<': return second == '<' ? left * (INT64_C(1) << right) : left < right + (second == '=');
    case '>': return second == '>' ? left >> right : left > right - (second == '=');
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    default: break;
    }

    if (right == 0) return fail_unless_ignored(state, sign, "divides by zero");
    return is(sign, "/") ? left / right : left % right;
}

static int32_t evaluate_from(evaluation *state, size_t level);

static int32_t evaluate_operand(evaluation *state) {
    if (state->at == state->end) return fail(state, state->at - 1, "needs a value after it");

    const token *first = state->at++;
    if (first->word->kind == WORD_NUMBER) return value_of_number(state, first);
    if (first->word->kind == WORD_NAME) {
        return fail_unless_ignored(state, first, "is not defined. Test it with defined() first");
    }
    if (!is_one_of(first, "( + - ~ !")) return fail(state, first, "is unexpected");
    if (state->depth >= MOST_NESTING) return fail(state, first, "is nested too deeply");

    state->depth++;
    const int32_t value = is(first, "(") ? evaluate_from(state, 0) : evaluate_operand(state);
    state->depth--;

    if (is(first, "(") && (state->at == state->end || !is(state->at++, ")"))) {
        return fail(state, first, "is never closed");
    }
    if (is(first, "-")) return (int32_t)(0U - (uint32_t)value);
    if (is(first, "~")) return ~value;
    return is(first, "!") ? !value : value;
}

// COUNT_OF(BINARY_OPERATORS) for anything else.
static size_t level_of(const token *sign) {
    size_t level = 0;
    while (level < COUNT_OF(BINARY_OPERATORS) && !is_one_of(sign, BINARY_OPERATORS[level]))
        level++;
    return level;
}

// Reads the operators of this level and tighter ones.
static int32_t evaluate_from(evaluation *state, size_t level) {
    int32_t left = evaluate_operand(state);
    while (!state->problem && state->at < state->end) {
        const token *sign = state->at;
        const size_t found = level_of(sign);
        if (found < level || found == COUNT_OF(BINARY_OPERATORS)) break;

        const bool decided = (is(sign, "||") && left) || (is(sign, "&&") && !left);
        state->at++;
        state->ignoring += decided;
        state->depth++;
        const int32_t right = evaluate_from(state, found + 1);
        state->depth--;
        state->ignoring -= decided;
        left = (int32_t)(uint32_t)apply(state, sign, left, right);
    }
    return left;
}

const char *glsl_evaluate(const token *first, const token *end, int32_t *value,
                          const token **culprit) {
    evaluation state = {.at = first, .end = end};
    *value = evaluate_from(&state, 0);
    if (state.at != end) fail(&state, state.at, "is unexpected");

    *culprit = state.culprit;
    return state.problem;
}
