// The tables of WebGL's two shading languages: extensions, keywords, and all that is built in.

#ifndef LANGUAGE_H
#define LANGUAGE_H

#include "glsl/tree.h"

// Where something exists: in any of these versions, and in any of these stages.
enum {
    V100 = 1,
    V300 = 2,
    VERTEX = 4,
    FRAGMENT = 8,
    ANY_VERSION = V100 | V300,
    ANY_STAGE = VERTEX | FRAGMENT,
    EVERYWHERE = ANY_VERSION | ANY_STAGE,
    IN_100 = V100 | ANY_STAGE,
    IN_300 = V300 | ANY_STAGE,
    NOWHERE = 0
};

typedef struct shader_extension {
    const char *name; // of the directive and the macro
    feature_set feature;
    unsigned versions;
    unsigned native_stages;   // where the driver needs the directive in version 300
    const char *native_name;  // of that directive, where it is another
    const char *desktop_name; // of the one that GLSL 4.30 needs, if any
} shader_extension;

// --- extensions.c --------------------------------------------------------------------------------

// Ends with a row of zeros.
extern const shader_extension GLSL_EXTENSIONS[];

bool glsl_offers_extension(const glsl_job *job, const shader_extension *row);

// Whether this shader has a row of a table. `needed` is 0, or needs its #extension.
bool glsl_has_row(const glsl_job *job, unsigned where, feature_set needed);

// Warns of the use of an extension whose behavior is `warn`.
void glsl_note_use(glsl_job *job, const token *name, feature_set needed);

// Refuses a built-in name whose row this shader does not have, and says what it takes to have it.
_Noreturn void glsl_refuse_absent(glsl_job *job, const token *name, unsigned where,
                                  feature_set needed);

// --- keywords.c ----------------------------------------------------------------------------------

// Gives the shader's words their roles, types and operators.
void glsl_assign_roles(glsl_job *job);

// What to write instead of a word of another version, as a sentence after a space, or "".
const char *glsl_advice_on(const glsl_job *job, const word *name);

// --- variables.c ---------------------------------------------------------------------------------

// Declares the built-in variable, constant or structure of this name. NULL if WebGL has none.
symbol *glsl_declare_built_in(glsl_job *job, const token *name);

// --- functions.c ---------------------------------------------------------------------------------

// The built-in function of this name for arguments of these types, or NULL.
function *glsl_find_built_in_function(glsl_job *job, const token *name, const type *const *types,
                                      size_t count);

bool glsl_has_built_in_function(const glsl_job *job, const word *name);

// Refuses a name that only other shaders have as a built-in function. Returns for any other.
void glsl_refuse_absent_function(glsl_job *job, const token *name);

#endif
