// Obeys the preprocessor's directives. None of the shader's own reaches the driver.

#include "glsl/language/language.h"
#include "glsl/preprocess/preprocessor.h"

enum {
    END_TOKENS = 3, // after the code: as far as the parser looks ahead
    MOST_ERROR_TOKENS = 100
};

static bool is_live(const preprocessor *state) {
    return !state->conditional_count || state->conditionals[state->conditional_count - 1].live;
}

static void admit(glsl_job *job, const token *read) {
    const uint32_t longest = is_webgl2(job) ? 1024 : 256;
    if (read->word->length > longest) {
        refuse_at(job, read, "the token is longer than %u characters. Shorten it.", longest);
    }
    glsl_spend(job, read->line, 1);
}

// Returns the directive's name, which the rest of its line and an end token follow.
static token *read_line(glsl_job *job, token name) {
    token_list *line = &job->preprocessor->line;
    line->count = 0;
    for (token next = name;; next = glsl_lex_in_line(job)) {
        admit(job, &next);
        if (next.word->kind == WORD_STRAY && !is_one_of(&name, "define pragma error")) {
            glsl_refuse_stray(job, &next);
        }
        glsl_push_token(job, line, next);
        if (is_end(&next)) return line->items;
    }
}

static void expect_end(glsl_job *job, const token *directive, const token *at) {
    if (is_end(at)) return;

    refuse_at(job, at, "unexpected in #%s. Remove it, or make it a comment.",
              directive->word->text);
}

// --- Expressions ---------------------------------------------------------------------------------

// Replaces each `defined NAME` and `defined(NAME)` by its value, and returns the line's new end.
static token *resolve_defined(glsl_job *job, token *first) {
    token *kept = first;
    for (const token *at = first; !is_end(at); at++, kept++) {
        *kept = *at;
        if (!is(at, "defined")) continue;

        const bool bracketed = is(at + 1, "(");
        const token *name = at + 1 + bracketed;
        if (name->word->kind != WORD_NAME || (bracketed && !is(name + 1, ")"))) {
            refuse_at(job, at, "this needs one macro name.");
        }
        at = name + bracketed;
        kept->word = glsl_intern_number(job, name->word->macro != NULL);
    }
    return kept;
}

// The directive's name and then the rest of its line, expanded. The caller releases the list.
static token_list expand_line(glsl_job *job, token *directive) {
    token_list expanded = {0};
    glsl_push_token(job, &expanded, *directive);
    glsl_expand(job, directive + 1, resolve_defined(job, directive + 1), &expanded);

    for (size_t index = 1; index < expanded.count; index++) {
        if (!is(&expanded.items[index], "defined")) continue;
        glsl_refuse(job, directive->line, "defined",
                    "WebGL forbids a macro that expands to 'defined'. Write it in the #%s itself.",
                    directive->word->text);
    }
    return expanded;
}

static int32_t value_of(glsl_job *job, const token *directive, const token *first,
                        const token *end) {
    int32_t value;
    const token *culprit;
    const char *problem = glsl_evaluate(first, end, &value, &culprit);
    if (!problem) return value;

    glsl_refuse(job, directive->line, culprit->word->text, "in #%s, this %s.",
                directive->word->text, problem);
}

// --- Conditionals --------------------------------------------------------------------------------

static bool condition_holds(glsl_job *job, token name) {
    token *directive = read_line(job, name);
    if (is_one_of(directive, "ifdef ifndef")) {
        if (directive[1].word->kind != WORD_NAME) {
            refuse_at(job, directive, "the directive needs a macro name.");
        }
        expect_end(job, directive, directive + 2);
        return (directive[1].word->macro != NULL) == is(directive, "ifdef");
    }

    const token_list line = expand_line(job, directive);
    const int32_t value = value_of(job, &name, line.items + 1, line.items + line.count);
    glsl_release(job, line.items);
    return value != 0;
}

static void start_branch(glsl_job *job, conditional *open, token name) {
    if (open->in_dead_code) return;
    if (open->seen_else) refuse_at(job, &name, "the directive follows #else.");

    open->seen_else = is(&name, "else");
    if (open->seen_else) expect_end(job, &name, read_line(job, name) + 1);

    open->live = !open->finished && (open->seen_else || condition_holds(job, name));
    open->finished |= open->live;
}

