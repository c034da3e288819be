// Defines and expands macros. GLSL ES has neither # nor ##.

#include "glsl/preprocessor.h"

// --- Definitions ---------------------------------------------------------------------------------

void gate_predefine(gate_job *job, const char *name, int32_t value) {
    macro *added = gate_allocate(job, sizeof(macro));
    *added =
        (macro){.body = gate_allocate(job, sizeof(token)), .body_count = 1, .predefined = true};
    added->body->word = gate_intern_number(job, value);
    gate_intern(job, WORD_NAME, name, strlen(name))->macro = added;
}

static void check_macro_name(gate_job *job, const token *name) {
    const word *spelled = name->word;
    if (spelled->kind != WORD_NAME) gate_refuse(job, name->line, "a macro's name is missing.");

    if (is(name, "defined") || starts_with(spelled->text, "GL_") ||
        (spelled->macro && spelled->macro->predefined)) {
        gate_refuse(job, name->line, "the macro name '%.64s' is reserved. Choose another.",
                    spelled->text);
    }
}

// Numbers the words of the parameters, and returns the first token of the body.
static const token *read_parameters(gate_job *job, const token *open, macro *defined) {
    const token *at = open + 1;
    if (is(at, ")")) return at + 1;

    for (;; at += 2) {
        if (at->word->kind != WORD_NAME || at->word->parameter || !is_one_of(at + 1, ", )")) {
            gate_refuse(job, at->line, "a macro's parameters must be distinct names, with commas.");
        }
        if (defined->parameter_count == MOST_MACRO_PARAMETERS) {
            gate_refuse(job, at->line, "a macro has more than %d parameters. Use fewer.",
                        MOST_MACRO_PARAMETERS);
        }
        at->word->parameter = (uint16_t)++defined->parameter_count;
        if (is(at + 1, ")")) return at + 2;
    }
}

static bool macros_equal(const macro *one, const macro *other) {
    if (one->takes_arguments != other->takes_arguments) return false;
    if (one->parameter_count != other->parameter_count) return false;
    if (one->body_count != other->body_count) return false;

    for (size_t index = 0; index < one->body_count; index++) {
        if (one->body[index].word != other->body[index].word) return false;
        if (one->body[index].parameter != other->body[index].parameter) return false;
    }
    return true;
}

void gate_define(gate_job *job, const token *name) {
    check_macro_name(job, name);

    macro *defined = gate_allocate(job, sizeof(macro));
    defined->takes_arguments = is(name + 1, "(") && !name[1].spaced;
    const token *body =
        defined->takes_arguments ? read_parameters(job, name + 1, defined) : name + 1;

    while (!is_end(body + defined->body_count))
        defined->body_count++;
    defined->body = gate_allocate(job, defined->body_count * sizeof(token));
    for (size_t index = 0; index < defined->body_count; index++) {
        const token *at = body + index;
        defined->body[index] = (token){.word = at->word, .parameter = at->word->parameter};
    }
    for (const token *at = name; at < body; at++)
        at->word->parameter = 0;

    if (name->word->macro && !macros_equal(name->word->macro, defined)) {
        gate_refuse(job, name->line, "the macro '%.64s' already has another body. #undef it first.",
                    name->word->text);
    }
    name->word->macro = defined;
}

void gate_undefine(gate_job *job, const token *name) {
    check_macro_name(job, name);
    name->word->macro = NULL;
}

// --- Reading through the frames ------------------------------------------------------------------

static void push_frame(gate_job *job, int32_t line, macro_frame frame) {
    preprocessor *state = job->preprocessor;
    if (state->frame_count == MOST_NESTING) {
        gate_refuse(job, line, "macros are nested more than %d deep. Flatten them.", MOST_NESTING);
    }
    if (frame.macro) frame.macro->expanding = true;
    state->frames[state->frame_count++] = frame;
}

static void pop_frame(gate_job *job) {
    preprocessor *state = job->preprocessor;
    const macro_frame *frame = &state->frames[--state->frame_count];
    if (frame->macro) frame->macro->expanding = false;
    gate_release(job, frame->storage);
}

static token peek(gate_job *job) {
    preprocessor *state = job->preprocessor;
    while (state->frame_count) {
        const macro_frame *frame = &state->frames[state->frame_count - 1];
        if (frame->at != frame->end) return *frame->at;
        if (!frame->macro) return (token){.word = job->end_word};
        pop_frame(job);
    }

    if (!state->waiting.word) state->waiting = gate_next_live_token(job);
    return state->waiting;
}

