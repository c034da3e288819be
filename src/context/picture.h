// Work on the canvas's finished picture, which presenting, reading and lending share.

#ifndef PICTURE_H
#define PICTURE_H

#include "formats/format.h"

void end_frame(wg_context *gl);

// A native texture for a picture. 0 after OUT_OF_MEMORY.
GLuint allocate_picture(wg_context *gl, const char *call, const image *like);

// A native buffer for such a picture's RGBA bytes. 0 after OUT_OF_MEMORY.
GLuint allocate_carrier(wg_context *gl, const char *call, const image *like);

// Of the native draw framebuffer.
GLint attachment_parameter(const wg_context *gl, GLenum point, GLenum pname);

// Attaches a picture to the native draw framebuffer, or detaches it with 0.
void attach_picture(const wg_context *gl, GLuint name);

// Leaves the scratch framebuffer bound for drawing, with the copy attached.
void copy_to_texture(wg_context *gl, GLuint source, GLuint name);

// Brackets own work in which the native read framebuffer gives the picture as RGBA bytes. Pass
// `converted` from the one to the other. False after OUT_OF_MEMORY.
bool begin_reading_picture(wg_context *gl, const char *call, GLuint *converted);
void end_reading_picture(wg_context *gl, GLuint converted);

#endif
