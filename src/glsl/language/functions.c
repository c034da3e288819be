// The built-in functions, in the notation of the specification. In one signature:
//
//   genType, genIType, genUType, genBType   have the same 1 to 4 components;
//   vec, ivec, uvec, bvec                   have the same 2 to 4;
//   mat is any one matrix, square one of mat2 to mat4;
//   a leading g is the same nothing, i or u.

#include "glsl/language/language.h"

typedef struct function_row {
    const char *result, *names, *parameters;
    unsigned where;
    feature_set extension;
} function_row;

#define LOD WITH(EXT_shader_texture_lod)
#define INTERPOLATION WITH(OES_shader_multisample_interpolation)

// A last parameter after "?" is the bias, which only a fragment shader may pass.
// clang-format off
static const function_row FUNCTIONS[] = {
    {"genType", "radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt abs "
                "sign floor ceil fract normalize", "genType", EVERYWHERE, 0},
    {"genType", "atan pow mod min max step reflect", "genType genType", EVERYWHERE, 0},
    {"genType", "mod min max", "genType float", EVERYWHERE, 0},
    {"genType", "step", "float genType", EVERYWHERE, 0},
    {"genType", "clamp mix smoothstep faceforward", "genType genType genType", EVERYWHERE, 0},
    {"genType", "clamp", "genType float float", EVERYWHERE, 0},
    {"genType", "mix refract", "genType genType float", EVERYWHERE, 0},
    {"genType", "smoothstep", "float float genType", EVERYWHERE, 0},
    {"float", "length", "genType", EVERYWHERE, 0},
    {"float", "distance dot", "genType genType", EVERYWHERE, 0},
    {"vec3", "cross", "vec3 vec3", EVERYWHERE, 0},
    {"mat", "matrixCompMult", "mat mat", EVERYWHERE, 0},
    {"bvec", "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual", "gvec gvec", EVERYWHERE, 0},
    {"bvec", "equal notEqual", "bvec bvec", EVERYWHERE, 0},
    {"bool", "any all", "bvec", EVERYWHERE, 0},
    {"bvec", "not", "bvec", EVERYWHERE, 0},

    {"genType", "sinh cosh tanh asinh acosh atanh trunc round roundEven", "genType", IN_300, 0},
    {"genIType", "abs sign", "genIType", IN_300, 0},
    {"genIType", "min max", "genIType genIType", IN_300, 0},
    {"genIType", "min max", "genIType int", IN_300, 0},
    {"genUType", "min max", "genUType genUType", IN_300, 0},
    {"genUType", "min max", "genUType uint", IN_300, 0},
    {"genIType", "clamp", "genIType genIType genIType", IN_300, 0},
    {"genIType", "clamp", "genIType int int", IN_300, 0},
    {"genUType", "clamp", "genUType genUType genUType", IN_300, 0},
    {"genUType", "clamp", "genUType uint uint", IN_300, 0},
    {"genType", "mix", "genType genType genBType", IN_300, 0},
    {"genType", "modf", "genType out genType", IN_300, 0},
    {"genBType", "isnan isinf", "genType", IN_300, 0},
    {"highp genIType", "floatBitsToInt", "genType", IN_300, 0},
    {"highp genUType", "floatBitsToUint", "genType", IN_300, 0},
    {"highp genType", "intBitsToFloat", "genIType", IN_300, 0},
    {"highp genType", "uintBitsToFloat", "genUType", IN_300, 0},
    {"highp uint", "packSnorm2x16 packUnorm2x16 packHalf2x16", "vec2", IN_300, 0},
    {"highp vec2", "unpackSnorm2x16 unpackUnorm2x16", "uint", IN_300, 0},
    {"mediump vec2", "unpackHalf2x16", "uint", IN_300, 0},
    {"mat", "outerProduct", "column row", IN_300, 0},
    {"transposed", "transpose", "mat", IN_300, 0},
    {"float", "determinant", "square", IN_300, 0},
    {"square", "inverse", "square", IN_300, 0},

    {"genType", "dFdx dFdy fwidth", "genType", V100 | FRAGMENT, WITH(OES_standard_derivatives)},
    {"genType", "dFdx dFdy fwidth", "genType", V300 | FRAGMENT, 0},
    {"genType", "interpolateAtCentroid", "genType", V300 | FRAGMENT, INTERPOLATION},
    {"genType", "interpolateAtSample", "genType int", V300 | FRAGMENT, INTERPOLATION},
    {"genType", "interpolateAtOffset", "genType vec2", V300 | FRAGMENT, INTERPOLATION},

    {"vec4", "texture2D", "sampler2D vec2 ? float", IN_100, 0},
    {"vec4", "texture2DProj", "sampler2D vec3 ? float", IN_100, 0},
    {"vec4", "texture2DProj", "sampler2D vec4 ? float", IN_100, 0},
    {"vec4", "textureCube", "samplerCube vec3 ? float", IN_100, 0},
    {"vec4", "texture2DLod", "sampler2D vec2 float", V100 | VERTEX, 0},
    {"vec4", "texture2DProjLod", "sampler2D vec3 float", V100 | VERTEX, 0},
    {"vec4", "texture2DProjLod", "sampler2D vec4 float", V100 | VERTEX, 0},
    {"vec4", "textureCubeLod", "samplerCube vec3 float", V100 | VERTEX, 0},
    {"vec4", "texture2DLodEXT", "sampler2D vec2 float", V100 | FRAGMENT, LOD},
    {"vec4", "texture2DProjLodEXT", "sampler2D vec3 float", V100 | FRAGMENT, LOD},
    {"vec4", "texture2DProjLodEXT", "sampler2D vec4 float", V100 | FRAGMENT, LOD},
    {"vec4", "textureCubeLodEXT", "samplerCube vec3 float", V100 | FRAGMENT, LOD},
    {"vec4", "texture2DGradEXT", "sampler2D vec2 vec2 vec2", IN_100, LOD},
    {"vec4", "texture2DProjGradEXT", "sampler2D vec3 vec2 vec2", IN_100, LOD},
    {"vec4", "texture2DProjGradEXT", "sampler2D vec4 vec2 vec2", IN_100, LOD},
    {"vec4", "textureCubeGradEXT", "samplerCube vec3 vec3 vec3", IN_100, LOD},

    {"highp ivec2", "textureSize", "gsampler2D int", IN_300, 0},
    {"highp ivec3", "textureSize", "gsampler3D int", IN_300, 0},
    {"highp ivec2", "textureSize", "gsamplerCube int", IN_300, 0},
    {"highp ivec3", "textureSize", "gsampler2DArray int", IN_300, 0},
    {"highp ivec2", "textureSize", "sampler2DShadow int", IN_300, 0},
    {"highp ivec2", "textureSize", "samplerCubeShadow int", IN_300, 0},
    {"highp ivec3", "textureSize", "sampler2DArrayShadow int", IN_300, 0},
    {"gvec4", "texture", "gsampler2D vec2 ? float", IN_300, 0},
    {"gvec4", "texture", "gsampler3D vec3 ? float", IN_300, 0},
    {"gvec4", "texture", "gsamplerCube vec3 ? float", IN_300, 0},
    {"gvec4", "texture", "gsampler2DArray vec3 ? float", IN_300, 0},
    {"float", "texture", "sampler2DShadow vec3 ? float", IN_300, 0},
    {"float", "texture", "samplerCubeShadow vec4 ? float", IN_300, 0},
    {"float", "texture", "sampler2DArrayShadow vec4", IN_300, 0},
    {"gvec4", "textureProj", "gsampler2D vec3 ? float", IN_300, 0},
    {"gvec4", "textureProj", "gsampler2D vec4 ? float", IN_300, 0},
    {"gvec4", "textureProj", "gsampler3D vec4 ? float", IN_300, 0},
    {"float", "textureProj", "sampler2DShadow vec4 ? float", IN_300, 0},
    {"gvec4", "textureLod", "gsampler2D vec2 float", IN_300, 0},
    {"gvec4", "textureLod", "gsampler3D vec3 float", IN_300, 0},
    {"gvec4", "textureLod", "gsamplerCube vec3 float", IN_300, 0},
    {"gvec4", "textureLod", "gsampler2DArray vec3 float", IN_300, 0},
    {"float", "textureLod", "sampler2DShadow vec3 float", IN_300, 0},
    {"gvec4", "textureOffset", "gsampler2D vec2 ivec2 ? float", IN_300, 0},
    {"gvec4", "textureOffset", "gsampler3D vec3 ivec3 ? float", IN_300, 0},
    {"gvec4", "textureOffset", "gsampler2DArray vec3 ivec2 ? float", IN_300, 0},
    {"float", "textureOffset", "sampler2DShadow vec3 ivec2 ? float", IN_300, 0},
    {"gvec4", "texelFetch", "gsampler2D ivec2 int", IN_300, 0},
    {"gvec4", "texelFetch", "gsampler3D ivec3 int", IN_300, 0},
    {"gvec4", "texelFetch", "gsampler2DArray ivec3 int", IN_300, 0},
    {"gvec4", "texelFetchOffset", "gsampler2D ivec2 int ivec2", IN_300, 0},
    {"gvec4", "texelFetchOffset", "gsampler3D ivec3 int ivec3", IN_300, 0},
    {"gvec4", "texelFetchOffset", "gsampler2DArray ivec3 int ivec2", IN_300, 0},
    {"gvec4", "textureProjOffset", "gsampler2D vec3 ivec2 ? float", IN_300, 0},
    {"gvec4", "textureProjOffset", "gsampler2D vec4 ivec2 ? float", IN_300, 0},
    {"gvec4", "textureProjOffset", "gsampler3D vec4 ivec3 ? float", IN_300, 0},
    {"float", "textureProjOffset", "sampler2DShadow vec4 ivec2 ? float", IN_300, 0},
    {"gvec4", "textureLodOffset", "gsampler2D vec2 float ivec2", IN_300, 0},
    {"gvec4", "textureLodOffset", "gsampler3D vec3 float ivec3", IN_300, 0},
    {"gvec4", "textureLodOffset", "gsampler2DArray vec3 float ivec2", IN_300, 0},
    {"float", "textureLodOffset", "sampler2DShadow vec3 float ivec2", IN_300, 0},
    {"gvec4", "textureProjLod", "gsampler2D vec3 float", IN_300, 0},
    {"gvec4", "textureProjLod", "gsampler2D vec4 float", IN_300, 0},
    {"gvec4", "textureProjLod", "gsampler3D vec4 float", IN_300, 0},
    {"float", "textureProjLod", "sampler2DShadow vec4 float", IN_300, 0},
    {"gvec4", "textureProjLodOffset", "gsampler2D vec3 float ivec2", IN_300, 0},
    {"gvec4", "textureProjLodOffset", "gsampler2D vec4 float ivec2", IN_300, 0},
    {"gvec4", "textureProjLodOffset", "gsampler3D vec4 float ivec3", IN_300, 0},
    {"float", "textureProjLodOffset", "sampler2DShadow vec4 float ivec2", IN_300, 0},
    {"gvec4", "textureGrad", "gsampler2D vec2 vec2 vec2", IN_300, 0},
    {"gvec4", "textureGrad", "gsampler3D vec3 vec3 vec3", IN_300, 0},
    {"gvec4", "textureGrad", "gsamplerCube vec3 vec3 vec3", IN_300, 0},
    {"gvec4", "textureGrad", "gsampler2DArray vec3 vec2 vec2", IN_300, 0},
    {"float", "textureGrad", "sampler2DShadow vec3 vec2 vec2", IN_300, 0},
    {"float", "textureGrad", "samplerCubeShadow vec4 vec3 vec3", IN_300, 0},
    {"float", "textureGrad", "sampler2DArrayShadow vec4 vec2 vec2", IN_300, 0},
    {"gvec4", "textureGradOffset", "gsampler2D vec2 vec2 vec2 ivec2", IN_300, 0},
    {"gvec4", "textureGradOffset", "gsampler3D vec3 vec3 vec3 ivec3", IN_300, 0},
    {"gvec4", "textureGradOffset", "gsampler2DArray vec3 vec2 vec2 ivec2", IN_300, 0},
    {"float", "textureGradOffset", "sampler2DShadow vec3 vec2 vec2 ivec2", IN_300, 0},
    {"float", "textureGradOffset", "sampler2DArrayShadow vec4 vec2 vec2 ivec2", IN_300, 0},
    {"gvec4", "textureProjGrad", "gsampler2D vec3 vec2 vec2", IN_300, 0},
    {"gvec4", "textureProjGrad", "gsampler2D vec4 vec2 vec2", IN_300, 0},
    {"gvec4", "textureProjGrad", "gsampler3D vec4 vec3 vec3", IN_300, 0},
    {"float", "textureProjGrad", "sampler2DShadow vec4 vec2 vec2", IN_300, 0},
    {"gvec4", "textureProjGradOffset", "gsampler2D vec3 vec2 vec2 ivec2", IN_300, 0},
    {"gvec4", "textureProjGradOffset", "gsampler2D vec4 vec2 vec2 ivec2", IN_300, 0},
    {"gvec4", "textureProjGradOffset", "gsampler3D vec4 vec3 vec3 ivec3", IN_300, 0},
    {"float", "textureProjGradOffset", "sampler2DShadow vec4 vec2 vec2 ivec2", IN_300, 0},
};

