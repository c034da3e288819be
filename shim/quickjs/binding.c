// The functions of webgles-quickjs.h, and the life of the binding's state.

#include "binding.h"

#include <stdlib.h>

#include "bundle.inc"

// The state hangs on an object that is the class's prototype. No script can reach that, and the
// JSContext frees it.
static JSClassID binding_class;

binding *binding_of(JSContext *ctx) {
    if (!binding_class || !JS_IsRegisteredClass(JS_GetRuntime(ctx), binding_class)) return NULL;

    const JSValue holder = JS_GetClassProto(ctx, binding_class);
    binding *self = JS_GetOpaque(holder, binding_class);
    JS_FreeValue(ctx, holder);
    return self;
}

static void mark_binding(JSRuntime *runtime, JSValueConst holder, JS_MarkFunc *mark) {
    const binding *self = JS_GetOpaque(holder, binding_class);
    if (!self) return;

    JS_MarkValue(runtime, self->main, mark);
    for (uint32_t index = 0; index < self->slot_count; index++)
        JS_MarkValue(runtime, self->slots[index]->queue, mark);
    for (int index = 0; index < self->call_count; index++)
        JS_MarkValue(runtime, self->calls[index].fallback, mark);
}

static void free_binding(JSRuntime *runtime, JSValue holder) {
    binding *self = JS_GetOpaque(holder, binding_class);
    if (!self) return;

    for (uint32_t index = 0; index < self->slot_count; index++) {
        context_slot *slot = self->slots[index];
        wg_destroy(slot->gl);
        JS_FreeValueRT(runtime, slot->queue);
        free(slot->messages.text);
        free(slot);
    }
    for (int index = 0; index < self->call_count; index++)
        JS_FreeValueRT(runtime, self->calls[index].fallback);

    JS_FreeValueRT(runtime, self->main);
    free(self->slots);
    free(self->calls);
    free(self);
}

bool register_class(JSContext *ctx, JSClassID *id, const JSClassDef *definition) {
    JSRuntime *runtime = JS_GetRuntime(ctx);
    JS_NewClassID(id);
    if (JS_IsRegisteredClass(runtime, *id) || JS_NewClass(runtime, *id, definition) == 0)
        return true;

    JS_ThrowOutOfMemory(ctx);
    return false;
}

// NULL after an exception.
static binding *create_binding(JSContext *ctx) {
    static const JSClassDef definition = {"webgles", free_binding, .gc_mark = mark_binding};
    if (!register_class(ctx, &binding_class, &definition)) return NULL;

    const JSValue holder = JS_NewObjectProtoClass(ctx, JS_NULL, binding_class);
    binding *self = JS_IsException(holder) ? NULL : calloc(1, sizeof *self);
    if (!self) {
        JS_FreeValue(ctx, holder);
        JS_ThrowOutOfMemory(ctx);
        return NULL;
    }

    self->realm = ctx;
    self->main = JS_UNDEFINED;
    JS_SetOpaque(holder, self);
    JS_SetClassProto(ctx, binding_class, holder);
    return self;
}

// The bundle is a function from the native object to the exports of main.js.
static JSValue run_bundle(JSContext *ctx, binding *self) {
    JSValue native = JS_NewObject(ctx);
    if (JS_IsException(native)) return native;

    JSValue result = JS_EXCEPTION;
    if (define_addon(ctx, self, native) && define_direct_calls(ctx, native)) {
        result = JS_Eval(ctx, bundle, sizeof bundle - 1, "webgles", JS_EVAL_TYPE_GLOBAL);
    }
    if (!JS_IsException(result)) {
        const JSValue start = result;
        result = JS_Call(ctx, start, JS_UNDEFINED, 1, &native);
        JS_FreeValue(ctx, start);
    }

    JS_FreeValue(ctx, native);
    return result;
}

JSValue wg_quickjs_install(JSContext *ctx) {
    binding *self = binding_of(ctx);
    if (!self) self = create_binding(ctx);
    if (!self) return JS_EXCEPTION;

    if (JS_IsUndefined(self->main)) {
        const JSValue exports = run_bundle(ctx, self);
        if (JS_IsException(exports)) return exports;
        self->main = exports;
    }
    return JS_GetPropertyStr(ctx, self->main, "webgles");
}

// NULL after an exception.
static binding *installed_binding(JSContext *ctx) {
    binding *self = binding_of(ctx);
    if (self && !JS_IsUndefined(self->main)) return self;

    JS_ThrowTypeError(ctx, "webgles: call wg_quickjs_install first.");
    return NULL;
}

static JSValue call_main(JSContext *ctx, const binding *self, const char *name, int count,
                         JSValue *arguments) {
    const JSValue function = JS_GetPropertyStr(ctx, self->main, name);
    if (JS_IsException(function)) return function;

    const JSValue result = JS_Call(ctx, function, JS_UNDEFINED, count, arguments);
    JS_FreeValue(ctx, function);
    return result;
}

JSValue wg_quickjs_get_context(JSContext *ctx, JSValueConst canvas, const char *type,
                               JSValueConst attributes, const wg_options *host) {
    binding *self = installed_binding(ctx);
    JSValue arguments[] = {canvas, self ? JS_NewString(ctx, type ? type : "") : JS_EXCEPTION,
                           attributes};
    if (!self || JS_IsException(arguments[1])) return JS_EXCEPTION;

    // A getter of the attributes may ask for another context.
    const wg_options *outer = self->host;
    self->host = host;
    const JSValue gl = call_main(ctx, self, "getContext", 3, arguments);
    self->host = outer;

    JS_FreeValue(ctx, arguments[1]);
    return gl;
}

// A job of another JSContext leaves its exception in the runtime too.
static bool run_jobs(JSContext *ctx) {
    JSContext *owner = NULL;
    int status = 1;
    while (status > 0)
        status = JS_ExecutePendingJob(JS_GetRuntime(ctx), &owner);
    return status == 0;
}

bool wg_quickjs_end_task(JSContext *ctx) {
    const binding *self = installed_binding(ctx);
    while (self && run_jobs(ctx)) {
        const JSValue goes_on = call_main(ctx, self, "stepPastTask", 0, NULL);
        for (uint32_t index = 0; index < self->slot_count; index++)
            self->slots[index]->is_in_task = false;

        if (JS_IsException(goes_on)) return false;
        if (!JS_ToBool(ctx, goes_on)) return true;
    }
    return false;
}
