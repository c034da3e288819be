// The state of the binding in one JSContext.

#ifndef BINDING_H
#define BINDING_H

#include <webgles-quickjs.h>

#include "news.h"

typedef struct context_slot {
    wg_context *gl;  // NULL while the slot is free
    uint32_t serial; // counts the contexts that it has held
    JSValue queue;
    bool is_in_task; // JavaScript knows that the task used it, and will end that

    // The host may call a context itself, so each keeps its own news until it next runs.
    uint32_t news;
    message_list messages;
} context_slot;

enum {
    MOST_DIRECT_ARGUMENTS = 12
};

typedef struct direct_call {
    JSValue fallback; // the method that goes through the queue
    uint32_t receiver, opcode;
    int count;
    char letters[MOST_DIRECT_ARGUMENTS];
} direct_call;

typedef struct binding {
    JSContext *realm;
    mailbox mailbox;
    context_slot **slots; // each stays where it is, for the library's callbacks
    uint32_t slot_count;
    context_slot *last_run;
    const wg_options *host; // during wg_quickjs_get_context

    direct_call *calls;
    int call_count;
    JSValue main; // the exports of main.js
} binding;

// NULL before wg_quickjs_install.
binding *binding_of(JSContext *ctx);

// NULL if there is no such context.
static inline context_slot *live_slot(const binding *self, uint32_t index) {
    return index < self->slot_count && self->slots[index]->gl ? self->slots[index] : NULL;
}

// Moves a context's news to the mailbox.
static inline void post_news(binding *self, context_slot *slot) {
    self->mailbox.news |= slot->news;
    self->last_run = slot;
    slot->news = 0;
}

// Each adds its functions to the object that native.d.ts describes. False after an exception.
bool define_addon(JSContext *ctx, binding *self, JSValueConst native);
bool define_direct_calls(JSContext *ctx, JSValueConst native);

// Gives the runtime a class, and the process its id if it has none yet. False without memory.
bool register_class(JSContext *ctx, JSClassID *id, const JSClassDef *definition);

#endif
