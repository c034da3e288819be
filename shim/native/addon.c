// The Node-API side of the binding. It owns the contexts of one Node environment and runs their
// queues. lib/addon.js states what each exported function takes and returns.

#include "batch.h"
#include "values.h"

#include <stdlib.h>
#include <string.h>

#include "facts.inc"

enum {
    NEWS_MESSAGES = 1,
    NEWS_LOST = 2,
    NEWS_RESTORED = 4,
};

// Memory that both sides see, because a Node-API call is several times as fast without arguments
// and a result. lib/addon.js has the same layout.
typedef struct mailbox {
    uint32_t context; // whose queue to run
    uint32_t length;  // of that queue, in words
    uint32_t news;    // NEWS_*, since JavaScript last cleared it
    uint32_t padding;
    batch_answer answer;
} mailbox;

typedef struct context_slot {
    wg_context *gl; // NULL while the slot is free
    napi_ref queue_owner;
    const uint32_t *queue;
    size_t capacity;
} context_slot;

typedef struct environment {
    mailbox *mailbox;
    napi_ref mailbox_owner;
    context_slot *slots;
    uint32_t slot_count;
    char *messages; // each ends with a NUL
    size_t messages_length;
    size_t messages_capacity;
} environment;

// The collector sees only a small wrapper. This tells it roughly what a native context weighs.
static const int64_t context_weight = INT64_C(4) << 20;

static environment *environment_of(napi_env env) {
    void *self = NULL;
    napi_get_instance_data(env, &self);
    return self;
}

static napi_value fail(napi_env env, const char *message) {
    napi_throw_error(env, NULL, message);
    return NULL;
}

// --- News ----------------------------------------------------------------------------------------

// The library's callbacks must not call it again, and JavaScript might. So news waits here.
static void note_message(void *user, wg_enum error, const char *message) {
    (void)error;
    environment *self = user;
    const size_t size = strlen(message) + 1;

    if (size > self->messages_capacity - self->messages_length) {
        const size_t capacity = 2 * (self->messages_length + size);
        char *grown = realloc(self->messages, capacity);
        if (!grown) return;
        self->messages = grown;
        self->messages_capacity = capacity;
    }

    memcpy(self->messages + self->messages_length, message, size);
    self->messages_length += size;
    self->mailbox->news |= NEWS_MESSAGES;
}

static void note_event(void *user, wg_event event) {
    environment *self = user;
    self->mailbox->news |= event == WG_EVENT_LOST ? NEWS_LOST : NEWS_RESTORED;
}

// JavaScript takes news to be about the context that it ran last. A dead one must leave none.
static void discard_news(environment *self) {
    self->mailbox->news = 0;
    self->messages_length = 0;
}

static napi_value take_messages(napi_env env, napi_callback_info info) {
    (void)info;
    environment *self = environment_of(env);
    const size_t length = self->messages_length;
    self->messages_length = 0;
    return make_string(env, length ? self->messages : "", length);
}

// --- Contexts ------------------------------------------------------------------------------------

static context_slot *live_slot(environment *self, uint32_t index) {
    return index < self->slot_count && self->slots[index].gl ? &self->slots[index] : NULL;
}

static context_slot *free_slot(environment *self) {
    for (uint32_t i = 0; i < self->slot_count; i++) {
        if (!self->slots[i].gl) return &self->slots[i];
    }

    context_slot *grown = realloc(self->slots, (self->slot_count + 1) * sizeof *grown);
    if (!grown) return NULL;
    self->slots = grown;
    grown[self->slot_count] = (context_slot){0};
    return &grown[self->slot_count++];
}

static wg_options read_options(napi_env env, napi_value given) {
    wg_options options = wg_default_options();
    options.version = number_property(env, given, "version");
    options.width = (wg_sizei)number_property(env, given, "width");
    options.height = (wg_sizei)number_property(env, given, "height");
    options.powerPreference = number_property(env, given, "powerPreference");
    options.marks_tasks = true;
    options.on_message = flag_property(env, given, "warns") ? note_message : NULL;
    options.on_event = note_event;

#define READ_FLAG(name) options.name = flag_property(env, given, #name)
    READ_FLAG(alpha);
    READ_FLAG(antialias);
    READ_FLAG(depth);
    READ_FLAG(failIfMajorPerformanceCaveat);
    READ_FLAG(premultipliedAlpha);
    READ_FLAG(preserveDrawingBuffer);
    READ_FLAG(stencil);
#undef READ_FLAG
    return options;
}

static napi_value create(napi_env env, napi_callback_info info) {
    environment *self = environment_of(env);
    napi_value given = argument(env, info, 0);
    context_slot *slot = free_slot(self);
    if (!slot) return make_string(env, "There is no memory for a context.", NAPI_AUTO_LENGTH);

    char *device = string_property(env, given, "device");
    char *hidden_extensions = string_property(env, given, "hiddenExtensions");
    wg_options options = read_options(env, given);
    options.device = device;
    options.hidden_extensions = hidden_extensions;
    options.user = self;

    wg_failure why;
    slot->gl = wg_create(&options, &why);
    free(device);
    free(hidden_extensions);
    if (!slot->gl) {
        discard_news(self);
        return make_string(env, why.message, NAPI_AUTO_LENGTH);
    }

    int64_t total;
    napi_adjust_external_memory(env, context_weight, &total);
    return make_number(env, (uint32_t)(slot - self->slots));
}

