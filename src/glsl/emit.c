// Rewrites the tokens that the driver must see differently, and prints the shader.

#include "glsl/declarations.h"
#include "glsl/vocabulary.h"

enum {
    MOST_BLANK_LINES = 8 // past that, a #line is shorter
};

// A driver may refuse a function named like one that it has in another version or stage.
static bool needs_disguise(const token *name) {
    return names_function(name) && name->word->role == ROLE_FREE && name->word->alien;
}

// Returns the closing bracket. A layout qualifier is no identifier, though it looks like one.
static token *keep_layout_names(token *open) {
    for (token *at = open; at < open->partner; at++)
        at->replacement = at->word->text;
    return open->partner;
}

void gate_rewrite(gate_job *job) {
    bool uses_draw_id = false;
    for (token *at = job->code; at < job->code_end; at++) {
        if (needs_disguise(at)) at->replacement = gate_disguise(job, at->word);

        if (is(at, "gl_DrawID")) {
            at->replacement = GATE_DRAW_ID_NAME;
            uses_draw_id = true;
        }

        // Mesa's linker compares only the invariance that is spelled out.
        if (job->all_invariant && is(at, "varying") && !is(at - 1, "invariant")) {
            at->replacement = "invariant varying";
        }

        if (job->version == 300 && is(at - 1, "layout") && is(at, "(")) at = keep_layout_names(at);
    }

    if (uses_draw_id)
        gate_append(job, &job->prologue, "uniform highp int " GATE_DRAW_ID_NAME ";\n");
    if (job->version == 300) gate_append(job, &job->prologue, "layout(std140) uniform;\n");
}

static void print_directives(gate_job *job, text_buffer *out) {
    gate_append(job, out, job->version == 100 ? "#version 100\n" : "#version 300 es\n");

    const unsigned stage = is_vertex_shader(job) ? VERTEX : FRAGMENT;
    for (const shader_extension *row = GATE_EXTENSIONS; row->name; row++) {
        if (!(job->extensions & row->feature) || !(row->native_stages & stage)) continue;
        gate_print(job, out, "#extension %s : require\n", row->name);
    }
    if (job->all_invariant) gate_append(job, out, "#pragma STDGL invariant(all)\n");
}

// Tokens that macros put side by side must not run together.
static bool needs_space_before(const token *at) {
    if (is(at - 1, "(") || is(at - 1, "[")) return false;
    if (is(at - 1, ".") || is(at, ".")) {
        return at->word->kind == WORD_NUMBER || at[-1].word->kind == WORD_NUMBER;
    }
    if (at->word->kind != WORD_SIGN) return true;
    if (is(at, "(")) return at[-1].word->kind != WORD_NAME;
    return !strchr(")[],;", at->word->text[0]);
}

static void move_to_line(gate_job *job, text_buffer *out, int32_t from, int32_t to) {
    if (to < from || to - from > MOST_BLANK_LINES) {
        gate_print(job, out, "\n#line %d\n", to);
        return;
    }
    for (; from < to; from++)
        gate_append(job, out, "\n");
}

void gate_emit(gate_job *job, text_buffer *out) {
    print_directives(job, out);
    gate_append(job, out, job->prologue.bytes);
    gate_print(job, out, "#line %d\n", job->code->line);

    for (const token *at = job->code; at < job->code_end; at++) {
        if (at > job->code && at->line != at[-1].line) {
            move_to_line(job, out, at[-1].line, at->line);
        } else if (at > job->code && needs_space_before(at)) {
            gate_append(job, out, " ");
        }
        gate_append(job, out, native_spelling(at));
    }

    gate_append(job, out, "\n");
    gate_append(job, out, job->epilogue.bytes);
}
