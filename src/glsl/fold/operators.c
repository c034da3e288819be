// Operators and constructors on constants. Integers wrap round, and floats have 32 bits.

#include "glsl/fold/fold.h"

static scalar scalar_at(const node *constant, unsigned index) {
    return constant->value[constant->type->scalars == 1 ? 0 : index];
}

static double number_of(type_kind kind, scalar value) {
    if (kind == TYPE_FLOAT) return value.f;
    return kind == TYPE_INT ? (double)value.i : (double)value.u;
}

double component_of(const node *constant, unsigned index) {
    return number_of(constant->type->kind, scalar_at(constant, index));
}

scalar to_scalar(type_kind kind, double number) {
    if (kind == TYPE_FLOAT) return (scalar){.f = (float)number};
    if (kind == TYPE_BOOL) return (scalar){.u = number != 0};

    const bool fits = number >= INT32_MIN && number < (double)UINT32_MAX + 1;
    if (fits) return (scalar){.u = (uint32_t)(int64_t)number};
    return (scalar){.i = kind == TYPE_INT ? INT32_MIN : 0};
}

// --- Operators -----------------------------------------------------------------------------------

static uint32_t undefined(glsl_job *job, const node *operation, const char *cause, uint32_t value) {
    glsl_warn(job, operation->line, OPERATORS[operation->op].sign,
              "%s, so the result is undefined.", cause);
    return value;
}

static uint32_t divide(glsl_job *job, const node *operation, scalar left, scalar right) {
    const bool is_signed = operation->type->kind == TYPE_INT;
    const bool is_quotient = operation->op == OP_DIVIDE;
    if (right.u == 0) {
        const uint32_t largest = is_signed ? INT32_MAX : UINT32_MAX;
        return undefined(job, operation, "this divides by zero", is_quotient ? largest : 0);
    }
    if (!is_signed) return is_quotient ? left.u / right.u : left.u % right.u;

    if (is_quotient) return left.i == INT32_MIN && right.i == -1 ? INT32_MAX : left.i / right.i;
    if (left.i < 0 || right.i < 0) return undefined(job, operation, "an operand is negative", 0);
    return left.u % right.u;
}

static uint32_t shift(glsl_job *job, const node *operation, scalar left, scalar right) {
    if (right.u > 31) return undefined(job, operation, "this shifts by less than 0 or over 31", 0);
    if (operation->op == OP_SHIFT_LEFT) return left.u << right.u;

    const bool is_negative = operation->type->kind == TYPE_INT && left.i < 0;
    return is_negative ? ~(~left.u >> right.u) : left.u >> right.u;
}

// For bools too.
static uint32_t apply_to_bits(glsl_job *job, const node *operation, scalar left, scalar right) {
    switch (operation->op) {
    case OP_PLUS: return left.u + right.u;
    case OP_MINUS: return left.u - right.u;
    case OP_TIMES: return left.u * right.u;
    case OP_OR:
    case OP_BIT_OR: return left.u | right.u;
    case OP_XOR:
    case OP_BIT_XOR: return left.u ^ right.u;
    case OP_AND:
    case OP_BIT_AND: return left.u & right.u;
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT: return shift(job, operation, left, right);
    default: return divide(job, operation, left, right);
    }
}

static float apply_to_floats(operator_id op, float left, float right) {
    switch (op) {
    case OP_PLUS: return left + right;
    case OP_MINUS: return left - right;
    case OP_TIMES: return left * right;
    default: return left / right;
    }
}

static bool relation_holds(operator_id op, double left, double right) {
    switch (op) {
    case OP_LESS: return left < right;
    case OP_GREATER: return left > right;
    case OP_AT_MOST: return left <= right;
    default: return left >= right;
    }
}

