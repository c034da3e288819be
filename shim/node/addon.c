// The Node-API side of the binding. It owns the contexts of one Node environment and runs their
// queues. lib/engine.js states what each exported function takes and returns.

#include "news.h"
#include "png_rows.h"
#include "runner.h"
#include "values.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "facts.inc"

// What a context has to tell. It waits here until JavaScript next runs that context.
typedef struct context_news {
    _Atomic uint32_t flags; // NEWS_*; the runner's thread may be adding to them
    message_list messages;
} context_news;

typedef struct context_slot {
    wg_context *gl; // NULL while the slot is free
    context_news *news;
    napi_ref queue_owner;
    const uint32_t *queue;
    size_t capacity;
    int64_t weight; // what the collector was last told
} context_slot;

typedef struct environment {
    mailbox *mailbox;
    napi_ref mailbox_owner;
    context_slot *slots;
    uint32_t slot_count;

    runner *runner;
    uint32_t streak;         // full queues of one context, with no other call between them
    uint32_t streak_context; // its index
    bool last_streak_was_long;
} environment;

// Moving a context to another thread and back flushes it twice, so few queues do not repay it.
enum {
    LONG_STREAK = 8
};

// Roughly what a driver keeps for a context, besides its objects.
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

static context_slot *live_slot(environment *self, uint32_t index) {
    return index < self->slot_count && self->slots[index].gl ? &self->slots[index] : NULL;
}

// Takes a context back from the runner, as any other use of one must. False for a malformed queue.
static inline bool end_streak(environment *self) {
    if (!self->streak) return true;

    self->last_streak_was_long = self->streak >= LONG_STREAK;
    self->streak = 0;
    return runner_finish(self->runner);
}

// --- News ----------------------------------------------------------------------------------------

static void note_message(void *user, wg_enum error, const char *message) {
    (void)error;
    context_news *news = user;
    add_message(&news->messages, message);
    news->flags |= NEWS_MESSAGES;
}

static void note_event(void *user, wg_event event) {
    context_news *news = user;
    news->flags |= news_of(event);
}

static inline void post_news(mailbox *box, context_news *news) {
    if (news->flags) box->news |= atomic_exchange(&news->flags, 0);
}

// Of the context that the mailbox names.
static napi_value take_messages(napi_env env, napi_callback_info info) {
    (void)info;
    environment *self = environment_of(env);
    const context_slot *slot = live_slot(self, self->mailbox->context);
    if (!slot) return fail(env, "webgles: there is no such context.");

    message_list *messages = &slot->news->messages;
    const size_t length = messages->length;
    messages->length = 0;
    return make_string(env, length ? messages->text : "", length);
}

// --- Contexts ------------------------------------------------------------------------------------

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

static void set_weight(napi_env env, context_slot *slot, int64_t weight) {
    int64_t total;
    napi_adjust_external_memory(env, weight - slot->weight, &total);
    slot->weight = weight;
}

static napi_value weigh(napi_env env, napi_callback_info info) {
    end_streak(environment_of(env));
    context_slot *slot = live_slot(environment_of(env), to_number(env, argument(env, info, 0)));
    if (slot) set_weight(env, slot, context_weight + (int64_t)wg_context_bytes(slot->gl));
    return NULL;
}

static wg_options read_options(napi_env env, napi_value given) {
    wg_options options = wg_default_options();
    options.version = number_property(env, given, "version");
    options.width = (wg_sizei)number_property(env, given, "width");
    options.height = (wg_sizei)number_property(env, given, "height");
    options.powerPreference = number_property(env, given, "powerPreference");
    options.memory_quota = quota_of(real_property(env, given, "memoryQuota"));
    options.marks_tasks = true;
    options.on_message = flag_property(env, given, "warns") ? note_message : NULL;
    options.on_event = note_event;

#define X(name) options.name = flag_property(env, given, #name);
    FLAG_OPTIONS(X)
#undef X
    return options;
}

static void drop_queue(napi_env env, context_slot *slot) {
    if (slot->queue_owner) napi_delete_reference(env, slot->queue_owner);
    *slot = (context_slot){.gl = slot->gl, .news = slot->news, .weight = slot->weight};
}

static void empty_slot(napi_env env, context_slot *slot) {
    drop_queue(env, slot);
    wg_destroy(slot->gl);
    if (slot->news) free(slot->news->messages.text);
    free(slot->news);
    *slot = (context_slot){.weight = slot->weight};
}

static napi_value create(napi_env env, napi_callback_info info) {
    environment *self = environment_of(env);
    napi_value given = argument(env, info, 0);
    end_streak(self);

    context_slot *slot = free_slot(self);
    if (!slot || !(slot->news = calloc(1, sizeof *slot->news))) {
        return make_string(env, "There is no memory for a context.", NAPI_AUTO_LENGTH);
    }

    char *device = string_property(env, given, "device");
    char *hidden_extensions = string_property(env, given, "hiddenExtensions");
    wg_options options = read_options(env, given);
    options.device = device;
    options.hidden_extensions = hidden_extensions;
    options.user = slot->news;

    wg_failure why;
    slot->gl = wg_create(&options, &why);
    free(device);
    free(hidden_extensions);
    if (!slot->gl) {
        empty_slot(env, slot);
        return make_string(env, why.message, NAPI_AUTO_LENGTH);
    }

    set_weight(env, slot, context_weight);
    self->mailbox->context = (uint32_t)(slot - self->slots);
    post_news(self->mailbox, slot->news);
    return make_number(env, self->mailbox->context);
}

