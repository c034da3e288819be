// A shader's uniforms and varyings, and the link rules that compare them. Drivers drop unused
// variables before they compare, and some let precisions differ.

#include <stdio.h>
#include <stdlib.h>

#include "glsl/packing.h"

typedef enum shared_as {
    VARYING,
    UNIFORM,
    UNIFORM_BLOCK
} shared_as;

typedef struct gate_variable {
    char *name;
    shared_as kind;
    bool is_used;
    uint64_t shape; // 0 if an array's size is unknown
    uint64_t precisions;
} gate_variable;

// --- Digests of types ----------------------------------------------------------------------------

// 0 stays 0, which means unknown.
static uint64_t mix(uint64_t digest, uint64_t value) {
    if (!digest || !value) return 0;

    digest = (digest ^ value) * UINT64_C(0x9e3779b97f4a7c15);
    return (digest ^ (digest >> 29)) | 1;
}

static uint64_t digest_of_name(const char *name) {
    uint64_t digest = 1;
    for (; *name; name++)
        digest = mix(digest, (uint64_t)*name << 1);
    return digest;
}

static uint64_t shape_of(const declaration *variable) {
    if (variable->array_size == UNKNOWN_SIZE) return 0;

    // mat2x2 is another name for mat2.
    char type[32];
    snprintf(type, sizeof type, "%s", variable->type->word->text);
    if (is_one_of(variable->type, "mat2x2 mat3x3 mat4x4")) type[4] = 0;

    return mix(variable->structure ? variable->structure->shape : digest_of_name(type),
               ((uint64_t)variable->array_size + 1) << 1);
}

// Samplers are left to the driver, which knows their default precisions.
static uint64_t precisions_of(const declaration *variable) {
    if (variable->structure) return variable->structure->precisions;
    return is_sampler(variable) ? 1 : ((uint64_t)variable->precision + 1) << 1;
}

static void digest_structure(declaration *structure) {
    structure->shape = structure->precisions = 1;
    for (const declaration *field = structure->fields; field; field = field->next) {
        const uint64_t named = mix(structure->shape, digest_of_name(field->name->word->text));
        structure->shape = mix(named, shape_of(field));
        structure->precisions = mix(structure->precisions, precisions_of(field));
    }
}

// --- One shader ----------------------------------------------------------------------------------

static int by_kind_and_name(const void *one, const void *other) {
    const gate_variable *a = one, *b = other;
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : strcmp(a->name, b->name);
}

static bool is_shared(const gate_job *job, const declaration *declared) {
    return declared->as == AS_UNIFORM || declared->as == AS_BLOCK ||
           declared->as == (is_vertex_shader(job) ? AS_OUTPUT : AS_INPUT);
}

static void list_variables(gate_job *job, gated_shader *shader) {
    size_t count = 0;
    for (declaration *declared = job->declarations; declared; declared = declared->next) {
        if (declared->as == AS_STRUCTURE) digest_structure(declared);
        count += is_shared(job, declared);
    }
    shader->variables = gate_allocate_result(job, count, sizeof(gate_variable));

    for (const declaration *declared = job->declarations; declared; declared = declared->next) {
        if (!is_shared(job, declared)) continue;

        // Blocks match by their own name, and std140 keeps them active even when unused.
        const bool is_block = declared->as == AS_BLOCK;
        const shared_as variable_kind = declared->as == AS_UNIFORM ? UNIFORM : VARYING;
        char *name =
            gate_copy_to_result(job, (is_block ? declared->type : declared->name)->word->text);
        shader->variables[shader->variable_count++] = (gate_variable){
            .name = name,
            .kind = is_block ? UNIFORM_BLOCK : variable_kind,
            .is_used = is_block || declared->is_used,
            .shape = shape_of(declared),
            .precisions = precisions_of(declared),
        };
    }
    qsort(shader->variables, count, sizeof(gate_variable), by_kind_and_name);
}

static void check_uniforms_fit(gate_job *job) {
    const limits *most = job->settings->limits;
    const int32_t rows =
        is_vertex_shader(job) ? most->vertex_uniform_vectors : most->fragment_uniform_vectors;

    const packing_list pieces = gate_list_pieces(job, AS_UNIFORM, rows);
    if (gate_pieces_fit(pieces.items, pieces.count, rows)) return;
    gate_refuse(job, 1, "the uniforms do not pack into %d vectors. Use fewer.", rows);
}

// A varying takes room only if the fragment shader reads it.
static void list_varying_pieces(gate_job *job, gated_shader *shader) {
    const packing_list pieces =
        gate_list_pieces(job, AS_INPUT, job->settings->limits->varying_vectors);
    if (!pieces.items) return;

    shader->varying_pieces = gate_allocate_result(job, pieces.count, sizeof(packing_piece));
    shader->varying_piece_count = pieces.count;
    memcpy(shader->varying_pieces, pieces.items, pieces.count * sizeof(packing_piece));
}

void gate_describe_interface(gate_job *job, gated_shader *shader) {
    check_uniforms_fit(job);
    list_variables(job, shader);
    if (!is_vertex_shader(job)) list_varying_pieces(job, shader);
}

void gate_free_interface(gated_shader *shader) {
    for (size_t index = 0; index < shader->variable_count; index++) {
        free(shader->variables[index].name);
    }
    free(shader->variables);
    free(shader->varying_pieces);
}

// --- Two shaders ---------------------------------------------------------------------------------

// What is wrong with a fragment shader's variable, or NULL.
static const char *mismatch(const gate_variable *read, const gate_variable *in_vertex) {
    if (!in_vertex) {
        return read->kind != VARYING || !read->is_used ? NULL
                                                       : "is not declared in the vertex shader";
    }
    if (read->shape && in_vertex->shape && read->shape != in_vertex->shape) {
        return "has a different type in each shader";
    }

    const bool both_use_uniform = read->kind != VARYING && read->is_used && in_vertex->is_used;
    if (both_use_uniform && read->precisions != in_vertex->precisions) {
        return "has a different precision in each shader";
    }
    return NULL;
}

bool gate_check_link(const gated_shader *vertex, const gated_shader *fragment, const limits *most,
                     char *log, size_t log_size) {
    static const char *const kind_names[] = {"varying", "uniform", "uniform block"};

    if (vertex->version != fragment->version) {
        snprintf(log, log_size, "The vertex shader has version %d and the fragment shader %d.",
                 vertex->version, fragment->version);
        return false;
    }

    for (size_t index = 0; index < fragment->variable_count; index++) {
        const gate_variable *read = &fragment->variables[index];
        const char *problem =
            mismatch(read, bsearch(read, vertex->variables, vertex->variable_count, sizeof *read,
                                   by_kind_and_name));
        if (!problem) continue;

        snprintf(log, log_size, "The %s '%.64s' %s.", kind_names[read->kind], read->name, problem);
        return false;
    }

    const int32_t rows = most->varying_vectors;
    if (gate_pieces_fit(fragment->varying_pieces, fragment->varying_piece_count, rows)) return true;

    snprintf(log, log_size, "The varyings do not pack into %d vectors. Use fewer.", rows);
    return false;
}
