// An addon for resets.test.js: resetTruly() resets the current native context, if its driver can.

#include <node_api.h>

#include "resetting.h"

static napi_value reset(napi_env env, napi_callback_info info) {
    (void)info;
    napi_value was_reset = NULL;
    napi_get_boolean(env, reset_truly(), &was_reset);
    return was_reset;
}

NAPI_MODULE_INIT() {
    napi_value function = NULL;
    napi_create_function(env, "resetTruly", NAPI_AUTO_LENGTH, reset, NULL, &function);
    napi_set_named_property(env, exports, "resetTruly", function);
    return exports;
}
