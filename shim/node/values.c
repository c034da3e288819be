#include "values.h"

#include <stdlib.h>
#include <string.h>

#include "news.h"

napi_value argument(napi_env env, napi_callback_info info, size_t index) {
    napi_value values[2] = {0};
    size_t count = index + 1;
    napi_get_cb_info(env, info, &count, values, NULL, NULL);
    return values[index];
}

uint32_t to_number(napi_env env, napi_value value) {
    uint32_t number = 0;
    napi_get_value_uint32(env, value, &number);
    return number;
}

static napi_value property(napi_env env, napi_value object, const char *name) {
    napi_value value = NULL;
    napi_get_named_property(env, object, name, &value);
    return value;
}

uint32_t number_property(napi_env env, napi_value object, const char *name) {
    return to_number(env, property(env, object, name));
}

double real_property(napi_env env, napi_value object, const char *name) {
    double number = 0;
    napi_get_value_double(env, property(env, object, name), &number);
    return number;
}

bool flag_property(napi_env env, napi_value object, const char *name) {
    bool flag = false;
    napi_get_value_bool(env, property(env, object, name), &flag);
    return flag;
}

char *string_property(napi_env env, napi_value object, const char *name) {
    napi_value value = property(env, object, name);
    size_t length;
    if (napi_get_value_string_utf8(env, value, NULL, 0, &length) != napi_ok) return NULL;

    char *text = calloc(length + 1, 1);
    if (text) napi_get_value_string_utf8(env, value, text, length + 1, &length);
    return text;
}

// Older headers have no name for it, and older versions of Node leave its type unwritten.
enum {
    FLOAT16_ARRAY = napi_biguint64_array + 1
};

static const struct {
    wg_element element;
    size_t size;
} typed_arrays[] = {
    [napi_int8_array] = {WG_ELEMENT_INT8, 1},
    [napi_uint8_array] = {WG_ELEMENT_UINT8, 1},
    [napi_uint8_clamped_array] = {WG_ELEMENT_UINT8_CLAMPED, 1},
    [napi_int16_array] = {WG_ELEMENT_INT16, 2},
    [napi_uint16_array] = {WG_ELEMENT_UINT16, 2},
    [napi_int32_array] = {WG_ELEMENT_INT32, 4},
    [napi_uint32_array] = {WG_ELEMENT_UINT32, 4},
    [napi_float32_array] = {WG_ELEMENT_FLOAT32, 4},
    [napi_float64_array] = {WG_ELEMENT_FLOAT64, 8},
    [napi_bigint64_array] = {WG_ELEMENT_INT64, 8},
    [napi_biguint64_array] = {WG_ELEMENT_UINT64, 8},
    [FLOAT16_ARRAY] = {WG_ELEMENT_FLOAT16, 2},
};

wg_data view_data(napi_env env, napi_value view) {
    napi_typedarray_type type = (napi_typedarray_type)FLOAT16_ARRAY;
    void *pointer;
    size_t length;

    if (napi_get_typedarray_info(env, view, &type, &length, &pointer, NULL, NULL) == napi_ok &&
        (size_t)type < sizeof typed_arrays / sizeof *typed_arrays) {
        return present_data(pointer, length * typed_arrays[type].size, typed_arrays[type].element);
    }
    if (napi_get_dataview_info(env, view, &length, &pointer, NULL, NULL) == napi_ok) {
        return present_data(pointer, length, WG_ELEMENT_DATA_VIEW);
    }
    return WG_NULL(wg_data);
}

napi_value make_number(napi_env env, uint32_t number) {
    napi_value value = NULL;
    napi_create_uint32(env, number, &value);
    return value;
}

napi_value make_string(napi_env env, const char *text, size_t length) {
    napi_value value = NULL;
    napi_create_string_utf8(env, text, length, &value);
    return value;
}

napi_value make_strings(napi_env env, const char *const *strings) {
    napi_value array = NULL;
    napi_create_array(env, &array);
    for (uint32_t i = 0; strings[i]; i++) {
        napi_set_element(env, array, i, make_string(env, strings[i], NAPI_AUTO_LENGTH));
    }
    return array;
}

napi_value make_buffer(napi_env env, const void *bytes, size_t length) {
    napi_value buffer = NULL;
    void *copy;
    if (napi_create_arraybuffer(env, length, &copy, &buffer) == napi_ok && length) {
        memcpy(copy, bytes, length);
    }
    return buffer;
}
