// The sizes of gl_ClipDistance and gl_CullDistance. Unless a shader redeclares one, its constant
// indices give the size.

#include "glsl/rules/rules.h"

typedef struct sizing {
    symbol *variable;
    uint32_t length;
} sizing;

static void measure(glsl_job *job, node *at, void *context) {
    sizing *found = context;
    for (const node *child = at->first; child; child = child->next) {
        if (!names(child, found->variable)) continue;

        if (at->kind != NODE_INDEX || !second(at)->value) {
            glsl_refuse(job, child->line, found->variable->name->text,
                        "it takes only constant indices, unless it is redeclared with a size.");
        }
        found->length = MAX_OF(found->length, second(at)->value->u + 1);
    }
}

static void retype(glsl_job *job, node *at, void *variable) {
    (void)job;
    if (names(at, variable)) at->type = at->symbol->type;
}

static void size_by_indices(glsl_job *job, symbol *variable) {
    sizing found = {variable, 1};
    for (const function *each = job->functions; each; each = each->next)
        walk_tree(job, each->body, measure, &found);

    variable->type = array_type(job, variable->type->element, found.length);
    for (const function *each = job->functions; each; each = each->next)
        walk_tree(job, each->body, retype, variable);
}

void size_distances(glsl_job *job) {
    int64_t total = 0;

    for (symbol *each = job->built_ins; each; each = each->next) {
        if (!is_distances(each->name) || !each->is_used) continue;
        if (!each->is_redeclared) size_by_indices(job, each);

        total += each->type->length;
        if (total > MOST_DISTANCES) {
            glsl_refuse(job, each->line, each->name->text,
                        "there can be at most %d clip and cull distances together.",
                        MOST_DISTANCES);
        }
    }
}
