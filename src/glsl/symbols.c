#include "glsl/tree.h"

symbol *new_symbol(glsl_job *job, word *name, symbol_class as, const type *of, int32_t line) {
    symbol *added = glsl_allocate(job, sizeof(symbol));
    added->name = name;
    added->as = as;
    added->type = of;
    added->line = line;
    added->decorations.location = NO_LOCATION;
    return added;
}

symbol *new_variable(glsl_job *job, const char *name, symbol_class as, const type *of,
                     precision level) {
    symbol *added = new_symbol(job, glsl_intern_name(job, name), as, of, job->main->line);
    added->precision = !takes_precision(of) ? NO_PRECISION : level ? level : HIGHP;
    added->is_reached = true;
    return added;
}

function *new_function(glsl_job *job, const char *name, const type *result, precision level) {
    function *added = glsl_allocate(job, sizeof(function));
    added->name = glsl_intern_name(job, name);
    added->result = result;
    added->precision = !takes_precision(result) ? NO_PRECISION : level ? level : HIGHP;
    added->line = job->main->line;
    added->is_reached = true;
    return added;
}

symbol *find_built_in(const glsl_job *job, const char *name) {
    const word *spelled = glsl_find_word(job, name, strlen(name));
    return spelled ? spelled->symbol : NULL;
}