// What version 300 calls the lookups of version 100.
static const struct {
    const char *names, *native;
} RENAMED[] = {
    {"texture2D textureCube",                                         "texture"},
    {"texture2DProj",                                                 "textureProj"},
    {"texture2DLod textureCubeLod texture2DLodEXT textureCubeLodEXT", "textureLod"},
    {"texture2DProjLod texture2DProjLodEXT",                          "textureProjLod"},
    {"texture2DGradEXT textureCubeGradEXT",                           "textureGrad"},
    {"texture2DProjGradEXT",                                          "textureProjGrad"},
};
// clang-format on

#define FOR_EACH_ROW(row)                                                                          \
    for (const function_row *row = FUNCTIONS; row < FUNCTIONS + COUNT_OF(FUNCTIONS); row++)

// --- Reading a signature -------------------------------------------------------------------------

// What the generic names of one signature stand for.
typedef struct generics {
    type_kind kind; // of a leading g
    unsigned rows;
    unsigned columns; // of a matrix
} generics;

// The next word of a signature, which it then passes.
typedef struct term {
    char text[24];
} term;

static term next_term(const char **signature) {
    term read = {{0}};
    const size_t length = strcspn(*signature, " ");
    memcpy(read.text, *signature, length);
    *signature += length + ((*signature)[length] == ' ');
    return read;
}

