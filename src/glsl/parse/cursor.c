// Stepping through the tokens, and saying what is wrong with one that does not fit.

#include "glsl/parse/parser.h"

const token *take_if(parser *in, const char *text) {
    return is_symbol(in->at, text) ? in->at++ : NULL;
}

const token *expect(parser *in, const char *text) {
    if (!is_symbol(in->at, text)) refuse_token(in, glsl_format(in->job, "'%s'", text));
    return in->at++;
}

const token *expect_name(parser *in) {
    if (!is_identifier(in->at)) refuse_token(in, "a name");
    return in->at++;
}

void refuse_token(parser *in, const char *wanted) {
    glsl_job *job = in->job;
    const token *at = in->at;
    if (at->word->role == ROLE_RESERVED) {
        const char *advice = glsl_advice_on(job, at->word);
        refuse_at(job, at, "illegal use of a reserved word.%s",
                  *advice ? advice : " Choose another.");
    }
    if (is_end(at)) refuse_at(job, at, "syntax error: the source ends, and %s is missing.", wanted);

    // The line of a missing semicolon is the one before the token that shows it.
    if (at > job->code && at[-1].line < at->line && strcmp(wanted, "';'") == 0) {
        refuse_at(job, at, "syntax error: expected ';'. Is it missing on line %d?", at[-1].line);
    }
    refuse_at(job, at, "syntax error: expected %s.%s", wanted, glsl_advice_on(job, at->word));
}

void descend(parser *in, int *depth, const char *what) {
    if (++*depth <= MOST_NESTING) return;

    refuse_at(in->job, in->at, "too complex: %s are nested more than %d deep. Flatten them.", what,
              MOST_NESTING);
}
