// The memory that a query lends its answer from.

#include <stdlib.h>

#include "shadow/context.h"

void *context_scratch(wg_context *gl, const char *call, size_t bytes) {
    if (gl->scratch && bytes <= gl->scratch_bytes) return gl->scratch;

    void *larger = realloc(gl->scratch, MAX_OF(bytes, 256));
    if (!larger) return refuse_memory(gl, call), NULL;

    gl->scratch = larger;
    gl->scratch_bytes = MAX_OF(bytes, 256);
    return larger;
}
