// What every internal header needs.

#ifndef BASE_H
#define BASE_H

#include <epoxy/gl.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <webgles/webgles.h>

#include "extensions/features.h"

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

typedef struct audit audit;

// What a context does with each group of its state. Any member may be NULL, and the native context
// is current during each.
typedef struct state_group {
    // Turns the zeroed state into WebGL's initial state; write_back follows. False without memory.
    bool (*init)(wg_context *gl);

    // Sends all of the shadow to a driver whose state is unknown.
    void (*write_back)(wg_context *gl);

    // Compares what the parameter table cannot with the driver, and leaves the driver as it was.
    void (*audit)(wg_context *gl, audit *report);

    // Frees what init and later calls made, even after a failed or skipped init. The objects in the
    // handle table are already gone: do not release them.
    void (*free)(wg_context *gl);
} state_group;

#endif
