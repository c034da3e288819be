// What each operation costs a driver's compiler. Adding two floats weighs 1. The other weights are
// what took llvmpipe as long, near its limit, and tests/glsl/careless.c holds them to that.

#include "glsl/rules/rules.h"

enum {
    DIVISION_WEIGHT = 42, // of integers
    LOOKUP_WEIGHT = 28,
    BRANCH_WEIGHT = 24,
    CASE_WEIGHT = 60,

    // For each scalar.
    UNIFORM_WEIGHT = 40,
    COMPARED_WEIGHT = 200, // of an array or a structure
    INDEXED_WEIGHT = 10,   // of a variable, for each index that is not constant
    TABLE_WEIGHT = 4,      // the same for a constant

    NESTED_INDEX_FACTOR = 5,
    MOST_TABLE_SCALARS = 1024 // a driver makes such a constant a uniform
};

// For each scalar of the first argument. Any other function weighs 1.
static const struct {
    const char *names;
    uint64_t weight;
} FUNCTION_WEIGHTS[] = {
    {"sin cos asin acos atan pow", 80},
    {"tan sinh cosh tanh asinh acosh atanh", 110},
    {"exp exp2 log log2", 35},
    {"inverse", 17},
    {"determinant smoothstep refract outerProduct", 13},
    {"normalize length distance reflect faceforward cross mod mix", 6},
    {"packHalf2x16 unpackHalf2x16 packSnorm2x16 packUnorm2x16 unpackSnorm2x16 unpackUnorm2x16", 8},
};

static uint64_t weight_of_built_in(const node *call) {
    const word *name = call->function->name;
    const uint64_t scalars = call->first->type->scalars;
    if (call->first->type->samplers) return LOOKUP_WEIGHT;
    if (starts_with(name->text, "webgl_")) return scalars * DIVISION_WEIGHT;

    for (size_t row = 0; row < COUNT_OF(FUNCTION_WEIGHTS); row++) {
        if (glsl_list_holds(FUNCTION_WEIGHTS[row].names, name)) {
            return MAX_OF(scalars, call->type->scalars) * FUNCTION_WEIGHTS[row].weight;
        }
    }
    return call->type->scalars;
}

// A driver renames scalars, vectors and matrices, and really copies what is larger.
static uint64_t weight_of_copy(const type *of) {
    return is_plain(of) ? 0 : of->scalars;
}

static uint64_t weight_of_own_call(const node *call) {
    uint64_t weight = 1 + weight_of_copy(call->type);
    for (const node *argument = call->first; argument; argument = argument->next)
        weight += weight_of_copy(argument->type);
    return weight;
}

// Once the loops round it are unrolled.
static bool is_foreseen(const node *at) {
    if (at->value) return true;
    if (at->kind == NODE_VARIABLE) return at->symbol->is_unrolled;
    if (at->has_effects || is_selection(at)) return false;

    for (const node *operand = at->first; operand; operand = operand->next) {
        if (!is_foreseen(operand)) return false;
    }
    return true;
}

// A driver that keeps arrays in registers chooses among all their elements.
static uint64_t weight_of_index(const node *at) {
    if (is_foreseen(second(at))) return 0;

    const symbol *variable = root_variable(at);
    const bool is_small_table = at->first->value && at->first->type->scalars <= MOST_TABLE_SCALARS;
    if (is_small_table || (variable && is_uniform(variable))) {
        return (uint64_t)MIN_OF(at->type->scalars, 16U) * UNIFORM_WEIGHT;
    }

    uint64_t scalars = at->first->type->scalars, factor = 1;
    for (const node *part = at->first; is_selection(part); part = part->first) {
        if (part->kind != NODE_INDEX || is_foreseen(second(part))) continue;

        scalars = part->first->type->scalars;
        factor *= NESTED_INDEX_FACTOR;
    }
    return scalars * factor * (at->first->value ? TABLE_WEIGHT : INDEXED_WEIGHT);
}

static uint64_t weight_of_binary(const node *at) {
    const type *left = at->first->type, *right = second(at)->type;
    if (!at->op) return weight_of_copy(left);
    if (!is_plain(left)) return (uint64_t)left->scalars * COMPARED_WEIGHT;
    if (OPERATORS[at->op].class == LOGIC && second(at)->has_effects) return BRANCH_WEIGHT;

    const bool is_algebraic = at->op == OP_TIMES && (is_matrix(left) || is_matrix(right)) &&
                              !is_scalar(left) && !is_scalar(right);
    return is_algebraic ? 3 * (uint64_t)at->type->scalars * right->rows
                        : MAX_OF(left->scalars, right->scalars);
}

uint64_t weight_of(const node *at) {
    switch (at->kind) {
    case NODE_INDEX: return weight_of_index(at);
    case NODE_CALL:
        return at->function->is_built_in ? weight_of_built_in(at) : weight_of_own_call(at);
    case NODE_UNARY:
    case NODE_POSTFIX: return at->type->scalars;
    case NODE_BINARY:
    case NODE_ASSIGNMENT: return weight_of_binary(at);
    case NODE_DECLARATION: return at->first ? weight_of_copy(at->symbol->type) : 0;
    case NODE_CASE: return CASE_WEIGHT;
    case NODE_CONDITIONAL:
    case NODE_IF:
    case NODE_SWITCH:
    case NODE_BREAK:
    case NODE_CONTINUE:
    case NODE_DISCARD: return BRANCH_WEIGHT;
    default: return 0;
    }
}
