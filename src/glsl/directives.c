// Obeys the preprocessor's directives. None of the shader's own reaches the driver.

#include "glsl/preprocessor.h"
#include "glsl/vocabulary.h"

enum {
    END_TOKENS = 4, // on each side of the code: as far as any pass looks past it
    MOST_ERROR_TOKENS = 100
};

static bool is_live(const preprocessor *state) {
    return !state->conditional_count || state->conditionals[state->conditional_count - 1].live;
}

static void admit(gate_job *job, const token *read) {
    const uint32_t longest = job->settings->features & WEBGL2 ? 1024 : 256;
    if (read->word->length > longest) {
        gate_refuse(job, read->line, "'%.32s...' is longer than %u characters. Shorten it.",
                    read->word->text, longest);
    }
    gate_spend(job, read->line, 1);
}

// Returns the directive's name, which the rest of its line and an end token follow.
static token *read_line(gate_job *job, token name) {
    token_list *line = &job->preprocessor->line;
    line->count = 0;
    for (token next = name;; next = gate_lex_in_line(job)) {
        admit(job, &next);
        gate_push_token(job, line, next);
        if (is_end(&next)) return line->items;
    }
}

static void expect_end(gate_job *job, const token *directive, const token *at) {
    if (is_end(at)) return;

    gate_refuse(job, at->line, "'%.64s' is unexpected in #%s. Remove it, or make it a comment.",
                at->word->text, directive->word->text);
}

// --- Expressions ---------------------------------------------------------------------------------

// Replaces each `defined NAME` and `defined(NAME)` by its value, and returns the line's new end.
static token *resolve_defined(gate_job *job, token *first) {
    token *kept = first;
    for (const token *at = first; !is_end(at); at++, kept++) {
        *kept = *at;
        if (!is(at, "defined")) continue;

        const bool bracketed = is(at + 1, "(");
        const token *name = at + 1 + bracketed;
        if (name->word->kind != WORD_NAME || (bracketed && !is(name + 1, ")"))) {
            gate_refuse(job, at->line, "'defined' needs one macro name.");
        }
        at = name + bracketed;
        kept->word = gate_intern_number(job, name->word->macro != NULL);
    }
    return kept;
}

// The directive's name and then the rest of its line, expanded. The caller releases the list.
static token_list expand_line(gate_job *job, token *directive) {
    token_list expanded = {0};
    gate_push_token(job, &expanded, *directive);
    gate_expand(job, directive + 1, resolve_defined(job, directive + 1), &expanded);

    for (size_t index = 1; index < expanded.count; index++) {
        if (!is(&expanded.items[index], "defined")) continue;
        gate_refuse(job, directive->line,
                    "WebGL forbids a macro that expands to 'defined'. Write it in the #%s itself.",
                    directive->word->text);
    }
    return expanded;
}

static int32_t value_of(gate_job *job, const token *directive, const token *first,
                        const token *end) {
    int32_t value;
    const token *culprit;
    const char *problem = gate_evaluate(first, end, &value, &culprit);
    if (!problem) return value;

    gate_refuse(job, directive->line, "in #%s, '%.64s' %s.", directive->word->text,
                culprit->word->text, problem);
}

// --- Conditionals --------------------------------------------------------------------------------

static bool condition_holds(gate_job *job, token name) {
    token *directive = read_line(job, name);
    if (is(directive, "else")) {
        expect_end(job, directive, directive + 1);
        return true;
    }

    if (is_one_of(directive, "ifdef ifndef")) {
        if (directive[1].word->kind != WORD_NAME) {
            gate_refuse(job, name.line, "#%s needs a macro name.", name.word->text);
        }
        expect_end(job, directive, directive + 2);
        return (directive[1].word->macro != NULL) == is(directive, "ifdef");
    }

    const token_list line = expand_line(job, directive);
    const int32_t value = value_of(job, &name, line.items + 1, line.items + line.count);
    gate_release(job, line.items);
    return value != 0;
}

static void start_branch(gate_job *job, conditional *open, token name) {
    if (open->seen_else) gate_refuse(job, name.line, "#%s follows #else.", name.word->text);

    open->seen_else = is(&name, "else");
    open->live = !open->finished && condition_holds(job, name);
    open->finished |= open->live;
}

