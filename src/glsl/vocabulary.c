// The tables of keywords, built-in names and shader extensions.

#include "glsl/vocabulary.h"

// clang-format off
const shader_extension GATE_EXTENSIONS[] = {
    {"GL_ANGLE_multi_draw",                      WITH(WEBGL_multi_draw),                      ANY_VERSION, NOWHERE},
    {"GL_EXT_blend_func_extended",               WITH(WEBGL_blend_func_extended),             ANY_VERSION, FRAGMENT},
    {"GL_EXT_draw_buffers",                      WITH(WEBGL_draw_buffers),                    V100,        FRAGMENT},
    {"GL_EXT_frag_depth",                        WITH(EXT_frag_depth),                        V100,        FRAGMENT},
    {"GL_EXT_shader_texture_lod",                WITH(EXT_shader_texture_lod),                V100,        FRAGMENT},
    {"GL_NV_shader_noperspective_interpolation", WITH(NV_shader_noperspective_interpolation), V300,        ANY_STAGE},
    {"GL_OES_sample_variables",                  WITH(OES_sample_variables),                  V300,        FRAGMENT},
    {"GL_OES_shader_multisample_interpolation",  WITH(OES_shader_multisample_interpolation),  V300,        ANY_STAGE},
    {"GL_OES_standard_derivatives",              WITH(OES_standard_derivatives),              V100,        FRAGMENT},
    {0},
};

