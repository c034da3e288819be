// The link rules that compare two shaders. They hold for variables that main never needs, which a
// driver does not even see.

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "glsl/interface/digests.h"
#include "glsl/interface/interface.h"

// Each is a namespace.
typedef enum shared_as {
    VARYING,
    UNIFORM, // the members of blocks without an instance name too
    UNIFORM_BLOCK
} shared_as;

typedef struct shared_variable {
    const char *name;
    shared_as kind;
    type_digests digests;
    const char *block;         // of a member, else ""
    const char *interpolation; // of a varying, else ""
    bool is_per_sample;
    bool has_instance_name;
    bool is_used;
    bool is_invariant;
} shared_variable;

typedef struct link_facts {
    shared_variable *variables; // sorted
    size_t count;

    // gl_Position and gl_PointSize, or gl_FragCoord and gl_PointCoord.
    bool position_is_invariant, point_is_invariant;
} link_facts;

static int by_kind_and_name(const void *one, const void *other) {
    const shared_variable *a = one, *b = other;
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : strcmp(a->name, b->name);
}

// --- One shader ----------------------------------------------------------------------------------

static shared_variable *add_variable(glsl_job *job, link_facts *facts, const symbol *variable,
                                     shared_as kind, const char *name) {
    const decorations *decorated = &variable->decorations;
    shared_variable *added = &facts->variables[facts->count++];
    *added = (shared_variable){
        .name = glsl_keep(job, name),
        .kind = kind,
        .digests = digests_of(job, variable->type, variable->precision, decorated->is_row_major),
        .block = "",
        .interpolation =
            decorated->interpolation ? glsl_keep(job, decorated->interpolation->text) : "",
        .is_per_sample = decorated->sampling && is_spelled(decorated->sampling, "sample"),
        .has_instance_name = variable->name->length != 0,
        .is_used = variable->is_used || kind == UNIFORM_BLOCK, // std140 keeps a block active
        .is_invariant = decorated->is_invariant,
    };
    return added;
}

static void add_block(glsl_job *job, link_facts *facts, const symbol *instance) {
    const type *of = without_array(instance->type);
    const char *name = add_variable(job, facts, instance, UNIFORM_BLOCK, of->name)->name;
    if (instance->name->length) return;

    for (const symbol *member = of->definition->fields; member; member = member->next)
        add_variable(job, facts, member, UNIFORM, member->name->text)->block = name;
}

static bool is_invariant(const glsl_job *job, const char *in_vertex, const char *in_fragment) {
    const symbol *found = find_built_in(job, is_vertex_shader(job) ? in_vertex : in_fragment);
    return (found && found->decorations.is_invariant) ||
           (job->all_invariant && is_vertex_shader(job));
}

link_facts *gather_link_facts(glsl_job *job) {
    size_t most = 2; // for the clip and the cull distances
    for (const symbol *variable = job->interface; variable; variable = variable->next)
        most += 1 + (variable->name->length ? 0 : variable->type->length);

    link_facts *facts = glsl_allocate_kept(job, sizeof *facts);
    facts->variables = glsl_allocate_kept(job, most * sizeof *facts->variables);
    facts->position_is_invariant = is_invariant(job, "gl_Position", "gl_FragCoord");
    facts->point_is_invariant = is_invariant(job, "gl_PointSize", "gl_PointCoord");

    for (const symbol *variable = job->interface; variable; variable = variable->next) {
        if (is_block_instance(variable)) {
            add_block(job, facts, variable);
        } else if (variable->as != AS_ATTRIBUTE && variable->as != AS_OUTPUT) {
            const shared_as kind = variable->as == AS_UNIFORM ? UNIFORM : VARYING;
            add_variable(job, facts, variable, kind, variable->name->text);
        }
    }
    for (const symbol *variable = job->built_ins; variable; variable = variable->next) {
        if (is_distances(variable->name) && variable->is_used) {
            add_variable(job, facts, variable, VARYING, variable->name->text);
        }
    }
    qsort(facts->variables, facts->count, sizeof *facts->variables, by_kind_and_name);
    return facts;
}

// --- Two shaders ---------------------------------------------------------------------------------

// What is wrong with a fragment shader's variable, or NULL.
static const char *mismatch(const shared_variable *read, const shared_variable *in_vertex,
                            int version) {
    if (!in_vertex) {
        const bool is_missing = read->kind == VARYING && read->is_used;
        return is_missing ? "is not declared in the vertex shader" : NULL;
    }
    if (strcmp(read->block, in_vertex->block) != 0)
        return "is not in the same block in each shader";
    if (read->digests.shape != in_vertex->digests.shape)
        return "has a different type in each shader";

    if (read->kind == VARYING) {
        if (strcmp(read->interpolation, in_vertex->interpolation) != 0 ||
            read->is_per_sample != in_vertex->is_per_sample) {
            return "is interpolated differently in each shader";
        }
        const bool differs = version == 100 && read->is_invariant != in_vertex->is_invariant;
        return differs ? "is invariant in only one shader" : NULL;
    }

    if (read->has_instance_name != in_vertex->has_instance_name) {
        return "has an instance name in only one shader";
    }
    const bool differs = read->digests.precisions != in_vertex->digests.precisions;
    return differs && read->is_used && in_vertex->is_used
               ? "has a different precision in each shader"
               : NULL;
}

PRINTF_LIKE(3) static bool fail(char *log, size_t log_size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(log, log_size, format, arguments);
    va_end(arguments);
    return false;
}

static bool check_variables(const glsl_shader *vertex, const glsl_shader *fragment, char *log,
                            size_t log_size) {
    static const char *const KIND_NAMES[] = {"varying", "uniform", "uniform block"};
    const link_facts *written = vertex->link_facts, *read = fragment->link_facts;

    for (const shared_variable *each = read->variables; each < read->variables + read->count;
         each++) {
        const shared_variable *partner =
            bsearch(each, written->variables, written->count, sizeof *each, by_kind_and_name);
        const char *problem = mismatch(each, partner, vertex->version);
        if (problem) {
            return fail(log, log_size, "The %s '%.64s' %s.\n", KIND_NAMES[each->kind], each->name,
                        problem);
        }
    }

    if (read->position_is_invariant && !written->position_is_invariant) {
        return fail(log, log_size, "gl_FragCoord is invariant, and gl_Position is not.\n");
    }
    if (read->point_is_invariant && !written->point_is_invariant) {
        return fail(log, log_size, "gl_PointCoord is invariant, and gl_PointSize is not.\n");
    }
    return true;
}

static int64_t count_blocks(const glsl_shader *shader) {
    int64_t count = 0;
    for (const glsl_block *block = shader->blocks; block; block = block->next)
        count += block->size;
    return count;
}

bool glsl_check_link(const glsl_shader *vertex, const glsl_shader *fragment, const limits *most,
                     char *log, size_t log_size) {
    if (vertex->version != fragment->version) {
        return fail(log, log_size, "The vertex shader has version %d and the fragment shader %d.\n",
                    vertex->version, fragment->version);
    }
    if (!check_variables(vertex, fragment, log, log_size)) return false;

    const char *obstacle = vertex->link_obstacle ? vertex->link_obstacle : fragment->link_obstacle;
    if (obstacle) return fail(log, log_size, "%s\n", obstacle);

    return count_blocks(vertex) + count_blocks(fragment) <= most->combined_uniform_blocks ||
           fail(log, log_size,
                "The shaders have more than %d uniform blocks together. Use fewer.\n",
                most->combined_uniform_blocks);
}
