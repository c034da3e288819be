#include "base/failure.h"

#include <stdarg.h>
#include <stdio.h>

bool fail(wg_failure *why, wg_failure_code code, const char *pattern, ...) {
    if (!why) return false;

    va_list arguments;
    va_start(arguments, pattern);
    why->code = code;
    (void)vsnprintf(why->message, sizeof why->message, pattern, arguments);
    va_end(arguments);
    return false;
}
