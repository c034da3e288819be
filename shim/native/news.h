// What the engines' hosts share beside the queue: the mailbox, and what waits to be told.

#ifndef NEWS_H
#define NEWS_H

#include "batch.h"

enum {
    NEWS_MESSAGES = 1,
    NEWS_LOST = 2,
    NEWS_RESTORED = 4,
};

// Memory that both sides see, because a native call is several times as fast without arguments and
// a result. lib/addon.js has the same layout.
typedef struct mailbox {
    uint32_t context; // whose queue to run
    uint32_t length;  // of that queue, in words
    uint32_t news;    // NEWS_*, since JavaScript last cleared it
    uint32_t padding;
    batch_answer answer;
} mailbox;

// The library's callbacks must not call it again, and JavaScript might. So its messages wait here.
typedef struct message_list {
    char *text; // each ends with a NUL
    size_t length;
    size_t capacity;
} message_list;

// Without memory the message is dropped.
void add_message(message_list *list, const char *message);

static inline uint32_t news_of(wg_event event) {
    return event == WG_EVENT_LOST ? NEWS_LOST : NEWS_RESTORED;
}

// The members of wg_options that lib/options.js gives under the same names.
#define FLAG_OPTIONS(X)                                                                            \
    X(alpha)                                                                                       \
    X(antialias)                                                                                   \
    X(depth)                                                                                       \
    X(failIfMajorPerformanceCaveat)                                                                \
    X(premultipliedAlpha)                                                                          \
    X(preserveDrawingBuffer)                                                                       \
    X(stencil)

// The option memoryQuota, which is a whole number above 0, or 0 for none.
static inline size_t quota_of(double bytes) {
    return bytes < (double)SIZE_MAX ? (size_t)bytes : SIZE_MAX;
}

// An empty or detached view has no memory, yet it is not WebGL's null.
static inline wg_data present_data(const void *pointer, size_t bytes, wg_element element) {
    static const uint64_t nothing = 0;
    return pointer && bytes ? wg_typed(pointer, bytes, element) : wg_typed(&nothing, 0, element);
}

#endif
