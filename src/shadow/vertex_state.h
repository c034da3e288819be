// Vertex arrays, and the constant values of attributes.

#ifndef VERTEX_STATE_H
#define VERTEX_STATE_H

#include "shadow/buffer_state.h"

typedef struct attribute_layout {
    int32_t offset;
    uint16_t type;
    uint8_t size;
    uint8_t stride; // as given: 0 is tightly packed
    uint8_t bytes;  // of one vertex's value
    bool normalized;
    bool integer;
} attribute_layout;

typedef struct vertex_attribute {
    buffer *buffer;
    attribute_layout layout;
    uint32_t divisor;
} vertex_attribute;

// All that the draw rule reads of a vertex array, unless it must look at the buffers.
typedef struct attribute_masks {
    uint16_t enabled;
    uint16_t backed;       // by a buffer
    uint16_t per_instance; // with a divisor
    uint16_t fragile;      // whose layout the driver may not fetch safely
    uint32_t types;        // a base_type for each
} attribute_masks;

typedef struct vertex_array {
    object base;
    buffer *elements;
    attribute_masks masks;
    vertex_attribute attributes[VERTEX_ATTRIBUTE_CAP];
} vertex_array;

typedef union constant_value {
    float floats[4];
    int32_t ints[4];
    uint32_t uints[4];
} constant_value;

typedef struct vertex_state {
    vertex_array *bound;        // never NULL while the context lives
    vertex_array default_array; // a native vertex array of its own, so that a host keeps array 0
    uint32_t attribute_count;   // 0 while lost, so that the index check guards `bound` too
    uint32_t constant_types;    // a base_type for each attribute
    constant_value constants[VERTEX_ATTRIBUTE_CAP];
} vertex_state;

#endif
