// Blend state and colour masks, for each draw buffer.

#ifndef BLEND_STATE_H
#define BLEND_STATE_H

#include "shadow/fixed_function_state.h"

// One byte for each draw buffer, so that a question about all buffers is one compare.
typedef union per_buffer {
    uint64_t all;
    uint8_t at[DRAW_BUFFER_CAP];
} per_buffer;

typedef struct blend_factors {
    wg_enum src_rgb, dst_rgb, src_alpha, dst_alpha;
} blend_factors;

typedef struct blend_equations {
    wg_enum rgb, alpha;
} blend_equations;

// A uint8_t here has a bit for each draw buffer.
typedef struct blend_state {
    // How many buffers the indexed calls accept: none until OES_draw_buffers_indexed is enabled.
    uint32_t indexed_count;

    blend_factors factors[DRAW_BUFFER_CAP];
    blend_equations equations[DRAW_BUFFER_CAP];
    per_buffer factor_traits; // FACTOR_* bits, which the draw rules read
    per_buffer color_masks;   // red in bit 0, to alpha in bit 3
    uint8_t enabled;

    // An indexed call has set one buffer since the last plain call set them all.
    bool factors_diverge;
    bool equations_diverge;

    uint8_t suppressed; // enabled here but not in the driver: see prepare_draw_blend
    color4 color;
} blend_state;

enum {
    FACTOR_CONSTANT_COLOR = 1,
    FACTOR_CONSTANT_ALPHA = 2,
    FACTOR_SECOND_SOURCE = 4,
};

static inline per_buffer in_every_buffer(uint8_t byte) {
    return (per_buffer){.all = byte * UINT64_C(0x0101010101010101)};
}

// A bit for each buffer whose byte has any of `bits`, which are below 0x80.
static inline uint8_t buffers_with(per_buffer bytes, uint8_t bits) {
    // Adding 0x7f carries any low bit into a byte's top bit; the product gathers those eight bits.
    const uint64_t tops = ((bytes.all & in_every_buffer(bits).all) + in_every_buffer(0x7f).all) &
                          in_every_buffer(0x80).all;
    const bool is_little_endian = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    const uint64_t in_order = is_little_endian ? tops : __builtin_bswap64(tops);
    return (uint8_t)((in_order * UINT64_C(0x0002040810204081)) >> 56);
}

// The draw buffers that colorMask has not closed entirely.
static inline uint8_t unmasked_buffers(const blend_state *state) {
    return buffers_with(state->color_masks, 0xf);
}

#endif
