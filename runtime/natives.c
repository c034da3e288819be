#include "natives.h"

#include <stdlib.h>
#include <time.h>

#include "bundle.inc"
#include "files.h"
#include "scripts.h"

#define NATIVE(name)                                                                               \
    static JSValue name(                                                                           \
        __attribute__((unused)) JSContext *ctx, __attribute__((unused)) JSValueConst receiver,     \
        __attribute__((unused)) int count, __attribute__((unused)) JSValueConst *arguments)

double page_time(void) {
    static struct timespec start;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    if (!start.tv_sec && !start.tv_nsec) start = now;
    return (double)(now.tv_sec - start.tv_sec) * 1e3 + (double)(now.tv_nsec - start.tv_nsec) / 1e6;
}

NATIVE(now) {
    return JS_NewFloat64(ctx, page_time());
}

NATIVE(print) {
    const char *text = JS_ToCString(ctx, arguments[0]);
    if (!text) return JS_EXCEPTION;

    FILE *stream = JS_ToBool(ctx, arguments[1]) ? stderr : stdout;
    (void)fprintf(stream, "%s\n", text);
    (void)fflush(stream);
    JS_FreeCString(ctx, text);
    return JS_UNDEFINED;
}

// --- Bytes ---------------------------------------------------------------------------------------

static void free_bytes(JSRuntime *runtime, void *user, void *bytes) {
    (void)runtime;
    (void)user;
    free(bytes);
}

NATIVE(read_bytes) {
    const char *path = JS_ToCString(ctx, arguments[0]);
    if (!path) return JS_EXCEPTION;

    size_t length = 0;
    char *bytes = read_file(path, &length);
    JS_FreeCString(ctx, path);
    return bytes ? JS_NewArrayBuffer(ctx, (uint8_t *)bytes, length, free_bytes, NULL, false)
                 : JS_NULL;
}

NATIVE(decode_text) {
    size_t length = 0;
    const uint8_t *bytes = JS_GetArrayBuffer(ctx, &length, arguments[0]);
    return bytes ? JS_NewStringLen(ctx, (const char *)bytes, length) : JS_EXCEPTION;
}

NATIVE(encode_text) {
    size_t length = 0;
    const char *text = JS_ToCStringLen(ctx, &length, arguments[0]);
    const JSValue bytes =
        text ? JS_NewArrayBufferCopy(ctx, (const uint8_t *)text, length) : JS_EXCEPTION;
    JS_FreeCString(ctx, text);
    return bytes;
}

NATIVE(decode_image) {
    size_t length = 0;
    const uint8_t *bytes = JS_GetArrayBuffer(ctx, &length, arguments[0]);
    if (!bytes) return JS_EXCEPTION;

    const picture image = decode_png(bytes, length);
    if (!image.pixels) return JS_NULL;

    const JSValue result = or_die(ctx, JS_NewObject(ctx));
    const size_t size = (size_t)4 * image.width * image.height;
    JS_SetPropertyStr(ctx, result, "width", JS_NewInt32(ctx, image.width));
    JS_SetPropertyStr(ctx, result, "height", JS_NewInt32(ctx, image.height));
    JS_SetPropertyStr(ctx, result, "pixels",
                      JS_NewArrayBuffer(ctx, image.pixels, size, free_bytes, NULL, false));
    return result;
}

// --- Canvases ------------------------------------------------------------------------------------

NATIVE(get_context) {
    const char *type = JS_ToCString(ctx, arguments[1]);
    if (!type) return JS_EXCEPTION;

    const JSValue gl =
        wg_quickjs_get_context(ctx, arguments[0], type, arguments[2], JS_GetContextOpaque(ctx));
    JS_FreeCString(ctx, type);
    return gl;
}

NATIVE(resize) {
    int32_t width = 0, height = 0;
    if (JS_ToInt32(ctx, &width, arguments[1]) || JS_ToInt32(ctx, &height, arguments[2]))
        return JS_EXCEPTION;

    wg_context *gl = wg_quickjs_unwrap(arguments[0]);
    if (gl) wg_resize(gl, width, height);
    return JS_UNDEFINED;
}

NATIVE(present) {
    wg_context *gl = wg_quickjs_unwrap(arguments[0]);
    if (gl && wg_has_new_frame(gl)) wg_present(gl);
    return JS_UNDEFINED;
}

JSValue create_page(JSContext *ctx, const settings *given, const wg_options *canvases) {
    static const JSCFunctionListEntry functions[] = {
        JS_CFUNC_DEF("now", 0, now),
        JS_CFUNC_DEF("print", 2, print),
        JS_CFUNC_DEF("readBytes", 1, read_bytes),
        JS_CFUNC_DEF("decodeText", 1, decode_text),
        JS_CFUNC_DEF("encodeText", 1, encode_text),
        JS_CFUNC_DEF("decodeImage", 1, decode_image),
        JS_CFUNC_DEF("getContext", 3, get_context),
        JS_CFUNC_DEF("resize", 3, resize),
        JS_CFUNC_DEF("present", 1, present),
    };
    JS_SetContextOpaque(ctx, (void *)canvases);
    JS_FreeValue(ctx, or_die(ctx, wg_quickjs_install(ctx)));

    JSValue native = or_die(ctx, JS_NewObject(ctx));
    JS_SetPropertyFunctionList(ctx, native, functions, sizeof functions / sizeof *functions);
    JS_SetPropertyStr(ctx, native, "script", JS_NewString(ctx, given->script));
    JS_SetPropertyStr(ctx, native, "width", JS_NewInt32(ctx, given->width));
    JS_SetPropertyStr(ctx, native, "height", JS_NewInt32(ctx, given->height));

    const JSValue start =
        or_die(ctx, JS_Eval(ctx, bundle, sizeof bundle - 1, "runtime", JS_EVAL_TYPE_GLOBAL));
    const JSValue page = or_die(ctx, JS_Call(ctx, start, JS_UNDEFINED, 1, &native));
    JS_FreeValue(ctx, start);
    JS_FreeValue(ctx, native);
    return page;
}
