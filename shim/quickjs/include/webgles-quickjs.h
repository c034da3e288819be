// WebGL for QuickJS. Link with `pkg-config --cflags --libs webgles-quickjs`.
//
// Threading: a JSContext and its WebGL contexts belong to one thread at a time.
// Lifetimes: a WebGL context is destroyed once scripts cannot reach it, and at the latest by
// JS_FreeRuntime. So free the runtime before a native context that it adopted or shares.

#ifndef WEBGLES_QUICKJS_H
#define WEBGLES_QUICKJS_H

#include <quickjs.h>
#include <webgles/webgles.h>

#ifdef __cplusplus
extern "C" {
#endif

// Makes the WebGL classes globals, and Event and EventTarget too unless the host has its own.
// Returns what the npm package exports, such as createCanvas, or JS_EXCEPTION. The caller frees it.
WG_API JSValue wg_quickjs_install(JSContext *ctx);

// What canvas.getContext(type, attributes) returns: the canvas's context, or null, or JS_EXCEPTION.
// The canvas is any object with a width and a height; its dispatchEvent gets the context's events.
// `host` may be NULL. Its native, device, hidden_extensions and memory_quota apply, and a script
// cannot loosen them.
WG_API JSValue wg_quickjs_get_context(JSContext *ctx, JSValueConst canvas, const char *type,
                                      JSValueConst attributes, const wg_options *host);

// The library's context behind such a value, for wg_resize, wg_present and the rest of host.h but
// wg_destroy. NULL for any other value, or one that was destroyed. It is valid until scripts run.
WG_API wg_context *wg_quickjs_unwrap(JSValueConst gl);

// Call after each script or callback. It runs the pending jobs, and then ends WebGL's task: queries
// finish, events fire, and dropped objects are freed. Returns false if a job or a listener threw:
// take the exception, and call it again.
WG_API bool wg_quickjs_end_task(JSContext *ctx);

#ifdef __cplusplus
}
#endif

#endif
