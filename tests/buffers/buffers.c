// Buffer objects: their lifetime, their bindings and their contents.

#include "helpers.h"

#include <stdlib.h>

static const struct {
    wg_enum target, binding;
} targets[] = {
    {WG_ARRAY_BUFFER, WG_ARRAY_BUFFER_BINDING},
    {WG_ELEMENT_ARRAY_BUFFER, WG_ELEMENT_ARRAY_BUFFER_BINDING},
    {WG_COPY_READ_BUFFER, WG_COPY_READ_BUFFER_BINDING},
    {WG_COPY_WRITE_BUFFER, WG_COPY_WRITE_BUFFER_BINDING},
    {WG_PIXEL_PACK_BUFFER, WG_PIXEL_PACK_BUFFER_BINDING},
    {WG_PIXEL_UNPACK_BUFFER, WG_PIXEL_UNPACK_BUFFER_BINDING},
    {WG_TRANSFORM_FEEDBACK_BUFFER, WG_TRANSFORM_FEEDBACK_BUFFER_BINDING},
    {WG_UNIFORM_BUFFER, WG_UNIFORM_BUFFER_BINDING},
};

static const float four[] = {1, 2, 3, 4};

TEST(a_buffer_exists_from_its_first_binding_to_its_deletion) {
    wg_context *gl = open_context(1);
    const wg_buffer buffer = wg_createBuffer(gl);
    ck_assert(!wg_isBuffer(gl, buffer));

    wg_bindBuffer(gl, WG_ARRAY_BUFFER, buffer);
    ck_assert(wg_isBuffer(gl, buffer));
    ck_assert_int_eq(wg_getBufferParameter(gl, WG_ARRAY_BUFFER, WG_BUFFER_SIZE).i, 0);
    ck_assert_uint_eq(wg_getBufferParameter(gl, WG_ARRAY_BUFFER, WG_BUFFER_USAGE).u,
                      WG_STATIC_DRAW);

    wg_deleteBuffer(gl, buffer);
    wg_deleteBuffer(gl, buffer);
    wg_deleteBuffer(gl, NO_BUFFER);
    expect_no_error(gl);
    ck_assert(!wg_isBuffer(gl, buffer));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBuffer(gl, WG_ARRAY_BUFFER, buffer));
}

TEST(another_contexts_buffer_is_refused) {
    wg_context *gl = open_context(2);
    wg_context *other = open_context(2);
    const wg_buffer foreign = zeroed_buffer(other, WG_ARRAY_BUFFER, 4);

    expect_refusal(gl, INVALID_OPERATION, wg_bindBuffer(gl, WG_ARRAY_BUFFER, foreign));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 0, foreign));
    expect_refusal(gl, INVALID_OPERATION, wg_deleteBuffer(gl, foreign));
    ck_assert(!wg_isBuffer(gl, foreign));
    ck_assert(wg_isBuffer(other, foreign));
}

TEST_EACH(each_target_holds_data_until_the_buffer_is_deleted, COUNT_OF(targets)) {
    wg_context *gl = open_context(2);
    const wg_enum target = targets[row].target;
    const wg_buffer buffer = filled_buffer(gl, target, BYTES_OF(four));
    ck_assert_uint_eq(wg_getParameter(gl, targets[row].binding).id, buffer.id);
    ck_assert_int_eq(wg_getBufferParameter(gl, target, WG_BUFFER_SIZE).i64, sizeof four);
    expect_floats(gl, target, 1, 2, 3, 4);

    wg_deleteBuffer(gl, buffer);
    ck_assert_uint_eq(wg_getParameter(gl, targets[row].binding).type, WG_VALUE_NULL);
    expect_refusal(gl, INVALID_OPERATION, wg_bufferData_size(gl, target, 4, WG_STATIC_DRAW));
    expect_message("no buffer is bound");
    expect_refusal(gl, INVALID_OPERATION, wg_getBufferParameter(gl, target, WG_BUFFER_SIZE));
}

TEST(later_targets_and_calls_do_not_leak_into_earlier_versions) {
    wg_context *gl = open_context(1);
    const wg_buffer buffer = zeroed_buffer(gl, WG_ARRAY_BUFFER, 16);
    for (size_t index = 2; index < COUNT_OF(targets); index++) {
        expect_refusal(gl, INVALID_ENUM, wg_bindBuffer(gl, targets[index].target, buffer));
    }

    float found[1];
    expect_refusal(gl, INVALID_OPERATION,
                   wg_getBufferSubData(gl, WG_ARRAY_BUFFER, 0, BYTES_OF(found)));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, WG_ARRAY_BUFFER, 0, 8, 4));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 0, buffer));

    const wg_enum shader_storage_buffer = 0x90d2;
    const wg_enum buffer_mapped = 0x88bc;
    gl = open_context(2);
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 16);
    expect_refusal(gl, INVALID_ENUM, wg_bindBuffer(gl, shader_storage_buffer, NO_BUFFER));
    expect_refusal(gl, INVALID_ENUM, wg_getBufferParameter(gl, WG_ARRAY_BUFFER, buffer_mapped));
}