static void open_conditional(glsl_job *job, token name) {
    preprocessor *state = job->preprocessor;
    if (state->conditional_count == MOST_NESTING) {
        refuse_at(job, &name, "conditionals are nested more than %d deep. Flatten them.",
                  MOST_NESTING);
    }

    const bool dead = !is_live(state);
    conditional *open = &state->conditionals[state->conditional_count++];
    *open = (conditional){.line = name.line, .in_dead_code = dead};
    start_branch(job, open, name);
}

static void continue_conditional(glsl_job *job, token name) {
    preprocessor *state = job->preprocessor;
    if (!state->conditional_count) refuse_at(job, &name, "the directive has no #if.");

    conditional *open = &state->conditionals[state->conditional_count - 1];
    if (!is(&name, "endif")) {
        start_branch(job, open, name);
        return;
    }

    state->conditional_count--;
    if (!open->in_dead_code) expect_end(job, &name, read_line(job, name) + 1);
}

// --- The other directives ------------------------------------------------------------------------

static void set_version(glsl_job *job, int version) {
    job->version = version;
    glsl_predefine(job, "__VERSION__", version);
    glsl_predefine(job, "__LINE__", 0); // expansion puts the line in
    glsl_predefine(job, "__FILE__", 0);
    glsl_predefine(job, "GL_ES", 1);
    glsl_predefine(job, "GL_FRAGMENT_PRECISION_HIGH", 1);

    for (const shader_extension *row = GLSL_EXTENSIONS; row->name; row++) {
        if (glsl_offers_extension(job, row)) glsl_predefine(job, row->name, 1);
    }
}

static void obey_version(glsl_job *job, token *directive) {
    if (job->version) refuse_at(job, directive, "#version must come before all else.");

    const bool is_300 = is_one_of(directive + 1, "300 300u 300U") && is(directive + 2, "es");
    if (!is_300 && !is_one_of(directive + 1, "100 100u 100U")) {
        refuse_at(job, directive + 1, "WebGL has only '#version 100' and '#version 300 es'.");
    }
    if (is_300 && !is_webgl2(job)) {
        refuse_at(job, directive + 1, "'#version 300 es' needs a WebGL 2 context.");
    }
    if (is_300 && directive[2].line != 1) {
        glsl_refuse(job, directive[2].line, "version",
                    "'#version 300 es' must be on the first line. Remove the lines before it.");
    }
    expect_end(job, directive, directive + 2 + is_300);
    set_version(job, is_300 ? 300 : 100);
}

// In version 100 the last directive for an extension holds for the whole shader.
static void obey_extension(glsl_job *job, token *directive) {
    const token *name = directive + 1;
    if (name->word->kind != WORD_NAME || !is(name + 1, ":") ||
        !is_one_of(name + 2, is(name, "all") ? "warn disable" : "require enable warn disable")) {
        refuse_at(job, name,
                  "write '#extension name : behavior', with require, enable, warn or disable. "
                  "'all' takes only the last two.");
    }
    expect_end(job, directive, name + 3);

    const token *behavior = name + 2;
    if (job->preprocessor->seen_code && (job->version == 300 || is(behavior, "disable"))) {
        refuse_at(job, name, "this #extension must come before the code. Move it up.");
    }

    feature_set named = 0;
    for (const shader_extension *row = GLSL_EXTENSIONS; row->name; row++) {
        const bool matches = is(name, "all") || is(name, row->name);
        if (matches && glsl_offers_extension(job, row)) named |= row->feature;
    }
    job->extensions = (job->extensions & ~named) | (is(behavior, "disable") ? 0 : named);
    job->watched_extensions =
        (job->watched_extensions & ~named) | (is(behavior, "warn") ? named : 0);
    if (named || is(name, "all")) return;

    const char *problem = "extension is not supported in this version, or getExtension has not "
                          "enabled it.";
    if (is(behavior, "require")) refuse_at(job, name, "%s", problem);
    warn_at(job, name, "%s", problem);
}

static void obey_line(glsl_job *job, token *directive) {
    const token_list line = expand_line(job, directive);
    const token *first = line.items + 1;
    const token *end = line.items + line.count;

    // A second expression starts where the first cannot go on.
    int32_t number;
    const token *second;
    if (!glsl_evaluate(first, end, &number, &second) || second <= first) second = end;

    number = value_of(job, directive, first, second);
    if (number < 0 || number > MOST_LINE_NUMBER) {
        refuse_at(job, directive, "#line takes a number from 0 to %d.", MOST_LINE_NUMBER);
    }
    if (second != end) glsl_predefine(job, "__FILE__", value_of(job, directive, second, end));

    job->preprocessor->lexer.line = number - 1; // the directive's own line end is still to come
    glsl_release(job, line.items);
}

