// When the result of a query or a fence may be seen.
//
// Where the host marks tasks, a result is hidden in the task that asked for it, and the driver is
// polled at most once in each later task, so that the answer is the same throughout a task.

#ifndef PENDING_H
#define PENDING_H

#include "shadow/context.h"

typedef struct pending_result {
    bool ready;
    uint64_t last_task; // in which it was issued or polled
} pending_result;

static inline pending_result newly_issued(const wg_context *gl) {
    return (pending_result){.last_task = gl->task};
}

// Whether to ask the driver now. It counts as the task's one poll.
static inline bool take_poll(const wg_context *gl, pending_result *pending) {
    if (pending->ready) return false;
    if (gl->options.marks_tasks && pending->last_task == gl->task) return false;

    pending->last_task = gl->task;
    return true;
}

#endif
