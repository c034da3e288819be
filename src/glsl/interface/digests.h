// Digests of types, by which two shaders are compared once their trees are gone.

#ifndef GLSL_DIGESTS_H
#define GLSL_DIGESTS_H

#include "glsl/symbols.h"

typedef struct type_digests {
    uint64_t shape; // names, types, sizes, and the order of matrices
    uint64_t precisions;
} type_digests;

// For a variable or a field of this type, precision and order.
type_digests digests_of(glsl_job *job, const type *of, precision level, bool is_row_major);

#endif
