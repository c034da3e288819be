// Numbers, enums, strings, data and lists for the arguments of calls.

#include "table.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

// What OpenGL ES 3.1, 3.2 and Mesa's extensions accept somewhere, and WebGL nowhere.
static const wg_enum native_enums[] = {
    0x000a /* LINES_ADJACENCY */,
    0x000e /* PATCHES */,
    0x1004 /* TEXTURE_BORDER_COLOR */,
    0x140c /* FIXED */,
    0x80e1 /* BGRA */,
    0x812d /* CLAMP_TO_BORDER */,
    0x8c2a /* TEXTURE_BUFFER */,
    0x8c36 /* SAMPLE_SHADING */,
    0x8c87 /* PRIMITIVES_GENERATED */,
    0x8d69 /* PRIMITIVE_RESTART_FIXED_INDEX */,
    0x8dd9 /* GEOMETRY_SHADER */,
    0x8e42 /* TEXTURE_SWIZZLE_R */,
    0x9009 /* TEXTURE_CUBE_MAP_ARRAY */,
    0x90d2 /* SHADER_STORAGE_BUFFER */,
    0x9100 /* TEXTURE_2D_MULTISAMPLE */,
    0x9294 /* MULTIPLY */,
};

static struct {
    void *blocks[16];
    size_t count;
    size_t last_length;
} memory;

// --- Scalars -------------------------------------------------------------------------------------

static wg_enum wild_enum(wg_enum plausible) {
    switch (below(6)) {
    case 0: return ANY_IN(native_enums);
    case 1: return (wg_enum)ANY(0, UINT32_MAX);
    case 2: return plausible + (wg_enum)ANY(0x100, 0x10000); // equal once truncated
    case 3: return plausible + (wg_enum)ANY(-2, -1, 1, 2, 16);
    default: return constants[below(constant_count)].value;
    }
}

wg_enum an_enum(int64_t plausible) {
    const wg_enum value = goes_wild() ? wild_enum(plausible) : (wg_enum)plausible;
    const char *name = constant_name(value);
    name ? note_argument("%s", name) : note_argument("%#x", value);
    return value;
}

static int64_t noted(int64_t value) {
    note_argument("%" PRId64, value);
    return value;
}

int32_t an_int(int64_t plausible) {
    if (!goes_wild()) return (int32_t)noted(plausible);
    return (int32_t)noted(
        ANY(-1, -3, 3, 4, 7, 8, 15, 16, 63, 64, 72, 255, 256, 65536, INT32_MAX, INT32_MIN));
}

int32_t up_to(uint32_t largest) {
    return an_int(below(largest + 1));
}

int32_t a_count(int64_t plausible) {
    return (int32_t)noted(goes_wild() ? ANY(0, -1, INT32_MIN, 7, 65, 100) : plausible);
}

int32_t a_size(int64_t plausible) {
    return (int32_t)noted(goes_wild() ? ANY(0, -1, 1, 3, 5, 33, 65537, INT32_MAX, INT32_MIN)
                                      : plausible);
}

int64_t an_offset(int64_t plausible) {
    if (!goes_wild()) return noted(plausible);
    return noted(ANY(-1, -256, 1, 2, 6, 4096, 70000, 1LL << 31, 1LL << 32, INT64_MAX, INT64_MIN));
}

bool flag(void) {
    return noted(one_in(2));
}

bool mostly(bool usual) {
    return noted(one_in(8) != usual);
}

static float any_float(void) {
    static const float plausible[] = {0, 0.25F, 0.5F, 1, 1, 2, -1};
    static const float extreme[] = {NAN, INFINITY, -INFINITY, 3e38F, -3e38F, 1e-40F, -0.0F};
    return goes_wild() ? ANY_IN(extreme) : ANY_IN(plausible);
}

float real(void) {
    const float value = any_float();
    note_argument("%g", value);
    return value;
}

const char *a_string(const char *plausible) {
    static char very_long[1100];
    static const char *const odd[] = {NULL,    "",     "gl_Position", "webgl_x", "f1[",    "f4[99]",
                                      "f4[1]", "%s%n", "caf\xc3\xa9", "a$b",     very_long};
    memset(very_long, 'x', sizeof very_long - 1);

    const char *text = goes_wild() ? ANY_IN(odd) : plausible;
    text ? note_argument("\"%.*s\"", (int)strcspn(text, "\n") % 40, text) : note_argument("NULL");
    return text;
}

// --- Memory --------------------------------------------------------------------------------------

