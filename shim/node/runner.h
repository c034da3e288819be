// A thread that runs one context's queues while JavaScript writes the next ones. Only the thread of
// the environment calls these.

#ifndef RUNNER_H
#define RUNNER_H

#include "batch.h"

enum {
    RUNNER_QUEUE_WORDS = 4096
};

typedef struct runner runner;

// NULL where there is one processor, or no thread to be had.
runner *runner_start(void);

// Finishes, and frees it. It may be NULL.
void runner_stop(runner *self);

// Copies calls that give no result and take no view, at most RUNNER_QUEUE_WORDS of them. The
// context is the runner's from now until runner_finish, and it must hold no other.
void runner_add(runner *self, wg_context *gl, const uint32_t *words, size_t count);

// Waits for all queues, and takes the context back. False if one of them was malformed.
bool runner_finish(runner *self);

#endif