TEST_EACH(a_buffer_holds_indices_or_other_data_for_good, COUNT_OF(targets)) {
    wg_context *gl = open_context(2);
    const wg_enum first = targets[row].target;
    const wg_buffer buffer = zeroed_buffer(gl, first, 4);
    wg_bindBuffer(gl, first, NO_BUFFER);

    for (size_t index = 0; index < COUNT_OF(targets); index++) {
        const wg_enum second = targets[index].target;
        const bool legal =
            (first == WG_ELEMENT_ARRAY_BUFFER) == (second == WG_ELEMENT_ARRAY_BUFFER) ||
            second == WG_COPY_READ_BUFFER || second == WG_COPY_WRITE_BUFFER;
        wg_bindBuffer(gl, second, buffer);
        expect_error(gl, legal ? WG_NO_ERROR : WG_INVALID_OPERATION);
        ck_assert_uint_eq(wg_getParameter(gl, targets[index].binding).id, legal ? buffer.id : 0);
    }
}

TEST_EACH(each_version_has_its_own_usages, 2) {
    wg_context *gl = open_context(row + 1);
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 4);

    for (wg_enum usage = WG_STREAM_DRAW - 4; usage <= WG_DYNAMIC_COPY + 4; usage++) {
        const bool draw =
            usage == WG_STREAM_DRAW || usage == WG_STATIC_DRAW || usage == WG_DYNAMIC_DRAW;
        const bool other = usage == WG_STREAM_READ || usage == WG_STREAM_COPY ||
                           usage == WG_STATIC_READ || usage == WG_STATIC_COPY ||
                           usage == WG_DYNAMIC_READ || usage == WG_DYNAMIC_COPY;
        const bool legal = draw || (other && row == 1);

        wg_bufferData_size(gl, WG_ARRAY_BUFFER, 4, usage);
        expect_error(gl, legal ? WG_NO_ERROR : WG_INVALID_ENUM);
        ck_assert((wg_getBufferParameter(gl, WG_ARRAY_BUFFER, WG_BUFFER_USAGE).u == usage) ==
                  legal);
    }
}

// Drivers hand back the storage that they just freed, so stale bytes would show.
static const size_t zeroed_sizes[] = {1, 4096, 1 << 20, (3 << 20) + 5};

TEST_EACH(new_storage_reads_as_zero, COUNT_OF(zeroed_sizes)) {
    wg_context *gl = open_context(2);
    const size_t size = zeroed_sizes[row];
    uint8_t *bytes = malloc(size);
    ck_assert_ptr_nonnull(bytes);
    memset(bytes, 0xab, size);

    filled_buffer(gl, WG_ARRAY_BUFFER, wg_bytes(bytes, size));
    wg_bufferData_size(gl, WG_ARRAY_BUFFER, (wg_sizeiptr)size, WG_STATIC_DRAW);
    wg_getBufferSubData(gl, WG_ARRAY_BUFFER, 0, wg_bytes(bytes, size));

    size_t zeros = 0;
    while (zeros < size && !bytes[zeros]) {
        zeros++;
    }
    free(bytes);
    ck_assert_uint_eq(zeros, size);
}

TEST(refused_storage_leaves_the_old_contents) {
    wg_context *gl = open_context(2);
    const wg_enum target = WG_ARRAY_BUFFER;
    const wg_data typed = wg_typed(four, sizeof four, WG_ELEMENT_FLOAT32);
    filled_buffer(gl, target, typed);

    expect_refusal(gl, INVALID_VALUE, wg_bufferData_size(gl, target, -1, WG_STATIC_DRAW));
    expect_refusal(gl, OUT_OF_MEMORY, wg_bufferData_size(gl, target, 1LL << 31, WG_STATIC_DRAW));
    expect_refusal(gl, OUT_OF_MEMORY, wg_bufferData_size(gl, target, INT64_MAX, WG_STATIC_DRAW));
    expect_refusal(gl, INVALID_VALUE, wg_bufferData(gl, target, WG_NULL(wg_data), WG_STATIC_DRAW));
    expect_refusal(gl, INVALID_VALUE,
                   wg_bufferData(gl, target, wg_slice(typed, 3, 2), WG_STATIC_DRAW));
    expect_floats(gl, target, 1, 2, 3, 4);

    wg_bufferData(gl, target, wg_slice(typed, 4, 0), WG_STATIC_DRAW);
    ck_assert_int_eq(wg_getBufferParameter(gl, target, WG_BUFFER_SIZE).i64, 0);
}