void *step_memory(size_t bytes) {
    void *block = memory.count < COUNT_OF(memory.blocks) ? calloc(1, bytes + !bytes) : NULL;
    if (!block) fail_walk("The walk has no memory for an argument.");

    return memory.blocks[memory.count++] = block;
}

void free_step_memory(void) {
    while (memory.count) {
        free(memory.blocks[--memory.count]);
    }
}

// Zeros and small words make indices that lie inside the vertex buffers.
static void *filled_memory(size_t bytes) {
    uint8_t *block = step_memory(bytes);
    const bool noise = one_in(4);
    for (size_t at = 0; at < bytes; at++) {
        block[at] = noise ? random_bits() : at % 4 ? 0 : below(6);
    }
    return block;
}

static size_t a_length(size_t plausible) {
    return goes_wild() ? (size_t)ANY(0, 1, plausible / 2, plausible - !!plausible, plausible + 1)
                       : plausible;
}

wg_data some_data(size_t plausible_bytes, wg_element element) {
    if (goes_wild() && one_in(3)) return note_argument("null"), WG_NULL(wg_data);

    const size_t bytes = a_length(plausible_bytes);
    if (goes_wild()) element = below(WG_ELEMENT_DATA_VIEW + 3);
    const wg_data data = wg_typed(filled_memory(bytes), bytes, element);
    note_argument("%zu bytes of element %u", bytes, element);
    if (!goes_wild()) return data;

    const uint64_t offset = ANY(0, 1, 4, bytes, -1);
    const uint64_t elements = ANY(0, 1, 16, bytes, -1);
    note(" sliced by %" PRIu64 " and %" PRIu64, offset, elements);
    return wg_slice(data, offset, elements);
}

wg_image an_image(int32_t width, int32_t height) {
    const wg_data data = some_data(4 * (size_t)width * height, WG_ELEMENT_UNTYPED);
    wg_image image = {.pixels = data.pointer, .bytes = data.bytes};
    image.width = a_size(width);
    image.height = a_size(height);
    image.flags = up_to(WG_IMAGE_PREMULTIPLIED);
    return image;
}

const wg_source *a_source(int32_t width, int32_t height) {
    wg_source *source = step_memory(sizeof *source);
    if (one_in(2)) {
        const bool is_own = flag();
        *source = (wg_source){WG_SOURCE_CANVAS, .canvas = (is_own ? walk.side : walk.other)->gl};
        return source;
    }

    const wg_image image = an_image(width + 2, height + 1);
    *source = (wg_source){.pixels = image.pixels, .bytes = image.bytes, .height = image.height};
    source->flags =
        up_to(WG_IMAGE_PREMULTIPLIED | WG_IMAGE_BGRA | WG_IMAGE_BOTTOM_UP | WG_IMAGE_16_BITS);
    source->x = up_to(2);
    source->width = a_size(width);
    source->row_bytes = an_offset(INT64_C(4) * (width + 2));
    return source;
}

// --- Lists ---------------------------------------------------------------------------------------

static void *a_list(size_t plausible_length, size_t element_bytes) {
    memory.last_length = a_length(plausible_length);
    return !memory.last_length && one_in(2) ? NULL
                                            : step_memory(memory.last_length * element_bytes);
}

size_t length(void) {
    note_argument("length %zu", memory.last_length);
    return memory.last_length;
}

const float *floats(size_t plausible_length) {
    float *list = a_list(plausible_length, sizeof *list);
    for (size_t at = 0; list && at < memory.last_length; at++) {
        list[at] = any_float();
    }
    note_argument("floats");
    return list;
}

const void *ints(size_t plausible_length, uint32_t largest) {
    int32_t *list = a_list(plausible_length, sizeof *list);
    for (size_t at = 0; list && at < memory.last_length; at++) {
        list[at] = a_count(below(largest + 1));
    }
    return list;
}

const wg_enum *enums(const wg_enum *plausible, size_t plausible_length) {
    wg_enum *list = a_list(plausible_length, sizeof *list);
    for (size_t at = 0; list && at < memory.last_length; at++) {
        list[at] = an_enum(at < plausible_length ? plausible[at] : WG_NONE);
    }
    return list;
}

const char *const *strings(const char *const *plausible, size_t plausible_length) {
    const char **list = a_list(plausible_length, sizeof *list);
    for (size_t at = 0; list && at < memory.last_length; at++) {
        list[at] = a_string(plausible[at < plausible_length ? at : 0]);
    }
    return list;
}
