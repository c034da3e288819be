// The built-in variables and constants. Each is declared when a shader first names it.

#include "glsl/language/language.h"

typedef enum built_in_shape {
    SINGLE,
    ONE_ELEMENT,
    FOR_EACH_DRAW_BUFFER,
    FOR_EACH_DUAL_SOURCE_BUFFER,
    FOR_EACH_DISTANCE // until rules/distances.c or the shader gives a size
} built_in_shape;

typedef struct variable_row {
    const char *name;
    unsigned where;
    symbol_class as;
    precision precision;
    type_kind kind;
    unsigned rows;
    built_in_shape shape;
    feature_set extension;
} variable_row;

#define INPUT AS_BUILT_IN_INPUT
#define OUTPUT AS_BUILT_IN_OUTPUT

// The colours are mediump in the specification. Pages that compute into float targets need all of
// a float to arrive, and a driver may take mediump at its word.
// clang-format off
static const variable_row VARIABLES[] = {
    {"gl_Position",              ANY_VERSION | VERTEX,   OUTPUT, HIGHP,   TYPE_FLOAT, 4, SINGLE, 0},
    {"gl_PointSize",             ANY_VERSION | VERTEX,   OUTPUT, HIGHP,   TYPE_FLOAT, 1, SINGLE, 0},
    {"gl_VertexID",              V300 | VERTEX,          INPUT,  HIGHP,   TYPE_INT,   1, SINGLE, 0},
    {"gl_InstanceID",            V300 | VERTEX,          INPUT,  HIGHP,   TYPE_INT,   1, SINGLE, 0},
    {"gl_DrawID",                ANY_VERSION | VERTEX,   INPUT,  HIGHP,   TYPE_INT,   1, SINGLE, WITH(WEBGL_multi_draw)},
    {"gl_FragCoord",             ANY_VERSION | FRAGMENT, INPUT,  HIGHP,   TYPE_FLOAT, 4, SINGLE, 0},
    {"gl_FrontFacing",           ANY_VERSION | FRAGMENT, INPUT,  NO_PRECISION, TYPE_BOOL, 1, SINGLE, 0},
    {"gl_PointCoord",            ANY_VERSION | FRAGMENT, INPUT,  MEDIUMP, TYPE_FLOAT, 2, SINGLE, 0},
    {"gl_FragColor",             V100 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 4, SINGLE, 0},
    {"gl_FragData",              V100 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 4, FOR_EACH_DRAW_BUFFER, 0},
    {"gl_SecondaryFragColorEXT", V100 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 4, SINGLE, WITH(WEBGL_blend_func_extended)},
    {"gl_SecondaryFragDataEXT",  V100 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 4, FOR_EACH_DUAL_SOURCE_BUFFER, WITH(WEBGL_blend_func_extended)},
    {"gl_FragDepth",             V300 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 1, SINGLE, 0},
    {"gl_FragDepthEXT",          V100 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_FLOAT, 1, SINGLE, WITH(EXT_frag_depth)},
    {"gl_SampleID",              V300 | FRAGMENT,        INPUT,  LOWP,    TYPE_INT,   1, SINGLE, WITH(OES_sample_variables)},
    {"gl_NumSamples",            V300 | FRAGMENT,        INPUT,  LOWP,    TYPE_INT,   1, SINGLE, WITH(OES_sample_variables)},
    {"gl_SamplePosition",        V300 | FRAGMENT,        INPUT,  MEDIUMP, TYPE_FLOAT, 2, SINGLE, WITH(OES_sample_variables)},
    {"gl_SampleMaskIn",          V300 | FRAGMENT,        INPUT,  HIGHP,   TYPE_INT,   1, ONE_ELEMENT, WITH(OES_sample_variables)},
    {"gl_SampleMask",            V300 | FRAGMENT,        OUTPUT, HIGHP,   TYPE_INT,   1, ONE_ELEMENT, WITH(OES_sample_variables)},
    {"gl_ViewID_OVR",            IN_300,                 INPUT,  HIGHP,   TYPE_UINT,  1, SINGLE, WITH(OVR_multiview2)},
    {"gl_ClipDistance",          IN_300,                 OUTPUT, HIGHP,   TYPE_FLOAT, 1, FOR_EACH_DISTANCE, WITH(WEBGL_clip_cull_distance)},
    {"gl_CullDistance",          IN_300,                 OUTPUT, HIGHP,   TYPE_FLOAT, 1, FOR_EACH_DISTANCE, WITH(WEBGL_clip_cull_distance)},
};
// clang-format on

static int32_t draw_buffer_count(const glsl_job *job) {
    const bool has_several = job->settings->features & (WEBGL2 | WITH(WEBGL_draw_buffers));
    return has_several ? job->settings->limits->draw_buffers : 1;
}

// In WebGL 2, version 100 writes only the first draw buffer.
static const type *type_of(glsl_job *job, const variable_row *row) {
    const type *element = vector_type(row->kind, row->rows);
    if (row->shape == SINGLE) return element;
    if (row->shape == FOR_EACH_DISTANCE) return array_type(job, element, MOST_DISTANCES);
    if (row->shape == ONE_ELEMENT || is_webgl2(job)) return array_type(job, element, 1);

    return array_type(job, element,
                      row->shape == FOR_EACH_DRAW_BUFFER
                          ? draw_buffer_count(job)
                          : job->settings->limits->dual_source_draw_buffers);
}

