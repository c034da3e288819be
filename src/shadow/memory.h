// The bytes that a context holds, and its quota. They are estimates: a driver does not tell.

#ifndef SHADOW_MEMORY_H
#define SHADOW_MEMORY_H

#include "formats/format.h"
#include "shadow/object.h"

// What the library and the driver keep for any object, besides its contents.
enum {
    BYTES_OF_ANY_OBJECT = 1024
};

// All objects, the drawing buffer and the frames.
uint64_t context_bytes(const wg_context *gl);

// The drawing buffer, if its colour were this image.
uint64_t drawing_buffer_bytes(const wg_context *gl, const image *color);

// Call before `wanted` bytes replace `freed` ones. False after OUT_OF_MEMORY.
bool check_quota(wg_context *gl, const char *call, uint64_t freed, uint64_t wanted);

// Records the size of an object's contents.
void set_content_bytes(wg_context *gl, object *self, uint64_t bytes);

#endif
