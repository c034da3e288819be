// The keywords and reserved words of each version.

#include "glsl/language/language.h"

// Of the rows that hold for a shader, the last one that has a word gives its role. The names of
// types come after all of them.
// clang-format off
static const struct {
    word_role role;
    unsigned where;
    feature_set extension;
    const char *words;
} KEYWORDS[] = {
    {ROLE_RESERVED, EVERYWHERE, 0,
     "asm class union enum typedef template this goto inline noinline volatile public static "
     "extern external interface long short double half fixed unsigned superp input output hvec2 "
     "hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler1D sampler1DShadow sampler2DRect "
     "sampler3DRect sampler2DRectShadow sizeof cast namespace using attribute varying switch "
     "default flat sampler3D sampler2DShadow"},
    {ROLE_RESERVED, IN_100, 0, "packed"},
    {ROLE_RESERVED, IN_300, 0,
     "coherent restrict readonly writeonly resource atomic_uint noperspective patch sample "
     "subroutine common partition active filter image1D image2D image3D imageCube iimage1D "
     "iimage2D iimage3D iimageCube uimage1D uimage2D uimage3D uimageCube image1DArray "
     "image1DShadow image2DShadow image1DArrayShadow image2DArrayShadow "
     "image2DArray iimage1DArray iimage2DArray uimage1DArray uimage2DArray imageBuffer "
     "iimageBuffer uimageBuffer sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray "
     "usampler1D usampler1DArray isampler2DRect usampler2DRect samplerBuffer isamplerBuffer "
     "usamplerBuffer sampler2DMS isampler2DMS usampler2DMS sampler2DMSArray isampler2DMSArray "
     "usampler2DMSArray"},

    {ROLE_KEYWORD, EVERYWHERE, 0,
     "break continue do for while if else true false precision discard return struct"},
    {ROLE_KEYWORD, IN_300, 0, "switch case default"},

    {ROLE_QUALIFIER, EVERYWHERE, 0, "const uniform in out inout lowp mediump highp invariant"},
    {ROLE_QUALIFIER, IN_100, 0, "attribute varying"},
    {ROLE_QUALIFIER, IN_300, 0, "layout centroid flat smooth"},
    {ROLE_QUALIFIER, IN_300, WITH(NV_shader_noperspective_interpolation), "noperspective"},
    {ROLE_QUALIFIER, IN_300, WITH(OES_shader_multisample_interpolation), "sample"},
};

// For the words that people carry over from another version, or from desktop GLSL.
static const struct {
    unsigned where;
    const char *words, *advice;
} ADVICE[] = {
    {IN_300, "attribute", " Write 'in'."},
    {IN_300, "varying", " Write 'out' in the vertex shader, and 'in' in the fragment shader."},
    {IN_300, "texture2D textureCube", " Call texture()."},
    {IN_300, "texture2DProj", " Call textureProj()."},
    {IN_300, "texture2DLod textureCubeLod texture2DLodEXT textureCubeLodEXT", " Call textureLod()."},
    {IN_300, "gl_FragColor gl_FragData", " Declare an output, such as 'out vec4 color;'."},
    {IN_300, "gl_FragDepthEXT", " Write gl_FragDepth."},
    {IN_300, "sample noperspective", " Choose another name, or enable its extension."},
    {IN_100, "texture", " Call texture2D() or textureCube(), or start with '#version 300 es'."},
    {IN_100, "texture2DLod textureCubeLod", " With GL_EXT_shader_texture_lod, add EXT to the name."},
    {IN_100, "layout switch flat uint uvec2 uvec3 uvec4 sampler3D sampler2DArray sampler2DShadow "
             "inverse transpose determinant round trunc texelFetch textureSize textureLod "
             "gl_VertexID gl_InstanceID gl_FragDepth",
             " For that, start with '#version 300 es' in WebGL 2."},
    {EVERYWHERE, "gl_Vertex gl_Normal gl_Color gl_TexCoord gl_MultiTexCoord0 gl_NormalMatrix "
                 "gl_ModelViewMatrix gl_ProjectionMatrix gl_ModelViewProjectionMatrix ftransform",
                 " That is desktop GLSL. Declare attributes and uniforms of your own."},
};
// clang-format on

static void assign_operators(glsl_job *job) {
    word *plain = glsl_find_word(job, "=", 1);
    if (plain) plain->assigns = true;

    for (unsigned op = OP_NONE + 1; op < OPERATOR_COUNT; op++) {
        char sign[sizeof OPERATORS->sign + 1];
        const size_t length = strlen(OPERATORS[op].sign);
        memcpy(sign, OPERATORS[op].sign, length);
        sign[length] = '=';

        for (size_t assigns = 0; assigns <= OPERATORS[op].can_assign; assigns++) {
            word *spelled = glsl_find_word(job, sign, length + assigns);
            if (!spelled) continue;

            spelled->op = (uint8_t)op;
            spelled->assigns = assigns;
        }
    }
}

static void assign_type(glsl_job *job, const char *name, const type *meant) {
    word *spelled = glsl_find_word(job, name, strlen(name));
    if (!spelled) return;

    spelled->role = ROLE_TYPE;
    spelled->type = meant;
}

void glsl_assign_roles(glsl_job *job) {
    for (size_t row = 0; row < COUNT_OF(KEYWORDS); row++) {
        if (!glsl_has_row(job, KEYWORDS[row].where, KEYWORDS[row].extension)) continue;

        for (const char *name = KEYWORDS[row].words; *name; name += *name == ' ') {
            const size_t length = strcspn(name, " ");
            word *spelled = glsl_find_word(job, name, length);
            if (spelled) spelled->role = KEYWORDS[row].role;
            name += length;
        }
    }

    for (const type *basic = BASIC_TYPES; basic < BASIC_TYPES + BASIC_TYPE_COUNT; basic++) {
        if (basic->is_in_100 || job->version == 300) assign_type(job, basic->name, basic);
    }
    if (job->version == 300) {
        assign_type(job, "mat2x2", matrix_type(2, 2));
        assign_type(job, "mat3x3", matrix_type(3, 3));
        assign_type(job, "mat4x4", matrix_type(4, 4));
    }
    assign_operators(job);
}

const char *glsl_advice_on(const glsl_job *job, const word *name) {
    for (size_t row = 0; row < COUNT_OF(ADVICE); row++) {
        if (glsl_has_row(job, ADVICE[row].where, 0) && glsl_list_holds(ADVICE[row].words, name)) {
            return ADVICE[row].advice;
        }
    }
    return "";
}
