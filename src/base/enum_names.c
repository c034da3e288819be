// The build derives constant_list.h from the public headers.

#include "base/enum_names.h"

#include <stdio.h>
#include <string.h>

static const uint32_t values[] = {
#define X(name) WG_##name,
#include "constant_list.h"
#undef X
};

// One string and no pointers, which would each need a relocation.
static const char names[] =
#define X(name) #name "\0"
#include "constant_list.h"
#undef X
    ;

enum_text enum_name(wg_enum value) {
    enum_text result;

    // Small values have several names each: 0 is ZERO, NONE and POINTS.
    if (value < WG_DEPTH_BUFFER_BIT) {
        (void)snprintf(result.text, sizeof result.text, "%u", value);
        return result;
    }

    const char *name = names;
    for (size_t index = 0; index < COUNT_OF(values); index++, name += strlen(name) + 1) {
        if (values[index] != value) continue;

        (void)snprintf(result.text, sizeof result.text, "%.55s", name);
        return result;
    }

    (void)snprintf(result.text, sizeof result.text, "0x%X", value);
    return result;
}
