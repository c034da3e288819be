#include "glsl/tree.h"

#define PLAIN(spelling, api_name, component, column_count, row_count, in_100)                      \
    {                                                                                              \
        .kind = TYPE_##component, .columns = (column_count), .rows = (row_count),                  \
        .is_in_100 = (in_100), .code = WG_##api_name, .scalars = (column_count) * (row_count),     \
        .name = #spelling                                                                          \
    }
#define SAMPLER(spelling, api_name, in_100)                                                        \
    {                                                                                              \
        .kind = TYPE_SAMPLER, .is_in_100 = (in_100), .code = WG_##api_name, .samplers = 1,         \
        .name = #spelling                                                                          \
    }

enum {
    FIRST_VECTOR = 1,
    FIRST_MATRIX = 17
};

// vector_type and matrix_type count on this order.
// clang-format off
const type BASIC_TYPES[BASIC_TYPE_COUNT] = {
    {.kind = TYPE_VOID, .is_in_100 = true, .name = "void"},

//        name    in the API          of     columns, rows, in version 100
    PLAIN(bool,   BOOL,               BOOL,  1, 1, true),
    PLAIN(bvec2,  BOOL_VEC2,          BOOL,  1, 2, true),
    PLAIN(bvec3,  BOOL_VEC3,          BOOL,  1, 3, true),
    PLAIN(bvec4,  BOOL_VEC4,          BOOL,  1, 4, true),
    PLAIN(int,    INT,                INT,   1, 1, true),
    PLAIN(ivec2,  INT_VEC2,           INT,   1, 2, true),
    PLAIN(ivec3,  INT_VEC3,           INT,   1, 3, true),
    PLAIN(ivec4,  INT_VEC4,           INT,   1, 4, true),
    PLAIN(uint,   UNSIGNED_INT,       UINT,  1, 1, false),
    PLAIN(uvec2,  UNSIGNED_INT_VEC2,  UINT,  1, 2, false),
    PLAIN(uvec3,  UNSIGNED_INT_VEC3,  UINT,  1, 3, false),
    PLAIN(uvec4,  UNSIGNED_INT_VEC4,  UINT,  1, 4, false),
    PLAIN(float,  FLOAT,              FLOAT, 1, 1, true),
    PLAIN(vec2,   FLOAT_VEC2,         FLOAT, 1, 2, true),
    PLAIN(vec3,   FLOAT_VEC3,         FLOAT, 1, 3, true),
    PLAIN(vec4,   FLOAT_VEC4,         FLOAT, 1, 4, true),
    PLAIN(mat2,   FLOAT_MAT2,         FLOAT, 2, 2, true),
    PLAIN(mat2x3, FLOAT_MAT2x3,       FLOAT, 2, 3, false),
    PLAIN(mat2x4, FLOAT_MAT2x4,       FLOAT, 2, 4, false),
    PLAIN(mat3x2, FLOAT_MAT3x2,       FLOAT, 3, 2, false),
    PLAIN(mat3,   FLOAT_MAT3,         FLOAT, 3, 3, true),
    PLAIN(mat3x4, FLOAT_MAT3x4,       FLOAT, 3, 4, false),
    PLAIN(mat4x2, FLOAT_MAT4x2,       FLOAT, 4, 2, false),
    PLAIN(mat4x3, FLOAT_MAT4x3,       FLOAT, 4, 3, false),
    PLAIN(mat4,   FLOAT_MAT4,         FLOAT, 4, 4, true),

    SAMPLER(sampler2D,            SAMPLER_2D,                    true),
    SAMPLER(samplerCube,          SAMPLER_CUBE,                  true),
    SAMPLER(sampler3D,            SAMPLER_3D,                    false),
    SAMPLER(sampler2DArray,       SAMPLER_2D_ARRAY,              false),
    SAMPLER(sampler2DShadow,      SAMPLER_2D_SHADOW,             false),
    SAMPLER(samplerCubeShadow,    SAMPLER_CUBE_SHADOW,           false),
    SAMPLER(sampler2DArrayShadow, SAMPLER_2D_ARRAY_SHADOW,       false),
    SAMPLER(isampler2D,           INT_SAMPLER_2D,                false),
    SAMPLER(isamplerCube,         INT_SAMPLER_CUBE,              false),
    SAMPLER(isampler3D,           INT_SAMPLER_3D,                false),
    SAMPLER(isampler2DArray,      INT_SAMPLER_2D_ARRAY,          false),
    SAMPLER(usampler2D,           UNSIGNED_INT_SAMPLER_2D,       false),
    SAMPLER(usamplerCube,         UNSIGNED_INT_SAMPLER_CUBE,     false),
    SAMPLER(usampler3D,           UNSIGNED_INT_SAMPLER_3D,       false),
    SAMPLER(usampler2DArray,      UNSIGNED_INT_SAMPLER_2D_ARRAY, false),
};
// clang-format on

const type *vector_type(type_kind kind, unsigned rows) {
    return &BASIC_TYPES[FIRST_VECTOR + 4 * (kind - TYPE_BOOL) + rows - 1];
}

const type *matrix_type(unsigned columns, unsigned rows) {
    return &BASIC_TYPES[FIRST_MATRIX + 3 * (columns - 2) + rows - 2];
}

static uint32_t capped(uint64_t count) {
    return (uint32_t)MIN_OF(count, MANY_SCALARS);
}

const type *array_type(glsl_job *job, const type *element, uint32_t length) {
    void **known = glsl_pair(job, element, length);
    if (*known) return *known;

    type *added = *known = glsl_allocate(job, sizeof(type));
    *added = (type){
        .kind = TYPE_ARRAY,
        .has_array = true,
        .nesting = element->nesting,
        .scalars = capped((uint64_t)element->scalars * length),
        .samplers = capped((uint64_t)element->samplers * length),
        .length = length,
        .name = glsl_format(job, "%.64s[%.0u]", element->name, length),
        .element = element,
    };
    return added;
}

void define_compound_type(glsl_job *job, symbol *definition, type_kind kind) {
    type *added = glsl_allocate(job, sizeof(type));
    added->kind = kind;
    added->name = definition->name->length ? definition->name->text : "struct";
    added->definition = definition;

    for (symbol *field = definition->fields; field; field = field->next) {
        field->offset = added->scalars;
        added->has_array |= field->type->has_array;
        added->nesting = MAX_OF(added->nesting, field->type->nesting + 1);
        added->scalars = capped((uint64_t)added->scalars + field->type->scalars);
        added->samplers = capped((uint64_t)added->samplers + field->type->samplers);
        added->length++;
    }
    definition->type = added;
}

const type *element_type(const type *whole) {
    if (whole->kind == TYPE_ARRAY) return whole->element;
    return vector_type(whole->kind, is_matrix(whole) ? whole->rows : 1);
}

uint32_t element_count(const type *whole) {
    if (whole->kind == TYPE_ARRAY) return whole->length;
    return is_matrix(whole) ? whole->columns : whole->rows;
}

const char *precision_prefix(precision level) {
    static const char *const PREFIXES[] = {"", "lowp ", "mediump ", "highp "};
    return PREFIXES[level];
}
