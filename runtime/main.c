// A small browser-like runtime: QuickJS, the WebGL binding, and an event loop.

#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier): for realpath

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "files.h"
#include "natives.h"
#include "scripts.h"
#include "window.h"

#define FRAME_MILLISECONDS (1000.0 / 60)

static JSContext *ctx;
static JSValue page; // the exports of page/main.js

// The caller frees the result. The arguments are freed here.
static JSValue call_page(const char *name, int count, JSValue *arguments) {
    const JSValue function = JS_GetPropertyStr(ctx, page, name);
    const JSValue result = or_die(ctx, JS_Call(ctx, function, JS_UNDEFINED, count, arguments));
    JS_FreeValue(ctx, function);
    for (int index = 0; index < count; index++)
        JS_FreeValue(ctx, arguments[index]);
    return result;
}

static double ask_page(const char *name) {
    double number = 0;
    JS_ToFloat64(ctx, &number, call_page(name, 0, NULL));
    return number;
}

static void queue_input(const input *event) {
    JSValue arguments[] = {
        JS_NewString(ctx, event->type),  JS_NewFloat64(ctx, event->x),
        JS_NewFloat64(ctx, event->y),    JS_NewInt32(ctx, event->code),
        JS_NewInt32(ctx, event->action), JS_NewInt32(ctx, event->modifiers),
        JS_NewString(ctx, event->text),
    };
    call_page("queueInput", sizeof arguments / sizeof *arguments, arguments);
}

static void run_tasks(void) {
    while (ask_page("runTask"))
        end_task(ctx);
}

// --- The loop ------------------------------------------------------------------------------------

typedef struct loop {
    const settings *given;
    bool has_window;
    double next_frame; // the earliest time for one
    picture last_frame;
} loop;

// Returns whether the page had a new picture.
static bool end_frame(loop *state) {
    const JSValue shown = call_page("shownContext", 0, NULL);
    wg_context *gl = wg_quickjs_unwrap(shown);
    const bool is_new = gl && wg_has_new_frame(gl);
    if (is_new && state->has_window) show_canvas(gl);
    if (is_new && state->given->output) copy_canvas(gl, &state->last_frame);
    JS_FreeValue(ctx, shown);

    call_page("presentAll", 0, NULL);
    end_task(ctx);
    return is_new;
}

// Returns whether that made a frame. Without a window, frames follow one another at once.
static bool take_turn(loop *state) {
    call_page("queueTimers", 0, NULL);
    run_tasks();
    if (page_time() < state->next_frame) return false;

    if (state->has_window) state->next_frame = page_time() + FRAME_MILLISECONDS - 1;
    const bool animates = ask_page("queueFrame");
    run_tasks();
    return end_frame(state) || animates;
}

// False once there is nothing left to wait for.
static bool wait_for_work(const loop *state, bool has_skipped_frame) {
    double wait = ask_page("timeToTimer");
    if (has_skipped_frame || ask_page("wantsFrame"))
        wait = fmin(wait, state->next_frame - page_time());
    if (state->has_window) return run_window(wait);
    if (isinf(wait)) return false;

    const long nanoseconds = (long)(fmax(fmin(wait, 999), 0) * 1e6);
    nanosleep(&(struct timespec){.tv_nsec = nanoseconds}, NULL);
    return true;
}

static void run_loop(loop *state) {
    for (long frames = 0;;) {
        const double due = state->next_frame;
        frames += take_turn(state);
        if (state->given->frames && frames >= state->given->frames) return;
        if (!wait_for_work(state, state->has_window && due == state->next_frame)) return;
    }
}

int main(int argc, char **argv) {
    settings given = parse_settings(argc, argv);
    char *path = realpath(given.script, NULL);
    if (!path) die("Cannot read %s: %s", given.script, strerror(errno));
    given.script = path;

    wg_options canvases = wg_default_options();
    canvases.memory_quota = given.memory_quota;
    loop state = {.given = &given};
    state.has_window = !given.output && open_window(&given, queue_input, &canvases.native);

    JSRuntime *runtime = JS_NewRuntime();
    ctx = runtime ? JS_NewContext(runtime) : NULL;
    if (!ctx) die("There is no memory.");

    prepare_scripts(runtime);
    page = create_page(ctx, &given, &canvases);
    run_script(ctx, path);
    call_page("queueLoad", 0, NULL);
    run_loop(&state);

    JS_FreeValue(ctx, page);
    JS_FreeContext(ctx);
    JS_FreeRuntime(runtime);
    if (state.has_window) close_window();
    free(path);

    if (given.output && !state.last_frame.pixels)
        die("The page drew nothing, so there is no picture.");
    if (given.output) write_png(&state.last_frame, given.output);
    free(state.last_frame.pixels);
    return EXIT_SUCCESS;
}
