// The gate in front of the driver's compiler. It makes no GL call and knows no context.

#ifndef GATE_H
#define GATE_H

#include "context/base.h"
#include "context/limits.h"

typedef struct gate_settings {
    wg_enum stage;        // VERTEX_SHADER or FRAGMENT_SHADER
    feature_set features; // the WebGL version and the enabled extensions
    const limits *limits;
} gate_settings;

// An `out` variable that a version 300 fragment shader declares and uses.
typedef struct gate_output {
    char *name; // as the driver knows it
    base_type type;
    bool is_array;
} gate_output;

typedef struct gated_shader {
    char *text;  // for the driver, with the user's line numbers; NULL if the gate refused
    char *log;   // errors and warnings; may be NULL
    int version; // 100 or 300

    gate_output *outputs;
    size_t output_count;

    // For version 100: a bit for each draw buffer that the shader writes.
    uint8_t color_outputs;
    uint8_t secondary_color_outputs;

    // For gate_check_link alone.
    struct gate_variable *variables;
    size_t variable_count;
    struct packing_piece *varying_pieces;
    size_t varying_piece_count;
} gated_shader;

// The uniform that stands for gl_DrawID. The page never sees it.
#define GATE_DRAW_ID_NAME "webgl_DrawID"

// Fills `shader`, which gated_shader_free frees in any case. False only without memory.
bool gate_shader(const gate_settings *settings, const char *source, size_t length,
                 gated_shader *shader);
void gated_shader_free(gated_shader *shader);

// WebGL's link rules that the driver may miss. False with a line for the program's log.
bool gate_check_link(const gated_shader *vertex, const gated_shader *fragment, const limits *most,
                     char *log, size_t log_size);

// The gate renames the page's identifiers that the driver reserves. These convert every identifier
// in a text, such as "light[0].filter" or a log. They return a string to free, or NULL without
// memory.
char *gate_to_native_names(const char *text);
char *gate_to_user_names(const char *text);

#endif