static void open_conditional(gate_job *job, token name) {
    preprocessor *state = job->preprocessor;
    if (state->conditional_count == MOST_NESTING) {
        gate_refuse(job, name.line, "conditionals are nested more than %d deep. Flatten them.",
                    MOST_NESTING);
    }

    const bool dead = !is_live(state);
    conditional *open = &state->conditionals[state->conditional_count++];
    *open = (conditional){.line = name.line, .finished = dead, .in_dead_code = dead};
    start_branch(job, open, name);
}

static void continue_conditional(gate_job *job, token name) {
    preprocessor *state = job->preprocessor;
    if (!state->conditional_count) gate_refuse(job, name.line, "#%s has no #if.", name.word->text);

    conditional *open = &state->conditionals[state->conditional_count - 1];
    if (!is(&name, "endif")) {
        start_branch(job, open, name);
        return;
    }

    state->conditional_count--;
    if (!open->in_dead_code) expect_end(job, &name, read_line(job, name) + 1);
}

// --- The other directives ------------------------------------------------------------------------

static void set_version(gate_job *job, int version) {
    job->version = version;
    gate_predefine(job, "__VERSION__", version);
    gate_predefine(job, "__LINE__", 0); // expansion puts the line in
    gate_predefine(job, "__FILE__", 0);
    gate_predefine(job, "GL_ES", 1);
    gate_predefine(job, "GL_FRAGMENT_PRECISION_HIGH", 1);

    for (const shader_extension *row = GATE_EXTENSIONS; row->name; row++) {
        if (gate_offers_extension(job, row)) gate_predefine(job, row->name, 1);
    }
}

static void obey_version(gate_job *job, token *directive) {
    if (job->version) gate_refuse(job, directive->line, "#version must come before all else.");

    const bool is_300 = is(directive + 1, "300") && is(directive + 2, "es");
    if (!is_300 && !is(directive + 1, "100")) {
        gate_refuse(job, directive->line, "WebGL has only '#version 100' and '#version 300 es'.");
    }
    if (is_300 && !(job->settings->features & WEBGL2)) {
        gate_refuse(job, directive->line, "'#version 300 es' needs a WebGL 2 context.");
    }
    if (is_300 && directive->line != 1) {
        gate_refuse(job, directive->line,
                    "'#version 300 es' must be on the first line. Remove the lines before it.");
    }
    expect_end(job, directive, directive + 2 + is_300);
    set_version(job, is_300 ? 300 : 100);
}

// In version 100 the last directive for an extension holds for the whole shader.
static void obey_extension(gate_job *job, token *directive) {
    const token *name = directive + 1;
    if (name->word->kind != WORD_NAME || !is(name + 1, ":") ||
        !is_one_of(name + 2, is(name, "all") ? "warn disable" : "require enable warn disable")) {
        gate_refuse(job, name->line,
                    "write '#extension name : behavior', with require, enable, warn or disable. "
                    "'all' takes only the last two.");
    }
    expect_end(job, directive, name + 3);

    const bool disables = is(name + 2, "disable");
    if (job->preprocessor->seen_code && (job->version == 300 || disables)) {
        gate_refuse(job, name->line, "this #extension must come before the code. Move it up.");
    }

    feature_set named = 0;
    for (const shader_extension *row = GATE_EXTENSIONS; row->name; row++) {
        const bool matches = is(name, "all") || is(name, row->name);
        if (matches && gate_offers_extension(job, row)) named |= row->feature;
    }
    job->extensions = disables ? job->extensions & ~named : job->extensions | named;
    if (named || is(name, "all")) return;

    const char *problem = "is not supported in this version, or getExtension has not enabled it";
    if (is(name + 2, "require"))
        gate_refuse(job, name->line, "%.64s %s.", name->word->text, problem);
    gate_warn(job, name->line, "%.64s %s.", name->word->text, problem);
}

