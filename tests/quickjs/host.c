// Runs a file of tests/js on QuickJS: host HARNESS FILE. The harness stands in for Node's modules.

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "scripts.h"
#include "settings.h"

#define NATIVE(name)                                                                               \
    static JSValue name(JSContext *ctx, __attribute__((unused)) JSValueConst receiver,             \
                        __attribute__((unused)) int count,                                         \
                        __attribute__((unused)) JSValueConst *arguments)

static JSContext *other_realm;

static JSValue with_text(JSContext *ctx, JSValueConst value,
                         JSValue (*use)(JSContext *ctx, const char *text)) {
    const char *text = JS_ToCString(ctx, value);
    const JSValue result = text ? use(ctx, text) : JS_EXCEPTION;
    JS_FreeCString(ctx, text);
    return result;
}

static JSValue print_text(JSContext *ctx, const char *text) {
    return JS_NewBool(ctx, puts(text) >= 0);
}

static JSValue read_text(JSContext *ctx, const char *path) {
    size_t length = 0;
    char *bytes = read_file(path, &length);
    const JSValue text = bytes ? JS_NewStringLen(ctx, bytes, length)
                               : JS_ThrowReferenceError(ctx, "cannot read %s", path);
    free(bytes);
    return text;
}

static JSValue list_folder(JSContext *ctx, const char *path) {
    DIR *folder = opendir(path);
    if (!folder) return JS_ThrowReferenceError(ctx, "cannot list %s", path);

    const JSValue names = JS_NewArray(ctx);
    uint32_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));)
        JS_SetPropertyUint32(ctx, names, count++, JS_NewString(ctx, entry->d_name));
    closedir(folder);
    return names;
}

static JSValue evaluate_elsewhere(JSContext *ctx, const char *source) {
    (void)ctx;
    return JS_Eval(other_realm, source, strlen(source), "other realm", JS_EVAL_TYPE_GLOBAL);
}

NATIVE(print) {
    return with_text(ctx, arguments[0], print_text);
}

NATIVE(read) {
    return with_text(ctx, arguments[0], read_text);
}

NATIVE(list) {
    return with_text(ctx, arguments[0], list_folder);
}

NATIVE(in_other_realm) {
    return with_text(ctx, arguments[0], evaluate_elsewhere);
}

NATIVE(collect) {
    JS_RunGC(JS_GetRuntime(ctx));
    return JS_UNDEFINED;
}

NATIVE(detach) {
    JS_DetachArrayBuffer(ctx, arguments[0]);
    return JS_UNDEFINED;
}

static JSValue create_host(JSContext *ctx, const char *file) {
    static const JSCFunctionListEntry functions[] = {
        JS_CFUNC_DEF("print", 1, print),     JS_CFUNC_DEF("read", 1, read),
        JS_CFUNC_DEF("list", 1, list),       JS_CFUNC_DEF("inOtherRealm", 1, in_other_realm),
        JS_CFUNC_DEF("collect", 0, collect), JS_CFUNC_DEF("detach", 1, detach),
    };
    const JSValue host = JS_NewObject(ctx);
    JS_SetPropertyFunctionList(ctx, host, functions, sizeof functions / sizeof *functions);
    JS_SetPropertyStr(ctx, host, "webgles", or_die(ctx, wg_quickjs_install(ctx)));
    JS_SetPropertyStr(ctx, host, "file", JS_NewString(ctx, file));
#ifdef __SANITIZE_ADDRESS__
    JS_SetPropertyStr(ctx, host, "isSanitized", JS_TRUE);
#endif
    return host;
}

int main(int argc, char **argv) {
    if (argc != 3) die("Usage: host HARNESS FILE");

    JSRuntime *runtime = JS_NewRuntime();
    JSContext *ctx = JS_NewContext(runtime);
    other_realm = JS_NewContext(runtime);
    prepare_scripts(runtime);

    const JSValue global = JS_GetGlobalObject(ctx);
    JS_SetPropertyStr(ctx, global, "host", create_host(ctx, argv[2]));
    run_script(ctx, argv[1]);

    // It runs one task, and gives the exit status once there is none.
    const JSValue step = JS_GetPropertyStr(ctx, global, "runTask");
    JSValue status = JS_UNDEFINED;
    while (JS_IsUndefined(status)) {
        status = or_die(ctx, JS_Call(ctx, step, JS_UNDEFINED, 0, NULL));
        end_task(ctx);
    }

    JS_FreeValue(ctx, step);
    JS_FreeValue(ctx, global);
    JS_FreeContext(other_realm);
    JS_FreeContext(ctx);
    JS_FreeRuntime(runtime);
    return JS_VALUE_GET_INT(status);
}
