// What every internal header needs.

#ifndef BASE_H
#define BASE_H

#include <epoxy/gl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <webgles/webgles.h>

#include "base/features.h"

#define COLD __attribute__((cold, noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(index) (1U << (index))
#define MIN_OF(a, b) ((a) < (b) ? (a) : (b))
#define MAX_OF(a, b) ((a) > (b) ? (a) : (b))

// Runs its statement with `index` at each set bit of a mask, lowest first.
#define FOR_EACH_BIT(index, mask)                                                                  \
    for (uint64_t index##_rest = (mask), index = 0;                                                \
         index##_rest && ((index) = (uint64_t)__builtin_ctzll(index##_rest), true);                \
         index##_rest &= index##_rest - 1)

static inline bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

// The most that webgles reports, whatever the driver has, so that state fits arrays and masks.
enum {
    DRAW_BUFFER_CAP = 8,
    VERTEX_ATTRIBUTE_CAP = 16,
    TEXTURE_UNIT_CAP = 64,
    UNIFORM_BINDING_CAP = 72,
    FEEDBACK_BINDING_CAP = 4,
    TEXTURE_LEVEL_CAP = 16,
    TEXTURE_SIZE_CAP = 1 << (TEXTURE_LEVEL_CAP - 1),
};

// The base type of an attribute, an output or an attachment. A type mask holds two bits for each
// location, so that comparing all locations is one XOR.
typedef enum base_type {
    BASE_FLOAT,
    BASE_INT,
    BASE_UINT
} base_type;

static inline base_type type_at(uint32_t types, unsigned location) {
    return (base_type)((types >> (2 * location)) & 3U);
}

static inline uint32_t with_type_at(uint32_t types, unsigned location, base_type type) {
    return (types & ~(3U << (2 * location))) | ((uint32_t)type << (2 * location));
}

#endif
