// Built-in functions of constant arguments: the choice among them, and those that work on bits.

#include "glsl/fold/elementary.h"
#include "glsl/fold/fold.h"

enum {
    HALF_SIGN = 0x8000,
    HALF_INFINITY = 0x7c00,
    HALF_NOT_A_NUMBER = 0x7fff,
    HALF_STEPS = 0x400 // between two powers of two
};

// The distance between neighbouring halves that have this exponent field.
static double half_step(uint32_t exponent) {
    return power_of_two(MAX_OF((int)exponent, 1) - 25);
}

// Rounds to the nearest, and a tie to the even.
static uint32_t to_half(scalar value) {
    const uint32_t sign = value.i < 0 ? HALF_SIGN : 0;
    if (__builtin_isnan(value.f)) return HALF_NOT_A_NUMBER;

    const double size = magnitude(value.f);
    if (size >= 0x1p16) return sign | HALF_INFINITY;

    uint32_t exponent = 1;
    while (size >= 2 * HALF_STEPS * half_step(exponent))
        exponent++;

    const double steps = size / half_step(exponent);
    uint32_t nearest = (uint32_t)(steps + 0.5);
    if (nearest - steps == 0.5) nearest &= ~1U;
    return sign | ((exponent - 1) * HALF_STEPS + nearest);
}

static scalar from_half(uint32_t half) {
    const uint32_t exponent = (half & HALF_INFINITY) / HALF_STEPS, fraction = half % HALF_STEPS;
    scalar value = {.f = (float)((fraction + (exponent ? HALF_STEPS : 0)) * half_step(exponent))};
    if ((half & HALF_INFINITY) == HALF_INFINITY) value.u = 0x7f800000 | fraction << 13;

    value.u |= (half & HALF_SIGN) << 16;
    return value;
}

static uint32_t pack(const word *name, scalar value) {
    if (is_spelled(name, "packHalf2x16")) return to_half(value);

    const bool is_signed = is_spelled(name, "packSnorm2x16");
    const double lowest = is_signed ? -1 : 0;
    const double within = value.f > 1 ? 1 : value.f >= lowest ? value.f : lowest;
    const int32_t steps = (int32_t)(magnitude(within) * (is_signed ? INT16_MAX : UINT16_MAX) + 0.5);
    return (uint16_t)(within < 0 ? -steps : steps);
}

static scalar unpack(const word *name, uint16_t bits) {
    if (is_spelled(name, "unpackHalf2x16")) return from_half(bits);
    if (is_spelled(name, "unpackUnorm2x16")) return (scalar){.f = (float)bits / UINT16_MAX};
    return (scalar){.f = (float)MAX_OF((int16_t)bits, -INT16_MAX) / INT16_MAX};
}

static bool fold_bits(const node *call, scalar *result) {
    const word *name = call->function->name;
    const scalar *given = call->first->value;

    if (strstr(name->text, "BitsTo")) {
        memcpy(result, given, call->type->scalars * sizeof *result);
    } else if (starts_with(name->text, "pack")) {
        result->u = pack(name, given[0]) | pack(name, given[1]) << 16;
    } else if (starts_with(name->text, "unpack")) {
        result[0] = unpack(name, (uint16_t)given->u);
        result[1] = unpack(name, (uint16_t)(given->u >> 16));
    } else {
        return false;
    }
    return true;
}

bool fold_built_in(glsl_job *job, const node *call, scalar *result) {
    return fold_by_component(job, call, result) || fold_geometry(call, result) ||
           fold_bits(call, result);
}
