// The types that the calls of webgles take and return.
//
// Lifetimes: all are plain values. A string or list that a call returns is borrowed: it is valid
// until the next call on the same context, unless its function promises more.
// Threading: values may be copied to any thread; what they borrow belongs to the context's thread.

#ifndef WEBGLES_TYPES_H
#define WEBGLES_TYPES_H

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// noplt saves a jump on each call, which is a good part of what a query costs.
#if defined(__GNUC__) && __GNUC__ >= 6 && !defined(__clang__)
#define WG_API __attribute__((visibility("default"), noplt))
#elif defined(__GNUC__)
#define WG_API __attribute__((visibility("default")))
#else
#define WG_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct wg_context wg_context;

typedef uint32_t wg_enum;
typedef uint32_t wg_bitfield;
typedef uint32_t wg_uint;
typedef int32_t wg_int;
typedef int32_t wg_sizei;
typedef int64_t wg_intptr;
typedef int64_t wg_sizeiptr;

// Handles. All zeros is WebGL's null, and two handles name the same object when their ids are
// equal. An id is opaque and carries its owner and a generation, so a handle that is stale, made
// up or from another context gets WebGL's error. Losing a context invalidates all its handles.
// clang-format off
typedef struct wg_buffer             { uint64_t id; } wg_buffer;
typedef struct wg_framebuffer        { uint64_t id; } wg_framebuffer;
typedef struct wg_program            { uint64_t id; } wg_program;
typedef struct wg_query              { uint64_t id; } wg_query;
typedef struct wg_renderbuffer       { uint64_t id; } wg_renderbuffer;
typedef struct wg_sampler            { uint64_t id; } wg_sampler;
typedef struct wg_shader             { uint64_t id; } wg_shader;
typedef struct wg_sync               { uint64_t id; } wg_sync;
typedef struct wg_texture            { uint64_t id; } wg_texture;
typedef struct wg_transform_feedback { uint64_t id; } wg_transform_feedback;
typedef struct wg_vertex_array       { uint64_t id; } wg_vertex_array;

// Valid until its program is linked again.
typedef struct wg_uniform_location   { uint64_t id; } wg_uniform_location;

// WebGL's null for a handle or for wg_data, in C and in C++: WG_NULL(wg_buffer).
#ifdef __cplusplus
#define WG_NULL(type) (type{})
#else
#define WG_NULL(type) ((type){0})
#endif
// clang-format on

// The typed array that data would be in JavaScript. WebGL matches it against a pixel type.
typedef uint32_t wg_element;
enum {
    WG_ELEMENT_UNTYPED, // bytes that suit every pixel type
    WG_ELEMENT_INT8,
    WG_ELEMENT_UINT8,
    WG_ELEMENT_UINT8_CLAMPED,
    WG_ELEMENT_INT16,
    WG_ELEMENT_UINT16,
    WG_ELEMENT_INT32,
    WG_ELEMENT_UINT32,
    WG_ELEMENT_FLOAT32,
    WG_ELEMENT_FLOAT64,
    WG_ELEMENT_INT64,
    WG_ELEMENT_UINT64,
    WG_ELEMENT_FLOAT16,
    WG_ELEMENT_DATA_VIEW, // bytes that suit no pixel type
};

// Memory that a call reads or fills. A NULL pointer is WebGL's null. Only readPixels,
// getBufferSubData and wg_read_canvas write through the pointer.
typedef struct wg_data {
    const void *pointer;
    size_t bytes;
    wg_element element;
    uint32_t out_of_range; // set by wg_slice; the call that takes the data raises WebGL's error
} wg_data;

// Without this, GCC takes memory that a call will fill for memory that is read uninitialised.
#if defined(__GNUC__) && __GNUC__ >= 11
#define WG_ONLY_POINTS __attribute__((access(none, 1)))
#else
#define WG_ONLY_POINTS
#endif

WG_ONLY_POINTS static inline wg_data wg_typed(const void *pointer, size_t bytes,
                                              wg_element element) {
    const wg_data data = {pointer, bytes, element, 0};
    return data;
}

WG_ONLY_POINTS static inline wg_data wg_bytes(const void *pointer, size_t bytes) {
    return wg_typed(pointer, bytes, WG_ELEMENT_UNTYPED);
}

