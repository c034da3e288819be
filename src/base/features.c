#include "base/features.h"

#include <stddef.h>

const char *const extension_names[] = {
#define X(name, ...) #name,
    EXTENSION_TABLE(X)
#undef X
        NULL,
};
