// How the outputs of a fragment shader must fit together, and into the draw buffers.

#include "glsl/rules/rules.h"

static const symbol *find_used(const glsl_job *job, const char *one, const char *other) {
    const symbol *found = find_built_in(job, one);
    if (found && found->is_used) return found;

    found = find_built_in(job, other);
    return found && found->is_used ? found : NULL;
}

static void check_built_in_outputs(glsl_job *job) {
    const symbol *color = find_used(job, "gl_FragColor", "gl_SecondaryFragColorEXT");
    const symbol *data = find_used(job, "gl_FragData", "gl_SecondaryFragDataEXT");
    if (!color || !data) return;

    const symbol *later = color->line > data->line ? color : data;
    glsl_refuse(job, later->line, later->name->text, "a shader cannot use both %s and %s.",
                color->name->text, data->name->text);
}

// The outputs that have each location, with index 0 and with index 1.
typedef const symbol *output_places[2][DRAW_BUFFER_CAP];

static void claim_locations(glsl_job *job, const symbol *output, int64_t buffers,
                            output_places places) {
    const bool is_secondary = output->decorations.is_secondary;
    const int64_t first = MAX_OF(output->decorations.location, 0);
    const int64_t end = first + (output->type->kind == TYPE_ARRAY ? output->type->length : 1);
    if (end > buffers) {
        glsl_refuse(job, output->line, output->name->text,
                    "the output reaches past the last draw buffer, which is %d.", (int)buffers - 1);
    }

    for (int64_t location = first; location < end; location++) {
        const symbol *rival = places[is_secondary][location];
        if (rival) {
            glsl_refuse(job, output->line, output->name->text,
                        "conflicting output locations: '%.64s' has %d too.", rival->name->text,
                        (int)location);
        }

        const symbol *partner = places[!is_secondary][location];
        if (partner && without_array(partner->type)->kind != without_array(output->type)->kind) {
            glsl_refuse(job, output->line, output->name->text,
                        "'%.64s' has the same location, and another type of component.",
                        partner->name->text);
        }
        places[is_secondary][location] = output;
    }
}

static void check_declared_outputs(glsl_job *job) {
    const limits *most = job->settings->limits;
    int64_t buffers = most->draw_buffers;
    size_t count = 0;
    for (const symbol *variable = job->interface; variable; variable = variable->next) {
        count += variable->as == AS_OUTPUT;
        if (variable->decorations.is_secondary) buffers = most->dual_source_draw_buffers;
    }

    output_places places = {{0}};
    for (const symbol *output = job->interface; output; output = output->next) {
        if (output->as != AS_OUTPUT) continue;

        if (count > 1 && output->decorations.location == NO_LOCATION) {
            glsl_refuse(job, output->line, output->name->text,
                        "with several outputs, each needs layout(location = n).");
        }
        claim_locations(job, output, buffers, places);
    }
}

void check_outputs(glsl_job *job) {
    (job->version == 100 ? check_built_in_outputs : check_declared_outputs)(job);
}