static napi_value destroy(napi_env env, napi_callback_info info) {
    context_slot *slot = live_slot(environment_of(env), to_number(env, argument(env, info, 0)));
    if (!slot) return fail(env, "webgles: there is no such context.");

    end_streak(environment_of(env));
    empty_slot(env, slot);
    set_weight(env, slot, 0);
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

static const wg_data no_data = {0};

// The context whose queue the mailbox names, or NULL.
static inline const context_slot *posted_slot(environment *self) {
    const context_slot *slot = live_slot(self, self->mailbox->context);
    return slot && slot->queue && self->mailbox->length <= slot->capacity ? slot : NULL;
}

static napi_value refuse_queue(napi_env env) {
    return fail(env, "webgles: the queue of calls is malformed, or memory has run out.");
}

static inline bool run_here(mailbox *box, const context_slot *slot, const wg_data *data) {
    const bool was_sound = run_batch(slot->gl, slot->queue, box->length, data, &box->answer);
    post_news(box, slot->news);
    return was_sound;
}

static inline napi_value run_queue(napi_env env, const wg_data *data) {
    environment *self = environment_of(env);
    const context_slot *slot = posted_slot(self);
    return slot && end_streak(self) && run_here(self->mailbox, slot, data) ? NULL
                                                                           : refuse_queue(env);
}

static napi_value run(napi_env env, napi_callback_info info) {
    (void)info;
    return run_queue(env, &no_data);
}

// Gives the runner a queue that has filled up, if more are likely to follow. Returns 1 if it did.
static napi_value run_full(napi_env env, napi_callback_info info) {
    (void)info;
    environment *self = environment_of(env);
    mailbox *box = self->mailbox;
    const context_slot *slot = posted_slot(self);
    if (!slot) return refuse_queue(env);

    // News ends a streak too, or it would pile up unheard.
    if (slot->news->flags || box->length > RUNNER_QUEUE_WORDS) return run_queue(env, &no_data);
    if (box->context != self->streak_context && !end_streak(self)) return refuse_queue(env);

    self->streak_context = box->context;
    if (self->streak < LONG_STREAK) self->streak++;
    const bool goes_aside = self->streak == LONG_STREAK || self->last_streak_was_long;
    if (goes_aside && !self->runner) self->runner = runner_start();
    if (!goes_aside || !self->runner)
        return run_here(box, slot, &no_data) ? NULL : refuse_queue(env);

    runner_add(self->runner, slot->gl, slot->queue, box->length);
    return make_number(env, 1);
}

static napi_value settle(napi_env env, napi_callback_info info) {
    (void)info;
    return end_streak(environment_of(env)) ? NULL : refuse_queue(env);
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

// --- Pictures ------------------------------------------------------------------------------------

static napi_value filter_rows(napi_env env, napi_callback_info info) {
    napi_value picture = argument(env, info, 0), data = NULL;
    const size_t width = number_property(env, picture, "width");
    const size_t height = number_property(env, picture, "height");
    const bool is_premultiplied = flag_property(env, picture, "premultiplied");
    napi_get_named_property(env, picture, "data", &data);

    const wg_data pixels = view_data(env, data);
    const wg_data rows = view_data(env, argument(env, info, 1));
    const bool fits =
        width && pixels.bytes / 4 / width >= height && rows.bytes >= (1 + 4 * width) * height;
    if (fits &&
        filter_png_rows(pixels.pointer, width, height, is_premultiplied, (uint8_t *)rows.pointer)) {
        return NULL;
    }
    return fail(env, "webgles: the picture is malformed, or memory has run out.");
}

// --- The module ----------------------------------------------------------------------------------

// Runs on the environment's own thread, also when a worker is terminated.
static void close_environment(napi_env env, void *data, void *hint) {
    (void)hint;
    environment *self = data;

    runner_stop(self->runner);
    for (uint32_t i = 0; i < self->slot_count; i++) {
        empty_slot(env, &self->slots[i]);
    }

    if (self->mailbox_owner) napi_delete_reference(env, self->mailbox_owner);
    free(self->slots);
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
        {.utf8name = "weigh", .method = weigh},
        {.utf8name = "setQueue", .method = set_queue},
        {.utf8name = "run", .method = run},
        {.utf8name = "runWith", .method = run_with},
        {.utf8name = "runFull", .method = run_full},
        {.utf8name = "settle", .method = settle},
        {.utf8name = "borrowed", .method = borrowed},
        {.utf8name = "takeMessages", .method = take_messages},
        {.utf8name = "filterRows", .method = filter_rows},
    };
    if (!properties[0].value || !properties[1].value) return NULL;

    napi_define_properties(env, exports, sizeof properties / sizeof *properties, properties);
    return exports;
}
