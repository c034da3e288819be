#include "glsl/fold/elementary.h"

#include <float.h>
#include <stdint.h>

// Each series has reached the precision of a double by then, in the range that it gets.
enum {
    TERMS = 20,
    EXPONENT_PAST_FLOATS = 400
};

double round_down(double x) {
    if (!(magnitude(x) < 0x1p52)) return x; // whole already, infinite, or no number

    const double whole = (double)(int64_t)x;
    return whole > x ? whole - 1 : whole;
}

double power_of_two(double x) {
    if (x > EXPONENT_PAST_FLOATS) x = EXPONENT_PAST_FLOATS;
    if (x < -EXPONENT_PAST_FLOATS) x = -EXPONENT_PAST_FLOATS;

    const double whole = round_down(x + 0.5);
    double result = 1;
    for (int term = TERMS; term > 0; term--)
        result = 1 + result * (x - whole) * LN_2 / term;

    for (int step = 0; step < magnitude(whole); step++)
        result *= whole < 0 ? 0.5 : 2;
    return result;
}

// For x above 0.
double binary_logarithm(double x) {
    if (!(x > 0 && x <= DBL_MAX)) return x;

    int exponent = 0;
    for (; x > 1.5; exponent++)
        x /= 2;
    for (; x < 0.75; exponent--)
        x *= 2;

    // The logarithm is twice the inverse hyperbolic tangent of this.
    const double ratio = (x - 1) / (x + 1);
    double sum = 0;
    for (int term = TERMS; term >= 0; term--)
        sum = sum * ratio * ratio + 1.0 / (2 * term + 1);
    return exponent + 2 * ratio * sum / LN_2;
}

// For x of 0 or more.
double square_root(double x) {
    if (!(x > 0 && x <= DBL_MAX)) return x;

    const double estimate = power_of_two(binary_logarithm(x) / 2);
    return (estimate + x / estimate) / 2;
}

// The sine from `first_power` 1, and the cosine from 0.
static double wave(double x, int first_power) {
    x -= round_down(x / (2 * PI) + 0.5) * (2 * PI);
    if (magnitude(x) > 2 * PI) x = 0; // so far out that no digit of the angle is left

    double sum = 1;
    for (int power = first_power + 2 * TERMS; power > first_power; power -= 2)
        sum = 1 - sum * x * x / (power * (power - 1));
    return first_power ? x * sum : sum;
}

double sine(double x) {
    return wave(x, 1);
}

double cosine(double x) {
    return wave(x, 0);
}

// For a slope from -1 to 1. Halving the angle makes the series short.
static double arc_tangent(double slope) {
    const double half = slope / (1 + square_root(1 + slope * slope));
    double sum = 0;
    for (int term = TERMS; term >= 0; term--)
        sum = 1.0 / (2 * term + 1) - sum * half * half;
    return 2 * half * sum;
}

// For any point but the origin.
double angle_of(double y, double x) {
    const double half_turn = y < 0 ? -PI : PI;
    if (magnitude(y) > magnitude(x)) return half_turn / 2 - arc_tangent(x / y);
    return arc_tangent(y / x) + (x < 0 ? half_turn : 0);
}
