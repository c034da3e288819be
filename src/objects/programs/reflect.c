// Reads all that WebGL can ask about a linked program from the driver, once, with OpenGL ES 3.0's
// calls alone.

#include "context/context.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "objects/programs/link.h"
#include "objects/programs/names.h"

// A uniform location's id is the serial of its link, then the index of its slot.
enum {
    SLOT_INDEX_BITS = 24
};

typedef struct reader {
    const wg_context *gl;
    program_link *link;
    reflection *found;
    GLuint native;
    char *name; // the native name of whatever is being read
    GLsizei name_size;
    uint32_t draw_id_index; // among the driver's uniforms, or INVALID_INDEX
    bool rejected;
} reader;

// Each step returns false to stop: after this, or without memory.
#define reject(in, ...) ((in)->rejected = link_set_log((in)->link, __VA_ARGS__), false)

static uint32_t program_integer(const reader *in, GLenum pname) {
    GLint value = 0;
    glGetProgramiv(in->native, pname, &value);
    return (uint32_t)MAX_OF(value, 0);
}

// Never NULL for a count of 0, so that NULL always means a lack of memory.
static void *allocate(size_t count, size_t size) {
    return calloc(MAX_OF(count, 1), size);
}

static bool allocate_name(reader *in) {
    static const GLenum lengths[] = {
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
        GL_ACTIVE_UNIFORM_MAX_LENGTH,
        GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH,
        GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH,
    };

    size_t longest = 0;
    for (size_t index = 0; index < COUNT_OF(lengths); index++) {
        const size_t length = program_integer(in, lengths[index]);
        longest = MAX_OF(longest, length);
    }

    const gated_shader *fragment = &in->link->stages[STAGE_FRAGMENT]->gated;
    for (size_t index = 0; index < fragment->output_count; index++) {
        longest = MAX_OF(longest, strlen(fragment->outputs[index].name));
    }

    in->name_size = (GLsizei)(longest + sizeof "[4294967295]");
    in->name = calloc((size_t)in->name_size, 1);
    return in->name != NULL;
}

// Replaces the end of the native name, from `base_length` on, with a subscript.
static void set_subscript(reader *in, size_t base_length, uint32_t element) {
    (void)snprintf(in->name + base_length, in->name_size - base_length, "[%u]", element);
}

// The length of a name without a last "[0]".
static size_t base_length_of(const char *name) {
    const size_t length = strlen(name);
    return length > 3 && strcmp(name + length - 3, "[0]") == 0 ? length - 3 : length;
}

// An array's name stands for its first element.
static bool index_name(name_table *table, const char *name, uint32_t value) {
    return name_table_set(table, name, strlen(name), value) &&
           name_table_set(table, name, base_length_of(name), value);
}

// Adds the variable that the driver has just described. NULL to stop.
static variable *add_variable(reader *in, variable_list *list, GLint size, GLenum type) {
    variable *added = &list->items[list->count++];
    added->name = gate_to_user_names(in->name);
    added->type = variable_type_of(type);
    added->size = (uint32_t)MAX_OF(size, 1);
    if (!added->name || !index_name(&list->indices, added->name, list->count - 1)) return NULL;

    if (added->type) return added;
    (void)reject(in, "%.200s has type %#x, which WebGL lacks.\n", added->name, type);
    return NULL;
}

// --- Attributes ----------------------------------------------------------------------------------

static bool claim_locations(reader *in, const variable *attribute) {
    program_interface *interface = &in->found->interface;
    const uint32_t first = (uint32_t)attribute->location;
    const uint32_t end = first + attribute->type->columns * attribute->size;

    if (end > (uint32_t)in->gl->limits.vertex_attributes) {
        return reject(in, "Attribute %.200s does not fit below MAX_VERTEX_ATTRIBS, %d.\n",
                      attribute->name, in->gl->limits.vertex_attributes);
    }

    for (uint32_t location = first; location < end; location++) {
        // GLSL ES 1.00 allows aliasing, and WebGL does not.
        if (interface->attributes & BIT(location)) {
            return reject(in, "Attribute %.200s shares location %u with another. Bind it apart.\n",
                          attribute->name, location);
        }

        interface->attributes |= BIT(location);
        interface->attribute_types = with_type_at(interface->attribute_types, location,
                                                  (base_type)attribute->type->component);
    }
    return true;
}

