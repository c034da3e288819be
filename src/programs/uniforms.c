// Setting and reading uniforms. The setters are the hottest calls of a frame, so each is a few
// compares and a jump to the driver, and all that is rare is kept out of line.

#include "shadow/context.h"

#include "programs/link.h"

// The slot that a location names, or NULL if it comes from another link. An id with the wrong
// serial is far outside the table, so one compare checks both the serial and the index.
static ALWAYS_INLINE const uniform_slot *slot_in(const location_table *table,
                                                 wg_uniform_location location) {
    const uint64_t index = location.id - table->first_id;
    return LIKELY(index < table->count) ? &table->slots[index] : NULL;
}

static const reflection *current_reflection(const wg_context *gl) {
    return &gl->programs.current->link->found;
}

// --- Checks --------------------------------------------------------------------------------------

// One call of a setter.
typedef struct uniform_write {
    const char *call;
    wg_uniform_location location;
    uint32_t setter;     // its bit
    uint32_t components; // of one element
    bool transpose;
    const void *values;
    size_t length; // in components
} uniform_write;

// A write that may go to the driver. With a count of 0 there is nothing to send.
typedef struct native_write {
    GLint location;
    GLsizei count;
} native_write;

static bool refuse_location(wg_context *gl, const char *call) {
    if (!gl->programs.current) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "no program is in use. Call useProgram first.");
    }
    return refuse(gl, WG_INVALID_OPERATION, call,
                  "location is not from the last link of the program in use. Use its program, and "
                  "call getUniformLocation again after each link.");
}

static bool check_values(wg_context *gl, const uniform_write *write) {
    if (write->transpose && !has(gl, WEBGL2)) {
        return refuse(gl, WG_INVALID_VALUE, write->call,
                      "transpose must be false in WebGL 1. Transpose the matrix yourself.");
    }

    const size_t length = write->values ? write->length : 0;
    if (length == 0 || length % write->components != 0) {
        return refuse(gl, WG_INVALID_VALUE, write->call,
                      "the list has %zu values. Pass %u, or a multiple of that for an array.",
                      length, write->components);
    }
    return true;
}

static bool check_uniform_type(wg_context *gl, const uniform_write *write,
                               const uniform_slot *slot) {
    const variable *uniform = &current_reflection(gl)->uniforms.items[slot->uniform];
    const bool is_sampler = slot->setters == SAMPLER_SETTER;

    if (!(write->setter & (is_sampler ? VECTOR_SETTER(COMPONENT_INT, 1) : slot->setters))) {
        return refuse(gl, WG_INVALID_OPERATION, write->call, "uniform %.200s is a %s. Use %s.",
                      uniform->name, NAME(uniform->type->type),
                      is_sampler ? "uniform1i or uniform1iv" : "the setter of that size and type");
    }
    if (write->length > write->components && !uniform->is_array) {
        return refuse(gl, WG_INVALID_OPERATION, write->call,
                      "the list has %zu values, and uniform %.200s is not an array. Pass %u.",
                      write->length, uniform->name, write->components);
    }
    return true;
}

// Checks and records the units of samplers. False if there is nothing to send.
static bool record_units(wg_context *gl, const char *call, const uniform_slot *slot,
                         const wg_int *units, size_t count) {
    program_sampler *samplers = sampler_at(current_reflection(gl), slot);

    bool changed = false;
    for (size_t index = 0; index < count; index++) {
        if ((uint32_t)units[index] >= (uint32_t)gl->limits.texture_units) {
            return refuse(gl, WG_INVALID_VALUE, call,
                          "sampler %.200s cannot read unit %d. Use a number from 0 to %d, without "
                          "TEXTURE0 added.",
                          samplers->name, units[index], gl->limits.texture_units - 1);
        }
        changed |= samplers[index].unit != (uint32_t)units[index];
    }
    if (!changed || !make_current(gl)) return false;

    for (size_t index = 0; index < count; index++) {
        samplers[index].unit = (uint32_t)units[index];
    }
    invalidate_draw(gl, CHANGED_TEXTURES);
    return true;
}

