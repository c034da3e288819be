// Building and tearing down WebGL's state, which creation, loss and restoring share.

#ifndef LIFECYCLE_H
#define LIFECYCLE_H

#include "shadow/state_group.h"

// In the order of their init and write_back, then NULL.
extern const state_group *const state_groups[];

// Opens the native context unless it is still open, and builds the initial state. After a failure
// the context is still lost.
bool context_start(wg_context *gl, wg_failure *why);

// Frees all of WebGL's state and marks the context lost. The native context stays open.
void context_stop(wg_context *gl);

// Frees the frames and closes the native context of a context that is stopped.
void context_close_native(wg_context *gl);

// Loses a living context and tells the host.
void context_lose(wg_context *gl, const char *call, bool by_driver);

// Sends the whole shadow to a driver in any state.
void context_write_back(wg_context *gl);

// Puts the driver in OpenGL ES's default state, with none of webgles's objects bound.
void reset_native_state(wg_context *gl);

// The same for a living context, with its transform feedback paused. context_write_back undoes it.
void set_state_aside(wg_context *gl);

// Resets the state that affects WebGL's calls although WebGL cannot set it.
void reset_state_beyond_webgl(wg_context *gl);

#endif
