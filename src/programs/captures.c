// The varyings that transform feedback captures, and the rules of OpenGL ES 3.0, section 2.12.8.

#include "shadow/context.h"

#include "programs/names.h"
#include "programs/reflect.h"

// A whole varying, or one element of it.
typedef struct capture {
    const glsl_variable *varying; // NULL if the vertex shader has none of the name
    int64_t element;              // or -1
} capture;

static capture find_capture(const program_link *link, const char *name) {
    size_t length = strlen(name);
    uint32_t element = 0;
    const bool is_element = split_subscript(name, &length, &element);

    for (const glsl_variable *each = compiled_stage(link, STAGE_VERTEX)->varyings; each;
         each = each->next) {
        if (strncmp(each->name, name, length) != 0 || each->name[length]) continue;
        if (is_element && (!each->is_array || element >= each->size)) break;
        return (capture){each, is_element ? (int64_t)element : -1};
    }
    return (capture){NULL, -1};
}

// The limits on components keep this list short.
static bool is_captured(const program_link *link, capture wanted) {
    const variable_list *earlier = &link->found.varyings;
    for (uint32_t index = 0; index < earlier->count; index++) {
        const capture other = find_capture(link, earlier->items[index].name);
        if (other.varying != wanted.varying) continue;
        if (other.element < 0 || wanted.element < 0 || other.element == wanted.element) return true;
    }
    return false;
}

static bool add_capture(const wg_context *gl, program_link *link, const char *name) {
    const capture wanted = find_capture(link, name);
    if (!wanted.varying) {
        return reject_link(
            link,
            "Transform feedback cannot capture %.200s: the vertex shader has no such "
            "output.\n",
            name);
    }
    if (is_captured(link, wanted)) {
        return reject_link(link, "Transform feedback captures %.200s twice.\n", name);
    }

    variable_list *list = &link->found.varyings;
    variable *added = add_variable(list, wanted.varying, wanted.element);
    if (!added) return false;
    if (wanted.element >= 0) added->size = 1;

    // transformFeedbackVaryings has kept separate varyings within FEEDBACK_BINDING_CAP.
    const bool is_separate = link->feedback_mode == WG_SEPARATE_ATTRIBS;
    const uint32_t binding = is_separate ? list->count - 1 : 0;
    program_interface *interface = &link->found.interface;
    interface->feedback_buffer_count = binding + 1;
    interface->feedback_strides[binding] +=
        sizeof(float) * added->type->columns * added->type->rows * added->size;

    const int32_t most = is_separate ? gl->limits.feedback_separate_components
                                     : gl->limits.feedback_interleaved_components;
    if (interface->feedback_strides[binding] > (size_t)most * sizeof(float)) {
        return reject_link(link, "With %.200s, a buffer captures more than %d components.\n", name,
                           most);
    }

    added->native = name_of_element(wanted.varying->native, wanted.element);
    return added->native != NULL;
}

bool reflect_captures(const wg_context *gl, const program *self, program_link *link) {
    link->found.varyings.items = allocate_items(self->varyings.count, sizeof(variable));
    if (!link->found.varyings.items) return false;

    for (uint32_t index = 0; index < self->varyings.count; index++) {
        if (!add_capture(gl, link, self->varyings.names[index])) return false;
    }
    return true;
}