static bool is_term(const term *read, const char *text) {
    return strcmp(read->text, text) == 0;
}

static const type *basic_type_named(const char *prefix, const char *name) {
    const type *found = BASIC_TYPES;
    while (!starts_with(found->name, prefix) || strcmp(found->name + strlen(prefix), name) != 0)
        found++;
    return found;
}

// NULL if these generics give it no meaning, as for a `vec` of one component.
static const type *meaning_of(const term *read, const generics *with) {
    static const char *const GENERAL[] = {"genBType", "genIType", "genUType", "genType"};
    static const char *const VECTORS[] = {"bvec", "ivec", "uvec", "vec"};
    const bool has_rows = with->rows > 1;
    const bool has_columns = has_rows && with->columns > 1;

    for (type_kind kind = TYPE_BOOL; kind <= TYPE_FLOAT; kind++) {
        const type *vector = vector_type(kind, with->rows);
        if (is_term(read, GENERAL[kind - TYPE_BOOL])) return vector;
        if (is_term(read, VECTORS[kind - TYPE_BOOL])) return has_rows ? vector : NULL;
    }
    if (is_term(read, "gvec")) return has_rows ? vector_type(with->kind, with->rows) : NULL;
    if (is_term(read, "square")) return has_rows ? matrix_type(with->rows, with->rows) : NULL;
    if (is_term(read, "column")) return has_rows ? vector_type(TYPE_FLOAT, with->rows) : NULL;
    if (is_term(read, "row")) return has_columns ? vector_type(TYPE_FLOAT, with->columns) : NULL;
    if (is_term(read, "mat")) return has_columns ? matrix_type(with->columns, with->rows) : NULL;
    if (is_term(read, "transposed")) return matrix_type(with->rows, with->columns);
    if (read->text[0] != 'g') return basic_type_named("", read->text);

    const char *prefix = with->kind == TYPE_INT ? "i" : with->kind == TYPE_UINT ? "u" : "";
    return basic_type_named(prefix, read->text + 1);
}

