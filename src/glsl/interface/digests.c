#include "glsl/interface/digests.h"

static uint64_t with_number(uint64_t digest, uint64_t number) {
    return glsl_digest(digest, &number, sizeof number);
}

static uint64_t with_name(uint64_t digest, const word *name) {
    return glsl_digest(digest, name->text, name->length + 1);
}

// Remembered, since structures of structures would take exponential time.
static type_digests digests_of_fields(glsl_job *job, const symbol *definition, bool is_row_major) {
    void **known = glsl_pair(job, &definition->fields, is_row_major);
    if (*known) return *(type_digests *)*known;

    type_digests whole = {with_name(DIGEST_START, definition->name), DIGEST_START};
    for (const symbol *field = definition->fields; field; field = field->next) {
        const type_digests part = digests_of(job, field->type, field->precision,
                                             is_row_major || field->decorations.is_row_major);
        whole.shape = with_number(with_name(whole.shape, field->name), part.shape);
        whole.precisions = with_number(whole.precisions, part.precisions);
    }

    *known = memcpy(glsl_allocate(job, sizeof whole), &whole, sizeof whole);
    return whole;
}

type_digests digests_of(glsl_job *job, const type *of, precision level, bool is_row_major) {
    const type *element = without_array(of);

    // The order must match even where there is no matrix to have one.
    type_digests found = {with_number(element->code, is_row_major), level};
    if (element->definition) found = digests_of_fields(job, element->definition, is_row_major);

    found.shape = with_number(found.shape, of->kind == TYPE_ARRAY ? of->length : 0);
    return found;
}
