#include "formats/convert.h"

#include <string.h>

#include "formats/premultiply.h"

enum {
    ALPHA_PLACE = 3
};

// --- Floats with a five-bit exponent: half floats, and the channels of R11F_G11F_B10F ------------

enum {
    HALF_MANTISSA_BITS = 10,
    HALF_SIGN = 1 << 15,
    SMALL_EXPONENT_BITS = 5,
    SMALL_INFINITE_EXPONENT = 31,
    FLOAT_MANTISSA_BITS = 23,
    EXPONENT_BIAS_GAP = (127 - 15) << FLOAT_MANTISSA_BITS,
    FLOAT_INFINITY = 0xff << FLOAT_MANTISSA_BITS,
};

typedef union float_bits {
    float number;
    uint32_t bits;
} float_bits;

static float from_small_float(uint32_t bits, unsigned mantissa_bits) {
    const uint32_t exponent = bits >> mantissa_bits;
    if (exponent == 0) return (float)bits * 0x1p-14F / (float)BIT(mantissa_bits);

    const uint32_t widened = (bits << (FLOAT_MANTISSA_BITS - mantissa_bits)) + EXPONENT_BIAS_GAP;
    const bool is_finite = exponent != SMALL_INFINITE_EXPONENT;
    return (float_bits){.bits = is_finite ? widened : widened | FLOAT_INFINITY}.number;
}

// There is no sign: a negative number becomes 0.
static uint32_t to_small_float(float number, unsigned mantissa_bits) {
    const uint32_t infinity = (uint32_t)SMALL_INFINITE_EXPONENT << mantissa_bits;
    if (__builtin_isnan(number)) return infinity | BIT(mantissa_bits - 1);
    if (number <= 0) return 0;
    if (number >= 0x1p16F) return infinity;
    if (number < 0x1p-14F) {
        const uint32_t half_steps = (uint32_t)(number * 0x1p15F * (float)BIT(mantissa_bits));
        return (half_steps + 1) / 2;
    }

    const unsigned dropped = FLOAT_MANTISSA_BITS - mantissa_bits;
    return ((float_bits){number}.bits - EXPONENT_BIAS_GAP + BIT(dropped - 1)) >> dropped;
}

// --- One channel ---------------------------------------------------------------------------------

static uint32_t largest_of(unsigned width) {
    return UINT32_MAX >> (32 - width);
}

// A double holds every 32-bit integer exactly, so opaque pixels come through unchanged.
static double decode(number_kind kind, unsigned width, uint32_t bits) {
    if (kind == NUMBER_UNSIGNED) return (double)bits / largest_of(width);
    if (kind == NUMBER_SIGNED) {
        const int64_t sign = BIT(width - 1);
        return (double)((bits ^ sign) - sign) / largest_of(width - 1);
    }

    if (width == 32) return (float_bits){.bits = bits}.number;
    if (width != 16) return from_small_float(bits, width - SMALL_EXPONENT_BITS);

    const float magnitude = from_small_float(bits & (HALF_SIGN - 1), HALF_MANTISSA_BITS);
    return bits & HALF_SIGN ? -magnitude : magnitude;
}

// The nearest integer from `lowest` to `highest`; `lowest` for NaN.
static int64_t round_into(double number, int64_t lowest, int64_t highest) {
    if (!(number > (double)lowest)) return lowest;
    if (number >= (double)highest) return highest;
    return (int64_t)(number < 0 ? number - 0.5 : number + 0.5);
}

static uint32_t encode(number_kind kind, unsigned width, double value) {
    if (kind != NUMBER_FLOAT) {
        const int64_t highest = largest_of(kind == NUMBER_SIGNED ? width - 1 : width);
        const int64_t lowest = kind == NUMBER_SIGNED ? -highest - 1 : 0;
        return (uint32_t)round_into(value * (double)highest, lowest, highest);
    }

    const float number = (float)value;
    if (width == 32) return (float_bits){number}.bits;
    if (width != 16) return to_small_float(number, width - SMALL_EXPONENT_BITS);

    const uint32_t sign = __builtin_signbit(number) ? HALF_SIGN : 0;
    return sign | to_small_float(sign ? -number : number, HALF_MANTISSA_BITS);
}

// --- One pixel of any form -----------------------------------------------------------------------

static uint32_t load(const uint8_t *from, unsigned bytes) {
    if (bytes == 1) return *from;
    if (bytes == 2) {
        uint16_t narrow;
        memcpy(&narrow, from, sizeof narrow);
        return narrow;
    }

    uint32_t wide;
    memcpy(&wide, from, sizeof wide);
    return wide;
}

static void store(uint8_t *to, unsigned bytes, uint32_t bits) {
    if (bytes == 1) {
        *to = (uint8_t)bits;
    } else if (bytes == 2) {
        memcpy(to, &(uint16_t){(uint16_t)bits}, sizeof(uint16_t));
    } else {
        memcpy(to, &bits, sizeof bits);
    }
}

static void read_pixel(const pixel_codec *codec, const uint8_t *from, double *color) {
    const pixel_type *type = codec->type;
    for (size_t index = 0; index < codec->channels->count; index++) {
        const unsigned width = type->packed ? type->bits[index] : 8U * type->bytes;
        const uint32_t word = load(type->packed ? from : from + index * type->bytes, type->bytes);
        const uint32_t bits = (word >> type->shifts[index]) & largest_of(width);
        color[codec->channels->places[index]] = decode(type->kind, width, bits);
    }
}

