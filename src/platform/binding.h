// Which native context is current on this thread, through EGL or GLX.

#ifndef BINDING_H
#define BINDING_H

#include "platform/native.h"

// Asks the window system, which can cost a system call.
native_binding binding_current(void);

// Makes `next`, which may have no context, current in place of `now`.
bool binding_switch(const native_binding *now, const native_binding *next);

#endif