// Of the rows that hold for a shader, the last one that has a word gives its role. The NOWHERE rows
// are what drivers know from other versions and extensions.
static const vocabulary_row VOCABULARY[] = {
    {ROLE_RESERVED, EVERYWHERE, 0,
     "asm class union enum typedef template this goto inline noinline volatile public static "
     "extern external interface long short double half fixed unsigned superp input output hvec2 "
     "hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler1D sampler1DShadow sampler2DRect "
     "sampler3DRect sampler2DRectShadow sizeof cast namespace using attribute varying switch "
     "default flat sampler3D sampler2DShadow"},
    {ROLE_RESERVED, V100 | ANY_STAGE, 0, "packed"},
    {ROLE_RESERVED, V300 | ANY_STAGE, 0,
     "coherent restrict readonly writeonly resource atomic_uint noperspective patch sample "
     "subroutine common partition active filter image1D image2D image3D imageCube iimage1D "
     "iimage2D iimage3D iimageCube uimage1D uimage2D uimage3D uimageCube image1DArray "
     "image2DArray iimage1DArray iimage2DArray uimage1DArray uimage2DArray imageBuffer "
     "iimageBuffer uimageBuffer sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray "
     "usampler1D usampler1DArray isampler2DRect usampler2DRect samplerBuffer isamplerBuffer "
     "usamplerBuffer sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray "
     "usampler2DMSArray"},
    {ROLE_RESERVED, NOWHERE, 0,
     "buffer shared precise row_major column_major demote dmat2 dmat3 dmat4 dmat2x2 dmat2x3 "
     "dmat2x4 dmat3x2 dmat3x3 dmat3x4 dmat4x2 dmat4x3 dmat4x4 samplerExternalOES "
     "samplerCubeArray samplerCubeArrayShadow isamplerCubeArray usamplerCubeArray image2DRect "
     "iimage2DRect uimage2DRect imageCubeArray iimageCubeArray uimageCubeArray image2DMS "
     "iimage2DMS uimage2DMS image2DMSArray iimage2DMSArray uimage2DMSArray image1DShadow "
     "image2DShadow image1DArrayShadow image2DArrayShadow int64_t uint64_t i64vec2 i64vec3 "
     "i64vec4 u64vec2 u64vec3 u64vec4 float16_t f16vec2 f16vec3 f16vec4"},

    {ROLE_KEYWORD, EVERYWHERE, 0,
     "break continue do for while if else true false precision discard return struct"},
    {ROLE_KEYWORD, V300 | ANY_STAGE, 0, "layout switch case default"},

    {ROLE_QUALIFIER, EVERYWHERE, 0, "const uniform in out inout lowp mediump highp invariant"},
    {ROLE_QUALIFIER, V100 | ANY_STAGE, 0, "attribute varying"},
    {ROLE_QUALIFIER, V300 | ANY_STAGE, 0, "centroid flat smooth"},
    {ROLE_QUALIFIER, V300 | ANY_STAGE, WITH(NV_shader_noperspective_interpolation), "noperspective"},
    {ROLE_QUALIFIER, V300 | ANY_STAGE, WITH(OES_shader_multisample_interpolation), "sample"},

    {ROLE_TYPE, EVERYWHERE, 0,
     "void float int bool vec2 vec3 vec4 ivec2 ivec3 ivec4 bvec2 bvec3 bvec4 mat2 mat3 mat4"},
    {ROLE_TYPE, V300 | ANY_STAGE, 0,
     "uint uvec2 uvec3 uvec4 mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4"},

    {ROLE_SAMPLER, EVERYWHERE, 0, "sampler2D samplerCube"},
    {ROLE_SAMPLER, V300 | ANY_STAGE, 0,
     "sampler3D sampler2DShadow samplerCubeShadow sampler2DArray sampler2DArrayShadow isampler2D "
     "isampler3D isamplerCube isampler2DArray usampler2D usampler3D usamplerCube usampler2DArray"},

    {ROLE_FUNCTION, EVERYWHERE, 0,
     "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt abs sign "
     "floor ceil fract mod min max clamp mix step smoothstep length distance dot cross normalize "
     "faceforward reflect refract matrixCompMult lessThan lessThanEqual greaterThan "
     "greaterThanEqual equal notEqual any all not"},
    {ROLE_FUNCTION, V100 | ANY_STAGE, 0, "texture2D texture2DProj textureCube"},
    {ROLE_FUNCTION, V100 | VERTEX, 0, "texture2DLod texture2DProjLod textureCubeLod"},
    {ROLE_FUNCTION, V300 | ANY_STAGE, 0,
     "sinh cosh tanh asinh acosh atanh trunc round roundEven modf isnan isinf floatBitsToInt "
     "floatBitsToUint intBitsToFloat uintBitsToFloat packSnorm2x16 unpackSnorm2x16 packUnorm2x16 "
     "unpackUnorm2x16 packHalf2x16 unpackHalf2x16 outerProduct transpose determinant inverse "
     "textureSize texture textureProj textureLod textureOffset texelFetch texelFetchOffset "
     "textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad "
     "textureGradOffset textureProjGrad textureProjGradOffset"},
    {ROLE_FUNCTION, V300 | FRAGMENT, 0, "dFdx dFdy fwidth"},
    {ROLE_FUNCTION, V100 | FRAGMENT, WITH(OES_standard_derivatives), "dFdx dFdy fwidth"},
    {ROLE_FUNCTION, V100 | FRAGMENT, WITH(EXT_shader_texture_lod),
     "texture2DLodEXT texture2DProjLodEXT textureCubeLodEXT texture2DGradEXT "
     "texture2DProjGradEXT textureCubeGradEXT"},
    {ROLE_FUNCTION, V300 | FRAGMENT, WITH(OES_shader_multisample_interpolation),
     "interpolateAtCentroid interpolateAtSample interpolateAtOffset"},
    {ROLE_FUNCTION, NOWHERE, 0,
     "texture1D texture3D texture3DProj texture3DLod texture3DProjLod shadow2D shadow2DProj "
     "textureGather textureGatherOffset fma frexp ldexp packUnorm4x8 unpackUnorm4x8 packSnorm4x8 "
     "unpackSnorm4x8 bitfieldExtract bitfieldInsert bitfieldReverse bitCount findLSB findMSB "
     "uaddCarry usubBorrow umulExtended imulExtended noise1 noise2 noise3 noise4 ftransform"},

    {ROLE_VARIABLE, EVERYWHERE, 0, "gl_DepthRange gl_DepthRangeParameters"},
    {ROLE_VARIABLE, ANY_VERSION | VERTEX, 0, "gl_Position gl_PointSize"},
    {ROLE_VARIABLE, ANY_VERSION | FRAGMENT, 0, "gl_FragCoord gl_FrontFacing gl_PointCoord"},
    {ROLE_VARIABLE, V100 | FRAGMENT, 0, "gl_FragColor gl_FragData"},
    {ROLE_VARIABLE, V300 | VERTEX, 0, "gl_VertexID gl_InstanceID"},
    {ROLE_VARIABLE, V300 | FRAGMENT, 0, "gl_FragDepth"},
    {ROLE_VARIABLE, ANY_VERSION | VERTEX, WITH(WEBGL_multi_draw), "gl_DrawID"},
    {ROLE_VARIABLE, V100 | FRAGMENT, WITH(EXT_frag_depth), "gl_FragDepthEXT"},
    {ROLE_VARIABLE, V100 | FRAGMENT, WITH(WEBGL_blend_func_extended),
     "gl_SecondaryFragColorEXT gl_SecondaryFragDataEXT"},
    {ROLE_VARIABLE, V300 | FRAGMENT, WITH(OES_sample_variables),
     "gl_SampleID gl_SamplePosition gl_SampleMaskIn gl_SampleMask gl_NumSamples"},
};
// clang-format on

