// Runs any bytes as a queue of calls. The library is replaced by functions that read all the memory
// they are given (see stand_ins.js), so the sanitizer sees any argument that leaves the queue.

#include "batch.h"
#include "fuzz.h"

static volatile uint8_t last_byte;

static void touch(const void *memory, size_t bytes) {
    for (size_t i = 0; i < bytes; i++) {
        last_byte = ((const uint8_t *)memory)[i];
    }
}

static void touch_string(const char *string) {
    touch(string, strlen(string) + 1);
}

static void touch_strings(const char *const *strings, size_t length) {
    for (size_t i = 0; i < length; i++) {
        touch_string(strings[i]);
    }
}

#include "stand_ins.inc"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const size_t count = size / sizeof(uint32_t);
    if (count == 0) return 0;

    uint32_t *words = malloc(count * sizeof *words);
    require(words);
    memcpy(words, data, count * sizeof *words);

    const uint8_t view[5] = {0};
    const wg_data attached = wg_bytes(view, sizeof view);
    batch_answer answer;
    run_batch(NULL, words, count, &attached, &answer);

    require(memcmp(words, data, count * sizeof *words) == 0);
    free(words);
    return 0;
}
