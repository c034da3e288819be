// Clamps each index that is not known to be in range. Known are constants, the indices of plain
// counting loops, and sums and products of those.

#include "glsl/passes/passes.h"

enum {
    MOST_KNOWN = (1 << 14) - 1 // the sum of two still fits a mediump int
};

typedef struct range {
    int64_t lowest, highest;
} range;

static const range UNKNOWN = {INT32_MIN, INT32_MAX};

static bool is_known(range of) {
    return of.lowest >= -MOST_KNOWN && of.highest <= MOST_KNOWN;
}

static range combine(operator_id op, range left, range right) {
    if (!is_known(left) || !is_known(right)) return UNKNOWN;

    if (op == OP_PLUS) return (range){left.lowest + right.lowest, left.highest + right.highest};
    if (op == OP_MINUS) return (range){left.lowest - right.highest, left.highest - right.lowest};
    if (op != OP_TIMES || left.lowest < 0 || right.lowest < 0) return UNKNOWN;
    return (range){left.lowest * right.lowest, left.highest * right.highest};
}

// Only of an int: a uint wraps round below zero.
static range range_of(const node *at) {
    if (at->type != scalar_type(TYPE_INT)) return UNKNOWN;
    if (at->value) return (range){at->value->i, at->value->i};

    if (at->kind == NODE_BINARY) return combine(at->op, range_of(at->first), range_of(second(at)));
    if (at->kind != NODE_VARIABLE || !at->symbol->is_bounded) return UNKNOWN;
    return (range){at->symbol->lowest, at->symbol->highest};
}

// What a loop's step adds to its operand, or 0 if that is not known.
static int64_t stride_of(const node *step) {
    if (is_step(step)) return step->op == OP_INCREMENT ? 1 : -1;
    if (step->kind != NODE_ASSIGNMENT || !second(step)->value) return 0;

    const range added = range_of(second(step));
    if (!is_known(added)) return 0;
    return step->op == OP_PLUS ? added.lowest : step->op == OP_MINUS ? -added.lowest : 0;
}

// Gives the index of a counting loop the bounds that hold in its body. NULL for another loop.
static symbol *bound_index(loop_parts loop) {
    const node *start = loop.start->first;
    if (!start || start->kind != NODE_DECLARATION || !start->first) return NULL;

    symbol *index = start->symbol;
    const int64_t stride = stride_of(loop.step);
    if (!stride || index->writes != 1 || !names(loop.step->first, index)) return NULL;
    if (loop.condition->kind != NODE_BINARY || !names(loop.condition->first, index)) return NULL;

    // The limit may not depend on the index, which has no bounds yet.
    const range from = range_of(start->first), to = range_of(second(loop.condition));
    if (!is_known(from) || !is_known(to)) return NULL;

    const operator_id op = loop.condition->op;
    if (stride > 0 && (op == OP_LESS || op == OP_AT_MOST)) {
        index->lowest = (int32_t)from.lowest;
        index->highest = (int32_t)to.highest - (op == OP_LESS);
    } else if (stride < 0 && (op == OP_GREATER || op == OP_AT_LEAST)) {
        index->lowest = (int32_t)to.lowest + (op == OP_GREATER);
        index->highest = (int32_t)from.highest;
    } else {
        return NULL;
    }
    return index->lowest <= index->highest ? index : NULL;
}

static void clamp_index(glsl_job *job, const node *whole, node *index) {
    const int32_t last = (int32_t)(element_count(whole->type) - 1);
    const range known = range_of(index);
    if (is_known(known) && known.lowest >= 0 && known.highest <= last) return;

    const type_kind kind = index->type->kind;
    node *arguments = siblings(detach_node(job, index), new_integer(job, kind, index->line, 0),
                               new_integer(job, kind, index->line, last), NULL);
    replace_node(index, new_native_call(job, "clamp", index->type, arguments));
}

// Dropping dead code can leave a constant that the source did not have, and that is out of range.
static void clamp_constant(glsl_job *job, const node *whole, node *index) {
    const uint32_t last = element_count(whole->type) - 1;
    const bool is_negative = index->type->kind == TYPE_INT && index->value->i < 0;
    const uint32_t clamped = is_negative ? 0 : MIN_OF(index->value->u, last);
    replace_node(index, new_integer(job, TYPE_INT, index->line, (int32_t)clamped));
}

static void clamp_within(glsl_job *job, node *at) {
    symbol *index = at->kind == NODE_FOR ? bound_index(parts_of(at)) : NULL;
    for (node *child = at->first; child; child = child->next) {
        if (index) index->is_bounded = !child->next; // the body comes last
        clamp_within(job, child);
    }
    if (index) index->is_bounded = false;
    if (at->kind != NODE_INDEX) return;

    if (!second(at)->value) {
        clamp_index(job, at->first, second(at));
    } else if (second(at)->value->u >= element_count(promised(at->first)->type)) {
        clamp_constant(job, at->first, second(at));
    }
}

void clamp_indices(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next)
        clamp_within(job, each->body);
}