static void write_pixel(const pixel_codec *codec, const double *color, uint8_t *to) {
    const pixel_type *type = codec->type;
    uint32_t word = 0;
    for (size_t index = 0; index < codec->channels->count; index++) {
        const double value = color[codec->channels->places[index]];
        if (type->packed) {
            word |= encode(type->kind, type->bits[index], value) << type->shifts[index];
        } else {
            store(to + index * type->bytes, type->bytes,
                  encode(type->kind, 8U * type->bytes, value));
        }
    }

    if (type->packed) store(to, type->bytes, word);
}

static void convert_any(const conversion *how, const uint8_t *from, uint8_t *to, size_t count) {
    for (size_t pixel = 0; pixel < count; pixel++) {
        double color[4] = {0, 0, 0, 1};
        read_pixel(&how->from, from + pixel * how->from.bytes, color);

        const double alpha = color[ALPHA_PLACE];
        for (int place = 0; place < ALPHA_PLACE; place++) {
            if (how->alpha == ALPHA_MULTIPLY) color[place] *= alpha;
            if (how->alpha == ALPHA_DIVIDE && alpha != 0) color[place] /= alpha;
        }

        write_pixel(&how->to, color, to + pixel * how->to.bytes);
    }
}

// --- From RGBA8 to bytes, which is nearly every real conversion ----------------------------------

static uint8_t apply_alpha(alpha_step step, unsigned color, unsigned alpha) {
    if (step == ALPHA_MULTIPLY) return SCALE_DOWN(color * alpha);
    if (step == ALPHA_DIVIDE && alpha) return MIN_OF(255, (255 * color + alpha / 2) / alpha);
    return color;
}

static void convert_bytes(const conversion *how, const uint8_t *from, uint8_t *to, size_t count) {
    pixel_channels channels = *how->to.channels;
    const alpha_step step = how->alpha;

    // RGBA and BGRA are each their own inverse.
    for (unsigned index = 0; index < channels.count; index++)
        channels.places[index] = how->from.channels->places[channels.places[index]];

    for (size_t pixel = 0; pixel < count; pixel++, from += 4) {
        for (unsigned index = 0; index < channels.count; index++) {
            const unsigned place = channels.places[index];
            const uint8_t alpha = from[ALPHA_PLACE];
            *to++ = place == ALPHA_PLACE ? alpha : apply_alpha(step, from[place], alpha);
        }
    }
}

// The two may be the same memory.
static void swap_red_and_blue(const uint8_t *from, uint8_t *to, size_t count) {
    for (size_t at = 0; at < 4 * count; at += 4) {
        const uint8_t pixel[] = {from[at + 2], from[at + 1], from[at], from[at + 3]};
        memcpy(to + at, pixel, sizeof pixel);
    }
}

// Returns how many pixels it has converted, which may be none.
static size_t convert_in_bulk(const conversion *how, const uint8_t *from, uint8_t *to,
                              size_t count) {
    if (how->to.bytes != 4 || how->alpha == ALPHA_DIVIDE) return 0;

    const bool multiplies = how->alpha == ALPHA_MULTIPLY;
    const size_t done = multiplies ? premultiply_in_bulk(from, to, count, how->next_row) : count;
    if (how->from.channels->name == GL_BGRA) swap_red_and_blue(multiplies ? to : from, to, done);
    return done;
}

// --- Choosing the way ----------------------------------------------------------------------------

static pixel_codec codec_of(pixel_form form) {
    const pixel_channels *channels = pixel_channels_find(form.format);
    const pixel_type *type = pixel_type_find(form.type);
    return (pixel_codec){channels, type, bytes_per_pixel(channels, type)};
}

conversion conversion_between(pixel_form from, pixel_form to, alpha_step alpha) {
    conversion how = {codec_of(from), codec_of(to), alpha, 0};

    const pixel_channels *channels = how.from.channels;
    const bool has_color_and_alpha =
        channels->count > 1 && channels->places[channels->count - 1] == ALPHA_PLACE;
    if (!has_color_and_alpha) how.alpha = ALPHA_KEEP;
    return how;
}

bool conversion_is_copy(const conversion *how) {
    const pixel_type *from = how->from.type;
    const pixel_type *to = how->to.type;
    const bool same_type = from == to || (!from->packed && !to->packed && from->kind == to->kind &&
                                          from->bytes == to->bytes);

    return how->alpha == ALPHA_KEEP && same_type && how->from.bytes == how->to.bytes &&
           memcmp(how->from.channels->places, how->to.channels->places,
                  sizeof how->to.channels->places) == 0;
}

void convert_pixels(const conversion *how, const uint8_t *from, uint8_t *to, size_t count) {
    const bool from_rgba8 = how->from.type->name == WG_UNSIGNED_BYTE && how->from.bytes == 4;

    if (conversion_is_copy(how)) {
        memcpy(to, from, count * how->to.bytes);
    } else if (from_rgba8 && how->to.type == how->from.type) {
        const size_t done = convert_in_bulk(how, from, to, count);
        convert_bytes(how, from + 4 * done, to + 4 * done, count - done);
    } else {
        convert_any(how, from, to, count);
    }
}
