// What the scan for declarations finds. It is a list of names and their scopes, not a syntax tree:
// the gate never knows the type of an expression, and leaves all that it cannot see to the driver.

#ifndef DECLARATIONS_H
#define DECLARATIONS_H

#include "glsl/job.h"

typedef enum declared_as {
    AS_VARIABLE, // with no storage qualifier
    AS_CONSTANT,
    AS_PARAMETER,
    AS_UNIFORM,
    AS_INPUT,
    AS_OUTPUT,
    AS_FIELD,
    AS_BLOCK, // a uniform block: `type` is its name, and `name` its instance's or NULL
    AS_FUNCTION,
    AS_STRUCTURE
} declared_as;

typedef enum precision {
    PRECISION_NONE,
    PRECISION_LOW,
    PRECISION_MEDIUM,
    PRECISION_HIGH
} precision;

enum {
    NOT_AN_ARRAY = 0,
    UNKNOWN_SIZE = -1
};

typedef struct function_body {
    token *open;
    struct function_body *next;
} function_body;

typedef struct declaration {
    declared_as as;
    precision precision;

    token *first;       // of the statement, with its qualifiers
    token *type;        // a type's name, or `struct`
    token *type_end;    // the token after the type, with its body and brackets
    token *name;        // NULL for a structure without one
    token *initializer; // the '=', or NULL
    token *loop_end;    // of a loop index: the last token of its loop
    token *end;         // the token after the declarator, normally ',' or ';'

    struct declaration *structure; // NULL for a built-in type
    int32_t array_size;

    bool is_global;
    bool is_used;
    bool is_loop_index; // declared at the start of a `for`
    bool has_value;     // a `const int` that gate_evaluate could work out
    int32_t value;

    // Of a structure.
    struct declaration *fields;
    int nesting;
    bool has_arrays;

    // Of a function, whose overloads share one declaration. These hold for all of them.
    uint32_t written_parameters; // a bit for each that is `out` or `inout`
    bool result_is_unselectable;
    function_body *bodies;
    bool is_measured; // by calls.c, which sets the two below
    int call_depth;
    size_t inlined_tokens;

    // Of a structure: digests of its fields, to compare with another shader's. 0 if unknown.
    uint64_t shape, precisions;

    struct declaration *next;         // in the job's list, or among the fields
    struct declaration *hidden;       // what the name meant before
    struct declaration *bound_before; // the one that came into scope just before this
} declaration;

static inline bool is_void(const declaration *declared) {
    return is(declared->type, "void");
}

static inline bool is_sampler(const declaration *declared) {
    return declared->type->word->role == ROLE_SAMPLER;
}

static inline bool holds_array(const declaration *declared) {
    return declared->array_size || (declared->structure && declared->structure->has_arrays);
}

static inline base_type base_type_of(const word *type) {
    return type->text[0] == 'i' ? BASE_INT : type->text[0] == 'u' ? BASE_UINT : BASE_FLOAT;
}

// Whether a token is a variable that is no constant: the shader's own or a built-in one.
static inline bool names_variable(const token *at) {
    return at->word->role == ROLE_VARIABLE ||
           (at->declaration && at->declaration->as != AS_CONSTANT &&
            at->declaration->as < AS_FUNCTION);
}

static inline bool names_function(const token *at) {
    return at->declaration && at->declaration->as == AS_FUNCTION;
}

static inline bool changes_its_operand(const token *at) {
    return at->word->kind == WORD_SIGN && is_one_of(at, "= += -= *= /= ++ --");
}

// The first ',' or ';' from here at this depth of brackets, or else where those brackets close.
token *gate_end_of_item(token *at);

#endif
