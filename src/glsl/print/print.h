// Writes the tree as GLSL ES 3.00, with every precision spelled out.

#ifndef GLSL_PRINT_H
#define GLSL_PRINT_H

#include "glsl/tree.h"

typedef struct printer {
    glsl_job *job;
    text_buffer structures; // each is defined when the code first needs it
    text_buffer code;
    int indent;
} printer;

// The whole text for the driver. It lasts as long as the compiled shader.
const char *print_shader(glsl_job *job);

static inline void put(printer *out, const char *text) {
    glsl_append(out->job, &out->code, text);
}

// --- names.c -------------------------------------------------------------------------------------

const char *native_name_of(glsl_job *job, symbol *named);
const char *native_function_name(glsl_job *job, function *named);

// --- declarations.c ------------------------------------------------------------------------------

// As a constructor or a function's result has it.
void print_type(printer *out, const type *of);

// With its qualifiers, and without an initializer.
void print_variable(printer *out, symbol *variable);

// --- expressions.c -------------------------------------------------------------------------------

// In brackets if it binds more loosely than `loosest`.
void print_expression(printer *out, const node *at, binding loosest);

// --- constants.c ---------------------------------------------------------------------------------

void print_constant(printer *out, const node *constant);

// --- statements.c --------------------------------------------------------------------------------

void print_statement(printer *out, const node *at);

// From "{" to "}".
void print_block(printer *out, const node *block);

#endif
