// Names of enums, for messages.

#ifndef ENUM_NAMES_H
#define ENUM_NAMES_H

#include "base/base.h"

typedef struct enum_text {
    char text[56];
} enum_text;

enum_text enum_name(wg_enum value);

// "SRC_ALPHA", or "0x8302" for an unknown value; valid to the end of the full expression.
#define NAME(value) (enum_name(value).text)

#endif