static void drop_queue(napi_env env, context_slot *slot) {
    if (slot->queue_owner) napi_delete_reference(env, slot->queue_owner);
    *slot = (context_slot){.gl = slot->gl};
}

static void empty_slot(napi_env env, context_slot *slot) {
    drop_queue(env, slot);
    wg_destroy(slot->gl);
    slot->gl = NULL;
}

static napi_value destroy(napi_env env, napi_callback_info info) {
    context_slot *slot = live_slot(environment_of(env), to_number(env, argument(env, info, 0)));
    if (!slot) return fail(env, "webgles: there is no such context.");
    empty_slot(env, slot);
    discard_news(environment_of(env));

    int64_t total;
    napi_adjust_external_memory(env, -context_weight, &total);
    return NULL;
}

// --- Queues --------------------------------------------------------------------------------------

static napi_value set_queue(napi_env env, napi_callback_info info) {
    context_slot *slot = live_slot(environment_of(env), to_number(env, argument(env, info, 0)));
    if (!slot) return fail(env, "webgles: there is no such context.");
    drop_queue(env, slot);

    napi_value buffer = argument(env, info, 1);
    void *words;
    size_t bytes;
    if (napi_get_arraybuffer_info(env, buffer, &words, &bytes) != napi_ok ||
        napi_create_reference(env, buffer, 1, &slot->queue_owner) != napi_ok) {
        return fail(env, "webgles: a queue must be an ArrayBuffer.");
    }

    slot->queue = words;
    slot->capacity = bytes / sizeof *slot->queue;
    return NULL;
}

static inline napi_value run_queue(napi_env env, const wg_data *data) {
    environment *self = environment_of(env);
    mailbox *box = self->mailbox;
    const context_slot *slot = live_slot(self, box->context);

    if (slot && slot->queue && box->length <= slot->capacity &&
        run_batch(slot->gl, slot->queue, box->length, data, &box->answer)) {
        return NULL;
    }
    return fail(env, "webgles: the queue of calls is malformed, or memory has run out.");
}

static napi_value run(napi_env env, napi_callback_info info) {
    (void)info;
    static const wg_data no_data = {0};
    return run_queue(env, &no_data);
}

static napi_value run_with(napi_env env, napi_callback_info info) {
    const wg_data data = view_data(env, argument(env, info, 0));
    return run_queue(env, &data);
}

static napi_value borrowed(napi_env env, napi_callback_info info) {
    (void)info;
    const batch_answer *answer = &environment_of(env)->mailbox->answer;
    const wg_value *value = &answer->value;

    switch (value->type) {
    case ANSWER_STRINGS: return make_strings(env, answer->strings);
    case WG_VALUE_STRING: return make_string(env, value->string, value->count);
    case WG_VALUE_SHADER_LIST:
        return make_buffer(env, value->shader_list, value->count * sizeof(wg_shader));
    case WG_VALUE_BOOL_LIST:
    case WG_VALUE_INT_LIST:
    case WG_VALUE_UINT_LIST:
    case WG_VALUE_FLOAT_LIST:
        return make_buffer(env, value->uint_list, value->count * sizeof(uint32_t));
    default: return fail(env, "webgles: the last answer borrows nothing.");
    }
}

// --- The module ----------------------------------------------------------------------------------

// Runs on the environment's own thread, also when a worker is terminated.
static void close_environment(napi_env env, void *data, void *hint) {
    (void)hint;
    environment *self = data;

    // The shared memory may be gone by now, and destroying a context can still make news.
    mailbox unread = {0};
    self->mailbox = &unread;
    for (uint32_t i = 0; i < self->slot_count; i++) {
        empty_slot(env, &self->slots[i]);
    }

    if (self->mailbox_owner) napi_delete_reference(env, self->mailbox_owner);
    free(self->slots);
    free(self->messages);
    free(self);
}

NAPI_MODULE_INIT() {
    environment *self = calloc(1, sizeof *self);
    if (!self || napi_set_instance_data(env, self, close_environment, NULL) != napi_ok) {
        free(self);
        return fail(env, "webgles: there is no memory to load the addon.");
    }

    napi_value shared;
    if (napi_create_arraybuffer(env, sizeof(mailbox), (void **)&self->mailbox, &shared) !=
            napi_ok ||
        napi_create_reference(env, shared, 1, &self->mailbox_owner) != napi_ok) {
        return fail(env, "webgles: there is no memory to load the addon.");
    }

    const napi_property_descriptor properties[] = {
        {.utf8name = "facts", .value = make_string(env, facts, NAPI_AUTO_LENGTH)},
        {.utf8name = "extensions", .value = make_strings(env, wg_known_extensions())},
        {.utf8name = "mailbox", .value = shared},
        {.utf8name = "create", .method = create},
        {.utf8name = "destroy", .method = destroy},
        {.utf8name = "setQueue", .method = set_queue},
        {.utf8name = "run", .method = run},
        {.utf8name = "runWith", .method = run_with},
        {.utf8name = "borrowed", .method = borrowed},
        {.utf8name = "takeMessages", .method = take_messages},
    };
    if (!properties[0].value || !properties[1].value) return NULL;

    napi_define_properties(env, exports, sizeof properties / sizeof *properties, properties);
    return exports;
}