TEST(part_of_a_buffer_is_written_and_read) {
    wg_context *gl = open_context(2);
    const wg_data typed = wg_typed(four, sizeof four, WG_ELEMENT_FLOAT32);
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 16);
    wg_bufferSubData(gl, WG_ARRAY_BUFFER, 4, wg_slice(typed, 2, 2));
    wg_bufferSubData(gl, WG_ARRAY_BUFFER, 16, wg_bytes(four, 0));
    expect_floats(gl, WG_ARRAY_BUFFER, 0, 3, 4, 0);

    float found[] = {9, 9, 9};
    const wg_data destination = wg_typed(found, sizeof found, WG_ELEMENT_FLOAT32);
    wg_getBufferSubData(gl, WG_ARRAY_BUFFER, 8, wg_slice(destination, 1, 1));
    wg_getBufferSubData(gl, WG_ARRAY_BUFFER, 0, wg_slice(destination, 3, 0));
    ck_assert(found[0] == 9 && found[1] == 4 && found[2] == 9);
}

static const wg_intptr bad_offsets[] = {-1, 9, 17, 1LL << 32, INT64_MAX, INT64_MIN};

TEST_EACH(a_range_outside_the_buffer_touches_nothing, COUNT_OF(bad_offsets)) {
    wg_context *gl = open_context(2);
    const wg_enum target = WG_COPY_READ_BUFFER;
    const wg_enum other = WG_COPY_WRITE_BUFFER;
    const wg_intptr offset = bad_offsets[row];
    filled_buffer(gl, target, BYTES_OF(four));
    zeroed_buffer(gl, other, 16);

    float pair[] = {7, 7};
    expect_refusal(gl, INVALID_VALUE, wg_bufferSubData(gl, target, offset, BYTES_OF(pair)));
    expect_refusal(gl, INVALID_VALUE, wg_getBufferSubData(gl, target, offset, BYTES_OF(pair)));
    expect_refusal(gl, INVALID_VALUE, wg_copyBufferSubData(gl, target, other, offset, 0, 8));
    expect_refusal(gl, INVALID_VALUE, wg_copyBufferSubData(gl, target, other, 0, offset, 8));
    expect_refusal(gl, INVALID_VALUE, wg_copyBufferSubData(gl, target, other, 8, 8, offset));

    ck_assert(pair[0] == 7 && pair[1] == 7);
    expect_floats(gl, target, 1, 2, 3, 4);
    expect_floats(gl, other, 0, 0, 0, 0);
}

TEST(copies_go_between_buffers_and_within_one) {
    wg_context *gl = open_context(2);
    filled_buffer(gl, WG_ARRAY_BUFFER, BYTES_OF(four));
    zeroed_buffer(gl, WG_UNIFORM_BUFFER, 16);

    wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, WG_UNIFORM_BUFFER, 8, 4, 8);
    expect_floats(gl, WG_UNIFORM_BUFFER, 0, 3, 4, 0);

    expect_refusal(gl, INVALID_VALUE,
                   wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, WG_ARRAY_BUFFER, 0, 4, 8));
    expect_message("overlap");
    wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, WG_ARRAY_BUFFER, 0, 8, 8);
    expect_floats(gl, WG_ARRAY_BUFFER, 1, 2, 1, 2);
}

TEST(indices_are_copied_only_among_index_buffers) {
    wg_context *gl = open_context(2);
    const wg_enum indices = WG_ELEMENT_ARRAY_BUFFER;
    wg_bindBuffer(gl, WG_COPY_READ_BUFFER, filled_buffer(gl, indices, BYTES_OF(four)));
    zeroed_buffer(gl, indices, 16);
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 16);

    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyBufferSubData(gl, WG_COPY_READ_BUFFER, WG_ARRAY_BUFFER, 0, 0, 4));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, indices, 0, 0, 4));
    wg_copyBufferSubData(gl, WG_COPY_READ_BUFFER, indices, 0, 0, 8);
    expect_floats(gl, indices, 1, 2, 0, 0);
}

TEST(a_draw_sees_what_was_written_before_it) {
    wg_context *gl = open_context(1);
    use_green_triangle(gl);
    wg_bufferData_size(gl, WG_ARRAY_BUFFER, 24, WG_DYNAMIC_DRAW);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 0, 0, 0);

    const float corners[] = {-1, -1, 3, -1, -1, 3};
    wg_bufferSubData(gl, WG_ARRAY_BUFFER, 0, BYTES_OF(corners));
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}
