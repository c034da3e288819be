// Bounds what a shader costs a driver's compiler. Drivers inline every call and unroll short loops,
// so a short source can be a huge program, and their time grows faster than its size.

#include "glsl/rules/rules.h"

enum {
    MOST_INLINED_NESTING = 512,
    MOST_LOOP_NESTING = 16,
    MOST_TOTAL_BYTES = 1 << 20,

    LOOP_WEIGHT = 560,
    INNER_LOOP_WEIGHT = 760,
    EARLY_RETURN_WEIGHT = 24,
    UNIFORM_SCALAR_WEIGHT = 36, // once for each that is read
    TABLE_DIVISOR = 800,        // of the square of the entries of all constant arrays
    CROWDING_DIVISOR = 1600     // of the square of a function's own scalars, which may all be live
};

// One function under way.
typedef struct scales {
    glsl_job *job;
    bool refuses; // past a limit
    function_load load;
    uint64_t own_scalars;
    uint64_t uniform_scalars; // of all functions so far
} scales;

typedef struct depths {
    uint32_t statements, loops;
} depths;

// A uniform is loaded once, however often it is named.
static void add_uniform_read(scales *on, const node *at) {
    symbol *variable = is_expression(at) && is_plain(at->type) ? root_variable(at) : NULL;
    if (!variable || !is_uniform(variable) || (at->first && is_plain(at->first->type))) return;

    const uint32_t added =
        MIN_OF(at->type->scalars, variable->type->scalars - variable->scalars_read);
    variable->scalars_read += added;
    on->uniform_scalars += added;
}

static void check_load(const scales *on, int32_t line) {
    if (!on->refuses) return;

    const function_load *load = &on->load;
    if (load->weight > MOST_WEIGHT) {
        glsl_refuse(on->job, line, "",
                    "the shader is too complex: with its calls inlined it weighs more than %d "
                    "operations. Use loops, and keep large tables in textures.",
                    MOST_WEIGHT);
    }
    if (load->bytes > MOST_TOTAL_BYTES) {
        glsl_refuse(on->job, line, "",
                    "the variables have more than %d bytes together. Keep large data in a texture.",
                    MOST_TOTAL_BYTES);
    }

    const bool in_loops = load->loop_nesting > MOST_LOOP_NESTING;
    if (in_loops || load->nesting > MOST_INLINED_NESTING) {
        glsl_refuse(
            on->job, line, "", "with its calls inlined, the shader nests %s more than %d deep.",
            in_loops ? "loops" : "statements", in_loops ? MOST_LOOP_NESTING : MOST_INLINED_NESTING);
    }
}

// The driver's time doubles with each level of loops.
static uint64_t weight_of_nest(uint32_t loops) {
    return UINT64_C(2) << MIN_OF(loops, (uint32_t)MOST_LOOP_NESTING);
}

static void add_node(scales *on, node *at, depths depth) {
    depth.loops += is_loop(at) && at->keyword;
    depth.statements += is_loop(at) || at->kind == NODE_IF || at->kind == NODE_SWITCH ||
                        at->kind == NODE_CONDITIONAL;

    function_load *load = &on->load;
    const uint64_t before = load->weight;
    symbol *index = at->unrolled_rounds ? parts_of(at).start->first->symbol : NULL;
    if (index) index->is_unrolled = index->writes == 1;
    for (node *child = at->first; child; child = child->next)
        add_node(on, child, depth);
    if (index) index->is_unrolled = false;

    load->weight += weight_of(at);
    add_uniform_read(on, at);

    if (index) load->weight = before + at->unrolled_rounds * (load->weight - before);
    if (is_loop(at) && !index) {
        load->weight +=
            (depth.loops > 1 ? INNER_LOOP_WEIGHT : LOOP_WEIGHT) + weight_of_nest(depth.loops);
    }
    if (at->kind == NODE_RETURN && depth.statements) load->weight += EARLY_RETURN_WEIGHT;
    if (at->kind == NODE_CONSTRUCTOR && at->value) load->table_entries += at->type->length;
    if (at->kind == NODE_DECLARATION && !is_uniform(at->symbol)) {
        load->bytes += (uint64_t)at->symbol->type->scalars * sizeof(scalar);
        on->own_scalars += is_plain(at->symbol->type) ? at->symbol->type->scalars : 0;
    }

    const function_load called = calls_own_function(at) ? at->function->load : (function_load){0};
    load->weight += called.weight;
    if (called.loop_nesting && depth.loops) {
        load->weight += weight_of_nest(depth.loops + called.loop_nesting);
    }
    load->bytes += called.bytes;
    load->table_entries = MIN_OF(load->table_entries + called.table_entries, (uint64_t)MOST_WEIGHT);
    load->nesting = MAX_OF(load->nesting, depth.statements + called.nesting);
    load->loop_nesting = MAX_OF(load->loop_nesting, depth.loops + called.loop_nesting);
    check_load(on, at->line);
}

// Callees come first, and main last.
static void weigh_functions(glsl_job *job, bool refuses) {
    scales on = {.job = job};
    for (function *each = job->functions; each; each = each->next) {
        on = (scales){job, refuses, .uniform_scalars = on.uniform_scalars};
        add_node(&on, each->body, (depths){0});
        if (each == job->main) {
            add_node(&on, job->globals, (depths){0});
            on.load.weight += on.uniform_scalars * UNIFORM_SCALAR_WEIGHT;
            on.load.weight += on.load.table_entries * on.load.table_entries / TABLE_DIVISOR;
        }

        on.load.weight += on.own_scalars * on.own_scalars / CROWDING_DIVISOR;
        check_load(&on, each->line);
        each->load = on.load;
    }
}

void check_weight(glsl_job *job) {
    weigh_functions(job, true);
}

static void forget_reads(glsl_job *job, node *at, void *context) {
    (void)job;
    (void)context;
    if (at->kind == NODE_VARIABLE) at->symbol->scalars_read = 0;
}

void weigh_again(glsl_job *job) {
    walk_shader(job, forget_reads, NULL);
    weigh_functions(job, false);
}

uint64_t weight_of_tree(glsl_job *job, node *root) {
    scales on = {.job = job};
    add_node(&on, root, (depths){0});
    return on.load.weight;
}
