// A program's uniforms and blocks: the vertex shader's in the order of its source, then those that
// only the fragment shader has. As in a browser, a uniform that the driver dropped is not active.

#include "shadow/context.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "programs/reflect.h"

// A uniform location's id is the serial of its link, then the index of its slot.
enum {
    SLOT_INDEX_BITS = 24
};

static variable *add_uniform(reflection *found, const glsl_variable *from, GLint block) {
    variable *added = add_variable(&found->uniforms, from, from->is_array ? 0 : -1);
    if (!added) return NULL;

    added->is_array = from->is_array;
    added->layout[LAYOUT_BLOCK] = block;
    added->layout[LAYOUT_OFFSET] = from->layout.offset;
    added->layout[LAYOUT_ARRAY_STRIDE] = from->layout.array_stride;
    added->layout[LAYOUT_MATRIX_STRIDE] = from->layout.matrix_stride;
    added->layout[LAYOUT_ROW_MAJOR] = from->layout.is_row_major;
    return added;
}

// --- Uniforms outside blocks ---------------------------------------------------------------------

// OpenGL ES 3.0 does not promise that an array's locations are consecutive, so ask for each. The
// array ends before the first element that the driver dropped.
static bool add_slots(const wg_context *gl, program_link *link, const glsl_variable *from) {
    location_table *table = &link->found.locations;
    for (uint32_t element = 0; element < from->size; element++) {
        char *name = name_of_element(from->native, from->is_array ? (int64_t)element : -1);
        if (!name) return false;

        const GLint location = gl->driver.GetUniformLocation(link->native, name);
        free(name);
        if (location < 0) break;

        table->slots[table->count++].native = location;
    }
    return true;
}

static void describe_slots(reflection *found, variable *uniform) {
    program_interface *interface = &found->interface;
    uniform->first_sampler = interface->sampler_count;

    for (uint32_t element = 0; element < uniform->size; element++) {
        uniform_slot *slot = &found->locations.slots[uniform->first_slot + element];
        slot->setters = setters_for(uniform->type);
        slot->remaining = uniform->size - element;
        slot->uniform = (uint32_t)(uniform - found->uniforms.items);
        if (uniform->type->component != COMPONENT_SAMPLER) continue;

        interface->samplers[interface->sampler_count++] = (program_sampler){
            .name = uniform->name,
            .slot = uniform->type->slot,
            .kind = uniform->type->sample,
        };
    }
}

static bool read_uniform(const wg_context *gl, program_link *link, const glsl_variable *from) {
    reflection *found = &link->found;
    uint32_t known;
    if (name_table_get(&found->uniforms.indices, from->name, strlen(from->name), &known))
        return true;
    if (from->is_built_in) return add_uniform(found, from, -1) != NULL;

    const uint64_t first_slot = found->locations.count;
    if (!add_slots(gl, link, from)) return false;
    if (found->locations.count == first_slot) return true;

    variable *added = add_uniform(found, from, -1);
    if (!added) return false;

    added->first_slot = (uint32_t)first_slot;
    added->size = added->slot_count = (uint32_t)(found->locations.count - first_slot);
    describe_slots(found, added);
    return true;
}

// --- Blocks --------------------------------------------------------------------------------------

// Each element of an array of blocks is a block, and all have the same members.
static bool add_block(const wg_context *gl, program_link *link, const glsl_block *from,
                      int64_t element, uint32_t first_member) {
    reflection *found = &link->found;
    const uint32_t index = found->interface.block_count++;
    block_details *block = &found->blocks[index];

    block->name = name_of_element(from->name, element);
    block->member_count = found->uniforms.count - first_member;
    block->members = allocate_items(block->member_count, sizeof *block->members);
    if (!block->name || !block->members || !index_name(&found->block_indices, block->name, index)) {
        return false;
    }

    for (uint32_t member = 0; member < block->member_count; member++)
        block->members[member] = first_member + member;
    found->interface.blocks[index] = (program_block){.name = block->name, .bytes = from->bytes};

    char *native_name = name_of_element(from->native, element);
    if (!native_name) return false;

    block->native = gl->driver.GetUniformBlockIndex(link->native, native_name);
    free(native_name);
    return true;
}

