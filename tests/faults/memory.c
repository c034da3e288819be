// Memory and file descriptors level off. WEBGLES_TEST_FULL_SIZE=1 runs the sizes below and prints
// the figures; without it the runs are a fraction as long.

#include <dirent.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "frame.h"
#include "support.h"

enum {
    WARM_UP_CONTEXTS = 200,
    CONTEXTS = 1000,
    WARM_UP_FRAMES = 10000,
    FRAMES = 100000,
    FRAMES_FOR_A_PROGRAM = 100, // the software drivers compile machine code for each
    SHORT_RUN_DIVISOR = 20,
};

static bool is_full_size(void) {
    return getenv("WEBGLES_TEST_FULL_SIZE") != NULL;
}

static long scaled(long full) {
    return is_full_size() ? full : full / SHORT_RUN_DIVISOR;
}

typedef struct usage {
    long resident_bytes;
    long heap_bytes; // in use, which shows a small leak long before the resident size does
    long descriptors;
} usage;

// A sanitizer has a heap of its own, and keeps freed memory resident.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
__attribute__((weak)) size_t __sanitizer_get_current_allocated_bytes(void);

static long resident_bytes(void) {
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    ck_assert(file && fgets(line, sizeof line, file));
    (void)fclose(file);
    return strtol(strchr(line, ' '), NULL, 10) * sysconf(_SC_PAGESIZE);
}

static usage measure(void) {
    usage now = {0};
    DIR *descriptors = opendir("/proc/self/fd");
    ck_assert_ptr_nonnull(descriptors);
    while (readdir(descriptors)) {
        now.descriptors++;
    }
    closedir(descriptors);

    if (__sanitizer_get_current_allocated_bytes) {
        now.heap_bytes = (long)__sanitizer_get_current_allocated_bytes();
    } else {
        const struct mallinfo2 heap = mallinfo2();
        now.heap_bytes = (long)(heap.uordblks + heap.hblkhd);
        now.resident_bytes = resident_bytes();
    }
    return now;
}

// The resident size moves in large steps, so only the heap's allowance shrinks with the run.
static void expect_level(const char *what, usage before, long full_allowance) {
    const usage after = measure();
    const long resident = after.resident_bytes - before.resident_bytes;
    const long heap = after.heap_bytes - before.heap_bytes;
    if (is_full_size()) {
        printf("%s: resident %+.2f MB, heap %+.2f MB, file descriptors %+ld\n", what,
               (double)resident / 1e6, (double)heap / 1e6, after.descriptors - before.descriptors);
        (void)fflush(stdout);
    }

    ck_assert_int_lt(resident, full_allowance);
    ck_assert_int_lt(heap, scaled(full_allowance));
    ck_assert_int_eq(after.descriptors, before.descriptors);
}

static void cycle_contexts(long count) {
    for (long index = 0; index < count; index++) {
        wg_options options = test_options(1 + index % 2);
        options.antialias = index % 3 == 0;

        wg_context *gl = wg_create(&options, NULL);
        ck_assert(gl && wg_resize(gl, 256, 256));
        use_triangle(gl);
        wg_clearColor(gl, 0, 1, 0, 1);
        wg_clear(gl, WG_COLOR_BUFFER_BIT);
        expect_pixel(gl, 255, 255, 0, 255, 0, 255);
        wg_destroy(gl);
    }
}

TEST(contexts_come_and_go) {
    cycle_contexts(scaled(WARM_UP_CONTEXTS));
    const usage before = measure();
    cycle_contexts(scaled(CONTEXTS));
    expect_level("1,000 contexts", before, 20000000);
}

static void run_frames(wg_context *gl, long count) {
    long good = 0;
    for (long frame = 0; frame < count; frame++) {
        if (frame % FRAMES_FOR_A_PROGRAM == 0) replace_program(gl);
        good += run_frame(gl, (uint8_t)frame);
    }
    ck_assert_int_eq(good, count);
}

TEST(objects_come_and_go_in_each_frame) {
    wg_context *gl = open_context(2);
    run_frames(gl, scaled(WARM_UP_FRAMES));
    const usage before = measure();
    run_frames(gl, scaled(FRAMES));
    expect_level("100,000 frames", before, 2000000);
}