static token take(gate_job *job) {
    preprocessor *state = job->preprocessor;
    token next = peek(job);
    if (is_end(&next)) return next;

    if (state->frame_count) {
        state->frames[state->frame_count - 1].at++;
    } else {
        state->waiting.word = NULL;
    }
    if (next.word->macro && next.word->macro->expanding) next.frozen = true;
    return next;
}

// --- Expansion -----------------------------------------------------------------------------------

// Every copy is counted, which bounds both the time and the memory of an expansion.
static void copy_token(gate_job *job, token_list *to, token copied, int32_t line) {
    gate_spend(job, line, 1);
    copied.line = line;
    gate_push_token(job, to, copied);
}

// Reads up to the closing bracket. An end token follows each argument. Returns their number.
static size_t read_arguments(gate_job *job, const token *name, token_list *arguments) {
    size_t count = 0;
    for (size_t depth = 1; depth > 0;) {
        token next = take(job);
        if (is_end(&next)) {
            gate_refuse(job, name->line, "the arguments of the macro '%.64s' lack their ')'.",
                        name->word->text);
        }
        if (is(&next, "(")) depth++;
        if (is(&next, ")")) depth--;

        if (depth == 0 || (depth == 1 && is(&next, ","))) {
            next.word = job->end_word;
            count++;
        }
        copy_token(job, arguments, next, next.line);
    }
    return count;
}

// Argument n, expanded, lies in `tokens` from starts[n] to starts[n + 1].
typedef struct arguments {
    token_list tokens;
    size_t *starts;
} arguments;

static arguments expand_arguments(gate_job *job, const token *name, const macro *called) {
    token_list written = {0};
    size_t count = read_arguments(job, name, &written);
    if (called->parameter_count == 0 && written.count == 1) count = 0;
    if (count != called->parameter_count) {
        gate_refuse(job, name->line, "the macro '%.64s' takes %zu arguments, not %zu.",
                    name->word->text, called->parameter_count, count);
    }

    size_t capacity = 0;
    arguments expanded = {.starts = gate_grow(job, NULL, &capacity, count + 1, sizeof(size_t))};
    expanded.starts[0] = 0;

    const token *first = written.items;
    for (size_t index = 0; index < count; index++) {
        const token *end = first;
        while (!is_end(end))
            end++;
        gate_expand(job, first, end, &expanded.tokens);
        expanded.starts[index + 1] = expanded.tokens.count;
        first = end + 1;
    }
    gate_release(job, written.items);
    return expanded;
}

static void push_body(gate_job *job, const token *name, macro *called, const arguments *given) {
    token_list body = {0};
    gate_spend(job, name->line, called->body_count); // an empty argument is work too
    for (const token *at = called->body; at < called->body + called->body_count; at++) {
        if (!at->parameter) {
            gate_push_token(job, &body, (token){.word = at->word, .line = name->line});
            continue;
        }
        const size_t *bounds = given->starts + at->parameter - 1;
        for (size_t index = bounds[0]; index < bounds[1]; index++) {
            // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no tokens means empty bounds
            copy_token(job, &body, given->tokens.items[index], name->line);
        }
    }
    if (!body.items) return;

    push_frame(job, name->line,
               (macro_frame){body.items, body.items + body.count, called, body.items});
}

// If the token calls a macro, puts the macro's body next in line and returns true.
static bool start_expansion(gate_job *job, const token *name) {
    macro *called = name->word->macro;
    if (!called || name->frozen) return false;

    if (!called->takes_arguments) {
        push_body(job, name, called, &(arguments){.starts = (size_t[2]){0}});
        return true;
    }

    const token next = peek(job);
    if (!is(&next, "(")) return false;
    take(job);

    const arguments given = expand_arguments(job, name, called);
    push_body(job, name, called, &given);
    gate_release(job, given.tokens.items);
    gate_release(job, given.starts);
    return true;
}

void gate_expand_source(gate_job *job, token_list *out) {
    for (token next = take(job); !is_end(&next); next = take(job)) {
        if (is(&next, "__LINE__")) next.word = gate_intern_number(job, next.line);
        if (!start_expansion(job, &next)) gate_push_token(job, out, next);
    }
}

void gate_expand(gate_job *job, const token *first, const token *end, token_list *out) {
    if (first == end) return;

    push_frame(job, first->line, (macro_frame){.at = first, .end = end});
    gate_expand_source(job, out);
    pop_frame(job);
}
