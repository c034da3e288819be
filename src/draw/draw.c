// The draw calls. A draw that the cached verdict covers goes straight to the driver, and any other
// takes the checks one by one.

#include "draw/draw.h"

#include "buffers/buffer.h"
#include "buffers/transform_feedback.h"
#include "buffers/vertex_array.h"
#include "draw/verdict.h"
#include "framebuffers/attachments.h"
#include "shadow/context.h"
#include "textures/render_target.h"

#define INSTANCING WITH(ANGLE_instanced_arrays)

// 0, 1 and 2 for the three index types.
static unsigned index_shift(wg_enum type) {
    return (type - WG_UNSIGNED_BYTE) / 2;
}

static bool is_index_type(const wg_context *gl, wg_enum type) {
    return type == WG_UNSIGNED_SHORT || type == WG_UNSIGNED_BYTE ||
           (type == WG_UNSIGNED_INT && has(gl, WEBGL2 | WITH(OES_element_index_uint)));
}

static bool indices_fit(const buffer *indices, wg_enum type, int64_t offset, int32_t count) {
    return (uint64_t)offset + ((uint64_t)count << index_shift(type)) <= (uint64_t)indices->size;
}

// Robust access makes any vertex safe to fetch, but says nothing of one past MAX_ELEMENT_INDEX.
static bool must_scan_indices(const wg_context *gl, wg_enum type) {
    return gl->draw.bounds.vertices != UINT64_MAX ||
           (type == WG_UNSIGNED_INT && gl->limits.element_index < UINT32_MAX - 1);
}

bool check_draw_enums(wg_context *gl, const char *call, wg_enum mode, const wg_enum *index_type) {
    if (mode > WG_TRIANGLE_FAN) {
        return refuse_enum(gl, call, "mode", mode,
                           "POINTS, LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP or "
                           "TRIANGLE_FAN");
    }
    return !index_type || is_index_type(gl, *index_type) ||
           refuse_enum(gl, call, "type", *index_type,
                       "UNSIGNED_BYTE or UNSIGNED_SHORT, or UNSIGNED_INT with WebGL 2 or "
                       "OES_element_index_uint");
}

static bool check_not_negative(wg_context *gl, const char *call, const char *argument,
                               int64_t value) {
    return value >= 0 || refuse(gl, WG_INVALID_VALUE, call, "%s is %lld. It may not be negative.",
                                argument, (long long)value);
}

bool check_draw_numbers(wg_context *gl, const char *call, const draw_call *draw) {
    if (!check_not_negative(gl, call, draw->index_type ? "offset" : "first", draw->start) ||
        !check_not_negative(gl, call, "count", draw->count) ||
        !check_not_negative(gl, call, "the instance count", draw->instances)) {
        return false;
    }

    const unsigned index_bytes = draw->index_type ? BIT(index_shift(draw->index_type)) : 1;
    return draw->start % index_bytes == 0 ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "offset is %lld. It counts bytes, so for %s use a multiple of %u.",
                  (long long)draw->start, NAME(draw->index_type), index_bytes);
}

bool check_draw_state(wg_context *gl, const char *call, bool is_indexed) {
    if (!make_current(gl) || !refresh_verdict(gl, call)) return false;

    recheck_verdict(gl);
    return !is_indexed || !feedback_is_running(&gl->feedback) ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "transform feedback is running, and it cannot record an indexed draw. Use "
                  "drawArrays, or pause it.");
}

static bool check_index_buffer(wg_context *gl, const char *call, const draw_call *draw) {
    const buffer *indices = gl->vertices.bound->elements;
    if (!indices) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "no buffer is bound to ELEMENT_ARRAY_BUFFER. Bind one with the indices.");
    }

    return draw->count == 0 || draw->instances == 0 ||
           indices_fit(indices, draw->index_type, draw->start, draw->count) ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "%d indices from byte %lld pass the end of the element buffer, which has %lld "
                  "bytes. Lower count or offset.",
                  draw->count, (long long)draw->start, (long long)indices->size);
}

