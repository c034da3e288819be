// Contexts on several threads. Build with -Db_sanitize=thread to have races reported as well.

#include <pthread.h>

#include "frame.h"
#include "support.h"

// The driver is not instrumented, so ThreadSanitizer sees its memcpy but not its own locks.
// NOLINTBEGIN(bugprone-reserved-identifier)
const char *__tsan_default_suppressions(void);
const char *__tsan_default_suppressions(void) {
    return "race:_dri.so\n"
           "race:libgallium\n"
           "race:libEGL_mesa.so\n"
           "race:libLLVM\n";
}

const char *__tsan_default_options(void);
const char *__tsan_default_options(void) {
    return "halt_on_error=1";
}
// NOLINTEND(bugprone-reserved-identifier)

enum {
    THREAD_COUNT = 4,
    FRAME_COUNT = 20
};

typedef struct worker {
    pthread_t thread;
    pthread_barrier_t *barrier;
    wg_context *gl;
    uint8_t shade;
    const char *problem; // NULL while all is well
    wg_failure why;
} worker;

static void require(worker *self, bool holds, const char *problem) {
    if (!holds && !self->problem) self->problem = problem;
}

static void run_frames(worker *self) {
    replace_program(self->gl);
    for (int frame = 0; frame < FRAME_COUNT; frame++) {
        require(self, run_frame(self->gl, self->shade + frame), "a frame went wrong");
    }

    wg_enable(self->gl, self->shade);
    require(self, wg_getError(self->gl) == WG_INVALID_ENUM, "an error went astray");
    require(self, wg_audit(self->gl, &self->why), self->why.message);
}

// Runs `count` workers at once, and waits for them.
static void run_workers(worker *workers, unsigned count, void *(*work)(void *)) {
    pthread_barrier_t barrier;
    ck_assert_int_eq(pthread_barrier_init(&barrier, NULL, count), 0);

    for (unsigned index = 0; index < count; index++) {
        workers[index].barrier = &barrier;
        workers[index].shade = (uint8_t)(10 + 50 * index);
        if (pthread_create(&workers[index].thread, NULL, work, &workers[index])) ck_abort();
    }
    for (unsigned index = 0; index < count; index++) {
        pthread_join(workers[index].thread, NULL);
    }

    for (unsigned index = 0; index < count; index++) {
        ck_assert_msg(!workers[index].problem, "thread %u: %s", index, workers[index].problem);
        workers[index].barrier = NULL;
    }
    pthread_barrier_destroy(&barrier);
}

static void *live_a_whole_life(void *argument) {
    worker *self = argument;
    const wg_options options = test_options(2);

    // All at once, so that the threads race to load the libraries and open the device.
    pthread_barrier_wait(self->barrier);
    require(self, wg_count_devices(&self->why) > 0, self->why.message);
    self->gl = wg_create(&options, &self->why);
    if (!self->gl) return require(self, false, self->why.message), NULL;

    run_frames(self);
    require(self, wg_resize(self->gl, 32, 32), "resizing failed");

    wg_getExtension(self->gl, "WEBGL_lose_context");
    wg_loseContext(self->gl);
    require(self, wg_getError(self->gl) == WG_CONTEXT_LOST_WEBGL, "the loss went astray");
    require(self, wg_restore(self->gl, &self->why), self->why.message);

    run_frames(self);
    wg_destroy(self->gl);
    return NULL;
}

TEST(four_threads_each_have_a_context) {
    worker workers[THREAD_COUNT] = {0};
    run_workers(workers, THREAD_COUNT, live_a_whole_life);
}

static void *borrow_a_context(void *argument) {
    worker *self = argument;
    run_frames(self);
    wg_release(self->gl);
    return NULL;
}

TEST(contexts_pass_from_thread_to_thread_with_their_state) {
    wg_context *contexts[THREAD_COUNT];
    for (int index = 0; index < THREAD_COUNT; index++) {
        contexts[index] = open_context(2);
        wg_clearColor(contexts[index], (float)index / 255, 1, 0, 1);
        wg_release(contexts[index]);
    }

    for (int round = 0; round < 3; round++) {
        worker workers[THREAD_COUNT] = {0};
        for (int index = 0; index < THREAD_COUNT; index++) {
            workers[index].gl = contexts[(index + round) % THREAD_COUNT];
        }
        run_workers(workers, THREAD_COUNT, borrow_a_context);

        for (int index = 0; index < THREAD_COUNT; index++) {
            wg_clear(contexts[index], WG_COLOR_BUFFER_BIT);
            expect_pixel(contexts[index], 0, 0, index, 255, 0, 255);
            wg_release(contexts[index]);
        }
    }
}

static void *destroy_a_context(void *argument) {
    worker *self = argument;
    run_frames(self);
    wg_destroy(self->gl);
    return NULL;
}

// The next context often gets the same address, which this thread must not take for current.
TEST(a_context_may_be_destroyed_on_another_thread) {
    const wg_options options = test_options(2);
    for (int round = 0; round < 3; round++) {
        worker other = {.gl = wg_create(&options, NULL)};
        ck_assert_ptr_nonnull(other.gl);
        replace_program(other.gl);
        ck_assert(run_frame(other.gl, 1));

        wg_release(other.gl);
        run_workers(&other, 1, destroy_a_context);
    }
}
