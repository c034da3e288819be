// Fills a link's reflection from what the compiler found in its two shaders. The driver is asked
// only for the locations of uniforms and the indices of blocks.
//
// A step returns false without memory, or after giving the link a log that says what is wrong.

#ifndef REFLECT_H
#define REFLECT_H

#include "programs/link.h"

// Before the driver links.
bool reflect_attributes(const wg_context *gl, const program *self, program_link *link);
bool reflect_captures(const wg_context *gl, const program *self, program_link *link);
bool reflect_outputs(program_link *link);

// Once it has linked. forget_uniforms undoes this step alone.
bool reflect_uniforms(const wg_context *gl, program_link *link);
void forget_uniforms(reflection *found);

void reflection_free(reflection *found);

// --- For the steps -------------------------------------------------------------------------------

#define reject_link(link, ...) (link_set_log(link, __VA_ARGS__), false)

static inline const glsl_shader *compiled_stage(const program_link *link, shader_stage stage) {
    return &link->stages[stage]->glsl;
}

size_t count_variables(const glsl_variable *first);

// Never NULL for a count of 0, so that NULL always means a lack of memory.
void *allocate_items(size_t count, size_t size);

// `name` with a subscript, or alone if `element` is negative. A string to free, or NULL.
char *name_of_element(const char *name, int64_t element);

// An array's name stands for its first element.
bool index_name(name_table *table, const char *name, uint32_t value);

// Adds to a list that has room. `element` goes into the name, as above. NULL without memory.
variable *add_variable(variable_list *list, const glsl_variable *from, int64_t element);
void free_variables(variable_list *list);

#endif