static void obey_line(gate_job *job, token *directive) {
    const token_list line = expand_line(job, directive);
    const token *first = line.items + 1;
    const token *end = line.items + line.count;

    // A second expression starts where the first cannot go on.
    int32_t number;
    const token *second;
    if (!gate_evaluate(first, end, &number, &second) || second <= first) second = end;

    number = value_of(job, directive, first, second);
    if (number < 0 || number > MOST_LINE_NUMBER) {
        gate_refuse(job, directive->line, "#line takes a number from 0 to %d.", MOST_LINE_NUMBER);
    }
    if (second != end) gate_predefine(job, "__FILE__", value_of(job, directive, second, end));

    job->lexer.line = number - 1; // the directive's own line end is still to come
    gate_release(job, line.items);
}

// Pragmas for a driver's own compiler are dropped, like the unknown ones.
static void obey_pragma(gate_job *job, token *directive) {
    static const char *const INVARIANT_ALL[] = {"STDGL", "invariant", "(", "all", ")"};
    for (size_t index = 0; index < COUNT_OF(INVARIANT_ALL); index++) {
        if (!is(directive + 1 + index, INVARIANT_ALL[index])) return;
    }

    if (job->version == 300 && !is_vertex_shader(job)) {
        gate_refuse(job, directive->line, "invariant(all) is for vertex shaders. Remove it.");
    }
    job->all_invariant = is_vertex_shader(job);
}

static void obey_error(gate_job *job, token *directive) {
    text_buffer message = {0};
    for (const token *at = directive; !is_end(at) && at < directive + MOST_ERROR_TOKENS; at++) {
        gate_print(job, &message, "%s%s", at > directive && at->spaced ? " " : "", at->word->text);
    }
    gate_refuse(job, directive->line, "#%s", message.bytes);
}

static void obey_define(gate_job *job, token *directive) {
    gate_define(job, directive + 1);
}

static void obey_undef(gate_job *job, token *directive) {
    gate_undefine(job, directive + 1);
    expect_end(job, directive, directive + 2);
}

static const struct {
    const char *name;
    void (*obey)(gate_job *job, token *directive);
} DIRECTIVES[] = {
    {"define", obey_define}, {"undef", obey_undef},   {"version", obey_version},
    {"line", obey_line},     {"pragma", obey_pragma}, {"extension", obey_extension},
    {"error", obey_error},
};

static void obey(gate_job *job, token name) {
    for (size_t index = 0; index < COUNT_OF(DIRECTIVES); index++) {
        if (!is(&name, DIRECTIVES[index].name)) continue;
        DIRECTIVES[index].obey(job, read_line(job, name));
        return;
    }
    gate_refuse(job, name.line, "GLSL ES has no directive #%.64s.", name.word->text);
}

// In dead code the rest of the line is left unread, to be skipped like any other.
static void read_directive(gate_job *job) {
    const token name = gate_lex_in_line(job);
    if (!job->version && !is(&name, "version")) set_version(job, 100);

    if (is_one_of(&name, "if ifdef ifndef")) {
        open_conditional(job, name);
    } else if (is_one_of(&name, "elif else endif")) {
        continue_conditional(job, name);
    } else if (is_live(job->preprocessor) && !is_end(&name)) {
        obey(job, name);
    }
}

token gate_next_live_token(gate_job *job) {
    preprocessor *state = job->preprocessor;
    for (;;) {
        const token next = gate_lex(job);
        if (next.starts_line && is(&next, "#")) {
            read_directive(job);
            continue;
        }

        if (!job->version) set_version(job, 100);
        if (is_end(&next) && state->conditional_count) {
            gate_refuse(job, state->conditionals[state->conditional_count - 1].line,
                        "this conditional never ends. Close it with #endif.");
        }
        if (!is_live(state)) continue;

        admit(job, &next);
        state->seen_code = true;
        return next;
    }
}

static void push_end_tokens(gate_job *job, token_list *code) {
    for (int index = 0; index < END_TOKENS; index++) {
        gate_push_token(job, code, (token){.word = job->end_word, .line = job->lexer.line});
    }
}

void gate_preprocess(gate_job *job) {
    job->preprocessor = gate_allocate(job, sizeof(preprocessor));

    token_list code = {0};
    push_end_tokens(job, &code);
    gate_expand_source(job, &code);
    push_end_tokens(job, &code);

    job->code = code.items + END_TOKENS;
    job->code_end = code.items + code.count - END_TOKENS;
}
