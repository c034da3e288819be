// webgles: WebGL 1, WebGL 2 and their extensions on native OpenGL ES. Include this header alone.
//
// A WebGL method keeps its name, with wg_ in front and the context first, so MDN is its manual.
// What WebGL lacks is snake_case. A refused call changes nothing, sets WebGL's error, and gives
// wg_options.on_message a sentence. The library never prints, exits or aborts.
//
// Threading: a context belongs to one thread at a time; see host.h.
// Lifetimes: no pointer that a call takes is kept after it returns; see types.h for results.

#ifndef WEBGLES_H
#define WEBGLES_H

#include "constants.h"
#include "extension_constants.h"
#include "extensions.h"
#include "host.h"
#include "sources.h"
#include "types.h"
#include "webgl1.h"
#include "webgl2.h"

#endif
