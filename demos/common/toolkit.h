// The few helpers that every WebGL program writes for itself. Each exits on failure.

#ifndef TOOLKIT_H
#define TOOLKIT_H

#include <webgles/webgles.h>

#include "settings.h"

// Any WebGL error on this context ends the demo, with the library's sentence.
wg_context *create_context(wg_options options);

void need_extension(wg_context *gl, const char *name);

// One source holds both shaders, under `#ifdef VERTEX` and `#else`. Before it come prelude.glsl
// and `library`, which may be NULL.
wg_program create_program(wg_context *gl, const char *library, const char *source);

// The uniforms of prelude.glsl.
typedef struct camera {
    float eye[3];
    float target[3];
    float zoom; // 1 over the tangent of half the vertical field of view
    float aspect;
    float time;
} camera;

void use_program(wg_context *gl, wg_program program, const camera *view);

// These set a uniform of the current program.
void set_int(wg_context *gl, const char *name, int value);
void set_vector(wg_context *gl, const char *name, const float value[3]);
void set_texture(wg_context *gl, const char *name, int unit, wg_texture texture);

// Replaces `*texture` with a new one, attached to the bound framebuffer. More than one level
// brings linear filters.
void attach_texture(wg_context *gl, wg_enum attachment, wg_texture *texture, wg_enum format,
                    int levels, int width, int height);

// A triangle that covers the viewport; see cover_viewport in prelude.glsl.
void draw_cover(wg_context *gl);

// A square of triangles for a vertex shader to bend. Attribute 0 runs from 0, 0 to 1, 1.
typedef struct grid {
    wg_vertex_array array;
    int index_count;
} grid;

grid create_grid(wg_context *gl, int columns, int rows);
void draw_grid(wg_context *gl, grid mesh, int instances);

#endif
