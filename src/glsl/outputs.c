// What a fragment shader writes, and WebGL's rules for that.

#include "glsl/declarations.h"

// --- Version 100 ---------------------------------------------------------------------------------

// Returns a bit for each element of gl_FragData or its like. Those not written default to zero.
static uint8_t check_output_array(gate_job *job, const token *name, int32_t size) {
    const token *open = name + 1;
    int32_t index;
    if (!is(open, "[")) return (uint8_t)(BIT(size) - 1);

    if (!gate_evaluate(open + 1, open->partner, &index, NULL) && (index < 0 || index >= size)) {
        gate_refuse(
            job, name->line, "%s[%d] is out of range: the size is %d.%s", name->word->text, index,
            size, size == 1 ? " More take GL_EXT_draw_buffers in WebGL 1, or version 300 es." : "");
    }
    if (job->settings->features & WEBGL2 && is(name, "gl_FragData") && names_variable(open + 1)) {
        gate_refuse(job, name->line, "the index of gl_FragData must be a constant 0 in WebGL 2.");
    }
    return (uint8_t)(BIT(size) - 1);
}

static void describe_built_in_outputs(gate_job *job, gated_shader *shader) {
    const limits *most = job->settings->limits;
    const int32_t buffers = job->extensions & WITH(WEBGL_draw_buffers) ? most->draw_buffers : 1;

    for (const token *at = job->code; at < job->code_end; at++) {
        if (at->word->role != ROLE_VARIABLE || at->not_a_use) continue;

        if (is(at, "gl_FragColor")) shader->color_outputs = (uint8_t)(BIT(buffers) - 1);
        if (is(at, "gl_FragData")) shader->color_outputs = check_output_array(job, at, buffers);
        if (is(at, "gl_SecondaryFragColorEXT")) shader->secondary_color_outputs = 1;
        if (is(at, "gl_SecondaryFragDataEXT")) {
            shader->secondary_color_outputs =
                check_output_array(job, at, most->dual_source_draw_buffers);
        }
    }
}

// --- Version 300 ---------------------------------------------------------------------------------

// The value of a qualifier in `layout(...)`, or -1.
static int32_t layout_value(const declaration *declared, const char *qualifier) {
    int32_t value = -1;
    for (token *at = declared->first; at < declared->type; at++) {
        if (!is(at, qualifier) || !is(at + 1, "=")) continue;
        if (gate_evaluate(at + 2, gate_end_of_item(at), &value, NULL)) value = 0;
    }
    return value;
}

static void check_location(gate_job *job, const declaration *output, size_t output_count) {
    const token *name = output->name;
    gate_spend(job, name->line, (size_t)(output->type - output->first));

    const int32_t location = layout_value(output, "location");
    if (location < 0 && output_count > 1) {
        gate_refuse(job, name->line, "with several outputs, '%.64s' needs layout(location = n).",
                    name->word->text);
    }

    const limits *most = job->settings->limits;
    const bool is_secondary = layout_value(output, "index") == 1;
    const int32_t buffers = is_secondary ? most->dual_source_draw_buffers : most->draw_buffers;
    if (MAX_OF(location, 0) > buffers - MAX_OF(output->array_size, 1)) {
        gate_refuse(job, name->line, "'%.64s' reaches past the last draw buffer, which is %d.",
                    name->word->text, buffers - 1);
    }
}

static void describe_declared_outputs(gate_job *job, gated_shader *shader) {
    size_t count = 0;
    for (const declaration *declared = job->declarations; declared; declared = declared->next) {
        count += declared->as == AS_OUTPUT;
    }
    shader->outputs = gate_allocate_result(job, count, sizeof(gate_output));

    for (const declaration *declared = job->declarations; declared; declared = declared->next) {
        if (declared->as != AS_OUTPUT) continue;

        check_location(job, declared, count);
        if (!declared->is_used) continue;

        char *name = gate_copy_to_result(job, native_spelling(declared->name));
        shader->outputs[shader->output_count++] =
            (gate_output){.name = name,
                          .type = base_type_of(declared->type->word),
                          .is_array = declared->array_size != 0};
    }
}

void gate_describe_outputs(gate_job *job, gated_shader *shader) {
    (job->version == 100 ? describe_built_in_outputs : describe_declared_outputs)(job, shader);
}
