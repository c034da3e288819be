// Drivers inline every call, so a short shader with deep or branching calls can take all of a
// host's memory to link. This measures what inlining would make.

#include "glsl/declarations.h"

typedef struct inlining {
    int depth;
    size_t tokens;
} inlining;

static inlining measure_function(gate_job *job, declaration *function, int callers);

static inlining measure_body(gate_job *job, const token *open, int callers) {
    inlining total = {.depth = 1, .tokens = (size_t)(open->partner - open)};

    for (const token *at = open; at < open->partner; at++) {
        if (!names_function(at)) continue;

        const inlining called = measure_function(job, at->declaration, callers + 1);
        total.depth = MAX_OF(total.depth, called.depth + 1);
        total.tokens += called.tokens;

        if (callers + total.depth > MOST_NESTING) break;
        if (total.tokens > MOST_TOKENS) {
            gate_refuse(job, at->line, "inlined calls make more than %d tokens. Use loops.",
                        MOST_TOKENS);
        }
    }
    return total;
}

// Overloads share a declaration, and count as the largest of them. A call that leads back to a
// function under way is another overload, or recursion that the driver refuses: it counts as
// nothing.
static inlining measure_function(gate_job *job, declaration *function, int callers) {
    if (!function->is_measured && callers <= MOST_NESTING) {
        function->is_measured = true;

        inlining largest = {0};
        for (const function_body *body = function->bodies; body; body = body->next) {
            const inlining found = measure_body(job, body->open, callers);
            largest.depth = MAX_OF(largest.depth, found.depth);
            largest.tokens = MAX_OF(largest.tokens, found.tokens);
        }
        function->call_depth = largest.depth;
        function->inlined_tokens = largest.tokens;
    }

    if (callers + function->call_depth > MOST_NESTING) {
        gate_refuse(job, function->name->line, "calls are nested more than %d deep. Flatten them.",
                    MOST_NESTING);
    }
    return (inlining){function->call_depth, function->inlined_tokens};
}

void gate_check_calls(gate_job *job) {
    for (token *at = job->code; at < job->code_end; at = step_over(at)) {
        if (names_function(at)) measure_function(job, at->declaration, 0);
    }
}