// If a row fits the arguments at all, it does with these.
static generics generics_of(const type *const *types, size_t count) {
    generics found = {TYPE_FLOAT, 1, 1};
    if (is_integral(types[0])) found.kind = types[0]->kind;
    if (types[0]->kind == TYPE_SAMPLER && types[0]->name[0] == 'i') found.kind = TYPE_INT;
    if (types[0]->kind == TYPE_SAMPLER && types[0]->name[0] == 'u') found.kind = TYPE_UINT;

    const type *last = types[count - 1];
    found.rows = MAX_OF(types[0]->rows, 1);
    found.columns = MAX_OF(is_matrix(last) ? last->columns : last->rows, 1);
    return found;
}

static bool row_fits(const glsl_job *job, const function_row *row, const generics *with,
                     const type *const *types, size_t count) {
    const char *rest = row->parameters;
    for (size_t index = 0; index < count; index++) {
        term read = next_term(&rest);
        if (is_term(&read, "?") && is_vertex_shader(job)) return false;
        if (is_term(&read, "?") || is_term(&read, "out")) read = next_term(&rest);
        if (!read.text[0] || meaning_of(&read, with) != types[index]) return false;
    }
    return !*rest || *rest == '?';
}

static function *instantiate(glsl_job *job, word *name, const function_row *row,
                             const generics *with, const type *const *types, size_t count) {
    function *made = glsl_allocate(job, sizeof(function));
    made->name = name;
    made->is_built_in = true;
    made->native = name->text;
    for (size_t index = 0; index < COUNT_OF(RENAMED); index++) {
        if (glsl_list_holds(RENAMED[index].names, name)) made->native = RENAMED[index].native;
    }

    const char *rest = row->result;
    term read = next_term(&rest);
    if (*rest) {
        made->precision = is_term(&read, "highp") ? HIGHP : MEDIUMP;
        read = next_term(&rest);
    }
    made->result = meaning_of(&read, with);

    // Only a last parameter is ever `out`.
    for (size_t index = count; index-- > 0;) {
        const bool is_out = index == count - 1 && strstr(row->parameters, "out ");
        symbol *parameter = new_symbol(
            job, job->end_word, is_out ? AS_OUT_PARAMETER : AS_IN_PARAMETER, types[index], 1);
        parameter->next = made->parameters;
        made->parameters = parameter;
    }
    return made;
}

