#define _GNU_SOURCE // NOLINT: for sched_getaffinity

#include "runner.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

enum {
    RING_SIZE = 32,       // about a frame of a large scene
    STACK_BYTES = 8 << 20 // a driver's compiler counts on that of a main thread
};

// One without words asks for the context back.
typedef struct order {
    size_t count;
    uint32_t words[RUNNER_QUEUE_WORDS];
} order;

struct runner {
    pthread_t thread;
    wg_context *gl; // NULL while it holds none
    bool was_malformed;

    // The lock guards these three. At most one of the two threads waits at a time.
    pthread_mutex_t lock;
    pthread_cond_t changed;
    size_t added, done;
    bool is_stopping;

    order ring[RING_SIZE];
};

// --- On the runner's thread ----------------------------------------------------------------------

static void obey(runner *self, const order *next) {
    static const wg_data no_data = {0};
    batch_answer unread;

    if (!next->count) {
        wg_release(self->gl);
    } else if (!run_batch(self->gl, next->words, next->count, &no_data, &unread)) {
        self->was_malformed = true;
    }
}

static void *work(void *argument) {
    runner *self = argument;
    pthread_setname_np(pthread_self(), "webgles");

    pthread_mutex_lock(&self->lock);
    while (!self->is_stopping) {
        if (self->done == self->added) {
            pthread_cond_wait(&self->changed, &self->lock);
            continue;
        }

        pthread_mutex_unlock(&self->lock);
        obey(self, &self->ring[self->done % RING_SIZE]);
        pthread_mutex_lock(&self->lock);

        // The other thread waits for one of these, and waking it for each order would cost more.
        const size_t waiting = self->added - ++self->done;
        if (waiting == 0 || waiting == RING_SIZE / 2) pthread_cond_signal(&self->changed);
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

// --- On the environment's thread -----------------------------------------------------------------

static bool has_several_processors(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) != 0 || CPU_COUNT(&allowed) > 1;
}

static bool start_thread(runner *self) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) return false;

    const bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(&self->thread, &attributes, work, self) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

runner *runner_start(void) {
    runner *self = has_several_processors() ? calloc(1, sizeof *self) : NULL;
    if (!self) return NULL;

    self->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    self->changed = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    if (start_thread(self)) return self;

    free(self);
    return NULL;
}

static void wait_for_fewer_than(runner *self, size_t orders) {
    pthread_mutex_lock(&self->lock);
    while (self->added - self->done >= orders) {
        pthread_cond_wait(&self->changed, &self->lock);
    }
    pthread_mutex_unlock(&self->lock);
}

static void add_order(runner *self, const uint32_t *words, size_t count) {
    wait_for_fewer_than(self, RING_SIZE);

    order *next = &self->ring[self->added % RING_SIZE];
    next->count = count;
    if (count) memcpy(next->words, words, count * sizeof *words);

    pthread_mutex_lock(&self->lock);
    self->added++;
    pthread_cond_signal(&self->changed);
    pthread_mutex_unlock(&self->lock);
}

void runner_add(runner *self, wg_context *gl, const uint32_t *words, size_t count) {
    if (!self->gl) {
        wg_release(gl);
        self->gl = gl;
    }
    if (count) add_order(self, words, count);
}

bool runner_finish(runner *self) {
    if (!self || !self->gl) return true;

    add_order(self, NULL, 0);
    wait_for_fewer_than(self, 1);
    self->gl = NULL;

    const bool was_sound = !self->was_malformed;
    self->was_malformed = false;
    return was_sound;
}

void runner_stop(runner *self) {
    if (!self) return;
    runner_finish(self);

    pthread_mutex_lock(&self->lock);
    self->is_stopping = true;
    pthread_cond_signal(&self->changed);
    pthread_mutex_unlock(&self->lock);

    pthread_join(self->thread, NULL);
    free(self);
}
