// A driver takes only constants as the initializers of globals. The others run as main starts.

#include "glsl/passes/passes.h"

void move_global_initializers(glsl_job *job) {
    node_list assignments = {0};
    for (node *declaration = job->globals->first; declaration; declaration = declaration->next) {
        node *initializer = declaration->first;
        if (!initializer || initializer->value) continue;

        declaration->first = NULL;
        node *variable = new_reference(job, declaration->symbol, declaration->line);
        list_add(&assignments, new_assignment(job, variable, initializer));
    }
    prepend_statements(job->main->body, &assignments);
}
