// The notation of the tables in calls/, and the makers of arguments that they share.

#ifndef TABLE_H
#define TABLE_H

#include "walk.h"

// --- Rows ----------------------------------------------------------------------------------------

// A row with a body of its own. If `covers` is NULL it makes one call, which may be refused.
#define ROW(weight, versions, name, covers)                                                        \
    static void run_##name(wg_context *gl);                                                        \
    __attribute__((constructor)) static void add_##name(void) {                                    \
        add_row((row){#name, weight, versions, covers, run_##name});                               \
    }                                                                                              \
    static void run_##name(__attribute__((unused)) wg_context *gl)

// Calls wg_<name> with the arguments, which are made from left to right.
#define CALL(weight, versions, name, ...)                                                          \
    ROW(weight, versions, name, NULL) {                                                            \
        WITH_ARGUMENTS(wg_##name, gl, ##__VA_ARGS__);                                              \
    }

// The same for a call that returns a new handle.
#define CREATE(weight, versions, type, name, ...)                                                  \
    ROW(weight, versions, name, NULL) {                                                            \
        keep_handle(KIND_##type, WITH_ARGUMENTS(wg_##name, gl, ##__VA_ARGS__).id);                 \
    }

// C leaves the order of a call's arguments open, so each first goes into a variable.
// clang-format off
#define WITH_ARGUMENTS(function, ...) \
    ({ COUNTED(MAKE_, __VA_ARGS__)(__VA_ARGS__) begin_call(); function(COUNTED(PASS_, __VA_ARGS__)); })
#define COUNTED(prefix, ...) THIRTEENTH(__VA_ARGS__, prefix##12, prefix##11, prefix##10, prefix##9, \
    prefix##8, prefix##7, prefix##6, prefix##5, prefix##4, prefix##3, prefix##2, prefix##1, )
#define THIRTEENTH(a, b, c, d, e, f, g, h, i, j, k, l, chosen, ...) chosen
#define MAKE_1(x)       __auto_type a1 = x;
#define MAKE_2(x, ...)  __auto_type a2 = x;  MAKE_1(__VA_ARGS__)
#define MAKE_3(x, ...)  __auto_type a3 = x;  MAKE_2(__VA_ARGS__)
#define MAKE_4(x, ...)  __auto_type a4 = x;  MAKE_3(__VA_ARGS__)
#define MAKE_5(x, ...)  __auto_type a5 = x;  MAKE_4(__VA_ARGS__)
#define MAKE_6(x, ...)  __auto_type a6 = x;  MAKE_5(__VA_ARGS__)
#define MAKE_7(x, ...)  __auto_type a7 = x;  MAKE_6(__VA_ARGS__)
#define MAKE_8(x, ...)  __auto_type a8 = x;  MAKE_7(__VA_ARGS__)
#define MAKE_9(x, ...)  __auto_type a9 = x;  MAKE_8(__VA_ARGS__)
#define MAKE_10(x, ...) __auto_type a10 = x; MAKE_9(__VA_ARGS__)
#define MAKE_11(x, ...) __auto_type a11 = x; MAKE_10(__VA_ARGS__)
#define MAKE_12(x, ...) __auto_type a12 = x; MAKE_11(__VA_ARGS__)
#define PASS_1  a1
#define PASS_2  a2,  PASS_1
#define PASS_3  a3,  PASS_2
#define PASS_4  a4,  PASS_3
#define PASS_5  a5,  PASS_4
#define PASS_6  a6,  PASS_5
#define PASS_7  a7,  PASS_6
#define PASS_8  a8,  PASS_7
#define PASS_9  a9,  PASS_8
#define PASS_10 a10, PASS_9
#define PASS_11 a11, PASS_10
#define PASS_12 a12, PASS_11
// clang-format on

// --- Arguments: each maker notes its result in the journal, and may go wild ----------------------

// The plausible value, or any other enum.
wg_enum an_enum(int64_t plausible);
#define ENUM(...) an_enum(ANY(__VA_ARGS__))

// The plausible value, or one at an edge of its type.
int32_t an_int(int64_t plausible);
#define INT(...) an_int(ANY(__VA_ARGS__))
int32_t up_to(uint32_t largest);

// Never so large that a legal call would take long or allocate much.
int32_t a_count(int64_t plausible);
int32_t a_size(int64_t plausible);
int64_t an_offset(int64_t plausible);
#define OFFSET(...) an_offset(ANY(__VA_ARGS__))

bool flag(void);
bool mostly(bool usual);
float real(void);
const char *a_string(const char *plausible);

// Memory of exactly its stated size, so that a sanitizer sees any overrun. It lasts for the step.
wg_data some_data(size_t plausible_bytes, wg_element element);
wg_image an_image(int32_t width, int32_t height);
const wg_source *a_source(int32_t width, int32_t height);
void *step_memory(size_t bytes);
void free_step_memory(void);

// Lists. `length` gives that of the last one.
const float *floats(size_t plausible_length);
const void *ints(size_t plausible_length, uint32_t largest);
const wg_enum *enums(const wg_enum *plausible, size_t plausible_length);
const char *const *strings(const char *const *plausible, size_t plausible_length);
size_t length(void);

// --- Handles -------------------------------------------------------------------------------------

// From `count` slots of the side's pool; or null, stale, foreign, of another kind or made up.
uint64_t a_handle(kind of, unsigned first, unsigned count);
#define HANDLE(type) ((wg_##type){a_handle(KIND_##type, 0, POOL_SIZE)})
#define HANDLE_FROM(type, first, count) ((wg_##type){a_handle(KIND_##type, first, count)})

// The same, but often null.
uint64_t a_handle_or_null(kind of, unsigned first, unsigned count);
#define NULLABLE(type) ((wg_##type){a_handle_or_null(KIND_##type, 0, POOL_SIZE)})
#define NULLABLE_FROM(type, first, count) ((wg_##type){a_handle_or_null(KIND_##type, first, count)})

// For a delete call: the slot is the next to be filled.
uint64_t a_doomed_handle(kind of);
#define DOOMED(type) ((wg_##type){a_doomed_handle(KIND_##type)})

// Put a new handle in the pool, and delete the object that had its slot.
void keep_handle(kind of, uint64_t id);
void keep_handle_at(kind of, unsigned slot, uint64_t id);

// After a loss: every handle of the side is stale.
void retire_handles(side *self);

// Which slots hold what, so that plausible arguments suit each other.
enum {
    INDEX_BUFFERS = 0,  // two
    VERTEX_BUFFERS = 2, // two
    OTHER_BUFFERS = 4,  // four
    TEXTURES_FOR_EACH_TARGET = 2,
};

static const wg_enum texture_targets[] = {WG_TEXTURE_2D, WG_TEXTURE_CUBE_MAP, WG_TEXTURE_3D,
                                          WG_TEXTURE_2D_ARRAY};

typedef struct block_format {
    wg_enum name;
    int32_t block_bytes; // of 4 by 4 pixels
} block_format;

// Later calls that update a compressed image use the same one.
const block_format *choose_block_format(void);

// --- Shaders -------------------------------------------------------------------------------------

typedef struct shader_pair {
    const char *vertex;
    const char *fragment;
} shader_pair;

// One that links in the side's WebGL version.
const shader_pair *any_shader_pair(void);

// The names that the shaders share. Each sampler has the unit of its place in the list.
extern const char *const attribute_names[3];
extern const char *const sampler_names[6];
extern const char *const varying_names[2];

#endif