static bool read_attributes(reader *in) {
    variable_list *list = &in->found->attributes;
    const uint32_t count = program_integer(in, GL_ACTIVE_ATTRIBUTES);
    list->items = allocate(count, sizeof *list->items);
    if (!list->items) return false;

    for (uint32_t index = 0; index < count; index++) {
        GLint size = 0;
        GLenum type = 0;
        glGetActiveAttrib(in->native, index, in->name_size, NULL, &size, &type, in->name);

        variable *attribute = add_variable(in, list, size, type);
        if (!attribute) return false;

        const bool built_in = starts_with(in->name, "gl_");
        attribute->location = built_in ? -1 : glGetAttribLocation(in->native, in->name);
        if (attribute->location >= 0 && !claim_locations(in, attribute)) return false;
    }
    return true;
}

// --- Uniforms ------------------------------------------------------------------------------------

static void read_layout(const reader *in, GLuint native_index, variable *uniform) {
    // Outside a block, the other fields are fixed.
    GLint *layout = uniform->layout;
    layout[LAYOUT_BLOCK] = layout[LAYOUT_OFFSET] = -1;
    layout[LAYOUT_ARRAY_STRIDE] = layout[LAYOUT_MATRIX_STRIDE] = -1;
    for (unsigned field = 0; field < LAYOUT_COUNT; field++) {
        glGetActiveUniformsiv(in->native, 1, &native_index, GL_UNIFORM_BLOCK_INDEX + field,
                              &layout[field]);
        if (layout[LAYOUT_BLOCK] < 0) return;
    }
}

static bool reserve_slots(location_table *table, size_t *capacity, size_t added) {
    if (table->count + added <= *capacity) return true;
    if (table->count + added > BIT(SLOT_INDEX_BITS)) return false;

    *capacity = 2 * (table->count + added);
    uniform_slot *slots = realloc(table->slots, *capacity * sizeof *slots);
    if (slots) table->slots = slots;
    return slots != NULL;
}

// OpenGL ES 3.0 does not promise that an array's locations are consecutive, so ask for each.
static void add_slots(reader *in, variable *uniform) {
    location_table *table = &in->found->locations;
    const size_t base_length = base_length_of(in->name);

    uniform->first_slot = (uint32_t)table->count;
    uniform->slot_count = uniform->size;
    for (uint32_t element = 0; element < uniform->size; element++) {
        if (uniform->is_array) set_subscript(in, base_length, element);
        table->slots[table->count++] = (uniform_slot){
            .native = glGetUniformLocation(in->native, in->name),
            .setters = setters_for(uniform->type),
            .remaining = uniform->size - element,
            .uniform = (uint32_t)(uniform - in->found->uniforms.items),
        };
    }
}

static bool read_uniforms(reader *in) {
    static atomic_uint_fast64_t last_serial;

    reflection *found = in->found;
    const uint32_t count = program_integer(in, GL_ACTIVE_UNIFORMS);
    found->uniforms.items = allocate(count, sizeof *found->uniforms.items);
    if (!found->uniforms.items) return false;

    found->locations.first_id = (uint64_t)(atomic_fetch_add(&last_serial, 1) + 1)
                                << SLOT_INDEX_BITS;
    found->interface.draw_id_location = -1;

    size_t slot_capacity = 0;
    for (uint32_t index = 0; index < count; index++) {
        GLint size = 0;
        GLenum type = 0;
        glGetActiveUniform(in->native, index, in->name_size, NULL, &size, &type, in->name);
        if (strcmp(in->name, GATE_DRAW_ID_NAME) == 0) {
            found->interface.draw_id_location = glGetUniformLocation(in->native, in->name);
            in->draw_id_index = index;
            continue;
        }

        variable *uniform = add_variable(in, &found->uniforms, size, type);
        if (!uniform) return false;

        uniform->is_array = uniform->size > 1 || in->name[base_length_of(in->name)] != '\0';
        read_layout(in, index, uniform);
        if (uniform->layout[LAYOUT_BLOCK] >= 0 || starts_with(in->name, "gl_")) continue;

        if (!reserve_slots(&found->locations, &slot_capacity, uniform->size)) return false;
        add_slots(in, uniform);
    }
    return true;
}

