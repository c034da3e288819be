// The contexts of one JSContext, and running their queues. native.d.ts gives each function's types.
// A script can reach a queue by replacing a typed array's constructor, so none is trusted to stay.

#include <stdlib.h>
#include <string.h>

#include "binding.h"
#include "facts.inc"

#define NATIVE(name)                                                                               \
    static JSValue name(JSContext *ctx, __attribute__((unused)) JSValueConst receiver,             \
                        __attribute__((unused)) int count,                                         \
                        __attribute__((unused)) JSValueConst *arguments)

static JSValue make_strings(JSContext *ctx, const char *const *strings) {
    const JSValue array = JS_NewArray(ctx);
    for (uint32_t index = 0; strings[index] && !JS_IsException(array); index++)
        JS_DefinePropertyValueUint32(ctx, array, index, JS_NewString(ctx, strings[index]),
                                     JS_PROP_C_W_E);
    return array;
}

static uint32_t word_of(JSValueConst number) {
    return JS_VALUE_GET_TAG(number) == JS_TAG_INT ? (uint32_t)JS_VALUE_GET_INT(number) : UINT32_MAX;
}

static JSValue refuse_index(JSContext *ctx) {
    return JS_ThrowInternalError(ctx, "webgles: there is no such context.");
}

// --- News ----------------------------------------------------------------------------------------

static void note_message(void *user, wg_enum error, const char *message) {
    (void)error;
    context_slot *slot = user;
    add_message(&slot->messages, message);
    slot->news |= NEWS_MESSAGES;
}

static void note_event(void *user, wg_event event) {
    context_slot *slot = user;
    slot->news |= news_of(event);
}

NATIVE(take_messages) {
    context_slot *slot = binding_of(ctx)->last_run;
    const size_t length = slot ? slot->messages.length : 0;
    if (slot) slot->messages.length = 0;
    return JS_NewStringLen(ctx, length ? slot->messages.text : "", length);
}

NATIVE(find_news) {
    const binding *self = binding_of(ctx);
    for (uint32_t index = 0; index < self->slot_count; index++) {
        if (self->slots[index]->gl && self->slots[index]->news) return JS_NewUint32(ctx, index);
    }
    return JS_NewInt32(ctx, -1);
}

// --- Contexts ------------------------------------------------------------------------------------

// Its index, or -1 without memory.
static int64_t find_free_slot(binding *self) {
    for (uint32_t index = 0; index < self->slot_count; index++) {
        if (!self->slots[index]->gl) return index;
    }

    context_slot **grown = realloc(self->slots, (self->slot_count + 1) * sizeof(context_slot *));
    if (!grown) return -1;

    self->slots = grown;
    grown[self->slot_count] = calloc(1, sizeof(context_slot));
    if (!grown[self->slot_count]) return -1;

    grown[self->slot_count]->queue = JS_UNDEFINED;
    return self->slot_count++;
}

// These options come from lib/options.js, as plain values.
static double number_property(JSContext *ctx, JSValueConst object, const char *name) {
    double number = 0;
    const JSValue value = JS_GetPropertyStr(ctx, object, name);
    if (JS_IsNumber(value) || JS_IsBool(value)) JS_ToFloat64(ctx, &number, value);
    JS_FreeValue(ctx, value);
    return number;
}

static const char *string_property(JSContext *ctx, JSValueConst object, const char *name) {
    const JSValue value = JS_GetPropertyStr(ctx, object, name);
    const char *text = JS_IsString(value) ? JS_ToCString(ctx, value) : NULL;
    JS_FreeValue(ctx, value);
    return text;
}

static wg_options read_options(JSContext *ctx, JSValueConst given) {
    wg_options options = wg_default_options();
    options.version = (uint32_t)number_property(ctx, given, "version");
    options.width = (wg_sizei)number_property(ctx, given, "width");
    options.height = (wg_sizei)number_property(ctx, given, "height");
    options.powerPreference = (uint32_t)number_property(ctx, given, "powerPreference");
    options.memory_quota = quota_of(number_property(ctx, given, "memoryQuota"));
    options.marks_tasks = true;
    options.on_message = number_property(ctx, given, "warns") ? note_message : NULL;
    options.on_event = note_event;

#define X(name) options.name = number_property(ctx, given, #name);
    FLAG_OPTIONS(X)
#undef X
    return options;
}

static void obey_host(wg_options *options, const wg_options *host) {
    options->native = host->native;
    if (host->device) options->device = host->device;
    if (host->hidden_extensions) options->hidden_extensions = host->hidden_extensions;

    const size_t most = host->memory_quota;
    if (most && (!options->memory_quota || options->memory_quota > most))
        options->memory_quota = most;
}

static void discard_news(context_slot *slot) {
    slot->news = 0;
    slot->messages.length = 0;
}

NATIVE(create) {
    binding *self = binding_of(ctx);
    const char *device = string_property(ctx, arguments[0], "device");
    const char *hidden_extensions = string_property(ctx, arguments[0], "hiddenExtensions");
    wg_options options = read_options(ctx, arguments[0]);
    options.device = device;
    options.hidden_extensions = hidden_extensions;
    if (self->host) obey_host(&options, self->host);

    wg_failure why = {.message = "There is no memory for a context."};
    const int64_t index = find_free_slot(self);
    context_slot *slot = index < 0 ? NULL : self->slots[index];
    options.user = slot;
    if (slot) slot->gl = wg_create(&options, &why);

    JS_FreeCString(ctx, device);
    JS_FreeCString(ctx, hidden_extensions);
    if (!slot || !slot->gl) {
        if (slot) discard_news(slot);
        return JS_NewString(ctx, why.message);
    }

    post_news(self, slot);
    return JS_NewInt64(ctx, index);
}

