// The built-in functions of whole vectors and matrices, for constant arguments.

#include "glsl/fold/elementary.h"
#include "glsl/fold/fold.h"

// A vector, or a matrix column by column. Unused components are 0.
typedef struct numbers {
    double at[16];
} numbers;

static numbers numbers_of(const node *constant) {
    numbers read = {{0}};
    for (unsigned index = 0; constant && index < constant->type->scalars; index++)
        read.at[index] = component_of(constant, index);
    return read;
}

static double dot(const numbers *a, const numbers *b) {
    double sum = 0;
    for (unsigned index = 0; index < 4; index++)
        sum += a->at[index] * b->at[index];
    return sum;
}

// a times one factor, plus b times another.
static numbers combined(const numbers *a, double of_a, const numbers *b, double of_b) {
    numbers sum = {{0}};
    for (unsigned index = 0; index < 4; index++)
        sum.at[index] = a->at[index] * of_a + b->at[index] * of_b;
    return sum;
}

static numbers refracted(const numbers *ray, const numbers *normal, double eta) {
    const double along = dot(normal, ray);
    const double k = 1 - eta * eta * (1 - along * along);
    return k < 0 ? (numbers){{0}} : combined(ray, eta, normal, -(eta * along + square_root(k)));
}

static double cofactor(const numbers *matrix, unsigned size, unsigned column, unsigned row);

static double determinant(const numbers *matrix, unsigned size) {
    double sum = size == 0;
    for (unsigned row = 0; row < size; row++)
        sum += matrix->at[row] * cofactor(matrix, size, 0, row);
    return sum;
}

static double cofactor(const numbers *matrix, unsigned size, unsigned column, unsigned row) {
    numbers minor = {{0}};
    unsigned count = 0;
    for (unsigned index = 0; index < size * size; index++) {
        if (index / size != column && index % size != row) minor.at[count++] = matrix->at[index];
    }
    return ((column + row) % 2 ? -1 : 1) * determinant(&minor, size - 1);
}

// One component of a function whose result is a matrix.
static double matrix_component(const node *call, const numbers *a, const numbers *b,
                               unsigned index) {
    const word *name = call->function->name;
    const unsigned rows = call->type->rows, column = index / rows, row = index % rows;
    if (is_spelled(name, "outerProduct")) return a->at[row] * b->at[column];
    if (is_spelled(name, "transpose")) return a->at[row * call->type->columns + column];

    // The inverse, which is undefined for a singular matrix. The transposed cofactors make it.
    const double whole = determinant(a, rows);
    return whole == 0 ? 0 : cofactor(a, rows, row, column) / whole; // NOLINT(*-swapped-arguments)
}

static bool evaluate(const node *call, numbers *result) {
    const word *name = call->function->name;
    const node *middle = second(call);
    const numbers a = numbers_of(call->first), b = numbers_of(middle);
    const numbers c = numbers_of(middle ? middle->next : NULL);
    const numbers difference = combined(&a, 1, &b, -1);

    if (is_matrix(call->type)) {
        for (unsigned index = 0; index < call->type->scalars; index++)
            result->at[index] = matrix_component(call, &a, &b, index);
    } else if (is_spelled(name, "determinant")) {
        result->at[0] = determinant(&a, call->first->type->rows);
    } else if (glsl_list_holds("length distance", name)) {
        result->at[0] = square_root(dot(&difference, &difference));
    } else if (is_spelled(name, "dot")) {
        result->at[0] = dot(&a, &b);
    } else if (is_spelled(name, "cross")) {
        for (unsigned index = 0; index < 3; index++) {
            const unsigned next = (index + 1) % 3, last = (index + 2) % 3;
            result->at[index] = a.at[next] * b.at[last] - a.at[last] * b.at[next];
        }
    } else if (is_spelled(name, "normalize")) {
        const double length = square_root(dot(&a, &a));
        *result = combined(&a, length == 0 ? 0 : 1 / length, &b, 0);
    } else if (is_spelled(name, "faceforward")) {
        *result = combined(&a, dot(&c, &b) < 0 ? 1 : -1, &b, 0);
    } else if (is_spelled(name, "reflect")) {
        *result = combined(&a, 1, &b, -2 * dot(&b, &a));
    } else if (is_spelled(name, "refract")) {
        *result = refracted(&a, &b, c.at[0]);
    } else if (is_spelled(name, "any")) {
        result->at[0] = dot(&a, &a) > 0;
    } else if (is_spelled(name, "all")) {
        result->at[0] = dot(&a, &a) == call->first->type->rows;
    } else {
        return false;
    }
    return true;
}

bool fold_geometry(const node *call, scalar *result) {
    numbers found = {{0}};
    if (!evaluate(call, &found)) return false;

    for (unsigned index = 0; index < call->type->scalars; index++)
        result[index] = to_scalar(call->type->kind, found.at[index]);
    return true;
}