static bool list_samplers(reader *in) {
    const variable_list *uniforms = &in->found->uniforms;
    program_interface *interface = &in->found->interface;

    size_t count = 0;
    for (uint32_t index = 0; index < uniforms->count; index++) {
        const variable *uniform = &uniforms->items[index];
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): add_variable refuses a missing type
        if (uniform->type->component == COMPONENT_SAMPLER) count += uniform->size;
    }

    interface->samplers = allocate(count, sizeof *interface->samplers);
    if (!interface->samplers) return false;

    for (uint32_t index = 0; index < uniforms->count; index++) {
        variable *uniform = &uniforms->items[index];
        if (uniform->type->component != COMPONENT_SAMPLER) continue;

        uniform->first_sampler = interface->sampler_count;
        for (uint32_t element = 0; element < uniform->size; element++) {
            interface->samplers[interface->sampler_count++] = (program_sampler){
                .name = uniform->name,
                .slot = uniform->type->slot,
                .kind = uniform->type->sample,
            };
        }
    }
    return true;
}

// --- Uniform blocks ------------------------------------------------------------------------------

static uint32_t block_integer(const reader *in, uint32_t index, GLenum pname) {
    GLint value = 0;
    glGetActiveUniformBlockiv(in->native, index, pname, &value);
    return (uint32_t)MAX_OF(value, 0);
}

// The driver's indices count the uniform that stands for gl_DrawID, and the page's do not.
static bool read_members(reader *in, uint32_t index, block_details *block) {
    block->member_count = block_integer(in, index, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS);
    block->members = allocate(block->member_count, sizeof *block->members);
    if (!block->members) return false;

    glGetActiveUniformBlockiv(in->native, index, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES,
                              (GLint *)block->members);
    for (uint32_t member = 0; member < block->member_count; member++) {
        if (block->members[member] > in->draw_id_index) block->members[member]--;
    }
    return true;
}

static bool read_blocks(reader *in) {
    reflection *found = in->found;
    const uint32_t count = program_integer(in, GL_ACTIVE_UNIFORM_BLOCKS);
    found->blocks = allocate(count, sizeof *found->blocks);
    found->interface.blocks = allocate(count, sizeof *found->interface.blocks);
    if (!found->blocks || !found->interface.blocks) return false;

    found->interface.block_count = count;
    for (uint32_t index = 0; index < count; index++) {
        block_details *block = &found->blocks[index];
        glGetActiveUniformBlockName(in->native, index, in->name_size, NULL, in->name);
        block->name = gate_to_user_names(in->name);
        if (!block->name || !index_name(&found->block_indices, block->name, index)) return false;
        if (!read_members(in, index, block)) return false;

        block->used_by[STAGE_VERTEX] =
            block_integer(in, index, GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER);
        block->used_by[STAGE_FRAGMENT] =
            block_integer(in, index, GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER);
        found->interface.blocks[index] = (program_block){
            .name = block->name,
            .bytes = block_integer(in, index, GL_UNIFORM_BLOCK_DATA_SIZE),
        };
    }
    return true;
}

// --- Varyings and outputs ------------------------------------------------------------------------

