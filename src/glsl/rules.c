// WebGL's rules for both versions that a driver does not hold a shader to.

#include "glsl/declarations.h"
#include "glsl/vocabulary.h"

static void check_call_exists(gate_job *job, const token *name) {
    const word *called = name->word;
    if (called->role != ROLE_FREE || !called->alien || called->alien->role != ROLE_FUNCTION) return;
    if (is(name + 1, "(") && !name->declaration) gate_refuse_alien(job, name);
}

static void check_layout(gate_job *job, token *open) {
    for (const token *at = open + 1; at < open->partner; at++) {
        if (at->word->kind != WORD_NAME) continue;
        if (is_one_of(at, "location std140 row_major column_major")) continue;
        if (is(at, "index") && (job->extensions & WITH(WEBGL_blend_func_extended))) continue;

        gate_refuse(job, at->line, "WebGL has no layout qualifier '%.64s' here. %s.",
                    at->word->text, is_one_of(at, "shared packed") ? "Use std140" : "Remove it");
    }
}

static void check_main(gate_job *job) {
    if (!job->main) gate_refuse(job, job->code_end->line, "the shader has no 'void main()'.");

    const token *last = job->code_end - 1;
    if (!is_one_of(last, "; }")) gate_refuse(job, last->line, "the shader ends in mid-statement.");
}

void gate_check_rules(gate_job *job) {
    for (token *at = job->code; at < job->code_end; at++) {
        check_call_exists(job, at);
        if (job->version == 300 && is(at, "(") && is(at - 1, "layout")) check_layout(job, at);
    }
    check_main(job);
}
