// The GLSL types that an attribute, a uniform or a varying can have.

#ifndef VARIABLE_TYPES_H
#define VARIABLE_TYPES_H

#include "programs/program.h"

typedef enum component_kind {
    COMPONENT_FLOAT = BASE_FLOAT,
    COMPONENT_INT = BASE_INT,
    COMPONENT_UINT = BASE_UINT,
    COMPONENT_BOOL,
    COMPONENT_SAMPLER,
} component_kind;

typedef struct variable_type {
    uint16_t type;
    uint8_t component; // a component_kind
    uint8_t columns;   // 1 unless it is a matrix
    uint8_t rows;
    uint8_t slot;   // a sampler's texture_slot
    uint8_t sample; // a sampler's sampler_kind
} variable_type;

// NULL for a type that WebGL lacks.
const variable_type *variable_type_of(wg_enum type);

// A bit for each form of uniform setter, so that matching one to a uniform is one test.
#define VECTOR_SETTER(component, rows) BIT(4 * (component) + (rows)-1)
#define MATRIX_SETTER(columns, rows) BIT(12 + 3 * ((columns)-2) + (rows)-2)
#define SAMPLER_SETTER BIT(21)

// The setters that may write a uniform of this type.
uint32_t setters_for(const variable_type *type);

#endif