static bool holds_here(const gate_job *job, unsigned where) {
    return (where & (job->version == 100 ? V100 : V300)) &&
           (where & (is_vertex_shader(job) ? VERTEX : FRAGMENT));
}

bool gate_offers_extension(const gate_job *job, const shader_extension *row) {
    return (job->settings->features & row->feature) && holds_here(job, row->versions | ANY_STAGE);
}

static bool is_turned_on(const gate_job *job, feature_set needed) {
    return !needed || (job->extensions & needed);
}

void gate_assign_roles(gate_job *job) {
    for (const vocabulary_row *row = VOCABULARY; row < VOCABULARY + COUNT_OF(VOCABULARY); row++) {
        const bool holds = holds_here(job, row->where) && is_turned_on(job, row->extension);

        for (const char *name = row->words; *name; name += strspn(name, " ")) {
            const size_t length = strcspn(name, " ");
            word *spelled = gate_find_word(job, name, length);
            name += length;

            if (spelled && holds) spelled->role = row->role;
            if (spelled && !holds) spelled->alien = row;
        }
    }
}

bool gate_driver_may_reserve(const char *name, size_t length) {
    if (length >= 3 && starts_with(name, "GL_")) return true; // one of its macros
    for (size_t index = 1; index < length; index++) {
        if (name[index - 1] == '_' && name[index] == '_') return true;
    }

    for (const vocabulary_row *row = VOCABULARY; row < VOCABULARY + COUNT_OF(VOCABULARY); row++) {
        if (row->role < ROLE_KEYWORD || row->where == EVERYWHERE) continue;
        if (gate_list_holds(row->words, name, length)) return true;
    }
    return false;
}

bool gate_built_in_constant(const gate_job *job, const word *name, int32_t *value) {
    const limits *most = job->settings->limits;
    const bool has_draw_buffers = job->settings->features & (WEBGL2 | WITH(WEBGL_draw_buffers));

    // clang-format off
    const struct {
        const char *name;
        unsigned versions;
        int32_t value;
        feature_set extension;
    } constants[] = {
        {"gl_MaxVertexAttribs",             ANY_VERSION, most->vertex_attributes, 0},
        {"gl_MaxVertexUniformVectors",      ANY_VERSION, most->vertex_uniform_vectors, 0},
        {"gl_MaxFragmentUniformVectors",    ANY_VERSION, most->fragment_uniform_vectors, 0},
        {"gl_MaxVertexTextureImageUnits",   ANY_VERSION, most->vertex_texture_units, 0},
        {"gl_MaxTextureImageUnits",         ANY_VERSION, most->fragment_texture_units, 0},
        {"gl_MaxCombinedTextureImageUnits", ANY_VERSION, most->texture_units, 0},
        {"gl_MaxDrawBuffers",               ANY_VERSION, has_draw_buffers ? most->draw_buffers : 1, 0},
        {"gl_MaxVaryingVectors",            V100,        most->varying_vectors, 0},
        {"gl_MaxVertexOutputVectors",       V300,        most->vertex_output_components / 4, 0},
        {"gl_MaxFragmentInputVectors",      V300,        most->fragment_input_components / 4, 0},
        {"gl_MinProgramTexelOffset",        V300,        most->min_texel_offset, 0},
        {"gl_MaxProgramTexelOffset",        V300,        most->max_texel_offset, 0},
        {"gl_MaxSamples",                   V300,        most->samples, WITH(OES_sample_variables)},
        {"gl_MaxDualSourceDrawBuffersEXT",  ANY_VERSION, most->dual_source_draw_buffers, WITH(WEBGL_blend_func_extended)},
    };
    // clang-format on

    for (size_t index = 0; index < COUNT_OF(constants); index++) {
        if (strcmp(name->text, constants[index].name) != 0) continue;

        *value = constants[index].value;
        return holds_here(job, constants[index].versions | ANY_STAGE) &&
               is_turned_on(job, constants[index].extension);
    }
    return false;
}

void gate_refuse_alien(gate_job *job, const token *name) {
    const vocabulary_row *row = name->word->alien;
    for (const shader_extension *needed = GATE_EXTENSIONS; row && needed->name; needed++) {
        if (needed->feature != row->extension || !holds_here(job, row->where)) continue;

        gate_refuse(job, name->line, "'%s' needs getExtension and '#extension %s : enable'.",
                    name->word->text, needed->name);
    }
    gate_refuse(job, name->line, "WebGL has no '%.64s' in a %s shader of version %s.",
                name->word->text, is_vertex_shader(job) ? "vertex" : "fragment",
                job->version == 100 ? "100" : "300 es");
}
