// Which types each operator takes, and what it gives. GLSL ES has no implicit conversions.

#include "glsl/typing/typing.h"

static void check_version_has(glsl_job *job, const token *at) {
    const operator_id op = at->word->op;
    const operator_class class = OPERATORS[op].class;
    if (job->version == 300 || (class != INTEGRAL && class != SHIFT && op != OP_COMPLEMENT)) return;

    refuse_at(job, at, "this operator needs '#version 300 es'.%s",
              op == OP_REMAINDER ? " For floats there is mod()." : "");
}

node *type_unary(glsl_job *job, const token *at, node_kind kind, node *operand) {
    const operator_id op = at->word->op;
    const type *of = operand->type;
    check_version_has(job, at);
    if (op >= OP_INCREMENT) check_writable(job, at->line, at->word->text, operand);

    const bool fits = op == OP_NOT          ? of == scalar_type(TYPE_BOOL)
                      : op == OP_COMPLEMENT ? is_integral(of)
                                            : is_numeric(of);
    if (!fits) {
        refuse_at(job, at, "wrong operand type: the operator does not take '%.64s'.%s", of->name,
                  op == OP_NOT && of->kind == TYPE_BOOL ? " Use not()." : "");
    }
    return settle_expression(job, at, new_operation(job, kind, op, of, operand));
}

// --- The result of each class of binary operator, or NULL ----------------------------------------

static const type *by_component(const type *left, const type *right) {
    if (left->kind != right->kind) return NULL;
    if (is_scalar(left)) return right;
    return is_scalar(right) || left == right ? left : NULL;
}

static const type *of_product(const type *left, const type *right) {
    const bool is_algebraic =
        (is_matrix(left) || is_matrix(right)) && !is_scalar(left) && !is_scalar(right);
    if (!is_algebraic || left->kind != right->kind) return by_component(left, right);

    if (element_count(left) != right->rows) return NULL;
    if (!is_matrix(left)) return vector_type(TYPE_FLOAT, right->columns);
    if (!is_matrix(right)) return vector_type(TYPE_FLOAT, left->rows);
    return matrix_type(right->columns, left->rows);
}

static const type *of_shift(const type *left, const type *right) {
    if (!is_integral(left) || !is_integral(right)) return NULL;
    return is_scalar(right) || right->rows == left->rows ? left : NULL;
}

// Whether "=" and "==" take a value of this type as a whole.
static bool is_whole_value(const glsl_job *job, const type *of) {
    if (of == VOID_TYPE || of->samplers || without_array(of)->kind == TYPE_BLOCK) return false;
    return job->version == 300 || !of->has_array;
}

static const type *result_type(const glsl_job *job, operator_id op, const type *left,
                               const type *right) {
    const type *truth = scalar_type(TYPE_BOOL);
    switch (OPERATORS[op].class) {
    case ARITHMETIC:
        if (!is_numeric(left)) return NULL;
        return op == OP_TIMES ? of_product(left, right) : by_component(left, right);
    case INTEGRAL: return is_integral(left) ? by_component(left, right) : NULL;
    case SHIFT: return of_shift(left, right);
    case RELATION: return left == right && is_numeric(left) && is_scalar(left) ? truth : NULL;
    case EQUALITY: return left == right && is_whole_value(job, left) ? truth : NULL;
    default: return left == right && left->kind == TYPE_BOOL && is_scalar(left) ? truth : NULL;
    }
}

// --- Binary operators ----------------------------------------------------------------------------

static const char *advice_on(glsl_job *job, const token *at, const type *left, const type *right) {
    const operator_class class = OPERATORS[at->word->op].class;
    if (left == right && left->has_array && job->version == 100) {
        return " Version 100 cannot assign or compare arrays, or structures with them.";
    }
    if (left == right && class == RELATION && is_vector(left)) {
        return " For vectors, use lessThan() and its like.";
    }
    if (at->word->op == OP_REMAINDER && left->kind == TYPE_FLOAT) return " For floats, use mod().";

    const bool converts_left = !at->word->assigns && right->kind > left->kind;
    return converts_left ? conversion_advice(job, left, right)
                         : conversion_advice(job, right, left);
}

static _Noreturn void refuse_operands(glsl_job *job, const token *at, const type *left,
                                      const type *right) {
    refuse_at(job, at, "wrong operand types: the operator does not take '%.64s' and '%.64s'.%s",
              left->name, right->name, advice_on(job, at, left, right));
}

node *type_binary(glsl_job *job, const token *at, node *left, node *right) {
    check_version_has(job, at);

    const type *result = result_type(job, at->word->op, left->type, right->type);
    if (!result) refuse_operands(job, at, left->type, right->type);

    node *operands = pair_of(left, right);
    return settle_expression(job, at,
                             new_operation(job, NODE_BINARY, at->word->op, result, operands));
}

void check_assignable(glsl_job *job, const token *at, const type *to, const type *from) {
    if (to != from) {
        refuse_at(job, at, "cannot convert from '%.64s' to '%.64s'.%s", from->name, to->name,
                  conversion_advice(job, from, to));
    }
    if (!is_whole_value(job, to)) refuse_operands(job, at, to, from);
}

node *type_assignment(glsl_job *job, const token *at, node *target, node *value) {
    const operator_id op = at->word->op;
    check_version_has(job, at);
    check_writable(job, at->line, at->word->text, target);

    if (op == OP_NONE) {
        check_assignable(job, at, target->type, value->type);
    } else if (result_type(job, op, target->type, value->type) != target->type) {
        refuse_operands(job, at, target->type, value->type);
    }

    node *operands = pair_of(target, value);
    return settle_expression(job, at,
                             new_operation(job, NODE_ASSIGNMENT, op, target->type, operands));
}

// --- ?: and the comma ----------------------------------------------------------------------------

// WebGL 2, "Disallowed variants of GLSL ES 3.00 operators".
static bool webgl_forbids(const glsl_job *job, const type *of) {
    return is_webgl2(job) && (of == VOID_TYPE || of->has_array);
}

static bool is_block(const type *of) {
    return without_array(of)->kind == TYPE_BLOCK;
}

node *type_conditional(glsl_job *job, const token *at, node *condition, node *one, node *other) {
    const type *of = one->type;
    if (of != other->type) {
        glsl_refuse(job, at->line, "?:", "the two values differ in type: '%.64s' and '%.64s'.%s",
                    of->name, other->type->name, conversion_advice(job, other->type, of));
    }

    // GLSL ES 1.00, section 5.7, lists all the operators of structures and arrays.
    const bool is_compound = of->kind >= TYPE_STRUCT;
    if (webgl_forbids(job, of) || of->samplers || is_block(of) ||
        (job->version == 100 && is_compound)) {
        glsl_refuse(job, at->line, "?:", "WebGL forbids ?: on '%.64s'. Use if and else.", of->name);
    }

    node *operands = siblings(condition, one, other, NULL);
    return settle_expression(job, at,
                             new_expression(job, NODE_CONDITIONAL, of, at->line, operands));
}

node *type_comma(glsl_job *job, const token *at, node *left, node *right) {
    const bool left_fits = !webgl_forbids(job, left->type) && !is_block(left->type);
    const bool right_fits =
        !webgl_forbids(job, right->type) && !is_block(right->type) && !right->type->samplers;
    if (!left_fits || !right_fits) {
        refuse_at(job, at, "WebGL forbids the comma operator on '%.64s'. Use two statements.",
                  (left_fits ? right : left)->type->name);
    }

    node *built = new_expression(job, NODE_COMMA, right->type, at->line, pair_of(left, right));
    built->precision = right->precision;
    return settle_expression(job, at, built);
}