// Pragmas for a driver's own compiler are dropped, like the unknown ones.
static void obey_pragma(glsl_job *job, token *directive) {
    const token *name = directive + 1;
    if (is_one_of(name, "optimize debug") && is(name + 1, "(") && name[2].word->kind == WORD_NAME &&
        is(name + 3, ")") && is_end(name + 4) && !is_one_of(name + 2, "on off")) {
        refuse_at(job, name + 2, "invalid pragma value. Write 'on' or 'off'.");
    }

    static const char *const INVARIANT_ALL[] = {"STDGL", "invariant", "(", "all", ")"};
    for (size_t index = 0; index < COUNT_OF(INVARIANT_ALL); index++) {
        if (!is(name + index, INVARIANT_ALL[index])) return;
    }

    if (job->version == 300 && !is_vertex_shader(job)) {
        refuse_at(job, name + 1, "invariant(all) is for vertex shaders. Remove it.");
    }
    job->all_invariant = is_vertex_shader(job);
}

static void obey_error(glsl_job *job, token *directive) {
    text_buffer message = {0};
    for (const token *at = directive; !is_end(at) && at < directive + MOST_ERROR_TOKENS; at++) {
        glsl_print(job, &message, "%s%s", at > directive && at->spaced ? " " : "", at->word->text);
    }
    glsl_refuse(job, directive->line, "", "#%s", message.bytes);
}

static void obey_define(glsl_job *job, token *directive) {
    glsl_define(job, directive + 1);
}

static void obey_undef(glsl_job *job, token *directive) {
    glsl_undefine(job, directive + 1);
    expect_end(job, directive, directive + 2);
}

static const struct {
    const char *name;
    void (*obey)(glsl_job *job, token *directive);
} DIRECTIVES[] = {
    {"define", obey_define}, {"undef", obey_undef},   {"version", obey_version},
    {"line", obey_line},     {"pragma", obey_pragma}, {"extension", obey_extension},
    {"error", obey_error},
};

static void obey(glsl_job *job, token name) {
    for (size_t index = 0; index < COUNT_OF(DIRECTIVES); index++) {
        if (!is(&name, DIRECTIVES[index].name)) continue;
        DIRECTIVES[index].obey(job, read_line(job, name));
        return;
    }
    if (name.word->kind == WORD_STRAY) glsl_refuse_stray(job, &name);
    refuse_at(job, &name, "GLSL ES has no such directive.");
}

// In dead code the rest of the line is left unread, to be skipped like any other.
static void read_directive(glsl_job *job) {
    const token name = glsl_lex_in_line(job);
    if (!job->version && !is(&name, "version")) set_version(job, 100);

    if (is_one_of(&name, "if ifdef ifndef")) {
        open_conditional(job, name);
    } else if (is_one_of(&name, "elif else endif")) {
        continue_conditional(job, name);
    } else if (is_live(job->preprocessor) && !is_end(&name)) {
        obey(job, name);
    }
}

token glsl_next_live_token(glsl_job *job) {
    preprocessor *state = job->preprocessor;
    for (;;) {
        const token next = glsl_lex(job);
        if (next.starts_line && is(&next, "#")) {
            read_directive(job);
            continue;
        }

        if (!job->version) set_version(job, 100);
        if (is_end(&next) && state->conditional_count) {
            glsl_refuse(job, state->conditionals[state->conditional_count - 1].line, "if",
                        "this conditional never ends. Close it with #endif.");
        }
        if (!is_live(state)) {
            glsl_skip_words(&state->lexer);
            continue;
        }

        admit(job, &next);
        state->seen_code = true;
        return next;
    }
}

void glsl_preprocess(glsl_job *job, const char *source, size_t length) {
    job->end_word = glsl_intern(job, WORD_END, "", 0);
    job->preprocessor = glsl_allocate(job, sizeof(preprocessor));

    lexer *from = &job->preprocessor->lexer;
    *from = (lexer){.at = source, .end = source + length, .line = 1};
    glsl_trim_source(job, from);

    token_list code = {0};
    for (token next = glsl_next_expanded(job); !is_end(&next); next = glsl_next_expanded(job)) {
        if (next.word->kind == WORD_STRAY) glsl_refuse_stray(job, &next);
        glsl_push_token(job, &code, next);
    }
    for (int index = 0; index < END_TOKENS; index++)
        glsl_push_token(job, &code, (token){.word = job->end_word, .line = from->line});
    job->code = code.items;
}
