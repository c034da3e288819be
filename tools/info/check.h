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
    char quirk[64];    // after a failure, what to add to WEBGLES_QUIRKS to mend it, if anything
} check_result;

// A check's context, with a canvas of one pixel. In WebGL 2 it starts with a program that writes
// one colour to TARGETS draw buffers.
typedef struct rig {
    wg_context *gl;
    uint32_t version;
    wg_uniform_location color;
    bool allows_refusals; // otherwise any WebGL error is a failure
    check_result result;
} rig;

enum {
    TARGETS = 4 // every WebGL 2 device has this many
};

typedef struct check {
    const char *name;
    uint32_t version; // of WebGL
    void (*run)(rig *test);
} check;

// Ends with a NULL name.
extern const check CHECKS[];

check_result run_check(const check *which, int device);

// Runs a failed check again with other quirks, and fills in `failure->quirk`.
void find_mending_quirk(const check *which, int device, check_result *failure);

// A context on the device with this index.
wg_context *open_on_device(wg_options options, int device, wg_failure *why);

// --- For the checks ------------------------------------------------------------------------------

// Records a failure, unless there is one already.
__attribute__((format(printf, 2, 3))) void fail(rig *test, const char *format, ...);

// Marks the check as skipped, unless it has failed.
void skip(rig *test, const char *reason);

// Enables an extension, or marks the check as skipped and returns false.
bool need_extension(rig *test, const char *name);

// Binds a framebuffer of one pixel, with a stencil buffer and `count` targets of this format.
void use_targets(rig *test, wg_enum format, int count);

// Covers the pixel with a triangle that faces WG_FRONT or WG_BACK.
void draw(rig *test, wg_enum face, const float color[4]);

// Reads a target as WG_UNSIGNED_BYTE or WG_FLOAT, and compares. `what` names the case.
void expect_color(rig *test, int target, wg_enum type, const float expected[4], float tolerance,
                  const char *what);

// The same for a pixel of whatever is bound for reading, against bytes.
void expect_bytes(rig *test, int x, int y, const int expected[4], int tolerance, const char *what);
void compare_bytes(rig *test, const uint8_t seen[4], const int expected[4], int tolerance,
                   const char *what);

// Links a program with its attribute `position` at location 0, and uses it.
wg_program use_shaders(rig *test, const char *vertex, const char *fragment);

// Points attribute 0 at a triangle that covers the viewport.
void use_triangle(rig *test);

// Uses the triangle and a program that shows an expression of `picture`, a sampler of this type.
void use_viewer(rig *test, const char *sampler, const char *expression);

// Draws the triangle on the canvas, and compares its pixel.
void expect_shown(rig *test, const int expected[4], int tolerance, const char *what);

// Binds a new texture that is complete with one level.
wg_texture use_texture(rig *test, wg_enum target);

// Binds a new framebuffer with one level of a 2D texture.
wg_framebuffer attach_texture(rig *test, wg_enum point, wg_texture texture, int level);

// Attaches a new renderbuffer to the bound framebuffer.
void attach_renderbuffer(rig *test, wg_enum point, wg_enum format, int samples, int side);

// Clears the colour to these bytes.
void fill(rig *test, const int color[4]);

#define BYTES(array) wg_bytes(array, sizeof(array))
#define NO_PIXELS WG_NULL(wg_data)

void check_blend_factors(rig *test);
void check_blend_equations(rig *test);
void check_indexed_blending(rig *test);
void check_float16_blending(rig *test);
void check_float32_blending(rig *test);
void check_stencil_functions(rig *test);
void check_stencil_operations(rig *test);
void check_texture_formats(rig *test);
void check_compressed_formats(rig *test);
void check_pixel_buffers(rig *test);
void check_mipmaps(rig *test);
void check_depth_sampling(rig *test);
void check_filtered_depth(rig *test);
void check_copies(rig *test);
void check_float_copies(rig *test);
void check_multisampling(rig *test);
void check_redefined_attachments(rig *test);
void check_zeroed_resources(rig *test);
void check_fetches(rig *test);
void check_shaders(rig *test);
void check_presenting(rig *test);

#endif
