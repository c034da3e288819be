// Running the page's code. An exception that it does not catch ends the process.

#ifndef SCRIPTS_H
#define SCRIPTS_H

#include <webgles-quickjs.h>

// Lets the runtime import modules from files, and watches for rejected promises.
void prepare_scripts(JSRuntime *runtime);

// Runs a file as a script, or as a module if only a module can hold its code.
void run_script(JSContext *ctx, const char *path);

// Returns the value, unless it is JS_EXCEPTION.
JSValue or_die(JSContext *ctx, JSValue value);

// wg_quickjs_end_task. A rejection that nothing has handled by then is an exception.
void end_task(JSContext *ctx);

#endif
