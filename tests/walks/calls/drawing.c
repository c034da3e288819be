// Draws, clears, blits and reads.

#include "table.h"

static wg_enum mode(void) {
    return ENUM(WG_POINTS, WG_POINTS, WG_LINES, WG_LINE_LOOP, WG_TRIANGLES, WG_TRIANGLES,
                WG_TRIANGLES, WG_TRIANGLE_STRIP, WG_TRIANGLE_FAN);
}

static wg_enum index_type(void) {
    return ENUM(WG_UNSIGNED_BYTE, WG_UNSIGNED_SHORT, WG_UNSIGNED_INT);
}

static wg_bitfield buffer_bits(void) {
    return INT(WG_COLOR_BUFFER_BIT, WG_COLOR_BUFFER_BIT, WG_DEPTH_BUFFER_BIT, WG_STENCIL_BUFFER_BIT,
               WG_COLOR_BUFFER_BIT | WG_DEPTH_BUFFER_BIT | WG_STENCIL_BUFFER_BIT);
}

static struct { wg_enum format, type; } reading;

// Chooses the type too.
static wg_enum read_format(void) {
    reading.format = ANY(WG_RGBA, WG_RGBA, WG_RGBA, WG_RGBA_INTEGER);
    reading.type = reading.format == WG_RGBA ? ANY(WG_UNSIGNED_BYTE, WG_UNSIGNED_BYTE, WG_FLOAT)
                                             : ANY(WG_UNSIGNED_INT, WG_INT);
    if (one_in(4)) {
        reading.format = wg_getParameter(walk.side->gl, WG_IMPLEMENTATION_COLOR_READ_FORMAT).u;
        reading.type = wg_getParameter(walk.side->gl, WG_IMPLEMENTATION_COLOR_READ_TYPE).u;
    }
    return an_enum(reading.format);
}

#define VERTICES a_count(ANY(0, 1, 3, 3, 4, 6))
#define INSTANCES a_count(ANY(0, 1, 2, 3))
#define INDEX_OFFSET OFFSET(0, 0, 4, 16)
#define LIST(largest) ints(2, largest), length()
#define DRAWS a_count(ANY(0, 1, 2, 2))
#define READ_AREA INT(0, 0, -2, 6), INT(0, 0, -2, 6), a_size(ANY(0, 1, 4)), a_size(ANY(1, 4))
#define CORNER INT(0, 0, 0, -2), INT(0, 0, 0, 3)
#define FAR_CORNER INT(8, 8, 8, 20), INT(8, 8, 8, -1)

// clang-format off
CALL(70, BOTH, drawArrays, mode(), up_to(2), VERTICES)
CALL(50, BOTH, drawElements, mode(), VERTICES, index_type(), INDEX_OFFSET)
CALL(20, V2,   drawArraysInstanced, mode(), up_to(2), VERTICES, INSTANCES)
CALL(20, V2,   drawElementsInstanced, mode(), VERTICES, index_type(), INDEX_OFFSET, INSTANCES)
CALL(15, V2,   drawRangeElements, mode(), up_to(1), INT(1, 3, 5), VERTICES, index_type(), INDEX_OFFSET)
CALL(20, V1,   drawArraysInstancedANGLE, mode(), up_to(2), VERTICES, INSTANCES)
CALL(20, V1,   drawElementsInstancedANGLE, mode(), VERTICES, index_type(), INDEX_OFFSET, INSTANCES)

CALL( 8, BOTH, multiDrawArraysWEBGL, mode(), LIST(2), LIST(4), DRAWS)
CALL( 8, BOTH, multiDrawElementsWEBGL, mode(), LIST(4), index_type(), LIST(0), DRAWS)
CALL( 8, BOTH, multiDrawArraysInstancedWEBGL, mode(), LIST(2), LIST(4), LIST(2), DRAWS)
CALL( 8, BOTH, multiDrawElementsInstancedWEBGL, mode(), LIST(4), index_type(), LIST(0), LIST(2), DRAWS)

CALL(20, BOTH, clear, buffer_bits())
CALL( 8, V2,   clearBufferfv, ENUM(WG_COLOR, WG_DEPTH), INT(0, 0, 1), floats(4), length())
CALL( 6, V2,   clearBufferiv, ENUM(WG_COLOR, WG_STENCIL), INT(0, 0, 1), ints(4, 9), length())
CALL( 6, V2,   clearBufferuiv, ENUM(WG_COLOR), INT(0, 0, 1), ints(4, 9), length())
CALL( 6, V2,   clearBufferfi, ENUM(WG_DEPTH_STENCIL), INT(0), real(), up_to(255))

CALL(30, V2,   blitFramebuffer, CORNER, FAR_CORNER, CORNER, FAR_CORNER, buffer_bits(),
                                ENUM(WG_NEAREST, WG_NEAREST, WG_LINEAR))
CALL(25, BOTH, readPixels, READ_AREA, read_format(), an_enum(reading.type),
                           some_data(ANY(64, 512), WG_ELEMENT_UNTYPED))
CALL(15, V2,   readPixels_offset, READ_AREA, read_format(), an_enum(reading.type), OFFSET(0, 16))
// clang-format on
