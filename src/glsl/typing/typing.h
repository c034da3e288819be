// The type rules of expressions. Each function checks its operands, refuses the shader or builds
// the node, and gives it a value if it is a constant expression. `at` is the token to blame.

#ifndef TYPING_H
#define TYPING_H

#include "glsl/tree.h"

// --- values.c ------------------------------------------------------------------------------------

// Bounds a new expression's depth, and works out its value if it has one.
node *settle_expression(glsl_job *job, const token *at, node *built);

// Refuses a target that cannot be written, and counts the write.
void check_writable(glsl_job *job, int32_t line, const char *culprit, const node *target);

void check_condition(glsl_job *job, int32_t line, const node *condition);

// For whatever a shader holds in memory of its own, so not for uniforms.
void check_variable_size(glsl_job *job, const token *at, const type *of);

// A sentence after a space on how to make one type of the other, or "".
const char *conversion_advice(glsl_job *job, const type *from, const type *to);

// --- operators.c ---------------------------------------------------------------------------------

node *type_unary(glsl_job *job, const token *at, node_kind kind, node *operand);
node *type_binary(glsl_job *job, const token *at, node *left, node *right);
node *type_assignment(glsl_job *job, const token *at, node *target, node *value);
node *type_conditional(glsl_job *job, const token *at, node *condition, node *one, node *other);
node *type_comma(glsl_job *job, const token *at, node *left, node *right);

// The rules of "=", for an initializer too.
void check_assignable(glsl_job *job, const token *at, const type *to, const type *from);

// --- selections.c --------------------------------------------------------------------------------

node *type_variable(glsl_job *job, const token *name, symbol *variable);
node *type_index(glsl_job *job, const token *at, node *whole, node *index);
node *type_field(glsl_job *job, const token *name, node *whole);
node *type_length(glsl_job *job, const token *at, node *array);

// --- constructors.c ------------------------------------------------------------------------------

node *type_constructor(glsl_job *job, const token *at, const type *made, node *arguments);

// --- calls.c -------------------------------------------------------------------------------------

// Where the function of this name and these parameters is kept. It holds NULL at first.
function **overload_of(glsl_job *job, const word *name, const type *const *types, size_t count);

node *type_call(glsl_job *job, const token *name, node *arguments);

#endif
