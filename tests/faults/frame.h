// A frame that makes, uses and deletes objects of many kinds. It makes no assertion, because
// Check's take a lock, which would hide races, and write to a file, which is slow.

#ifndef FRAME_H
#define FRAME_H

#include <webgles/webgles.h>

// Compiles, links and uses a new program for the frames that follow.
void replace_program(wg_context *gl);

// Needs WebGL 2 and replace_program. Whether the frame raised no error, and its pixel came back as
// `shade`.
bool run_frame(wg_context *gl, uint8_t shade);

#endif
