// The first step: from the bytes of a source to the tokens of its live code.

#ifndef PREPROCESSOR_H
#define PREPROCESSOR_H

#include "glsl/job.h"

typedef struct lexer {
    const char *at, *end;
    int32_t line;
    bool in_line; // a token has been read on this line
    char *spelling;
    size_t spelling_capacity;
} lexer;

typedef struct macro {
    token *body;
    size_t body_count;
    size_t parameter_count;
    uint64_t spelling; // a digest of the parameters and the body, which a redefinition must repeat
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
    lexer lexer;

    macro_frame frames[MOST_NESTING];
    size_t frame_count;
    token waiting; // read from the source but not yet taken, if its word is not NULL

    conditional conditionals[MOST_NESTING];
    size_t conditional_count;

    token_list line; // the directive being read, from its name on, then an end token
    bool seen_code;
} preprocessor;

// --- encoding.c ----------------------------------------------------------------------------------

// Takes off what an editor or a C array puts round a text, and refuses what is no text.
void glsl_trim_source(glsl_job *job, lexer *source);

// Names a character that GLSL lacks.
_Noreturn void glsl_refuse_stray(glsl_job *job, const token *stray);

// --- lexer.c -------------------------------------------------------------------------------------

// The next token, or an end token at the end of the source.
token glsl_lex(glsl_job *job);

// Hurries through dead code, up to what may end the line or start a comment.
void glsl_skip_words(lexer *from);

// The same, but the end of the line gives an end token too.
token glsl_lex_in_line(glsl_job *job);

// --- evaluate.c ----------------------------------------------------------------------------------

// The value of an expression of #if or #line. Returns NULL, or why it has no value; `culprit` then
// gets the token at fault.
const char *glsl_evaluate(const token *first, const token *end, int32_t *value,
                          const token **culprit);

// --- directives.c --------------------------------------------------------------------------------

// Sets the job's code, version and extensions.
void glsl_preprocess(glsl_job *job, const char *source, size_t length);

// The next token of live code, after obeying the directives before it.
token glsl_next_live_token(glsl_job *job);

// --- macros.c ------------------------------------------------------------------------------------

void glsl_predefine(glsl_job *job, const char *name, int32_t value);

// These take a directive's tokens after its name, which an end token closes.
void glsl_define(glsl_job *job, const token *name);
void glsl_undefine(glsl_job *job, const token *name);

// Appends these tokens to a list, with their macros expanded.
void glsl_expand(glsl_job *job, const token *first, const token *end, token_list *out);

// The next token of the source that is no macro.
token glsl_next_expanded(glsl_job *job);

#endif