static bool values_equal(const type *of, const scalar *left, const scalar *right) {
    if (of->kind == TYPE_STRUCT) {
        for (const symbol *field = of->definition->fields; field; field = field->next) {
            if (!values_equal(field->type, left + field->offset, right + field->offset))
                return false;
        }
        return true;
    }
    if (is_scalar(of)) return number_of(of->kind, *left) == number_of(of->kind, *right);

    const type *element = element_type(of);
    for (uint32_t offset = 0; offset < of->scalars; offset += element->scalars) {
        if (!values_equal(element, left + offset, right + offset)) return false;
    }
    return true;
}

// A vector is a row on the left, and a column on the right.
static void multiply_matrices(const node *left, const node *right, scalar *result) {
    const unsigned rows = is_matrix(left->type) ? left->type->rows : 1;
    const unsigned inner = right->type->rows;

    for (unsigned column = 0; column < right->type->columns; column++) {
        for (unsigned row = 0; row < rows; row++) {
            float sum = 0;
            for (unsigned index = 0; index < inner; index++)
                sum += left->value[index * rows + row].f * right->value[column * inner + index].f;
            result[column * rows + row].f = sum;
        }
    }
}

static scalar apply_unary(const node *operation, scalar operand) {
    if (operation->op == OP_NOT) return (scalar){.u = !operand.u};
    if (operation->op == OP_COMPLEMENT) return (scalar){.u = ~operand.u};
    if (operation->op == OP_PLUS) return operand;
    return operation->type->kind == TYPE_FLOAT ? (scalar){.f = -operand.f}
                                               : (scalar){.u = 0U - operand.u};
}

void fold_operator(glsl_job *job, const node *operation, scalar *result) {
    const node *left = operation->first;
    const node *right = left->next;
    const operator_class class = right ? OPERATORS[operation->op].class : NO_CLASS;

    if (class == EQUALITY) {
        glsl_spend(job, operation->line, left->type->scalars / 4);
        result->u =
            values_equal(left->type, left->value, right->value) == (operation->op == OP_EQUAL);
        return;
    }
    if (class == RELATION) {
        result->u = relation_holds(operation->op, component_of(left, 0), component_of(right, 0));
        return;
    }
    if (right && operation->op == OP_TIMES && !is_scalar(left->type) && !is_scalar(right->type) &&
        (is_matrix(left->type) || is_matrix(right->type))) {
        multiply_matrices(left, right, result);
        return;
    }

    for (unsigned index = 0; index < operation->type->scalars; index++) {
        const scalar one = scalar_at(left, index);
        if (!right) {
            result[index] = apply_unary(operation, one);
        } else if (operation->type->kind == TYPE_FLOAT) {
            result[index].f = apply_to_floats(operation->op, one.f, scalar_at(right, index).f);
        } else {
            result[index].u = apply_to_bits(job, operation, one, scalar_at(right, index));
        }
    }
}

// --- Constructors --------------------------------------------------------------------------------

// From one scalar, which fills the diagonal, or from a matrix, which the identity fills up.
static void construct_matrix(const type *made, const node *source, scalar *result) {
    const type *from = source->type;
    for (unsigned column = 0; column < made->columns; column++) {
        for (unsigned row = 0; row < made->rows; row++) {
            double value = column == row;
            if (is_scalar(from)) {
                value = column == row ? component_of(source, 0) : 0;
            } else if (column < from->columns && row < from->rows) {
                value = component_of(source, column * from->rows + row);
            }
            result[column * made->rows + row].f = (float)value;
        }
    }
}

void fold_constructor(const node *constructor, scalar *result) {
    const type *made = constructor->type;
    const node *first = constructor->first;
    if (is_matrix(made) && !first->next && !is_vector(first->type)) {
        construct_matrix(made, first, result);
        return;
    }

    uint32_t filled = 0;
    for (const node *argument = first; argument; argument = argument->next) {
        const bool converts = is_plain(made) && argument->type->kind != made->kind;
        const bool fills_all = !first->next && is_scalar(first->type);
        const uint32_t count = fills_all ? made->scalars : argument->type->scalars;

        for (uint32_t index = 0; index < count && filled < made->scalars; index++) {
            result[filled++] = converts ? to_scalar(made->kind, component_of(argument, index))
                                        : scalar_at(argument, index);
        }
    }
}