// All of WebGL's rules for a write, in the order of their errors.
static __attribute__((noinline)) native_write check_write(wg_context *gl,
                                                          const uniform_write *write) {
    const native_write nothing = {0};
    if (!write->location.id) return nothing;

    const uniform_slot *slot = slot_in(&gl->programs.locations, write->location);
    if (!slot) return refuse_location(gl, write->call), nothing;
    if (!check_values(gl, write) || !check_uniform_type(gl, write, slot)) return nothing;

    // Values past the end of an array are ignored.
    const size_t count = MIN_OF(write->length / write->components, slot->remaining);
    const bool send = slot->setters == SAMPLER_SETTER
                          ? record_units(gl, write->call, slot, write->values, count)
                          : make_current(gl);
    return send ? (native_write){slot->native, (GLsizei)count} : nothing;
}

// The slot of a write that plainly breaks no rule and can be sent as it is, or NULL.
static ALWAYS_INLINE const uniform_slot *plain_slot(const wg_context *gl,
                                                    wg_uniform_location location, uint32_t setter) {
    const uniform_slot *slot = slot_in(&gl->programs.locations, location);
    return LIKELY(slot && (slot->setters & setter) && ready_context == gl) ? slot : NULL;
}

static ALWAYS_INLINE native_write prepare_write(wg_context *gl, uniform_write write) {
    const uniform_slot *slot = plain_slot(gl, write.location, write.setter);
    const size_t count = write.length / write.components;

    if (LIKELY(slot && write.values && !write.transpose && write.length % write.components == 0 &&
               count - 1 < slot->remaining)) {
        return (native_write){slot->native, (GLsizei)count};
    }

    // A copy, so that the plain path keeps its arguments in registers.
    const uniform_write rare = write;
    return check_write(gl, &rare);
}

// --- Setters -------------------------------------------------------------------------------------

// Every context has the forms that need BOTH, and the compiler drops that test.
#define HAS_SETTER(gl, call, needs) ((needs) == BOTH || check_feature(gl, call, needs))

// Defines the list form of a vector's setter, and the worker that its scalar form falls back on.
#define VECTOR_LIST_SETTER(form, needs, type, component, size)                                     \
    static void write_##form(wg_context *gl, const char *call, wg_uniform_location location,       \
                             const type *values, size_t length) {                                  \
        if (!HAS_SETTER(gl, call, needs)) return;                                                  \
                                                                                                   \
        const native_write native =                                                                \
            prepare_write(gl, (uniform_write){call, location, VECTOR_SETTER(component, size),      \
                                              size, false, values, length});                       \
        if (native.count) gl->driver.Uniform##form##v(native.location, native.count, values);      \
    }                                                                                              \
                                                                                                   \
    void wg_uniform##form##v(wg_context *gl, wg_uniform_location location, const type *values,     \
                             size_t length) {                                                      \
        write_##form(gl, __func__, location, values, length);                                      \
    }

// The body of a scalar form, whose values are the last arguments.
#define SET_SCALARS(form, needs, type, component, size, ...)                                       \
    do {                                                                                           \
        const uniform_slot *slot = plain_slot(gl, location, VECTOR_SETTER(component, size));       \
        if (slot && ((needs) == BOTH || has(gl, needs))) {                                         \
            gl->driver.Uniform##form(slot->native, __VA_ARGS__);                                   \
        } else {                                                                                   \
            write_##form(gl, __func__, location, (const type[]){__VA_ARGS__}, size);               \
        }                                                                                          \
    } while (0)

