// A function that reaches its end returns a new variable, which the next pass sets to zero.

#include "glsl/passes/passes.h"

void add_missing_returns(glsl_job *job) {
    for (const function *each = job->functions; each; each = each->next) {
        node *last = last_child(each->body);
        if (each->result == VOID_TYPE || (last && last->kind == NODE_RETURN)) continue;

        symbol *result = new_variable(job, "result", AS_LOCAL, each->result, each->precision);
        node *value = new_reference(job, result, each->line);
        *(last ? &last->next : &each->body->first) = pair_of(
            new_declaration(job, result, NULL), new_statement(job, NODE_RETURN, each->line, value));
    }
}
