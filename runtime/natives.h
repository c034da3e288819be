// The C functions under the page's globals. page/native.d.ts gives their types.

#ifndef NATIVES_H
#define NATIVES_H

#include <webgles-quickjs.h>

#include "settings.h"

// Gives the context a browser's basics, and returns the exports of page/main.js. `canvases` are the
// options of each WebGL context, and must outlive it.
JSValue create_page(JSContext *ctx, const settings *given, const wg_options *canvases);

// Milliseconds on the page's clock.
double page_time(void);

#endif
