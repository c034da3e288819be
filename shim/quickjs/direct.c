// Native methods for the calls that take only numbers and give no result. Without a JIT, writing
// such a call into the queue costs far more than making it. Whatever is unusual goes to the method
// of lib/glue.js instead: a wrong receiver, an argument with a valueOf, the first call of a task.

#include <stdlib.h>
#include <string.h>

#include "binding.h"

// What a context or an extension object knows natively.
typedef struct receiver {
    binding *owner;
    context_slot *slot; // NULL once it is disconnected
    uint32_t serial;    // of the slot, while that holds its context
    uint32_t interface;
    JSValue connection;
} receiver;

static JSClassID receiver_class;

static context_slot *slot_of(const receiver *self) {
    return self && self->slot && self->slot->serial == self->serial ? self->slot : NULL;
}

wg_context *wg_quickjs_unwrap(JSValueConst gl) {
    const context_slot *slot = slot_of(receiver_class ? JS_GetOpaque(gl, receiver_class) : NULL);
    return slot ? slot->gl : NULL;
}

// --- Calls ---------------------------------------------------------------------------------------

static uint32_t bits_of(float number) {
    uint32_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

// Returns the place after the argument, or NULL if it is not plain.
static inline uint32_t *encode(JSContext *ctx, uint32_t *at, char letter, JSValueConst value) {
    const int tag = JS_VALUE_GET_TAG(value);
    if (tag == JS_TAG_INT || tag == JS_TAG_BOOL) {
        const int32_t number = JS_VALUE_GET_INT(value);
        *at++ = letter == 'f' ? bits_of((float)number) : (uint32_t)number;
        if (letter == 'w') *at++ = number < 0 ? UINT32_MAX : 0;
        return at;
    }
    if (!JS_TAG_IS_FLOAT64(tag) || letter == 'w' || letter == 'b') return NULL;

    if (letter == 'f') {
        *at = bits_of((float)JS_VALUE_GET_FLOAT64(value));
    } else {
        JS_ToUint32(ctx, at, value);
    }
    return at + 1;
}

static __attribute__((cold)) JSValue tell_news(JSContext *ctx, const receiver *self) {
    post_news(self->owner, self->slot);

    const JSValue connection = JS_DupValue(ctx, self->connection);
    const JSAtom name = JS_NewAtom(ctx, "hearNews");
    const JSValue result = JS_Invoke(ctx, connection, name, 0, NULL);
    JS_FreeAtom(ctx, name);
    JS_FreeValue(ctx, connection);
    return result;
}

static __attribute__((cold)) JSValue fall_back(JSContext *ctx, JSValueConst object, int count,
                                               JSValueConst *arguments, int number) {
    return JS_Call(ctx, binding_of(ctx)->calls[number].fallback, object, count, arguments);
}

static JSValue call_directly(JSContext *ctx, JSValueConst object, int count,
                             JSValueConst *arguments, int number) {
    const receiver *self = JS_GetOpaque(object, receiver_class);
    const context_slot *slot = slot_of(self);

    // The number is one of this function's own JSContext, which need not be the receiver's.
    if (!slot || !slot->is_in_task || self->owner->realm != ctx) {
        return fall_back(ctx, object, count, arguments, number);
    }

    const direct_call *call = &self->owner->calls[number];
    uint32_t words[2 * MOST_DIRECT_ARGUMENTS];
    uint32_t *at = call->receiver == self->interface && count >= call->count ? words : NULL;
    for (int index = 0; at && index < call->count; index++)
        at = encode(ctx, at, call->letters[index], arguments[index]);
    if (!at) return fall_back(ctx, object, count, arguments, number);

    run_one_call(slot->gl, call->opcode, words, (size_t)(at - words));
    return slot->news ? tell_news(ctx, self) : JS_UNDEFINED;
}

static JSValue create_direct_call(JSContext *ctx, JSValueConst object, int count,
                                  JSValueConst *arguments) {
    (void)object;
    (void)count;
    binding *owner = binding_of(ctx);
    direct_call call = {.receiver = JS_VALUE_GET_INT(arguments[1]),
                        .opcode = JS_VALUE_GET_INT(arguments[2])};

    size_t length = 0;
    const char *letters = JS_ToCStringLen(ctx, &length, arguments[3]);
    const char *name = letters ? JS_ToCString(ctx, arguments[0]) : NULL;
    direct_call *grown = name && length <= MOST_DIRECT_ARGUMENTS && owner->call_count < INT16_MAX
                             ? realloc(owner->calls, (owner->call_count + 1) * sizeof *grown)
                             : NULL;

    // Whatever is lacking, the method that it was given still works.
    JSValue method = name ? JS_DupValue(ctx, arguments[4]) : JS_EXCEPTION;
    if (grown) {
        memcpy(call.letters, letters, length);
        call.count = (int)length;
        call.fallback = method;
        owner->calls = grown;
        grown[owner->call_count++] = call;
        method = JS_NewCFunctionMagic(ctx, call_directly, name, call.count, JS_CFUNC_generic_magic,
                                      owner->call_count - 1);
    }

    JS_FreeCString(ctx, name);
    JS_FreeCString(ctx, letters);
    return method;
}

// --- Receivers -----------------------------------------------------------------------------------

static void mark_receiver(JSRuntime *runtime, JSValueConst object, JS_MarkFunc *mark) {
    const receiver *self = JS_GetOpaque(object, receiver_class);
    if (self) JS_MarkValue(runtime, self->connection, mark);
}

static void free_receiver(JSRuntime *runtime, JSValue object) {
    receiver *self = JS_GetOpaque(object, receiver_class);
    if (self) JS_FreeValueRT(runtime, self->connection);
    free(self);
}

static JSValue create_receiver(JSContext *ctx, JSValueConst object, int count,
                               JSValueConst *arguments) {
    (void)object;
    (void)count;
    const JSValue created = JS_NewObjectProtoClass(ctx, arguments[0], receiver_class);
    receiver *self = JS_IsException(created) ? NULL : malloc(sizeof *self);
    if (!self) {
        JS_FreeValue(ctx, created);
        return JS_ThrowOutOfMemory(ctx);
    }

    binding *owner = binding_of(ctx);
    context_slot *slot = live_slot(owner, JS_VALUE_GET_INT(arguments[2]));
    *self = (receiver){owner, slot, slot ? slot->serial : 0, JS_VALUE_GET_INT(arguments[1]),
                       JS_DupValue(ctx, arguments[3])};
    JS_SetOpaque(created, self);
    return created;
}

static JSValue disconnect(JSContext *ctx, JSValueConst object, int count, JSValueConst *arguments) {
    (void)ctx;
    (void)object;
    (void)count;
    receiver *self = JS_GetOpaque(arguments[0], receiver_class);
    if (self) self->slot = NULL;
    return JS_UNDEFINED;
}

bool define_direct_calls(JSContext *ctx, JSValueConst native) {
    static const JSClassDef definition = {"WebGLReceiver", free_receiver, .gc_mark = mark_receiver};
    static const JSCFunctionListEntry functions[] = {
        JS_CFUNC_DEF("createDirectCall", 5, create_direct_call),
        JS_CFUNC_DEF("createReceiver", 4, create_receiver),
        JS_CFUNC_DEF("disconnect", 1, disconnect),
    };
    JS_SetPropertyFunctionList(ctx, native, functions, sizeof functions / sizeof *functions);
    return register_class(ctx, &receiver_class, &definition);
}
