// Which extensions a context offers, and why it lacks the others.

#ifndef EXTENSIONS_H
#define EXTENSIONS_H

#include "shadow/extension_state.h"

typedef enum probe_result {
    PROBE_WORKS,
    PROBE_REFUSED,
    PROBE_NO_MEMORY
} probe_result;

// Reads a list of names. On an unknown one it fills `why` and returns false.
bool extensions_parse_hidden(const char *list, feature_set *hidden, wg_failure *why);

// Fills `native` from the driver's version and names.
void extensions_detect(wg_context *gl);

// Fills `supported` and `names`. It may draw a probe, so the driver must be in its default state.
// False without memory.
bool extensions_choose(wg_context *gl);

// Whether the driver blends into a float32 target although it does not list EXT_float_blend.
probe_result probe_float_blend(const wg_context *gl);

#endif