// Defines uniform1f to uniform4f and uniform1fv to uniform4fv, or those of another suffix.
#define VECTOR_SETTERS(suffix, needs, type, component)                                             \
    VECTOR_LIST_SETTER(1##suffix, needs, type, component, 1)                                       \
    VECTOR_LIST_SETTER(2##suffix, needs, type, component, 2)                                       \
    VECTOR_LIST_SETTER(3##suffix, needs, type, component, 3)                                       \
    VECTOR_LIST_SETTER(4##suffix, needs, type, component, 4)                                       \
                                                                                                   \
    void wg_uniform1##suffix(wg_context *gl, wg_uniform_location location, type x) {               \
        SET_SCALARS(1##suffix, needs, type, component, 1, x);                                      \
    }                                                                                              \
                                                                                                   \
    void wg_uniform2##suffix(wg_context *gl, wg_uniform_location location, type x, type y) {       \
        SET_SCALARS(2##suffix, needs, type, component, 2, x, y);                                   \
    }                                                                                              \
                                                                                                   \
    void wg_uniform3##suffix(wg_context *gl, wg_uniform_location location, type x, type y,         \
                             type z) {                                                             \
        SET_SCALARS(3##suffix, needs, type, component, 3, x, y, z);                                \
    }                                                                                              \
                                                                                                   \
    void wg_uniform4##suffix(wg_context *gl, wg_uniform_location location, type x, type y, type z, \
                             type w) {                                                             \
        SET_SCALARS(4##suffix, needs, type, component, 4, x, y, z, w);                             \
    }

#define MATRIX_LIST_SETTER(form, needs, columns, rows)                                             \
    void wg_uniformMatrix##form##fv(wg_context *gl, wg_uniform_location location, bool transpose,  \
                                    const float *values, size_t length) {                          \
        if (!HAS_SETTER(gl, __func__, needs)) return;                                              \
                                                                                                   \
        const native_write native =                                                                \
            prepare_write(gl, (uniform_write){__func__, location, MATRIX_SETTER(columns, rows),    \
                                              (columns) * (rows), transpose, values, length});     \
        if (native.count)                                                                          \
            gl->driver.UniformMatrix##form##fv(native.location, native.count, transpose, values);  \
    }

VECTOR_SETTERS(f, BOTH, float, COMPONENT_FLOAT)
VECTOR_SETTERS(i, BOTH, wg_int, COMPONENT_INT)
VECTOR_SETTERS(ui, WEBGL2, wg_uint, COMPONENT_UINT)

MATRIX_LIST_SETTER(2, BOTH, 2, 2)
MATRIX_LIST_SETTER(3, BOTH, 3, 3)
MATRIX_LIST_SETTER(4, BOTH, 4, 4)
MATRIX_LIST_SETTER(2x3, WEBGL2, 2, 3)
MATRIX_LIST_SETTER(2x4, WEBGL2, 2, 4)
MATRIX_LIST_SETTER(3x2, WEBGL2, 3, 2)
MATRIX_LIST_SETTER(3x4, WEBGL2, 3, 4)
MATRIX_LIST_SETTER(4x2, WEBGL2, 4, 2)
MATRIX_LIST_SETTER(4x3, WEBGL2, 4, 3)

// --- Reading -------------------------------------------------------------------------------------

static wg_value read_matrix(wg_context *gl, const char *call, GLuint native, GLint location,
                            const variable_type *type) {
    const size_t count = (size_t)type->columns * type->rows;
    float *values = context_scratch(gl, call, count * sizeof *values);
    if (!values) return null_value();

    gl->driver.GetUniformfv(native, location, values);
    return list_value(WG_VALUE_FLOAT_LIST, values, count);
}

static wg_value read_vector(const wg_context *gl, GLuint native, GLint location,
                            const variable_type *type) {
    static const wg_value_type value_types[][2] = {
        [COMPONENT_FLOAT] = {WG_VALUE_FLOAT, WG_VALUE_FLOATS},
        [COMPONENT_INT] = {WG_VALUE_INT, WG_VALUE_INTS},
        [COMPONENT_UINT] = {WG_VALUE_UINT, WG_VALUE_UINTS},
        [COMPONENT_BOOL] = {WG_VALUE_BOOL, WG_VALUE_BOOLS},
    };

    const bool is_vector = type->rows > 1;
    wg_value value = {.type = value_types[type->component][is_vector],
                      .count = is_vector ? type->rows : 0};
    switch (type->component) {
    case COMPONENT_FLOAT: gl->driver.GetUniformfv(native, location, value.floats); break;
    case COMPONENT_UINT: gl->driver.GetUniformuiv(native, location, value.uints); break;
    default: gl->driver.GetUniformiv(native, location, value.ints); break;
    }

    // A driver may store true as any value but 0.
    for (unsigned row = 0; row < type->rows && type->component == COMPONENT_BOOL; row++) {
        value.uints[row] = value.uints[row] != 0;
    }
    return value;
}

wg_value wg_getUniform(wg_context *gl, wg_program handle, wg_uniform_location location) {
    const program *self = find_linked_program(gl, __func__, handle);
    if (!self) return null_value();

    const reflection *found = reflection_of(self);
    const uniform_slot *slot = slot_in(&found->locations, location);
    if (!slot || slot->native < 0) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "location is not from the last link of the program. Call getUniformLocation.");
        return null_value();
    }

    const variable_type *type = found->uniforms.items[slot->uniform].type;
    if (type->component == COMPONENT_SAMPLER) return int_value(sampler_at(found, slot)->unit);
    if (!make_current(gl)) return null_value();

    if (type->columns > 1) return read_matrix(gl, __func__, self->base.native, slot->native, type);
    return read_vector(gl, self->base.native, slot->native, type);
}
