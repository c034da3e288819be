// Runs the gate's passes over one shader.

#include <stdlib.h>

#include "glsl/job.h"

static void run_passes(gate_job *job, const char *source, size_t length, gated_shader *shader) {
    gate_start_lexer(job, source, length);
    gate_preprocess(job);
    shader->version = job->version;

    gate_check_words(job);
    gate_pair_brackets(job);
    gate_find_declarations(job);
    gate_check_rules(job);
    gate_check_operands(job);
    gate_check_calls(job);
    if (job->version == 100) gate_check_appendix_a(job);

    if (!is_vertex_shader(job)) gate_describe_outputs(job, shader);
    gate_describe_interface(job, shader);

    text_buffer out = {0};
    gate_rewrite(job);
    gate_initialize_variables(job, shader);
    gate_emit(job, &out);
    shader->text = gate_copy_to_result(job, out.bytes);
}

// The job lives in the caller, since longjmp leaves this function's own variables undefined.
static void run_job(gate_job *job, const char *source, size_t length, gated_shader *shader) {
    if (setjmp(job->way_out) == 0) run_passes(job, source, length, shader);
    if (job->out_of_memory || !job->log.bytes) return;

    // A failure jumps back to the setjmp above, and then returns.
    shader->log = gate_copy_to_result(job, job->log.bytes);
}

bool gate_shader(const gate_settings *settings, const char *source, size_t length,
                 gated_shader *shader) {
    *shader = (gated_shader){.version = 100};

    gate_job job = {.settings = settings};
    run_job(&job, source ? source : "", length, shader);
    gate_release_all(&job);

    if (job.out_of_memory) gated_shader_free(shader);
    return !job.out_of_memory;
}

void gated_shader_free(gated_shader *shader) {
    for (size_t index = 0; index < shader->output_count; index++)
        free(shader->outputs[index].name);
    free(shader->outputs);
    free(shader->text);
    free(shader->log);
    gate_free_interface(shader);
    *shader = (gated_shader){0};
}
