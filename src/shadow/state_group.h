// The functions that each group of state provides. context/lifecycle.c lists the groups.

#ifndef STATE_GROUP_H
#define STATE_GROUP_H

#include "base/base.h"

typedef struct audit audit;

// What a context does with each group of its state. Any member may be NULL, and the native context
// is current during each.
typedef struct state_group {
    // Turns the zeroed state into WebGL's initial state; write_back follows. False without memory.
    bool (*init)(wg_context *gl);

    // Sends all of the shadow to a driver whose state is unknown.
    void (*write_back)(wg_context *gl);

    // Compares what the parameter table cannot with the driver, and leaves the driver as it was.
    void (*audit)(wg_context *gl, audit *report);

    // Frees what init and later calls made, even after a failed or skipped init. The objects in the
    // handle table are already gone: do not release them.
    void (*free)(wg_context *gl);
} state_group;

#endif