static bool count_indexed_vertices(wg_context *gl, const char *call, const draw_call *draw,
                                   uint64_t *vertices) {
    *vertices = 0;
    if (!must_scan_indices(gl, draw->index_type)) return true;

    if (!buffer_vertices_needed(gl, call, gl->vertices.bound->elements, draw->index_type,
                                draw->start, draw->count, vertices)) {
        return false;
    }
    return *vertices <= (uint64_t)gl->limits.element_index + 1 ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "an index is %llu. Keep indices at or below MAX_ELEMENT_INDEX.",
                  (unsigned long long)*vertices - 1);
}

bool check_draw_range(wg_context *gl, const char *call, const draw_call *draw) {
    if (draw->index_type && !check_index_buffer(gl, call, draw)) return false;
    if (draw->count == 0 || draw->instances == 0) return true;

    uint64_t vertices = (uint64_t)draw->start + (uint64_t)draw->count;
    if (draw->index_type) {
        if (!count_indexed_vertices(gl, call, draw, &vertices)) return false;
    } else if (vertices > (uint64_t)INT32_MAX + 1) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "first plus count is %llu. Keep the last vertex below 2^31.",
                      (unsigned long long)vertices);
    }

    const draw_bounds *bounds = &gl->draw.bounds;
    return (vertices <= bounds->vertices && (uint64_t)draw->instances <= bounds->instances) ||
           refuse_vertex_range(gl, call, vertices, (uint64_t)draw->instances);
}

// For the modes that transform feedback takes.
static int32_t count_in_whole_primitives(const draw_call *draw) {
    const int32_t corners = draw->mode == WG_TRIANGLES ? 3 : draw->mode == WG_LINES ? 2 : 1;
    return draw->count - draw->count % corners;
}

uint64_t recorded_vertices(const draw_call *draw) {
    return (uint64_t)count_in_whole_primitives(draw) * (uint64_t)draw->instances;
}

void send_draw(wg_context *gl, const draw_call *draw) {
    // A driver that captures in the vertex shader, as ANGLE can, would capture a leftover vertex.
    const int32_t count =
        feedback_is_running(&gl->feedback) ? count_in_whole_primitives(draw) : draw->count;
    if (count == 0 || draw->instances == 0) return;

    FOR_EACH_BIT (point, gl->draw.detached) {
        send_attachment(gl, GL_DRAW_FRAMEBUFFER, point, &(attachment){0});
    }

    const void *offset = (const void *)(intptr_t)draw->start;
    if (draw->instances != 1 && draw->index_type) {
        gl->driver.DrawElementsInstanced(draw->mode, count, draw->index_type, offset,
                                         draw->instances);
    } else if (draw->instances != 1) {
        gl->driver.DrawArraysInstanced(draw->mode, (GLint)draw->start, count, draw->instances);
    } else if (draw->index_type) {
        gl->driver.DrawElements(draw->mode, count, draw->index_type, offset);
    } else {
        gl->driver.DrawArrays(draw->mode, (GLint)draw->start, count);
    }

    if (gl->draw.detached) send_attachments(gl, gl->framebuffers.draw, gl->draw.detached);
}

static void draw_checked(wg_context *gl, const char *call, const draw_call *draw, bool is_indexed) {
    if (!check_draw_enums(gl, call, draw->mode, is_indexed ? &draw->index_type : NULL) ||
        !check_draw_numbers(gl, call, draw) || !check_draw_state(gl, call, is_indexed) ||
        !check_draw_range(gl, call, draw)) {
        return;
    }
    if (feedback_is_running(&gl->feedback) &&
        !feedback_reserve(gl, call, draw->mode, recorded_vertices(draw))) {
        return;
    }

    send_draw(gl, draw);
}

