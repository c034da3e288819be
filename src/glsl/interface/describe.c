// Lists what a program can be asked about. Structures are listed field by field, and arrays of them
// element by element. The device's limits have bounded how many that makes.

#include "glsl/interface/interface.h"
#include "glsl/print/print.h"

// A variable, or a part of one.
typedef struct part {
    const char *name, *native;
    const type *type;
    bool is_row_major;
    uint64_t offset; // in its block
} part;

typedef struct lister {
    glsl_job *job;
    glsl_variable **end;
    const symbol *variable;
    bool in_block;
} lister;

static glsl_layout layout_of(const lister *to, part of) {
    if (!to->in_block) return (glsl_layout){-1, -1, -1, false};

    const type *element = without_array(of.type);
    const uint64_t stride = stride_in_array(to->job, element, of.is_row_major);
    return (glsl_layout){
        .offset = (int32_t)of.offset,
        .array_stride = element == of.type ? 0 : (int32_t)stride,
        .matrix_stride = is_matrix(element) ? VECTOR_BYTES : 0,
        .is_row_major = is_matrix(element) && of.is_row_major,
    };
}

static void list_basic(lister *to, part listed) {
    const symbol *variable = to->variable;
    const bool is_array = listed.type->kind == TYPE_ARRAY;

    glsl_variable *added = *to->end = glsl_allocate_kept(to->job, sizeof *added);
    to->end = &added->next;
    *added = (glsl_variable){
        .name = glsl_keep(to->job, listed.name),
        .native = glsl_keep(to->job, listed.native),
        .type = without_array(listed.type)->code,
        .size = is_array ? listed.type->length : 1,
        .is_array = is_array,
        .is_built_in = starts_with(listed.name, "gl_") || !listed.name[0],
        .is_active = variable->is_reached,
        .is_secondary = variable->decorations.is_secondary,
        .location = variable->decorations.location,
        .layout = layout_of(to, listed),
    };
}

static void list_part(lister *to, part listed);

// The members of a block without an instance name have no prefix.
static void list_fields(lister *to, part whole) {
    glsl_job *job = to->job;
    const char *dot = whole.name[0] ? "." : "";

    uint64_t offset = whole.offset;
    for (symbol *field = whole.type->definition->fields; field; field = field->next) {
        const bool is_row_major = whole.is_row_major || field->decorations.is_row_major;
        const extent taken =
            to->in_block ? extent_of(job, field->type, is_row_major) : (extent){0, 1};
        offset = aligned_to(offset, taken.alignment);

        const char *name = glsl_format(job, "%s%s%s", whole.name, dot, field->name->text);
        const char *native =
            glsl_format(job, "%s%s%s", whole.native, dot, native_name_of(job, field));
        list_part(to, (part){name, native, field->type, is_row_major, offset});
        offset += taken.bytes;
    }
}

static void list_part(lister *to, part listed) {
    const type *element = without_array(listed.type);
    if (!element->definition) {
        list_basic(to, listed);
        return;
    }
    if (element == listed.type) {
        list_fields(to, listed);
        return;
    }

    glsl_job *job = to->job;
    const uint64_t stride = to->in_block ? stride_in_array(job, element, listed.is_row_major) : 0;
    for (uint32_t index = 0; index < listed.type->length; index++) {
        list_fields(to, (part){glsl_format(job, "%s[%u]", listed.name, index),
                               glsl_format(job, "%s[%u]", listed.native, index), element,
                               listed.is_row_major, listed.offset + index * stride});
    }
}

static void list_variable(lister *to, symbol *variable) {
    to->variable = variable;
    list_part(to, (part){.name = variable->name->text,
                         .native = native_name_of(to->job, variable),
                         .type = variable->type});
}

static glsl_block *describe_block(glsl_job *job, const symbol *instance) {
    const type *of = without_array(instance->type);
    const char *native = native_name_of(job, of->definition);

    glsl_block *block = glsl_allocate_kept(job, sizeof *block);
    *block = (glsl_block){
        .name = glsl_keep(job, of->name),
        .native = glsl_keep(job, native),
        .size = of == instance->type ? 1 : instance->type->length,
        .is_array = of != instance->type,
        .is_active = instance->is_reached,
        .bytes = (uint32_t)extent_of(job, of, false).bytes,
    };

    const bool has_name = instance->name->length;
    lister members = {job, &block->members, instance, .in_block = true};
    list_fields(&members, (part){has_name ? of->name : "", has_name ? native : "", .type = of});
    return block;
}

// The lists of a compiled shader that are filled variable by variable.
typedef struct listers {
    lister attributes, varyings, uniforms, outputs;
} listers;

// NULL for a variable that is not listed.
static lister *lister_for(listers *all, const symbol *variable) {
    const bool is_vertex = is_vertex_shader(all->attributes.job);
    switch (variable->as) {
    case AS_ATTRIBUTE: return &all->attributes;
    case AS_VARYING_OUT: return &all->varyings;
    case AS_UNIFORM: return variable->is_reached ? &all->uniforms : NULL;
    case AS_OUTPUT: return variable->is_used ? &all->outputs : NULL;
    case AS_BUILT_IN_OUTPUT:
        if (!is_vertex) return NULL;
        return variable->is_used || is_spelled(variable->name, "gl_Position") ? &all->varyings
                                                                              : NULL;
    case AS_BUILT_IN_INPUT:
        if (!variable->is_reached) return NULL;
        if (is_spelled(variable->name, "gl_DepthRange")) return &all->uniforms;
        return glsl_list_holds("gl_VertexID gl_InstanceID", variable->name) ? &all->attributes
                                                                            : NULL;
    default: return NULL;
    }
}

void describe_interface(glsl_job *job, glsl_shader *shader) {
    listers all = {
        .attributes = {job, .end = &shader->attributes},
        .varyings = {job, .end = &shader->varyings},
        .uniforms = {job, .end = &shader->uniforms},
        .outputs = {job, .end = &shader->outputs},
    };
    glsl_block **blocks_end = &shader->blocks;

    symbol *const lists[] = {job->interface, job->built_ins};
    for (size_t index = 0; index < COUNT_OF(lists); index++) {
        for (symbol *variable = lists[index]; variable; variable = variable->next) {
            if (is_block_instance(variable)) {
                *blocks_end = describe_block(job, variable);
                blocks_end = &(*blocks_end)->next;
            } else if (lister_for(&all, variable)) {
                list_variable(lister_for(&all, variable), variable);
            }
        }
    }

    const symbol *draw_id = find_built_in(job, "gl_DrawID");
    shader->uses_draw_id = draw_id && draw_id->is_reached;
    shader->views = job->views;
    shader->uses_clip_mask = job->uses_clip_mask;
}
