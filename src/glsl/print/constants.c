// Literals that give back the very bits of a constant.

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "glsl/print/print.h"

enum {
    LITERAL_BYTES = 48
};

static void print_finite(printer *out, float value) {
    char digits[LITERAL_BYTES];
    snprintf(digits, sizeof digits, "%.*g", FLT_DIG, (double)value);
    if (strtof(digits, NULL) != value) {
        snprintf(digits, sizeof digits, "%.*g", FLT_DECIMAL_DIG, (double)value);
    }

    // The host's locale chooses the decimal point, which may take several bytes.
    const size_t whole = strspn(digits, "-0123456789");
    const char *rest = digits + whole + strcspn(digits + whole, "e0123456789");
    glsl_print(out->job, &out->code, "%.*s.%s%s", (int)whole, digits, is_digit(*rest) ? "" : "0",
               rest);
}

static void print_float(printer *out, scalar value) {
    // Version 100 has no infinity.
    if (isinf(value.f) && out->job->version == 100) value.f = value.f < 0 ? -FLT_MAX : FLT_MAX;

    if (isfinite(value.f)) {
        print_finite(out, value.f);
    } else {
        glsl_print(out->job, &out->code, "uintBitsToFloat(%#xu)", value.u);
    }
}

static void print_scalar(printer *out, type_kind kind, scalar value) {
    if (kind == TYPE_FLOAT) {
        print_float(out, value);
    } else if (kind == TYPE_BOOL) {
        put(out, value.u ? "true" : "false");
    } else if (kind == TYPE_UINT) {
        glsl_print(out->job, &out->code, "%uu", value.u);
    } else if (value.i == INT32_MIN) {
        put(out, "(-2147483647 - 1)");
    } else {
        glsl_print(out->job, &out->code, "%d", value.i);
    }
}

// One scalar fills a vector, but only the diagonal of a matrix.
static bool takes_one_scalar(const node *constant) {
    for (uint32_t index = 1; index < constant->type->scalars; index++) {
        if (constant->value[index].u != constant->value[0].u) return false;
    }
    return !is_matrix(constant->type) || constant->value[0].u == 0;
}

void print_constant(printer *out, const node *constant) {
    const type *of = constant->type;
    if (is_scalar(of)) {
        print_scalar(out, of->kind, constant->value[0]);
        return;
    }

    put(out, of->name);
    const uint32_t count = takes_one_scalar(constant) ? 1 : of->scalars;
    for (uint32_t index = 0; index < count; index++) {
        put(out, index ? ", " : "(");
        print_scalar(out, of->kind, constant->value[index]);
    }
    put(out, ")");
}
