// Programs, and what a draw needs to know of their last link.

#ifndef PROGRAM_STATE_H
#define PROGRAM_STATE_H

#include "base/name_table.h"
#include "shadow/object.h"
#include "shadow/texture_state.h"

typedef enum sampler_kind {
    SAMPLE_FLOAT,
    SAMPLE_INT,
    SAMPLE_UINT,
    SAMPLE_SHADOW
} sampler_kind;

// One active sampler, or one element of an array of them.
typedef struct program_sampler {
    const char *name;
    texture_slot slot;
    sampler_kind kind;
    uint32_t unit;
} program_sampler;

typedef struct program_block {
    const char *name;
    uint32_t binding;
    uint32_t bytes;
} program_block;

typedef struct program_interface {
    uint32_t attributes;      // a bit for each location in use, with every column of a matrix
    uint32_t attribute_types; // a base_type for each location

    uint8_t outputs;           // a bit for each draw buffer that the fragment shader writes
    uint8_t secondary_outputs; // the same for dual-source blending
    uint16_t output_types;     // a base_type for each draw buffer

    program_sampler *samplers;
    uint32_t sampler_count;
    program_block *blocks;
    uint32_t block_count;

    uint32_t feedback_buffer_count;                  // 0 without varyings
    uint32_t feedback_strides[FEEDBACK_BINDING_CAP]; // bytes for each vertex

    GLint draw_id_location;   // of the uniform that stands for gl_DrawID, or -1
    GLint clip_mask_location; // of the one for the quirk mask_clip_distances, or -1
    int32_t views;            // as the vertex shader declares them, or 0
} program_interface;

typedef enum shader_stage {
    STAGE_VERTEX,
    STAGE_FRAGMENT,
    STAGE_COUNT
} shader_stage;

// The arguments of transformFeedbackVaryings.
typedef struct varying_list {
    char **names;
    uint32_t count;
    wg_enum mode;
} varying_list;

// `linked` and `interface` are always up to date for the current program. Each link makes a new
// native program, and one that failed leaves none.
typedef struct program {
    object base;
    bool linked;
    program_interface interface;
    uint32_t feedback_users; // active transform feedback objects, which forbid a link
    bool validated;
    struct program_link *link; // the last one, or NULL

    // What the next link will use.
    struct shader *shaders[STAGE_COUNT];
    name_table attribute_bindings;
    varying_list varyings;
} program;

// The uniform locations of one link. Their ids run from `first_id`.
typedef struct location_table {
    uint64_t first_id;
    uint64_t count;
    struct uniform_slot *slots;
} location_table;

enum {
    PRECISION_COUNT = WG_HIGH_INT - WG_LOW_FLOAT + 1
};

typedef struct program_state {
    program *current;         // or NULL
    location_table locations; // a copy of the current program's, to spare the setters two loads
    wg_precision_format precisions[STAGE_COUNT][PRECISION_COUNT];
} program_state;

#endif
