// Buffers, vertex arrays, attributes and transform feedback.

#include "table.h"

static wg_enum last_target;

static wg_enum target(void) {
    if (!is_webgl2() || one_in(3))
        return last_target = ENUM(WG_ARRAY_BUFFER, WG_ELEMENT_ARRAY_BUFFER);

    return last_target =
               ENUM(WG_COPY_READ_BUFFER, WG_COPY_WRITE_BUFFER, WG_PIXEL_PACK_BUFFER,
                    WG_PIXEL_UNPACK_BUFFER, WG_TRANSFORM_FEEDBACK_BUFFER, WG_UNIFORM_BUFFER);
}

static wg_enum indexed_target(void) {
    return last_target = ENUM(WG_UNIFORM_BUFFER, WG_TRANSFORM_FEEDBACK_BUFFER);
}

static wg_buffer buffer_for_target(void) {
    if (last_target == WG_ELEMENT_ARRAY_BUFFER) return NULLABLE_FROM(buffer, INDEX_BUFFERS, 2);
    return NULLABLE_FROM(buffer, VERTEX_BUFFERS, POOL_SIZE - VERTEX_BUFFERS);
}

static wg_enum usage(void) {
    return ENUM(WG_STATIC_DRAW, WG_STATIC_DRAW, WG_DYNAMIC_DRAW, WG_STREAM_DRAW, WG_STREAM_READ);
}

static wg_enum attribute_type(void) {
    return ENUM(WG_FLOAT, WG_FLOAT, WG_BYTE, WG_UNSIGNED_SHORT, WG_HALF_FLOAT, WG_UNSIGNED_INT,
                WG_INT_2_10_10_10_REV);
}

static wg_enum attribute_parameter(void) {
    return ENUM(WG_CURRENT_VERTEX_ATTRIB, WG_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
                WG_VERTEX_ATTRIB_ARRAY_INTEGER, WG_VERTEX_ATTRIB_ARRAY_DIVISOR);
}

#define BYTES(...) some_data(ANY(__VA_ARGS__), WG_ELEMENT_UINT8)
#define ATTRIBUTE up_to(3)

// clang-format off
CREATE(10, BOTH, buffer, createBuffer)
CALL( 6, BOTH, deleteBuffer, DOOMED(buffer))
CALL( 3, BOTH, isBuffer, HANDLE(buffer))
CALL(40, BOTH, bindBuffer, target(), buffer_for_target())
CALL(14, V2,   bindBufferBase, indexed_target(), up_to(3), buffer_for_target())
CALL(14, V2,   bindBufferRange, indexed_target(), up_to(3), buffer_for_target(), OFFSET(0, 0, 256),
                                OFFSET(4, 16, 64, 1024))
CALL(14, BOTH, bufferData, target(), BYTES(0, 24, 256, 2048), usage())
CALL(10, BOTH, bufferData_size, target(), OFFSET(0, 24, 256, 2048), usage())
CALL(14, BOTH, bufferSubData, target(), OFFSET(0, 4, 16), BYTES(0, 4, 32))
CALL(14, V2,   copyBufferSubData, target(), target(), OFFSET(0, 16), OFFSET(0, 32), OFFSET(0, 4, 16))
CALL( 8, V2,   getBufferSubData, target(), OFFSET(0, 4, 16), BYTES(0, 4, 32))
CALL( 3, BOTH, getBufferParameter, target(), ENUM(WG_BUFFER_SIZE, WG_BUFFER_USAGE))

CREATE(6, V2, vertex_array, createVertexArray)
CALL( 3, V2,   deleteVertexArray, DOOMED(vertex_array))
CALL( 3, V2,   isVertexArray, HANDLE(vertex_array))
CALL(12, V2,   bindVertexArray, NULLABLE(vertex_array))
CREATE(6, V1, vertex_array, createVertexArrayOES)
CALL( 3, V1,   deleteVertexArrayOES, DOOMED(vertex_array))
CALL( 3, V1,   isVertexArrayOES, HANDLE(vertex_array))
CALL(12, V1,   bindVertexArrayOES, NULLABLE(vertex_array))

CALL( 8, BOTH, enableVertexAttribArray, ATTRIBUTE)
CALL( 8, BOTH, disableVertexAttribArray, ATTRIBUTE)
CALL(16, BOTH, vertexAttribPointer, ATTRIBUTE, INT(1, 2, 3, 4, 4), attribute_type(), flag(),
                                    INT(0, 0, 4, 16, 252), OFFSET(0, 0, 4, 240))
CALL( 8, V2,   vertexAttribIPointer, INT(2, 2, 1), INT(1, 4), ENUM(WG_INT, WG_BYTE, WG_UNSIGNED_SHORT),
                                     INT(0, 16), OFFSET(0, 4))
CALL( 8, V2,   vertexAttribDivisor, ATTRIBUTE, up_to(2))
CALL( 8, V1,   vertexAttribDivisorANGLE, ATTRIBUTE, up_to(2))
CALL( 3, BOTH, getVertexAttrib, ATTRIBUTE, attribute_parameter())
CALL( 3, BOTH, getVertexAttribOffset, ATTRIBUTE, ENUM(WG_VERTEX_ATTRIB_ARRAY_POINTER))

CALL( 3, BOTH, vertexAttrib1f, ATTRIBUTE, real())
CALL( 3, BOTH, vertexAttrib2f, ATTRIBUTE, real(), real())
CALL( 3, BOTH, vertexAttrib3f, ATTRIBUTE, real(), real(), real())
CALL( 3, BOTH, vertexAttrib4f, ATTRIBUTE, real(), real(), real(), real())
CALL( 3, BOTH, vertexAttrib1fv, ATTRIBUTE, floats(1), length())
CALL( 3, BOTH, vertexAttrib2fv, ATTRIBUTE, floats(2), length())
CALL( 3, BOTH, vertexAttrib3fv, ATTRIBUTE, floats(3), length())
CALL( 3, BOTH, vertexAttrib4fv, ATTRIBUTE, floats(4), length())
CALL( 3, V2,   vertexAttribI4i, ATTRIBUTE, up_to(9), up_to(9), up_to(9), up_to(9))
CALL( 3, V2,   vertexAttribI4ui, ATTRIBUTE, up_to(9), up_to(9), up_to(9), up_to(9))
CALL( 3, V2,   vertexAttribI4iv, ATTRIBUTE, ints(4, 9), length())
CALL( 3, V2,   vertexAttribI4uiv, ATTRIBUTE, ints(4, 9), length())

CREATE(6, V2, transform_feedback, createTransformFeedback)
CALL( 3, V2,   deleteTransformFeedback, DOOMED(transform_feedback))
CALL( 3, V2,   isTransformFeedback, HANDLE(transform_feedback))
CALL(14, V2,   bindTransformFeedback, ENUM(WG_TRANSFORM_FEEDBACK), NULLABLE(transform_feedback))
CALL(10, V2,   beginTransformFeedback, ENUM(WG_POINTS, WG_LINES, WG_TRIANGLES))
CALL( 8, V2,   endTransformFeedback)
CALL(30, V2,   pauseTransformFeedback)
CALL(20, V2,   resumeTransformFeedback)
// clang-format on
