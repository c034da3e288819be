// The checks of --check. Each draws on a new context and compares pixels with the CPU's arithmetic.

#ifndef INFO_CHECK_H
#define INFO_CHECK_H

#include <webgles/webgles.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef enum outcome {
    PASSED,
    FAILED,
    SKIPPED,
    OUTCOME_COUNT
} outcome;

typedef struct check_result {
    outcome outcome;
    char detail[1200]; // the first mismatch, or the reason to skip
} check_result;

// A check's context. Its program writes one colour to TARGETS draw buffers.
typedef struct rig {
    wg_context *gl;
    wg_uniform_location color;
    check_result result;
} rig;

enum {
    TARGETS = 4 // every WebGL 2 device has this many
};

typedef struct check {
    const char *name;
    void (*run)(rig *test);
} check;

// Ends with a NULL name.
extern const check CHECKS[];

check_result run_check(const check *which, int device);

// --- For the checks ------------------------------------------------------------------------------

// Records a failure, unless there is one already.
__attribute__((format(printf, 2, 3))) void fail(rig *test, const char *format, ...);

// Enables an extension, or marks the check as skipped and returns false.
bool need_extension(rig *test, const char *name);

// Binds a framebuffer of one pixel, with a stencil buffer and `count` targets of this format.
void use_targets(rig *test, wg_enum format, int count);

// Covers the pixel with a triangle that faces WG_FRONT or WG_BACK.
void draw(rig *test, wg_enum face, const float color[4]);

// Reads a target as WG_UNSIGNED_BYTE or WG_FLOAT, and compares. `what` names the case.
void expect_color(rig *test, int target, wg_enum type, const float expected[4], float tolerance,
                  const char *what);

void check_blend_factors(rig *test);
void check_blend_equations(rig *test);
void check_indexed_blending(rig *test);
void check_float16_blending(rig *test);
void check_float32_blending(rig *test);
void check_stencil_functions(rig *test);
void check_stencil_operations(rig *test);

#endif
