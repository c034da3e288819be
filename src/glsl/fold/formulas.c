// The built-in functions that work on each component alone, for constant arguments.

#include <float.h>

#include "glsl/fold/elementary.h"
#include "glsl/fold/fold.h"

// Below this, sinh and its relatives equal their argument, and their formulas cancel to noise.
#define TINY 1e-5

static double exponential(double x) {
    return power_of_two(x / LN_2);
}

static double logarithm(double x) {
    return binary_logarithm(x) * LN_2;
}

static double sign_of(double x) {
    return (x > 0) - (x < 0);
}

static double clamped(double x, double lowest, double highest) {
    return x < lowest ? lowest : x > highest ? highest : x;
}

static double smooth(double t) {
    return t * t * (3 - 2 * t);
}

static double round_to_even(double x) {
    const double nearest = round_down(x + 0.5);
    const bool is_odd_tie = nearest - x == 0.5 && round_down(nearest / 2) != nearest / 2;
    return is_odd_tie ? nearest - 1 : nearest;
}

// The arguments are x, y and z. atan's second is 1 where it has none.
// clang-format off
#define FORMULAS(X) \
/*    name         is defined if          value */ \
    X(radians,     true,                  x * PI / 180) \
    X(degrees,     true,                  x * 180 / PI) \
    X(sin,         true,                  sine(x)) \
    X(cos,         true,                  cosine(x)) \
    X(tan,         true,                  sine(x) / cosine(x)) \
    X(asin,        magnitude(x) <= 1,     angle_of(x, square_root(1 - x * x))) \
    X(acos,        magnitude(x) <= 1,     angle_of(square_root(1 - x * x), x)) \
    X(atan,        x != 0 || y != 0,      angle_of(x, y)) \
    X(sinh,        true,                  magnitude(x) < TINY ? x : (exponential(x) - exponential(-x)) / 2) \
    X(cosh,        true,                  (exponential(x) + exponential(-x)) / 2) \
    X(tanh,        true,                  magnitude(x) < TINY ? x : 1 - 2 / (exponential(2 * x) + 1)) \
    X(asinh,       true,                  magnitude(x) < TINY ? x : sign_of(x) * logarithm(magnitude(x) + square_root(x * x + 1))) \
    X(acosh,       x >= 1,                logarithm(x + square_root(x * x - 1))) \
    X(atanh,       magnitude(x) < 1,      magnitude(x) < TINY ? x : logarithm((1 + x) / (1 - x)) / 2) \
    X(pow,         x > 0 || (x == 0 && y > 0), x == 0 ? 0 : power_of_two(y * binary_logarithm(x))) \
    X(exp,         true,                  exponential(x)) \
    X(log,         x > 0,                 logarithm(x)) \
    X(exp2,        true,                  power_of_two(x)) \
    X(log2,        x > 0,                 binary_logarithm(x)) \
    X(sqrt,        x >= 0,                square_root(x)) \
    X(inversesqrt, x > 0,                 1 / square_root(x)) \
    X(abs,         true,                  magnitude(x)) \
    X(sign,        true,                  sign_of(x)) \
    X(floor,       true,                  round_down(x)) \
    X(ceil,        true,                  -round_down(-x)) \
    X(trunc,       true,                  sign_of(x) * round_down(magnitude(x))) \
    X(round,       true,                  sign_of(x) * round_down(magnitude(x) + 0.5)) \
    X(roundEven,   true,                  round_to_even(x)) \
    X(fract,       true,                  x - round_down(x)) \
    X(mod,         true,                  x - (float)(y * round_down((float)(x / y)))) \
    X(min,         true,                  y < x ? y : x) \
    X(max,         true,                  x < y ? y : x) \
    X(clamp,       y <= z,                clamped(x, y, z)) \
    X(mix,         true,                  z == 0 ? x : z == 1 ? y : x * (1 - z) + y * z) \
    X(step,        true,                  y >= x) \
    X(smoothstep,  x < y,                 smooth(clamped((z - x) / (y - x), 0, 1))) \
    X(isnan,       true,                  __builtin_isnan(x)) \
    X(isinf,       true,                  magnitude(x) > FLT_MAX) \
    X(matrixCompMult,   true,             x * y) \
    X(lessThan,         true,             x < y) \
    X(lessThanEqual,    true,             x <= y) \
    X(greaterThan,      true,             x > y) \
    X(greaterThanEqual, true,             x >= y) \
    X(equal,            true,             x == y) \
    X(notEqual,         true,             x != y) \
    X(not,              true,             x == 0)
// clang-format on

typedef enum formula {
#define X(name, ...) FORMULA_##name,
    FORMULAS(X)
#undef X
    FORMULA_COUNT
} formula;

static const char NAMES[FORMULA_COUNT][sizeof "greaterThanEqual"] = {
#define X(name, ...) #name,
    FORMULAS(X)
#undef X
};

static bool evaluate(formula chosen, double x, double y, double z, double *result) {
    switch (chosen) {
#define X(name, is_defined, value)                                                                 \
    case FORMULA_##name: *result = (value); return is_defined;
        FORMULAS(X)
#undef X
    default: return false;
    }
}

bool fold_by_component(glsl_job *job, const node *call, scalar *result) {
    const word *name = call->function->name;
    formula chosen = 0;
    while (chosen < FORMULA_COUNT && !is_spelled(name, NAMES[chosen]))
        chosen++;
    if (chosen == FORMULA_COUNT) return false;

    for (unsigned index = 0; index < call->type->scalars; index++) {
        double arguments[3] = {0, 1, 0};
        size_t count = 0;
        for (const node *argument = call->first; argument; argument = argument->next)
            arguments[count++] = component_of(argument, index);

        double value;
        if (!evaluate(chosen, arguments[0], arguments[1], arguments[2], &value)) {
            glsl_warn(job, call->line, name->text, "the result is undefined for these arguments.");
            value = 0;
        }
        result[index] = to_scalar(call->type->kind, value);
    }
    return true;
}