static bool read_block(const wg_context *gl, program_link *link, const glsl_block *from,
                       shader_stage stage) {
    reflection *found = &link->found;
    uint32_t first = found->interface.block_count;

    if (!name_table_get(&found->block_indices, from->name, strlen(from->name), &first)) {
        const uint32_t first_member = found->uniforms.count;
        for (const glsl_variable *member = from->members; member; member = member->next) {
            if (!add_uniform(found, member, (GLint)first)) return false;
        }
        for (int64_t element = 0; element < from->size; element++) {
            if (!add_block(gl, link, from, from->is_array ? element : -1, first_member))
                return false;
        }
    }

    for (uint32_t element = 0; element < from->size; element++)
        found->blocks[first + element].used_by[stage] = from->is_active;
    return true;
}

// --- All of them ---------------------------------------------------------------------------------

// As if the two shaders shared nothing.
static bool allocate_lists(program_link *link) {
    size_t uniforms = 0, slots = 0, samplers = 0, blocks = 0;
    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        const glsl_shader *from = compiled_stage(link, stage);
        for (const glsl_variable *uniform = from->uniforms; uniform; uniform = uniform->next) {
            uniforms++;
            slots += uniform->size;
            if (variable_type_of(uniform->type)->component == COMPONENT_SAMPLER) {
                samplers += uniform->size;
            }
        }
        for (const glsl_block *block = from->blocks; block; block = block->next) {
            uniforms += count_variables(block->members);
            blocks += block->size;
        }
    }
    if (slots > BIT(SLOT_INDEX_BITS)) return false;

    reflection *found = &link->found;
    found->uniforms.items = allocate_items(uniforms, sizeof(variable));
    found->locations.slots = allocate_items(slots, sizeof(uniform_slot));
    found->interface.samplers = allocate_items(samplers, sizeof(program_sampler));
    found->interface.blocks = allocate_items(blocks, sizeof(program_block));
    found->blocks = allocate_items(blocks, sizeof(block_details));
    return found->uniforms.items && found->locations.slots && found->interface.samplers &&
           found->interface.blocks && found->blocks;
}

bool reflect_uniforms(const wg_context *gl, program_link *link) {
    static atomic_uint_fast64_t last_serial;
    if (!allocate_lists(link)) return false;

    reflection *found = &link->found;
    found->locations.first_id = (uint64_t)(atomic_fetch_add(&last_serial, 1) + 1)
                                << SLOT_INDEX_BITS;

    const glsl_shader *vertex = compiled_stage(link, STAGE_VERTEX);
    const PFNGLGETUNIFORMLOCATIONPROC locate = gl->driver.GetUniformLocation;
    found->interface.views = vertex->views;
    found->interface.draw_id_location =
        vertex->uses_draw_id ? locate(link->native, GLSL_DRAW_ID_NAME) : -1;
    found->interface.clip_mask_location =
        vertex->uses_clip_mask ? locate(link->native, GLSL_CLIP_MASK_NAME) : -1;

    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        const glsl_shader *from = compiled_stage(link, stage);
        for (const glsl_variable *uniform = from->uniforms; uniform; uniform = uniform->next) {
            if (!read_uniform(gl, link, uniform)) return false;
        }
        for (const glsl_block *block = from->blocks; block; block = block->next) {
            if (!read_block(gl, link, block, stage)) return false;
        }
    }
    return true;
}

void forget_uniforms(reflection *found) {
    program_interface *interface = &found->interface;
    for (uint32_t index = 0; index < interface->block_count; index++) {
        free(found->blocks[index].name);
        free(found->blocks[index].members);
    }

    free_variables(&found->uniforms);
    name_table_free(&found->block_indices);
    free(found->locations.slots);
    free(found->blocks);
    free(interface->blocks);
    free(interface->samplers);

    found->block_indices = (name_table){0};
    found->locations = (location_table){0};
    found->blocks = NULL;
    interface->blocks = NULL;
    interface->samplers = NULL;
    interface->block_count = interface->sampler_count = 0;
}
