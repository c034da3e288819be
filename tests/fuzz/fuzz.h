// What a libFuzzer target defines, and how it fails.

#ifndef FUZZ_H
#define FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// Unlike assert, it holds in a release build.
#define require(condition)                                                                         \
    do {                                                                                           \
        if (condition) break;                                                                      \
        fprintf(stderr, "%s:%d: %s is false\n", __FILE__, __LINE__, #condition);                   \
        abort();                                                                                   \
    } while (0)

#endif
