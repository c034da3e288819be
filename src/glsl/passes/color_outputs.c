// Version 300 has no gl_FragColor or gl_FragData. They become plain globals, which a loop may
// index, and a new main copies them to declared outputs once the shader's own has returned.

#include "glsl/passes/passes.h"

static symbol *find_used(const glsl_job *job, const char *color, const char *data) {
    for (symbol *each = job->built_ins; each; each = each->next) {
        if (each->is_used && (is_spelled(each->name, color) || is_spelled(each->name, data))) {
            return each;
        }
    }
    return NULL;
}

static symbol *add_output(glsl_job *job, int32_t location, bool is_secondary) {
    symbol *output = new_variable(job, "", AS_OUTPUT, vector_type(TYPE_FLOAT, 4), HIGHP);
    output->native = glsl_format(job, "webgl_%s%d", is_secondary ? "Secondary" : "Color", location);
    output->decorations.location = location;
    output->decorations.is_secondary = is_secondary;
    output->is_used = true;
    add_global(job, output, NULL);

    output->next = job->interface;
    return job->interface = output;
}

static void copy_out(glsl_job *job, symbol *color, int32_t buffers, bool is_secondary,
                     node_list *statements) {
    color->as = AS_GLOBAL;
    color->native = NULL;
    add_global(job, color, NULL);

    for (int32_t location = 0; location < buffers; location++) {
        node *value = new_reference(job, color, color->line);
        if (color->type->kind == TYPE_ARRAY) {
            value = new_index(job, value, new_integer(job, TYPE_INT, color->line, location));
        }

        node *output = new_reference(job, add_output(job, location, is_secondary), color->line);
        list_add(statements, new_assignment(job, output, value));
    }
}

void declare_color_outputs(glsl_job *job) {
    symbol *primary = find_used(job, "gl_FragColor", "gl_FragData");
    symbol *secondary = find_used(job, "gl_SecondaryFragColorEXT", "gl_SecondaryFragDataEXT");
    if (!primary && !secondary) return;

    const limits *most = job->settings->limits;
    const int32_t buffers = !(job->extensions & WITH(WEBGL_draw_buffers)) ? 1
                            : secondary ? most->dual_source_draw_buffers
                                        : most->draw_buffers;

    node_list statements = {0};
    if (primary) copy_out(job, primary, buffers, false, &statements);
    if (secondary) copy_out(job, secondary, buffers, true, &statements);
    run_after_main(job, statements.first);
}
