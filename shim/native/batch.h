// Runs a queue of calls that JavaScript wrote. It knows nothing of any engine, so a fuzzer can
// drive it, and it trusts nothing in the queue.
//
// A call is its opcode, then its arguments, in 32-bit words: one for a number or a boolean; two,
// the low one first, for a 64-bit number or a handle; a count and the elements for a list; and a
// count of bytes, the bytes, a NUL and padding for a string.

#ifndef BATCH_H
#define BATCH_H

#include <webgles/webgles.h>

// A wg_value_type for a list of strings that ends with NULL.
enum {
    ANSWER_STRINGS = 100
};

// The result of the last call that has one. lib/answers.js reads it by word.
typedef struct batch_answer {
    wg_value value;
    int32_t active_size; // with `value` as the name, these make a WebGLActiveInfo
    uint32_t active_type;
    const char *const *strings;
} batch_answer;

// `data` stands for the view or the image's pixels of any call that takes one. Returns false at
// the first call that is malformed, or that there is no memory to decode.
bool run_batch(wg_context *gl, const uint32_t *words, size_t count, const wg_data *data,
               batch_answer *answer);

// One call that takes only numbers and gives no result. Its opcode is trusted.
void run_one_call(wg_context *gl, uint32_t opcode, const uint32_t *words, size_t count);

#endif