// --- Looking up ----------------------------------------------------------------------------------

function *glsl_find_built_in_function(glsl_job *job, const token *name, const type *const *types,
                                      size_t count) {
    if (!count) return NULL;

    FOR_EACH_ROW(row) {
        if (!glsl_has_row(job, row->where, row->extension) || !is_one_of(name, row->names))
            continue;

        // In step and smoothstep, the first argument may be a scalar for a vector.
        generics with = generics_of(types, count);
        if (starts_with(row->parameters, "float ")) with.rows = with.columns;
        if (!row_fits(job, row, &with, types, count)) continue;

        glsl_note_use(job, name, row->extension);
        return instantiate(job, name->word, row, &with, types, count);
    }
    return NULL;
}

bool glsl_has_built_in_function(const glsl_job *job, const word *name) {
    FOR_EACH_ROW(row) {
        if (glsl_has_row(job, row->where, row->extension) && glsl_list_holds(row->names, name)) {
            return true;
        }
    }
    return false;
}

void glsl_refuse_absent_function(glsl_job *job, const token *name) {
    if (glsl_has_built_in_function(job, name->word)) return;

    // A row of this version says more than one of the other.
    const function_row *nearest = NULL;
    FOR_EACH_ROW(row) {
        if (!is_one_of(name, row->names)) continue;
        if (!nearest || glsl_has_row(job, row->where | ANY_STAGE, 0)) nearest = row;
    }
    if (nearest) glsl_refuse_absent(job, name, nearest->where, nearest->extension);
}
