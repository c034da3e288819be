// What other floors ask of programs.

#ifndef PROGRAM_H
#define PROGRAM_H

#include "shadow/program_state.h"
#include "shadow/state_group.h"

extern const state_group program_group;

#endif
