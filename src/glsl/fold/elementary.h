// The elementary functions, since the library does not link libm. They work in double, and are
// meant for arguments and results that are floats.

#ifndef ELEMENTARY_H
#define ELEMENTARY_H

#define PI 3.14159265358979323846
#define LN_2 0.69314718055994530942

static inline double magnitude(double x) {
    return x < 0 ? -x : x;
}

double round_down(double x);
double power_of_two(double x);
double binary_logarithm(double x);
double square_root(double x);
double sine(double x);
double cosine(double x);
double angle_of(double y, double x);

#endif
