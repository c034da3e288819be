// What the steps of reflection share, and the one for outputs.

#include "shadow/context.h"

#include <stdio.h>
#include <stdlib.h>

#include "programs/reflect.h"

size_t count_variables(const glsl_variable *first) {
    size_t count = 0;
    for (; first; first = first->next)
        count++;
    return count;
}

void *allocate_items(size_t count, size_t size) {
    return calloc(MAX_OF(count, 1), size);
}

char *name_of_element(const char *name, int64_t element) {
    const size_t size = strlen(name) + sizeof "[4294967295]";
    char *text = malloc(size);
    if (text) (void)snprintf(text, size, element < 0 ? "%s" : "%s[%u]", name, (uint32_t)element);
    return text;
}

bool index_name(name_table *table, const char *name, uint32_t value) {
    const size_t length = strlen(name);
    if (!name_table_set(table, name, length, value)) return false;

    const bool is_first_element = length > 3 && strcmp(name + length - 3, "[0]") == 0;
    return !is_first_element || name_table_set(table, name, length - 3, value);
}

variable *add_variable(variable_list *list, const glsl_variable *from, int64_t element) {
    variable *added = &list->items[list->count++];
    added->name = name_of_element(from->name, element);
    added->type = variable_type_of(from->type);
    added->size = from->size;
    return added->name && index_name(&list->indices, added->name, list->count - 1) ? added : NULL;
}

void free_variables(variable_list *list) {
    for (uint32_t index = 0; index < list->count; index++) {
        free(list->items[index].name);
        free(list->items[index].native);
    }

    free(list->items);
    name_table_free(&list->indices);
    *list = (variable_list){0};
}

static bool add_output(reflection *found, const glsl_variable *output, uint32_t element) {
    program_interface *interface = &found->interface;
    const uint32_t location = (uint32_t)MAX_OF(output->location, 0) + element;
    if (output->is_secondary) {
        interface->secondary_outputs |= BIT(location);
    } else {
        interface->outputs |= BIT(location);
        interface->output_types =
            with_type_at(interface->output_types, location,
                         (base_type)variable_type_of(output->type)->component);
    }
    if (output->is_built_in) return true;

    char *name = name_of_element(output->name, output->is_array ? (int64_t)element : -1);
    const bool added = name && index_name(&found->output_locations, name, location);
    free(name);
    return added;
}

bool reflect_outputs(program_link *link) {
    for (const glsl_variable *output = compiled_stage(link, STAGE_FRAGMENT)->outputs; output;
         output = output->next) {
        for (uint32_t element = 0; element < output->size; element++) {
            if (!add_output(&link->found, output, element)) return false;
        }
    }
    return true;
}

void reflection_free(reflection *found) {
    forget_uniforms(found);
    free_variables(&found->attributes);
    free_variables(&found->varyings);
    name_table_free(&found->output_locations);
    *found = (reflection){0};
}
