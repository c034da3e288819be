// One run of the gate: its limits, its memory, its log, and the passes in the order that they run.
//
// The job owns every allocation. So a refusal, or a failed allocation, jumps straight out of any
// pass, and no pass has a clean-up path.

#ifndef JOB_H
#define JOB_H

#include <setjmp.h>

#include "glsl/gate.h"
#include "glsl/tokens.h"

// docs/shaders.md states these.
enum {
    MOST_SOURCE_BYTES = 4 << 20,
    MOST_TOKENS = 2 << 20, // read, copied by macros, or added by the gate
    MOST_PRINTED_BYTES = 32 << 20,
    MOST_NESTING = 256, // of conditionals, of macros, of brackets and of calls, each
    MOST_MACRO_PARAMETERS = 1024,
    MOST_CHAINED_OPERATORS = 4096,
    MOST_LINE_NUMBER = 1 << 30,
    MOST_WARNINGS = 16,
};

typedef struct text_buffer {
    char *bytes; // ends with a zero, or is NULL
    size_t length, capacity;
} text_buffer;

struct gate_job {
    const gate_settings *settings;
    jmp_buf way_out;
    bool out_of_memory;

    struct block *blocks;
    char *spare; // the rest of the newest block of small allocations
    size_t spare_bytes;
    size_t tokens_spent, bytes_printed;

    text_buffer log;
    int warning_count;

    word_table words;
    word *end_word;
    lexer lexer;
    struct preprocessor *preprocessor;

    int version;
    feature_set extensions; // those that an #extension turned on
    bool all_invariant;

    // The code after preprocessing. End tokens lie on both sides, so a pass may look past it.
    token *code, *code_end;
    struct declaration *declarations; // outside structures, in the order of the source
    struct declaration *main;

    text_buffer prologue, epilogue; // what the driver gets before and after the code
};

static inline bool is_vertex_shader(const gate_job *job) {
    return job->settings->stage == WG_VERTEX_SHADER;
}

// --- job.c ---------------------------------------------------------------------------------------

// Zeroed memory that lasts as long as the job.
void *gate_allocate(gate_job *job, size_t bytes);

// Gives an array, which may be NULL, room for `count` items. gate_release frees it early.
void *gate_grow(gate_job *job, void *items, size_t *capacity, size_t count, size_t item_bytes);
void gate_release(gate_job *job, void *items);
void gate_release_all(gate_job *job);

// Zeroed memory for the result, which outlives the job.
void *gate_allocate_result(gate_job *job, size_t count, size_t item_bytes);
char *gate_copy_to_result(gate_job *job, const char *string);

void gate_append(gate_job *job, text_buffer *to, const char *string);
PRINTF_LIKE(3) void gate_print(gate_job *job, text_buffer *to, const char *format, ...);
PRINTF_LIKE(2) const char *gate_format(gate_job *job, const char *format, ...);

// Counts work against MOST_TOKENS.
void gate_spend(gate_job *job, int32_t line, size_t tokens);

PRINTF_LIKE(3) void gate_warn(gate_job *job, int32_t line, const char *format, ...);
PRINTF_LIKE(3) _Noreturn void gate_refuse(gate_job *job, int32_t line, const char *format, ...);

// --- The passes ----------------------------------------------------------------------------------

void gate_preprocess(gate_job *job);
void gate_check_words(gate_job *job);
void gate_pair_brackets(gate_job *job);
void gate_find_declarations(gate_job *job);
void gate_check_rules(gate_job *job);
void gate_check_operands(gate_job *job);
void gate_check_calls(gate_job *job);
void gate_check_appendix_a(gate_job *job);
void gate_describe_outputs(gate_job *job, gated_shader *shader);
void gate_describe_interface(gate_job *job, gated_shader *shader);
void gate_rewrite(gate_job *job);
void gate_initialize_variables(gate_job *job, const gated_shader *shader);
void gate_emit(gate_job *job, text_buffer *out);

// Frees what gate_describe_interface added.
void gate_free_interface(gated_shader *shader);

// --- evaluate.c ----------------------------------------------------------------------------------

// The value of an integer expression of literals, operators and `const int` names. Returns NULL, or
// why it has no value; `culprit`, which may be NULL, then gets the token at fault.
const char *gate_evaluate(const token *first, const token *end, int32_t *value,
                          const token **culprit);

#endif
