#include "batch.h"

#include <stdlib.h>
#include <string.h>

typedef struct reader {
    wg_context *gl;
    const uint32_t *at;
    const uint32_t *end;
    const wg_data *data;
    batch_answer *answer;
    const char **names; // the last list of names, owned
    bool broken;        // a read went wrong and gave zeros, so the call must not be made
} reader;

// --- Arguments -----------------------------------------------------------------------------------

static inline const uint32_t *take(reader *in, size_t count) {
    if (count > (size_t)(in->end - in->at)) {
        in->broken = true;
        return NULL;
    }

    const uint32_t *taken = in->at;
    in->at += count;
    return taken;
}

static inline uint32_t read_word(reader *in) {
    if (in->at != in->end) return *in->at++;
    in->broken = true;
    return 0;
}

static inline float read_float(reader *in) {
    const uint32_t word = read_word(in);
    float value;
    memcpy(&value, &word, sizeof value);
    return value;
}

static inline uint64_t read_wide(reader *in) {
    const uint64_t low = read_word(in);
    return low | (uint64_t)read_word(in) << 32;
}

static inline const void *read_list(reader *in, size_t *length) {
    *length = read_word(in);
    return take(in, *length);
}

static const char *read_text(reader *in, size_t *length) {
    *length = read_word(in);
    const char *text = (const char *)take(in, *length / sizeof(uint32_t) + 1);
    if (text && text[*length] != '\0') in->broken = true;
    return text;
}

static const char *read_name(reader *in) {
    size_t length;
    return read_text(in, &length);
}

static const char *const *read_names(reader *in, size_t *length) {
    *length = read_word(in);
    free(in->names);

    const bool could_fit = *length <= (size_t)(in->end - in->at);
    in->names = could_fit ? calloc(*length + 1, sizeof *in->names) : NULL;
    if (!in->names) {
        in->broken = true;
        return NULL;
    }

    for (size_t i = 0; i < *length; i++) {
        in->names[i] = read_name(in);
    }
    return in->names;
}

static wg_data read_data(reader *in) {
    return *in->data;
}

static wg_data read_slice(reader *in) {
    const uint64_t offset = read_wide(in);
    return wg_slice(*in->data, offset, read_word(in));
}

static wg_image read_image(reader *in) {
    wg_image image = {.pixels = in->data->pointer, .bytes = in->data->bytes};
    image.width = (wg_sizei)read_word(in);
    image.height = (wg_sizei)read_word(in);
    const uint32_t flags = read_word(in);
    image.flags = (flags & 1 ? WG_IMAGE_PREMULTIPLIED : 0) | (flags & 2 ? WG_IMAGE_BOTTOM_UP : 0) |
                  (flags & 4 ? WG_IMAGE_16_BITS : 0);
    return image;
}

// --- Results -------------------------------------------------------------------------------------

static inline void answer_value(batch_answer *answer, wg_value value) {
    answer->value = value;
}

static inline void answer_word(batch_answer *answer, uint32_t word) {
    answer->value.type = WG_VALUE_UINT;
    answer->value.u = word;
}

static inline void answer_wide(batch_answer *answer, uint64_t wide) {
    answer->value.type = WG_VALUE_UINT64;
    answer->value.u64 = wide;
}

static wg_value string_value(const char *string, size_t length) {
    const wg_value_type type = string ? WG_VALUE_STRING : WG_VALUE_NULL;
    return (wg_value){.type = type, .count = (uint32_t)length, .string = string};
}

static void answer_string(batch_answer *answer, const char *string) {
    answer->value = string_value(string, string ? strlen(string) : 0);
}

static void answer_strings(batch_answer *answer, const char *const *strings) {
    answer->value.type = strings ? ANSWER_STRINGS : WG_VALUE_NULL;
    answer->strings = strings;
}

static void answer_active_info(batch_answer *answer, wg_active_info info) {
    answer_string(answer, info.name);
    answer->active_size = info.size;
    answer->active_type = info.type;
}

static void answer_precision_format(batch_answer *answer, wg_precision_format format) {
    answer->value = (wg_value){
        .type = format.found ? WG_VALUE_INTS : WG_VALUE_NULL,
        .count = 3,
        .ints = {format.rangeMin, format.rangeMax, format.precision},
    };
}

// --- Calls whose C form has an output argument ---------------------------------------------------

static wg_value shader_source(wg_context *gl, wg_shader shader) {
    size_t length = 0;
    const char *source = wg_getShaderSource_length(gl, shader, &length);
    return string_value(source, length);
}

// The flags, in the order of FLAGS in lib/options.js, and the power preference.
static wg_value context_attributes(wg_context *gl) {
    wg_options given = wg_default_options();
    if (!wg_getContextAttributes(gl, &given)) return (wg_value){.type = WG_VALUE_NULL};

    const uint32_t flags = given.alpha | given.antialias << 1 | given.depth << 2 |
                           given.failIfMajorPerformanceCaveat << 3 | given.premultipliedAlpha << 4 |
                           given.preserveDrawingBuffer << 5 | given.stencil << 6;
    return (wg_value){.type = WG_VALUE_UINTS, .count = 2, .uints = {flags, given.powerPreference}};
}

// --- Calls whose C form has other types ----------------------------------------------------------

// A wrapper is kept for as long as its object is in use, so the answer is known.
static void collect_object(wg_context *gl, uint64_t id) {
    wg_collect(gl, id);
}

static int64_t context_bytes(wg_context *gl) {
    return (int64_t)wg_context_bytes(gl);
}

static int64_t memory_quota(wg_context *gl) {
    wg_options given = wg_default_options();
    wg_getContextAttributes(gl, &given);
    return given.memory_quota < INT64_MAX ? (int64_t)given.memory_quota : 0;
}

// --- The queue -----------------------------------------------------------------------------------

// Defines `decoders`, with one function for each row of lib/calls.js.
#include "calls.inc"

bool run_batch(wg_context *gl, const uint32_t *words, size_t count, const wg_data *data,
               batch_answer *answer) {
    reader in = {.gl = gl, .at = words, .end = words + count, .data = data, .answer = answer};
    while (in.at != in.end && !in.broken) {
        const uint32_t opcode = *in.at++;
        if (opcode < sizeof decoders / sizeof *decoders) {
            decoders[opcode](&in);
        } else {
            in.broken = true;
        }
    }

    if (in.names) free(in.names);
    return !in.broken;
}

void run_one_call(wg_context *gl, uint32_t opcode, const uint32_t *words, size_t count) {
    reader in = {.gl = gl, .at = words, .end = words + count};
    decoders[opcode](&in);
}
