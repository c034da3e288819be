#include "programs/variable_types.h"

#define VALUE(name, component, columns, rows)                                                      \
    { WG_##name, COMPONENT_##component, columns, rows, 0, 0 }
#define SAMPLER(name, slot, sample)                                                                \
    { WG_##name, COMPONENT_SAMPLER, 1, 1, SLOT_##slot, SAMPLE_##sample }

// clang-format off
static const variable_type types[] = {
//        type               component  columns  rows
    VALUE(FLOAT,             FLOAT,     1,       1),
    VALUE(FLOAT_VEC2,        FLOAT,     1,       2),
    VALUE(FLOAT_VEC3,        FLOAT,     1,       3),
    VALUE(FLOAT_VEC4,        FLOAT,     1,       4),
    VALUE(FLOAT_MAT2,        FLOAT,     2,       2),
    VALUE(FLOAT_MAT2x3,      FLOAT,     2,       3),
    VALUE(FLOAT_MAT2x4,      FLOAT,     2,       4),
    VALUE(FLOAT_MAT3x2,      FLOAT,     3,       2),
    VALUE(FLOAT_MAT3,        FLOAT,     3,       3),
    VALUE(FLOAT_MAT3x4,      FLOAT,     3,       4),
    VALUE(FLOAT_MAT4x2,      FLOAT,     4,       2),
    VALUE(FLOAT_MAT4x3,      FLOAT,     4,       3),
    VALUE(FLOAT_MAT4,        FLOAT,     4,       4),
    VALUE(INT,               INT,       1,       1),
    VALUE(INT_VEC2,          INT,       1,       2),
    VALUE(INT_VEC3,          INT,       1,       3),
    VALUE(INT_VEC4,          INT,       1,       4),
    VALUE(UNSIGNED_INT,      UINT,      1,       1),
    VALUE(UNSIGNED_INT_VEC2, UINT,      1,       2),
    VALUE(UNSIGNED_INT_VEC3, UINT,      1,       3),
    VALUE(UNSIGNED_INT_VEC4, UINT,      1,       4),
    VALUE(BOOL,              BOOL,      1,       1),
    VALUE(BOOL_VEC2,         BOOL,      1,       2),
    VALUE(BOOL_VEC3,         BOOL,      1,       3),
    VALUE(BOOL_VEC4,         BOOL,      1,       4),

//          type                           binding   returns
    SAMPLER(SAMPLER_2D,                    2D,       FLOAT),
    SAMPLER(SAMPLER_CUBE,                  CUBE,     FLOAT),
    SAMPLER(SAMPLER_3D,                    3D,       FLOAT),
    SAMPLER(SAMPLER_2D_ARRAY,              2D_ARRAY, FLOAT),
    SAMPLER(INT_SAMPLER_2D,                2D,       INT),
    SAMPLER(INT_SAMPLER_CUBE,              CUBE,     INT),
    SAMPLER(INT_SAMPLER_3D,                3D,       INT),
    SAMPLER(INT_SAMPLER_2D_ARRAY,          2D_ARRAY, INT),
    SAMPLER(UNSIGNED_INT_SAMPLER_2D,       2D,       UINT),
    SAMPLER(UNSIGNED_INT_SAMPLER_CUBE,     CUBE,     UINT),
    SAMPLER(UNSIGNED_INT_SAMPLER_3D,       3D,       UINT),
    SAMPLER(UNSIGNED_INT_SAMPLER_2D_ARRAY, 2D_ARRAY, UINT),
    SAMPLER(SAMPLER_2D_SHADOW,             2D,       SHADOW),
    SAMPLER(SAMPLER_CUBE_SHADOW,           CUBE,     SHADOW),
    SAMPLER(SAMPLER_2D_ARRAY_SHADOW,       2D_ARRAY, SHADOW),
};
// clang-format on

const variable_type *variable_type_of(wg_enum type) {
    for (size_t index = 0; index < COUNT_OF(types); index++) {
        if (types[index].type == type) return &types[index];
    }
    return NULL;
}

uint32_t setters_for(const variable_type *type) {
    if (type->columns > 1) return MATRIX_SETTER(type->columns, type->rows);
    if (type->component == COMPONENT_SAMPLER) return SAMPLER_SETTER;
    if (type->component != COMPONENT_BOOL) return VECTOR_SETTER(type->component, type->rows);

    return VECTOR_SETTER(COMPONENT_FLOAT, type->rows) | VECTOR_SETTER(COMPONENT_INT, type->rows) |
           VECTOR_SETTER(COMPONENT_UINT, type->rows);
}