// These two stay out of line, so that the quick paths below need no stack frame.
static __attribute__((noinline)) void draw_arrays(wg_context *gl, wg_enum mode, wg_int first,
                                                  wg_sizei count, wg_sizei instances,
                                                  const char *call) {
    draw_checked(gl, call, &(draw_call){mode, 0, first, count, instances}, false);
}

static __attribute__((noinline)) void draw_elements(wg_context *gl, wg_enum mode, wg_sizei count,
                                                    wg_enum type, wg_intptr offset,
                                                    const char *call) {
    draw_checked(gl, call, &(draw_call){mode, type, offset, count, 1}, true);
}

static bool verdict_covers(const wg_context *gl, wg_enum mode) {
    return mode < gl->draw.ready_modes && ready_context == gl;
}

static bool vertices_are_safe(const wg_context *gl, wg_int first, wg_sizei count) {
    const uint32_t end = (uint32_t)first + (uint32_t)count;
    return ((uint32_t)first | (uint32_t)count | end) <= INT32_MAX &&
           end <= gl->draw.bounds.vertices;
}

static bool indices_are_safe(const wg_context *gl, wg_sizei count, wg_enum type, wg_intptr offset) {
    const buffer *indices = gl->vertices.bound->elements;
    return indices && is_index_type(gl, type) && count >= 0 && offset >= 0 &&
           (offset & (BIT(index_shift(type)) - 1)) == 0 &&
           indices_fit(indices, type, offset, count) && !must_scan_indices(gl, type);
}

void wg_drawArrays(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count) {
    if (LIKELY(verdict_covers(gl, mode) && vertices_are_safe(gl, first, count))) {
        recheck_verdict(gl);
        gl->driver.DrawArrays(mode, first, count);
    } else {
        draw_arrays(gl, mode, first, count, 1, __func__);
    }
}

void wg_drawElements(wg_context *gl, wg_enum mode, wg_sizei count, wg_enum type, wg_intptr offset) {
    if (LIKELY(verdict_covers(gl, mode) && indices_are_safe(gl, count, type, offset))) {
        recheck_verdict(gl);
        gl->driver.DrawElements(mode, count, type, (const void *)(intptr_t)offset);
    } else {
        draw_elements(gl, mode, count, type, offset, __func__);
    }
}

// The range is only a hint, and a driver may misbehave on a wrong one, so it is not passed on.
void wg_drawRangeElements(wg_context *gl, wg_enum mode, wg_uint start, wg_uint end, wg_sizei count,
                          wg_enum type, wg_intptr offset) {
    if (!check_feature(gl, __func__, WEBGL2)) return;

    if (end < start) {
        refuse(gl, WG_INVALID_VALUE, __func__, "end (%u) is below start (%u). Swap them.", end,
               start);
        return;
    }
    draw_elements(gl, mode, count, type, offset, __func__);
}

void wg_drawArraysInstanced(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count,
                            wg_sizei instance_count) {
    if (!check_feature(gl, __func__, WEBGL2)) return;

    draw_arrays(gl, mode, first, count, instance_count, __func__);
}

void wg_drawArraysInstancedANGLE(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count,
                                 wg_sizei instance_count) {
    if (!check_feature(gl, __func__, INSTANCING)) return;

    draw_arrays(gl, mode, first, count, instance_count, __func__);
}

void wg_drawElementsInstanced(wg_context *gl, wg_enum mode, wg_sizei count, wg_enum type,
                              wg_intptr offset, wg_sizei instance_count) {
    if (!check_feature(gl, __func__, WEBGL2)) return;

    draw_checked(gl, __func__, &(draw_call){mode, type, offset, count, instance_count}, true);
}

void wg_drawElementsInstancedANGLE(wg_context *gl, wg_enum mode, wg_sizei count, wg_enum type,
                                   wg_intptr offset, wg_sizei instance_count) {
    if (!check_feature(gl, __func__, INSTANCING)) return;

    draw_checked(gl, __func__, &(draw_call){mode, type, offset, count, instance_count}, true);
}
