// The types of GLSL ES. Each exists once, so two are the same if their pointers are.

#ifndef GLSL_TYPES_H
#define GLSL_TYPES_H

#include "glsl/job.h"

typedef enum type_kind {
    TYPE_VOID,
    TYPE_BOOL, // from here to TYPE_FLOAT: a scalar, a vector or a matrix of that
    TYPE_INT,
    TYPE_UINT,
    TYPE_FLOAT,
    TYPE_SAMPLER,
    TYPE_STRUCT,
    TYPE_BLOCK,
    TYPE_ARRAY
} type_kind;

typedef enum precision {
    NO_PRECISION,
    LOWP,
    MEDIUMP,
    HIGHP
} precision;

enum {
    BASIC_TYPE_COUNT = 41,
    MANY_SCALARS = 1 << 29, // counts stop here, at 2 GiB, so that none can overflow
    UNSIZED = 0             // the length of `float[]`, until an initializer gives one
};

typedef struct type {
    uint8_t kind;    // a type_kind
    uint8_t columns; // 1 for a scalar or a vector
    uint8_t rows;    // the components of a vector, or of a matrix's column
    bool is_in_100;  // version 100 has this basic type
    bool has_array;  // it is one, or a field has one
    uint8_t nesting; // of structures
    uint16_t code;   // the API's name of a basic type
    uint32_t scalars;
    uint32_t samplers;
    uint32_t length; // an array's elements, or the fields of a structure or a block
    const char *name;
    const struct type *element;
    struct symbol *definition; // of a structure or a block; it has the fields
} type;

// One component of a constant. A bool is 0 or 1 in `u`.
typedef union scalar {
    float f;
    int32_t i;
    uint32_t u;
} scalar;

extern const type BASIC_TYPES[BASIC_TYPE_COUNT];
#define VOID_TYPE (&BASIC_TYPES[0])

// A scalar for one row.
const type *vector_type(type_kind kind, unsigned rows);
const type *matrix_type(unsigned columns, unsigned rows);
const type *array_type(glsl_job *job, const type *element, uint32_t length);

// Gives a structure or a block its type, once it has all its fields.
void define_compound_type(glsl_job *job, struct symbol *definition, type_kind kind);

// What a subscript selects from an array, a matrix or a vector, and how many there are.
const type *element_type(const type *whole);
uint32_t element_count(const type *whole);

static inline const type *scalar_type(type_kind kind) {
    return vector_type(kind, 1);
}

static inline const type *without_array(const type *whole) {
    return whole->kind == TYPE_ARRAY ? whole->element : whole;
}

// A scalar, a vector or a matrix.
static inline bool is_plain(const type *of) {
    return of->kind >= TYPE_BOOL && of->kind <= TYPE_FLOAT;
}

static inline bool is_numeric(const type *of) {
    return of->kind >= TYPE_INT && of->kind <= TYPE_FLOAT;
}

static inline bool is_integral(const type *of) {
    return of->kind == TYPE_INT || of->kind == TYPE_UINT;
}

static inline bool is_scalar(const type *of) {
    return is_plain(of) && of->scalars == 1;
}

static inline bool is_vector(const type *of) {
    return is_plain(of) && of->columns == 1 && of->rows > 1;
}

static inline bool is_matrix(const type *of) {
    return of->columns > 1;
}

static inline bool takes_precision(const type *of) {
    return is_numeric(without_array(of)) || without_array(of)->kind == TYPE_SAMPLER;
}

// With a space after it, or "".
const char *precision_prefix(precision level);

#endif
