// The values of constant expressions. Where GLSL leaves one undefined, it is what browsers give.

#ifndef FOLD_H
#define FOLD_H

#include "glsl/tree.h"

// A component as a number, which a double holds exactly. A scalar stands for every component.
double component_of(const node *constant, unsigned index);

// A number as a component, converted as a constructor would.
scalar to_scalar(type_kind kind, double number);

// Each fills the components of `result` from the node's children, which are all constant.
void fold_operator(glsl_job *job, const node *operation, scalar *result);
void fold_constructor(const node *constructor, scalar *result);

// False for a function that is never constant, such as a texture lookup.
bool fold_built_in(glsl_job *job, const node *call, scalar *result);

// fold_built_in's two halves: one component at a time, and whole vectors or matrices.
bool fold_by_component(glsl_job *job, const node *call, scalar *result);
bool fold_geometry(const node *call, scalar *result);

#endif