// WebGL 2's offset and length arguments, both in elements. A length of 0 means "to the end".
WG_API wg_data wg_slice(wg_data data, uint64_t offset, uint64_t length);

// A decoded picture, which stands for WebGL's DOM sources: RGBA8, top row first, no padding,
// unless its flags say otherwise. sources.h has more kinds.
typedef struct wg_image {
    const void *pixels;
    size_t bytes;
    wg_sizei width;
    wg_sizei height;
    wg_bitfield flags; // WG_IMAGE_*
    uint32_t reserved; // 0
} wg_image;

enum {
    WG_IMAGE_PREMULTIPLIED = 1, // the colours are already multiplied by alpha
    WG_IMAGE_BGRA = 2,          // in memory, blue comes first
    WG_IMAGE_BOTTOM_UP = 4,     // the bottom row is stored first, as OpenGL draws it
    WG_IMAGE_16_BITS = 8,       // in memory, each channel is a uint16_t
};

// Which member of a wg_value holds the answer.
typedef uint32_t wg_value_type;
enum {
    WG_VALUE_NULL,
    WG_VALUE_BOOL,        // u, 0 or 1
    WG_VALUE_INT,         // i
    WG_VALUE_UINT,        // u; enums too
    WG_VALUE_INT64,       // i64
    WG_VALUE_UINT64,      // u64
    WG_VALUE_FLOAT,       // f
    WG_VALUE_BOOLS,       // uints[count], each 0 or 1
    WG_VALUE_INTS,        // ints[count]
    WG_VALUE_UINTS,       // uints[count]
    WG_VALUE_FLOATS,      // floats[count]
    WG_VALUE_OBJECT,      // the handle of the kind asked for; a null object is WG_VALUE_NULL
    WG_VALUE_STRING,      // string: count bytes and a NUL, borrowed
    WG_VALUE_BOOL_LIST,   // uint_list[count], each 0 or 1, borrowed
    WG_VALUE_INT_LIST,    // int_list[count], borrowed
    WG_VALUE_UINT_LIST,   // uint_list[count], borrowed
    WG_VALUE_FLOAT_LIST,  // float_list[count], borrowed; every matrix is one
    WG_VALUE_SHADER_LIST, // shader_list[count], borrowed
};

// The answer to a query. `u` is valid for every 32-bit integer or boolean, and 0 for null.
typedef struct wg_value {
    wg_value_type type;
    uint32_t count; // of a vector, string or list; otherwise 0
    union {
        uint32_t uints[4];
        int32_t ints[4];
        float floats[4];
        uint32_t u;
        int32_t i;
        float f;
        int64_t i64;
        uint64_t u64;

        uint64_t id; // of any handle
        wg_buffer buffer;
        wg_framebuffer framebuffer;
        wg_program program;
        wg_query query;
        wg_renderbuffer renderbuffer;
        wg_sampler sampler;
        wg_texture texture;
        wg_transform_feedback transform_feedback;
        wg_vertex_array vertex_array;

        const char *string;
        const int32_t *int_list;
        const uint32_t *uint_list;
        const float *float_list;
        const wg_shader *shader_list;
    };
} wg_value;

// WebGLActiveInfo. A NULL name is WebGL's null; the name is borrowed.
typedef struct wg_active_info {
    const char *name;
    wg_int size;
    wg_enum type;
} wg_active_info;

// WebGLShaderPrecisionFormat.
typedef struct wg_precision_format {
    wg_int rangeMin;
    wg_int rangeMax;
    wg_int precision;
    uint32_t found; // 0 is WebGL's null
} wg_precision_format;

static_assert(sizeof(wg_value) == 24, "wg_value is part of the ABI");
static_assert(sizeof(wg_data) == 2 * sizeof(void *) + 8, "wg_data is part of the ABI");
static_assert(sizeof(wg_image) == 2 * sizeof(void *) + 16, "wg_image is part of the ABI");
static_assert(sizeof(wg_active_info) == sizeof(void *) + 8, "wg_active_info is part of the ABI");
static_assert(sizeof(wg_precision_format) == 16, "wg_precision_format is part of the ABI");

#ifdef __cplusplus
}
#endif

#endif