static void check_row(glsl_job *job, const token *name, unsigned where, feature_set needed) {
    if (!glsl_has_row(job, where, needed)) glsl_refuse_absent(job, name, where, needed);
    glsl_note_use(job, name, needed);
}

static symbol *declare(glsl_job *job, word *name, symbol_class as, const type *of) {
    symbol *added = name->symbol = new_symbol(job, name, as, of, 1);
    added->native = name->text;
    added->next = job->built_ins;
    return job->built_ins = added;
}

static symbol *declare_variable(glsl_job *job, const token *name) {
    for (const variable_row *row = VARIABLES; row < VARIABLES + COUNT_OF(VARIABLES); row++) {
        if (!is(name, row->name)) continue;
        check_row(job, name, row->where, row->extension);

        const bool arrives = is_distances(name->word) && !is_vertex_shader(job);
        symbol *added = declare(job, name->word, arrives ? INPUT : row->as, type_of(job, row));
        added->precision = row->precision;
        added->line = name->line;
        if (is(name, "gl_DrawID")) added->native = GLSL_DRAW_ID_NAME;
        if (is(name, "gl_FragDepthEXT")) added->native = "gl_FragDepth";
        return added;
    }
    return NULL;
}

// The driver's own values could exceed what getParameter reports, so it never sees these names.
static symbol *declare_constant(glsl_job *job, const token *name) {
    const limits *most = job->settings->limits;

    // clang-format off
    const struct {
        const char *name;
        unsigned where;
        int32_t value;
        feature_set extension;
    } constants[] = {
        {"gl_MaxVertexAttribs",             EVERYWHERE, most->vertex_attributes, 0},
        {"gl_MaxVertexUniformVectors",      EVERYWHERE, most->vertex_uniform_vectors, 0},
        {"gl_MaxFragmentUniformVectors",    EVERYWHERE, most->fragment_uniform_vectors, 0},
        {"gl_MaxVertexTextureImageUnits",   EVERYWHERE, most->vertex_texture_units, 0},
        {"gl_MaxTextureImageUnits",         EVERYWHERE, most->fragment_texture_units, 0},
        {"gl_MaxCombinedTextureImageUnits", EVERYWHERE, most->texture_units, 0},
        {"gl_MaxDrawBuffers",               EVERYWHERE, draw_buffer_count(job), 0},
        {"gl_MaxVaryingVectors",            IN_100,     most->varying_vectors, 0},
        {"gl_MaxVertexOutputVectors",       IN_300,     most->vertex_output_components / 4, 0},
        {"gl_MaxFragmentInputVectors",      IN_300,     most->fragment_input_components / 4, 0},
        {"gl_MinProgramTexelOffset",        IN_300,     most->min_texel_offset, 0},
        {"gl_MaxProgramTexelOffset",        IN_300,     most->max_texel_offset, 0},
        {"gl_MaxSamples",                   IN_300,     most->samples, WITH(OES_sample_variables)},
        {"gl_MaxDualSourceDrawBuffersEXT",  EVERYWHERE, most->dual_source_draw_buffers, WITH(WEBGL_blend_func_extended)},
        {"gl_MaxClipDistances",             IN_300,     MOST_DISTANCES, WITH(WEBGL_clip_cull_distance)},
        {"gl_MaxCullDistances",             IN_300,     MOST_DISTANCES, WITH(WEBGL_clip_cull_distance)},
        {"gl_MaxCombinedClipAndCullDistances", IN_300,  MOST_DISTANCES, WITH(WEBGL_clip_cull_distance)},
    };
    // clang-format on

    for (size_t row = 0; row < COUNT_OF(constants); row++) {
        if (!is(name, constants[row].name)) continue;
        check_row(job, name, constants[row].where, constants[row].extension);

        symbol *added = declare(job, name->word, AS_CONSTANT, scalar_type(TYPE_INT));
        added->precision = MEDIUMP;
        added->value = new_integer(job, TYPE_INT, name->line, constants[row].value)->value;
        return added;
    }
    return NULL;
}

static void declare_depth_range(glsl_job *job) {
    static const char *const FIELDS[] = {"near", "far", "diff"};

    symbol *structure =
        declare(job, glsl_intern_name(job, "gl_DepthRangeParameters"), AS_STRUCT, NULL);
    for (size_t index = COUNT_OF(FIELDS); index-- > 0;) {
        word *name = glsl_intern_name(job, FIELDS[index]);
        symbol *field = new_symbol(job, name, AS_FIELD, scalar_type(TYPE_FLOAT), 1);
        field->precision = HIGHP;
        field->native = name->text;
        field->next = structure->fields;
        *glsl_pair(job, structure, (uintptr_t)name) = structure->fields = field;
    }
    define_compound_type(job, structure, TYPE_STRUCT);
    declare(job, glsl_intern_name(job, "gl_DepthRange"), AS_BUILT_IN_INPUT, structure->type);
}

symbol *glsl_declare_built_in(glsl_job *job, const token *name) {
    if (is_one_of(name, "gl_DepthRange gl_DepthRangeParameters")) {
        declare_depth_range(job);
        return name->word->symbol;
    }

    symbol *variable = declare_variable(job, name);
    return variable ? variable : declare_constant(job, name);
}
