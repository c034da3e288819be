// The shader extensions, and which rows of the other tables a shader has.

#include "glsl/language/language.h"

// The driver gets version 300, which has all that the extensions of version 100 add.
// clang-format off
const shader_extension GLSL_EXTENSIONS[] = {
    {"GL_ANGLE_clip_cull_distance",              WITH(WEBGL_clip_cull_distance),              V300,        ANY_STAGE, "GL_EXT_clip_cull_distance", "GL_ARB_cull_distance"},
    {"GL_ANGLE_multi_draw",                      WITH(WEBGL_multi_draw),                      ANY_VERSION, NOWHERE,   NULL, NULL},
    {"GL_EXT_blend_func_extended",               WITH(WEBGL_blend_func_extended),             ANY_VERSION, FRAGMENT,  NULL, NULL},
    {"GL_EXT_conservative_depth",                WITH(EXT_conservative_depth),                V300,        FRAGMENT,  NULL, NULL},
    {"GL_EXT_draw_buffers",                      WITH(WEBGL_draw_buffers),                    V100,        NOWHERE,   NULL, NULL},
    {"GL_EXT_frag_depth",                        WITH(EXT_frag_depth),                        V100,        NOWHERE,   NULL, NULL},
    {"GL_EXT_shader_texture_lod",                WITH(EXT_shader_texture_lod),                V100,        NOWHERE,   NULL, NULL},
    {"GL_NV_shader_noperspective_interpolation", WITH(NV_shader_noperspective_interpolation), V300,        ANY_STAGE, NULL, NULL},
    {"GL_OES_sample_variables",                  WITH(OES_sample_variables),                  V300,        FRAGMENT,  NULL, NULL},
    {"GL_OES_shader_multisample_interpolation",  WITH(OES_shader_multisample_interpolation),  V300,        ANY_STAGE, NULL, NULL},
    {"GL_OES_standard_derivatives",              WITH(OES_standard_derivatives),              V100,        NOWHERE,   NULL, NULL},
    {"GL_OVR_multiview2",                        WITH(OVR_multiview2),                        V300,        ANY_STAGE, NULL, "GL_OVR_multiview2"},
    {0},
};
// clang-format on

static bool has_version(const glsl_job *job, unsigned where) {
    return where & (job->version == 100 ? V100 : V300);
}

static bool has_stage(const glsl_job *job, unsigned where) {
    return where & (is_vertex_shader(job) ? VERTEX : FRAGMENT);
}

bool glsl_offers_extension(const glsl_job *job, const shader_extension *row) {
    return (job->settings->features & row->feature) && has_version(job, row->versions);
}

bool glsl_has_row(const glsl_job *job, unsigned where, feature_set needed) {
    return has_version(job, where) && has_stage(job, where) &&
           (!needed || (job->extensions & needed));
}

static const char *directive_of(feature_set needed) {
    const shader_extension *row = GLSL_EXTENSIONS;
    while (row->feature != needed)
        row++;
    return row->name;
}

void glsl_note_use(glsl_job *job, const token *name, feature_set needed) {
    if (!(job->watched_extensions & needed)) return;
    warn_at(job, name, "extension %s is being used.", directive_of(needed));
}

void glsl_refuse_absent(glsl_job *job, const token *name, unsigned where, feature_set needed) {
    const char *advice = glsl_advice_on(job, name->word);
    if (!has_version(job, where)) {
        refuse_at(job, name, "version %s does not have this.%s",
                  job->version == 100 ? "100" : "300 es", advice);
    }
    if (!has_stage(job, where)) {
        refuse_at(job, name, "a %s shader does not have this.%s",
                  is_vertex_shader(job) ? "vertex" : "fragment", advice);
    }
    refuse_at(job, name,
              "extension is disabled. This needs getExtension and '#extension %s : enable'.",
              directive_of(needed));
}
