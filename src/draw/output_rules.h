// The draw rules for what reaches the framebuffer: the stencil test, the outputs and blending.

#ifndef OUTPUT_RULES_H
#define OUTPUT_RULES_H

#include "base/base.h"

// Front and back agree in the bits that the stencil buffer has.
bool check_draw_stencil(wg_context *gl, const char *call);

// Each buffer that is written has an output of the right type.
bool check_draw_outputs(wg_context *gl, const char *call);

// Constant factors, dual sources and float32 targets.
bool check_draw_blend(wg_context *gl, const char *call);

// After the rules pass: keeps a driver without float blending from refusing a legal draw.
void prepare_draw_blend(wg_context *gl);

#endif
