// The words and extensions of WebGL's two shading languages.

#ifndef VOCABULARY_H
#define VOCABULARY_H

#include "glsl/job.h"

// Where something exists: in any of these versions, and in any of these stages.
enum {
    V100 = 1,
    V300 = 2,
    VERTEX = 4,
    FRAGMENT = 8,
    ANY_VERSION = V100 | V300,
    ANY_STAGE = VERTEX | FRAGMENT,
    EVERYWHERE = ANY_VERSION | ANY_STAGE,
    NOWHERE = 0
};

typedef struct shader_extension {
    const char *name; // of the directive and the macro
    feature_set feature;
    unsigned versions;
    unsigned native_stages; // where the driver needs the directive
} shader_extension;

typedef struct vocabulary_row {
    word_role role;
    unsigned where;
    feature_set extension; // which an #extension must have turned on, or 0
    const char *words;
} vocabulary_row;

// Ends with a row of zeros.
extern const shader_extension GATE_EXTENSIONS[];

bool gate_offers_extension(const gate_job *job, const shader_extension *row);

// Gives the shader's words their roles.
void gate_assign_roles(gate_job *job);

// Whether a shader of some version may use this name although a driver may take it for its own.
bool gate_driver_may_reserve(const char *name, size_t length);

// The value of a name such as gl_MaxDrawBuffers. False for any other name.
bool gate_built_in_constant(const gate_job *job, const word *name, int32_t *value);

// Refuses a built-in name that this shader does not have, and says what it takes to have it.
_Noreturn void gate_refuse_alien(gate_job *job, const token *name);

// The spelling that no driver reserves. In names.c.
const char *gate_disguise(gate_job *job, const word *name);

#endif
