// Builders of wg_value.

#ifndef VALUES_H
#define VALUES_H

#include <string.h>

#include "base/base.h"

static inline wg_value null_value(void) {
    return (wg_value){.type = WG_VALUE_NULL};
}

static inline wg_value bool_value(bool flag) {
    return (wg_value){.type = WG_VALUE_BOOL, .uints = {flag}};
}

static inline wg_value int_value(int32_t number) {
    return (wg_value){.type = WG_VALUE_INT, .ints = {number}};
}

static inline wg_value uint_value(uint32_t number) {
    return (wg_value){.type = WG_VALUE_UINT, .uints = {number}};
}

static inline wg_value int64_value(int64_t number) {
    return (wg_value){.type = WG_VALUE_INT64, .i64 = number};
}

static inline wg_value uint64_value(uint64_t number) {
    return (wg_value){.type = WG_VALUE_UINT64, .u64 = number};
}

static inline wg_value float_value(float number) {
    return (wg_value){.type = WG_VALUE_FLOAT, .floats = {number}};
}

// Up to four 32-bit elements, copied.
static inline wg_value vector_value(wg_value_type type, const void *elements, uint32_t count) {
    wg_value value = {.type = type, .count = count};
    memcpy(value.uints, elements, count * sizeof(uint32_t));
    return value;
}

// The elements are borrowed: they live in an object, or in context_scratch.
static inline wg_value list_value(wg_value_type type, const void *elements, size_t count) {
    return (wg_value){.type = type, .count = (uint32_t)count, .uint_list = elements};
}

static inline wg_value string_value(const char *text) {
    return (wg_value){.type = WG_VALUE_STRING, .count = (uint32_t)strlen(text), .string = text};
}

#endif
