// Which extensions a context offers.

#ifndef EXTENSION_STATE_H
#define EXTENSION_STATE_H

#include "base/base.h"

typedef struct extension_state {
    feature_set hidden; // by wg_options.hidden_extensions
    feature_set native; // what the driver could do, in either WebGL version
    feature_set supported;
    feature_set kept;                       // enabled, and staying so through a loss
    const char *names[EXTENSION_COUNT + 1]; // of the supported ones
} extension_state;

#endif
