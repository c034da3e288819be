// Every function that is called has a body, none calls itself, and calls nest only so deep.

#include "glsl/rules/rules.h"

enum {
    UNDER_WAY = INT32_MAX // as a call_depth
};

typedef struct call_list {
    const node **items;
    size_t count, capacity;
} call_list;

typedef struct search {
    function *order, **order_end;
    int depth;
} search;

static void collect_call(glsl_job *job, node *at, void *context) {
    if (!calls_own_function(at)) return;

    call_list *calls = context;
    calls->items =
        glsl_grow(job, calls->items, &calls->capacity, calls->count + 1, sizeof(const node *));
    calls->items[calls->count++] = at;
}

static _Noreturn void refuse_depth(glsl_job *job, const node *call) {
    glsl_refuse(job, call->line, call->function->name->text,
                "calls are nested more than %d deep. Use fewer levels of functions.", MOST_NESTING);
}

static void check_callee(glsl_job *job, const node *call) {
    const function *called = call->function;
    if (!called->body) {
        glsl_refuse(job, call->line, called->name->text,
                    "the function is called, and has only a prototype. Give it a body.");
    }
    if (called->call_depth == UNDER_WAY) {
        glsl_refuse(job, call->line, called->name->text,
                    "Recursive function call: GLSL has no recursion. Use a loop.");
    }
}

// The calls are collected first, so that the depths of trees do not add up on the stack.
static void visit(glsl_job *job, search *under_way, function *caller) {
    call_list calls = {0};
    walk_tree(job, caller->body, collect_call, &calls);

    uint32_t deepest = 0;
    caller->call_depth = UNDER_WAY;
    for (size_t index = 0; index < calls.count; index++) {
        const node *call = calls.items[index];
        check_callee(job, call);

        if (++under_way->depth > MOST_NESTING) refuse_depth(job, call);
        if (!call->function->call_depth) visit(job, under_way, call->function);
        under_way->depth--;

        deepest = MAX_OF(deepest, call->function->call_depth);
        if (deepest >= MOST_NESTING) refuse_depth(job, call);
    }
    caller->call_depth = deepest + 1;
    glsl_release(job, calls.items);

    *under_way->order_end = caller;
    under_way->order_end = &caller->next_in_order;
}

void check_call_graph(glsl_job *job) {
    search under_way = {.order_end = &under_way.order};
    for (function *each = job->functions; each; each = each->next) {
        if (!each->call_depth) visit(job, &under_way, each);
    }

    job->functions = under_way.order;
    for (function *each = job->functions; each; each = each->next)
        each->next = each->next_in_order;
}
