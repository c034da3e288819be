// Gives each attribute its location, the same on every driver: the shader's own, or the bound one,
// or else the first that is free.

#include "shadow/context.h"

#include <stdlib.h>

#include "programs/reflect.h"

typedef struct placer {
    const program *self;
    program_link *link;
    int32_t location_count;
    uint32_t taken; // a bit for each location
} placer;

static uint32_t locations_from(int32_t first, const glsl_variable *attribute) {
    return (BIT(variable_type_of(attribute->type)->columns) - 1) << first;
}

// In version 300 an attribute has its locations even if nothing reads it.
static bool takes_locations(const placer *with, const glsl_variable *attribute) {
    if (attribute->is_built_in) return false;
    return attribute->is_active || compiled_stage(with->link, STAGE_VERTEX)->version == 300;
}

// -1 if neither the shader nor bindAttribLocation gives one.
static int32_t given_location(const placer *with, const glsl_variable *attribute) {
    if (attribute->location >= 0) return attribute->location;

    uint32_t bound;
    const bool is_bound = name_table_get(&with->self->attribute_bindings, attribute->name,
                                         strlen(attribute->name), &bound);
    return is_bound ? (int32_t)bound : -1;
}

static bool claim_given_location(placer *with, const glsl_variable *attribute) {
    const int32_t location = given_location(with, attribute);
    if (location < 0) return true;

    const uint32_t claimed = locations_from(location, attribute);
    if (claimed >> with->location_count) {
        return reject_link(with->link,
                           "Attribute %.200s does not fit below MAX_VERTEX_ATTRIBS, %d.\n",
                           attribute->name, with->location_count);
    }

    // GLSL ES 1.00 allows aliasing, and WebGL does not.
    if (claimed & with->taken) {
        return reject_link(with->link,
                           "Attribute %.200s shares location %d with another. Bind it apart.\n",
                           attribute->name, __builtin_ctz(claimed & with->taken));
    }
    with->taken |= claimed;
    return true;
}

// -1 if there is no room.
static int32_t choose_location(placer *with, const glsl_variable *attribute) {
    const int32_t given = given_location(with, attribute);
    if (given >= 0) return given;

    for (int32_t location = 0; location < with->location_count; location++) {
        const uint32_t claimed = locations_from(location, attribute);
        if (claimed & with->taken || claimed >> with->location_count) continue;

        with->taken |= claimed;
        return location;
    }
    return -1;
}

static bool add_attribute(placer *with, const glsl_variable *attribute) {
    const int32_t location =
        takes_locations(with, attribute) ? choose_location(with, attribute) : -1;
    if (!attribute->is_active) return true;
    if (location < 0 && !attribute->is_built_in) {
        return reject_link(with->link,
                           "No location is left for attribute %.200s: MAX_VERTEX_ATTRIBS is %d.\n",
                           attribute->name, with->location_count);
    }

    reflection *found = &with->link->found;
    variable *added = add_variable(&found->attributes, attribute, -1);
    if (!added) return false;

    added->location = location;
    if (attribute->is_built_in) return true;

    program_interface *interface = &found->interface;
    interface->attributes |= locations_from(location, attribute);
    FOR_EACH_BIT (each, locations_from(location, attribute)) {
        interface->attribute_types =
            with_type_at(interface->attribute_types, each, (base_type)added->type->component);
    }

    added->native = strdup(attribute->native);
    return added->native != NULL;
}

bool reflect_attributes(const wg_context *gl, const program *self, program_link *link) {
    placer with = {self, link, .location_count = gl->limits.vertex_attributes};
    const glsl_variable *first = compiled_stage(link, STAGE_VERTEX)->attributes;

    for (const glsl_variable *attribute = first; attribute; attribute = attribute->next) {
        if (takes_locations(&with, attribute) && !claim_given_location(&with, attribute))
            return false;
    }

    link->found.attributes.items = allocate_items(count_variables(first), sizeof(variable));
    if (!link->found.attributes.items) return false;

    for (const glsl_variable *attribute = first; attribute; attribute = attribute->next) {
        if (!add_attribute(&with, attribute)) return false;
    }
    return true;
}
