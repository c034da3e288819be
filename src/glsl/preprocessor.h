// What directives.c and macros.c share.

#ifndef PREPROCESSOR_H
#define PREPROCESSOR_H

#include "glsl/job.h"

typedef struct macro {
    token *body;
    size_t body_count;
    size_t parameter_count;
    bool takes_arguments;
    bool predefined;
    bool expanding;
} macro;

// Tokens that are read before the source goes on.
typedef struct macro_frame {
    const token *at, *end;
    macro *macro;   // NULL for an argument or a directive's line, past whose end nothing is read
    token *storage; // to release at the end
} macro_frame;

typedef struct conditional {
    int32_t line;
    bool live;     // the current branch is compiled
    bool finished; // no later branch can be
    bool seen_else;
    bool in_dead_code;
} conditional;

typedef struct preprocessor {
    macro_frame frames[MOST_NESTING];
    size_t frame_count;
    token waiting; // read from the source but not yet taken, if its word is not NULL

    conditional conditionals[MOST_NESTING];
    size_t conditional_count;

    token_list line; // the directive being read, from its name on, then an end token
    bool seen_code;
} preprocessor;

// --- directives.c --------------------------------------------------------------------------------

// The next token of live code, after obeying the directives before it.
token gate_next_live_token(gate_job *job);

// --- macros.c ------------------------------------------------------------------------------------

void gate_predefine(gate_job *job, const char *name, int32_t value);

// These take a directive's tokens after its name, which an end token closes.
void gate_define(gate_job *job, const token *name);
void gate_undefine(gate_job *job, const token *name);

// Appends these tokens to a list, with their macros expanded.
void gate_expand(gate_job *job, const token *first, const token *end, token_list *out);

// The same for the whole source.
void gate_expand_source(gate_job *job, token_list *out);

#endif