static bool read_varyings(reader *in) {
    variable_list *list = &in->found->varyings;
    program_interface *interface = &in->found->interface;
    const uint32_t count = program_integer(in, GL_TRANSFORM_FEEDBACK_VARYINGS);
    list->items = allocate(count, sizeof *list->items);
    if (!list->items) return false;

    for (uint32_t index = 0; index < count; index++) {
        GLsizei size = 0;
        GLenum type = 0;
        glGetTransformFeedbackVarying(in->native, index, in->name_size, NULL, &size, &type,
                                      in->name);

        const variable *varying = add_variable(in, list, size, type);
        if (!varying) return false;

        // transformFeedbackVaryings has kept separate varyings within FEEDBACK_BINDING_CAP.
        const uint32_t binding = in->link->feedback_mode == WG_SEPARATE_ATTRIBS ? index : 0;
        const uint32_t components = varying->type->columns * varying->type->rows * varying->size;
        interface->feedback_strides[binding] += components * sizeof(float);
        interface->feedback_buffer_count = binding + 1;
    }
    return true;
}

// Records the output, or the element of one, whose native name is in `name`.
static bool add_output(reader *in, base_type type, GLint location) {
    program_interface *interface = &in->found->interface;
    if (location >= in->gl->limits.draw_buffers) {
        return reject(in, "An output has location %d, and MAX_DRAW_BUFFERS is %d.\n", location,
                      in->gl->limits.draw_buffers);
    }

    if (has(in->gl, WITH(WEBGL_blend_func_extended)) &&
        glGetFragDataIndexEXT(in->native, in->name) == 1) {
        interface->secondary_outputs |= BIT(location);
    } else {
        interface->outputs |= BIT(location);
        interface->output_types = with_type_at(interface->output_types, location, type);
    }

    char *name = gate_to_user_names(in->name);
    const bool added =
        name && name_table_set(&in->found->output_locations, name, strlen(name), location);
    free(name);
    return added;
}

// OpenGL ES 3.0 cannot list outputs. The gate names them, and an array ends at the first element
// that the driver cannot locate.
static bool read_outputs(reader *in) {
    const gated_shader *fragment = &in->link->stages[STAGE_FRAGMENT]->gated;
    in->found->interface.outputs = fragment->color_outputs;
    in->found->interface.secondary_outputs = fragment->secondary_color_outputs;

    for (size_t index = 0; index < fragment->output_count; index++) {
        const gate_output *output = &fragment->outputs[index];
        const size_t length = strlen(output->name);
        memcpy(in->name, output->name, length + 1);

        for (uint32_t next_element = 0; next_element <= DRAW_BUFFER_CAP; next_element++) {
            const GLint location = glGetFragDataLocation(in->native, in->name);
            if (location < 0) break;
            if (!add_output(in, output->type, location)) return false;
            if (!output->is_array) break;

            set_subscript(in, length, next_element);
        }
    }
    return true;
}

reflect_result reflect(const wg_context *gl, program_link *link) {
    reader in = {
        .gl = gl,
        .link = link,
        .found = &link->found,
        .native = link->native,
        .draw_id_index = GL_INVALID_INDEX,
    };
    const bool complete = allocate_name(&in) && read_attributes(&in) && read_uniforms(&in) &&
                          list_samplers(&in) && read_blocks(&in) && read_varyings(&in) &&
                          read_outputs(&in);
    free(in.name);

    if (complete) return REFLECTED;
    return in.rejected ? REFLECT_REJECTED : REFLECT_NO_MEMORY;
}

static void free_variables(variable_list *list) {
    for (uint32_t index = 0; index < list->count; index++) {
        free(list->items[index].name);
    }

    free(list->items);
    name_table_free(&list->indices);
}

void reflection_free(reflection *found) {
    for (uint32_t index = 0; index < found->interface.block_count; index++) {
        free(found->blocks[index].name);
        free(found->blocks[index].members);
    }

    free_variables(&found->attributes);
    free_variables(&found->uniforms);
    free_variables(&found->varyings);
    free(found->locations.slots);
    free(found->blocks);
    free(found->interface.blocks);
    free(found->interface.samplers);
    name_table_free(&found->block_indices);
    name_table_free(&found->output_locations);
    *found = (reflection){0};
}