NATIVE(destroy) {
    context_slot *slot = live_slot(binding_of(ctx), word_of(arguments[0]));
    if (!slot) return refuse_index(ctx);

    wg_destroy(slot->gl);
    JS_FreeValue(ctx, slot->queue);
    discard_news(slot);
    *slot = (context_slot){
        .serial = slot->serial + 1, .queue = JS_UNDEFINED, .messages = slot->messages};
    return JS_UNDEFINED;
}

NATIVE(collect) {
    JS_RunGC(JS_GetRuntime(ctx));
    return JS_UNDEFINED;
}

// --- Queues --------------------------------------------------------------------------------------

NATIVE(set_queue) {
    context_slot *slot = live_slot(binding_of(ctx), word_of(arguments[0]));
    if (!slot) return refuse_index(ctx);

    JS_FreeValue(ctx, slot->queue);
    slot->queue = JS_DupValue(ctx, arguments[1]);
    return JS_UNDEFINED;
}

NATIVE(write_text) {
    size_t length = 0, capacity = 0;
    const char *text = JS_ToCStringLen(ctx, &length, arguments[2]);
    uint8_t *queue = text ? JS_GetArrayBuffer(ctx, &capacity, arguments[0]) : NULL;

    const size_t start = word_of(arguments[1]);
    const bool fits = queue && start <= capacity && length <= capacity - start;
    if (fits) memcpy(queue + start, text, length);

    JS_FreeCString(ctx, text);
    if (!queue) return JS_EXCEPTION;
    return fits ? JS_NewInt64(ctx, (int64_t)length)
                : JS_ThrowRangeError(ctx, "webgles: the queue is full.");
}

static JSValue run_queue(JSContext *ctx, const wg_data *data) {
    binding *self = binding_of(ctx);
    mailbox *box = &self->mailbox;
    context_slot *slot = live_slot(self, box->context);
    if (!slot) return refuse_index(ctx);

    size_t bytes = 0;
    const void *words = JS_GetArrayBuffer(ctx, &bytes, slot->queue);
    if (!words) return JS_EXCEPTION;

    const bool ran = box->length <= bytes / sizeof(uint32_t) &&
                     run_batch(slot->gl, words, box->length, data, &box->answer);
    slot->is_in_task = true;
    post_news(self, slot);
    if (ran) return JS_UNDEFINED;
    return JS_ThrowInternalError(
        ctx, "webgles: the queue of calls is malformed, or memory has run out.");
}

NATIVE(run) {
    return run_queue(ctx, &WG_NULL(wg_data));
}

NATIVE(run_with) {
    uint64_t offset = 0, length = 0;
    if (JS_ToIndex(ctx, &offset, arguments[1]) || JS_ToIndex(ctx, &length, arguments[2]))
        return JS_EXCEPTION;

    size_t bytes = 0;
    const uint8_t *memory = length ? JS_GetArrayBuffer(ctx, &bytes, arguments[0]) : NULL;
    if (length && !memory) return JS_EXCEPTION;

    const bool fits = memory && offset <= bytes && length <= bytes - offset;
    const wg_data data = present_data(fits ? memory + offset : NULL, length, word_of(arguments[3]));
    return run_queue(ctx, &data);
}

NATIVE(borrowed) {
    const batch_answer *answer = &binding_of(ctx)->mailbox.answer;
    const wg_value *value = &answer->value;
    const uint8_t *list = value->count ? (const uint8_t *)value->uint_list : (const uint8_t *)"";

    switch (value->type) {
    case ANSWER_STRINGS: return make_strings(ctx, answer->strings);
    case WG_VALUE_STRING: return JS_NewStringLen(ctx, value->string, value->count);
    case WG_VALUE_SHADER_LIST:
        return JS_NewArrayBufferCopy(ctx, list, value->count * sizeof(wg_shader));
    case WG_VALUE_BOOL_LIST:
    case WG_VALUE_INT_LIST:
    case WG_VALUE_UINT_LIST:
    case WG_VALUE_FLOAT_LIST:
        return JS_NewArrayBufferCopy(ctx, list, value->count * sizeof(uint32_t));
    default: return JS_ThrowInternalError(ctx, "webgles: the last answer borrows nothing.");
    }
}

// --- The object ----------------------------------------------------------------------------------

static bool define(JSContext *ctx, JSValueConst object, const char *name, JSValue value) {
    return !JS_IsException(value) && JS_DefinePropertyValueStr(ctx, object, name, value, 0) >= 0;
}

bool define_addon(JSContext *ctx, binding *self, JSValueConst native) {
    static const JSCFunctionListEntry functions[] = {
        JS_CFUNC_DEF("create", 1, create),
        JS_CFUNC_DEF("destroy", 1, destroy),
        JS_CFUNC_DEF("setQueue", 2, set_queue),
        JS_CFUNC_DEF("run", 0, run),
        JS_CFUNC_DEF("runWith", 4, run_with),
        JS_CFUNC_DEF("borrowed", 0, borrowed),
        JS_CFUNC_DEF("takeMessages", 0, take_messages),
        JS_CFUNC_DEF("writeText", 3, write_text),
        JS_CFUNC_DEF("collect", 0, collect),
        JS_CFUNC_DEF("findNews", 0, find_news),
    };
    JS_SetPropertyFunctionList(ctx, native, functions, sizeof functions / sizeof *functions);

    return define(ctx, native, "facts", JS_NewString(ctx, facts)) &&
           define(ctx, native, "extensions", make_strings(ctx, wg_known_extensions())) &&
           define(ctx, native, "mailbox",
                  JS_NewArrayBuffer(ctx, (uint8_t *)&self->mailbox, sizeof self->mailbox, NULL,
                                    NULL, false));
}
