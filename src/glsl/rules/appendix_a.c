// The limits on loops and indices of GLSL ES 1.00, Appendix A, which WebGL makes binding.
// While a loop's body is checked, its index is marked.

#include "glsl/rules/rules.h"

#define IN_VERSION_100 "in version 100 "
#define OTHERWISE " Loop to a constant and break, or use version 300 es."

static symbol *check_start(glsl_job *job, const node *start) {
    const node *declaration = start->first;
    if (!declaration || declaration->kind != NODE_DECLARATION || declaration->next) {
        glsl_refuse(job, start->line, "for", IN_VERSION_100 "a loop declares exactly one index.");
    }

    symbol *index = declaration->symbol;
    if (!is_numeric(index->type) || !is_scalar(index->type) || index->as != AS_LOCAL) {
        glsl_refuse(job, index->line, index->name->text,
                    IN_VERSION_100 "a loop's index is an int or a float.");
    }
    if (!declaration->first || !declaration->first->value) {
        glsl_refuse(job, index->line, index->name->text,
                    IN_VERSION_100 "a loop's index starts at a constant expression.");
    }
    return index;
}

static void check_loop_condition(glsl_job *job, const node *condition, const symbol *index) {
    const operator_class class = OPERATORS[condition->op].class;
    const bool compares =
        condition->kind == NODE_BINARY && (class == RELATION || class == EQUALITY);
    if (!compares || !names(condition->first, index)) {
        glsl_refuse(job, condition->line, index->name->text,
                    IN_VERSION_100 "a loop's condition is its index, a comparison and a constant.");
    }
    if (!second(condition)->value) {
        glsl_refuse(job, condition->line, index->name->text,
                    "Loop index cannot be compared with non-constant expression." OTHERWISE);
    }
}

static void check_loop_step(glsl_job *job, const node *step, const symbol *index) {
    const bool adds_constant = step->kind == NODE_ASSIGNMENT && second(step)->value &&
                               (step->op == OP_PLUS || step->op == OP_MINUS);
    if ((adds_constant || is_step(step)) && names(step->first, index)) return;

    glsl_refuse(job, step->line, index->name->text,
                IN_VERSION_100 "a loop steps its index with ++ or --, or += or -= a constant.");
}

static void check_not_an_index(glsl_job *job, const node *target) {
    if (target->kind != NODE_VARIABLE || !target->symbol->is_marked) return;

    glsl_refuse(job, target->line, target->symbol->name->text,
                IN_VERSION_100 "a loop's body cannot change its index. Change a copy.");
}

static void check_writes(glsl_job *job, const node *at) {
    if (at->kind == NODE_ASSIGNMENT || is_step(at)) check_not_an_index(job, promised(at->first));
    if (at->kind != NODE_CALL) return;

    const symbol *parameter = at->function->parameters;
    for (const node *argument = at->first; argument; argument = argument->next) {
        if (is_passed_out(parameter)) check_not_an_index(job, argument);
        parameter = parameter->next;
    }
}

// The name of what keeps an index from being constant, or NULL. An index inside this one is checked
// in its own turn.
static const word *find_varying_part(const node *at) {
    if (at->value) return NULL;
    if (at->kind == NODE_VARIABLE) return at->symbol->is_marked ? NULL : at->symbol->name;
    if (calls_own_function(at)) return at->function->name;

    const word *found = NULL;
    for (const node *child = at->first; child && !found; child = child->next) {
        found = find_varying_part(child);
        if (at->kind == NODE_INDEX) break;
    }
    return found;
}

static void check_index(glsl_job *job, const node *at, bool leads_to_sampler) {
    const symbol *variable = root_variable(at);
    if (is_vertex_shader(job) && variable && is_uniform(variable) && !leads_to_sampler) return;

    const word *culprit = find_varying_part(second(at));
    if (!culprit) return;

    glsl_refuse(job, second(at)->line, "[]",
                "Index expression must be constant. In version 100 it takes only constants and "
                "loop indices, and '%.64s' is neither.",
                culprit->text);
}

static void check_tree(glsl_job *job, const node *at, bool leads_to_sampler);

static void check_loop(glsl_job *job, const node *loop) {
    if (!is(loop->keyword, "for")) {
        refuse_at(job, loop->keyword, IN_VERSION_100 "WebGL has only 'for' loops." OTHERWISE);
    }

    const loop_parts parts = parts_of(loop);
    symbol *index = check_start(job, parts.start);
    check_loop_condition(job, parts.condition, index);
    check_loop_step(job, parts.step, index);

    index->is_marked = true;
    check_tree(job, parts.body, false);
    index->is_marked = false;
}

static void check_tree(glsl_job *job, const node *at, bool leads_to_sampler) {
    if (is_loop(at)) {
        check_loop(job, at);
        return;
    }

    leads_to_sampler |= at->type && at->type->kind == TYPE_SAMPLER;
    for (const node *child = at->first; child; child = child->next)
        check_tree(job, child, leads_to_sampler && is_selection(at) && child == at->first);

    check_writes(job, at);
    if (at->kind == NODE_INDEX) check_index(job, at, leads_to_sampler);
}

void check_appendix_a(glsl_job *job) {
    if (job->version != 100) return;

    check_tree(job, job->globals, false);
    for (const function *each = job->functions; each; each = each->next)
        check_tree(job, each->body, false);
}
