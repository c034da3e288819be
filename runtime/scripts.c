#include "scripts.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "settings.h"

static _Noreturn void report_and_exit(JSContext *ctx, JSValueConst thrown) {
    const char *message = JS_ToCString(ctx, thrown);
    const JSValue stack =
        JS_IsObject(thrown) ? JS_GetPropertyStr(ctx, thrown, "stack") : JS_UNDEFINED;
    const char *lines = JS_IsString(stack) ? JS_ToCString(ctx, stack) : NULL;
    die("Uncaught %s\n%s", message ? message : "exception", lines ? lines : "");
}

JSValue or_die(JSContext *ctx, JSValue value) {
    if (JS_IsException(value)) report_and_exit(ctx, JS_GetException(ctx));
    return value;
}

// --- Rejections ----------------------------------------------------------------------------------

typedef struct rejection {
    struct rejection *next;
    JSValue promise;
} rejection;

static rejection *unhandled;

static void track_rejection(JSContext *ctx, JSValueConst promise, JSValueConst reason,
                            JS_BOOL is_handled, void *user) {
    (void)reason;
    (void)user;
    rejection **place = &unhandled;
    while (*place && JS_VALUE_GET_PTR((*place)->promise) != JS_VALUE_GET_PTR(promise))
        place = &(*place)->next;

    rejection *found = *place;
    if (found && is_handled) {
        *place = found->next;
        JS_FreeValue(ctx, found->promise);
        free(found);
    } else if (!found && !is_handled) {
        *place = malloc(sizeof **place);
        if (!*place) die("There is no memory.");
        **place = (rejection){.promise = JS_DupValue(ctx, promise)};
    }
}

void end_task(JSContext *ctx) {
    if (!wg_quickjs_end_task(ctx)) report_and_exit(ctx, JS_GetException(ctx));
    if (unhandled) report_and_exit(ctx, JS_PromiseResult(ctx, unhandled->promise));
}

// --- Files of code -------------------------------------------------------------------------------

static JSValue compile_file(JSContext *ctx, const char *path, int kind) {
    size_t length = 0;
    char *source = read_file(path, &length);
    if (!source) return JS_ThrowReferenceError(ctx, "cannot read %s: %s", path, strerror(errno));

    const JSValue code = JS_Eval(ctx, source, length, path, kind | JS_EVAL_FLAG_COMPILE_ONLY);
    free(source);
    return code;
}

// Paths are absolute, so the address is the path behind "file://".
static void set_address(JSContext *ctx, JSModuleDef *module, const char *path) {
    const size_t bytes = sizeof "file://" + strlen(path);
    char *address = malloc(bytes);
    if (!address) die("There is no memory.");

    (void)snprintf(address, bytes, "file://%s", path);
    const JSValue meta = JS_GetImportMeta(ctx, module);
    JS_DefinePropertyValueStr(ctx, meta, "url", JS_NewString(ctx, address), JS_PROP_C_W_E);
    JS_FreeValue(ctx, meta);
    free(address);
}

static JSValue compile_module(JSContext *ctx, const char *path) {
    const JSValue code = compile_file(ctx, path, JS_EVAL_TYPE_MODULE);
    if (!JS_IsException(code)) set_address(ctx, JS_VALUE_GET_PTR(code), path);
    return code;
}

static JSModuleDef *load_module(JSContext *ctx, const char *name, void *user) {
    (void)user;
    if (name[0] != '/') {
        JS_ThrowTypeError(
            ctx, "cannot import '%s'. Give a path that starts with ./, or bundle the script.",
            name);
        return NULL;
    }

    // The context keeps a module that it has compiled.
    const JSValue code = compile_module(ctx, name);
    JSModuleDef *module = JS_IsException(code) ? NULL : JS_VALUE_GET_PTR(code);
    JS_FreeValue(ctx, code);
    return module;
}

void prepare_scripts(JSRuntime *runtime) {
    JS_SetModuleLoaderFunc(runtime, NULL, load_module, NULL);
    JS_SetHostPromiseRejectionTracker(runtime, track_rejection, NULL);
}

void run_script(JSContext *ctx, const char *path) {
    const char *extension = strrchr(path, '.');
    const bool may_be_script = !extension || strcmp(extension, ".mjs") != 0;

    JSValue code = may_be_script ? compile_file(ctx, path, JS_EVAL_TYPE_GLOBAL) : JS_EXCEPTION;
    if (JS_IsException(code)) {
        JS_FreeValue(ctx, JS_GetException(ctx));
        code = or_die(ctx, compile_module(ctx, path));
    }

    JS_FreeValue(ctx, or_die(ctx, JS_EvalFunction(ctx, code)));
    end_task(ctx);
}
