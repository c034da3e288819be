// Uploading from a native texture, without a trip through the CPU.

#ifndef GPU_UPLOAD_H
#define GPU_UPLOAD_H

#include "shadow/state_group.h"
#include "textures/upload.h"

// It only frees the program, which the first upload makes.
extern const state_group gpu_upload_group;

// Carries out a checked upload that has pixels. `picture` lies in the 2D texture `name`.
void upload_from_texture(wg_context *gl, upload *call, const wg_source *picture, GLuint name,
                         bool is_srgb);

#endif
