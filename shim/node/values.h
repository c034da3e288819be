// JavaScript values to C and back. Node-API fails only for a wrong type or while a worker is being
// terminated; then these give zero or NULL.

#ifndef VALUES_H
#define VALUES_H

#define NAPI_VERSION 8
#include <node_api.h>
#include <webgles/webgles.h>

// One of the first two arguments.
napi_value argument(napi_env env, napi_callback_info info, size_t index);

uint32_t to_number(napi_env env, napi_value value);
uint32_t number_property(napi_env env, napi_value object, const char *name);
double real_property(napi_env env, napi_value object, const char *name);
bool flag_property(napi_env env, napi_value object, const char *name);

// The caller frees it. NULL unless the property is a string.
char *string_property(napi_env env, napi_value object, const char *name);

// The memory of a typed array or a DataView, valid until JavaScript runs. Anything else is null.
wg_data view_data(napi_env env, napi_value view);

napi_value make_number(napi_env env, uint32_t number);
napi_value make_string(napi_env env, const char *text, size_t length);
napi_value make_strings(napi_env env, const char *const *strings);
napi_value make_buffer(napi_env env, const void *bytes, size_t length);

#endif
