// Reading a program's wg_options, whichever release it was compiled against.

#ifndef OPTIONS_H
#define OPTIONS_H

#include "base/base.h"

// Copies `given`, which may be NULL, over the defaults, and checks each value.
bool options_read(const wg_options *given, wg_options *options, wg_failure *why);

#endif
