// The layout of uniform blocks: OpenGL ES 3.0, section 2.12.6.4.

#include "glsl/interface/interface.h"

// Sizes stop far above any device's limit, so that none can overflow.
static uint64_t capped(uint64_t bytes) {
    return MIN_OF(bytes, UINT64_C(1) << 32);
}

// Remembered, since structures of structures would take exponential time.
static extent extent_of_fields(glsl_job *job, const symbol *definition, bool is_row_major) {
    void **known = glsl_pair(job, &definition->type, is_row_major);
    if (*known) return *(extent *)*known;

    uint64_t end = 0;
    for (const symbol *field = definition->fields; field; field = field->next) {
        const extent part =
            extent_of(job, field->type, is_row_major || field->decorations.is_row_major);
        end = capped(aligned_to(end, part.alignment) + part.bytes);
    }

    const extent whole = {aligned_to(end, VECTOR_BYTES), VECTOR_BYTES};
    *known = memcpy(glsl_allocate(job, sizeof whole), &whole, sizeof whole);
    return whole;
}

uint64_t stride_in_array(glsl_job *job, const type *element, bool is_row_major) {
    return aligned_to(extent_of(job, element, is_row_major).bytes, VECTOR_BYTES);
}

extent extent_of(glsl_job *job, const type *of, bool is_row_major) {
    if (of->definition) return extent_of_fields(job, of->definition, is_row_major);
    if (of->kind == TYPE_ARRAY) {
        return (extent){capped(stride_in_array(job, of->element, is_row_major) * of->length),
                        VECTOR_BYTES};
    }

    const uint64_t vectors = is_row_major ? of->rows : of->columns;
    if (is_matrix(of)) return (extent){vectors * VECTOR_BYTES, VECTOR_BYTES};

    const uint64_t bytes = of->rows * sizeof(scalar);
    return (extent){bytes, of->rows == 3 ? VECTOR_BYTES : bytes};
}
