// The cost of a call under QuickJS, beside an empty native method with the same arguments.

#include <math.h>
#include <string.h>
#include <webgles-quickjs.h>

#include "bench.h"

enum {
    CALLS = 200000,
    ROUNDS = 15
};

static const char SCENE[] =
    "const gl = webgles.createCanvas(64, 64).getContext('webgl2');"
    "const ext = gl.getExtension('OES_draw_buffers_indexed');"
    "const program = gl.createProgram();"
    "for (const [type, source] of [[gl.VERTEX_SHADER, 'void main() { gl_Position = vec4(9); }'],"
    "  [gl.FRAGMENT_SHADER, 'uniform lowp vec4 u; void main() { gl_FragColor = u; }']]) {"
    "  const shader = gl.createShader(type);"
    "  gl.shaderSource(shader, source); gl.compileShader(shader); gl.attachShader(program, shader);"
    "}"
    "gl.linkProgram(program); gl.useProgram(program);"
    "const location = gl.getUniformLocation(program, 'u');"
    "const loop = (receiver, method, values) => new Function('o', 'location',"
    "  `return (count) => { for (let i = 0; i < count; i++) o.${method}(${values}); }`)"
    "  (receiver, location);";

static const struct {
    const char *name, *receiver, *method, *values;
    double target; // 0 for none
} ROWS[] = {
    {"blendFuncSeparate, changed", "gl", "blendFuncSeparate", "770 + (i & 1), 1, 1, 0", 2},
    {"blendFuncSeparateiOES, changed", "ext", "blendFuncSeparateiOES", "1, 770 + (i & 1), 1, 1, 0",
     2},
    {"stencilFuncSeparate, changed", "gl", "stencilFuncSeparate", "1028, 514, i & 1, 255", 2},
    {"uniform4f", "gl", "uniform4f", "location, i & 1, 0, 0, 1", 0},
    {"getParameter", "gl", "getParameter", "32969", 0},
};

static JSContext *ctx;

static JSValue empty(JSContext *realm, JSValueConst receiver, int count, JSValueConst *values) {
    (void)realm, (void)receiver, (void)count, (void)values;
    return JS_UNDEFINED;
}

static JSValue evaluate(const char *source) {
    const JSValue value = JS_Eval(ctx, source, strlen(source), "bench", JS_EVAL_TYPE_GLOBAL);
    insist(!JS_IsException(value), "A script failed.");
    return value;
}

static JSValue make_loop(const char *receiver, const char *method, const char *values) {
    char source[256];
    (void)snprintf(source, sizeof source, "loop(%s, '%s', '%s')", receiver, method, values);
    return evaluate(source);
}

static double time_call(JSValueConst loop) {
    JSValue count = JS_NewInt32(ctx, CALLS);
    const double start = now_ns();
    const JSValue result = JS_Call(ctx, loop, JS_UNDEFINED, 1, &count);
    insist(!JS_IsException(result) && wg_quickjs_end_task(ctx), "A loop failed.");
    return (now_ns() - start) / CALLS;
}

static void measure(size_t row) {
    const JSValue ours = make_loop(ROWS[row].receiver, ROWS[row].method, ROWS[row].values);
    const JSValue nothing = make_loop("Object.create({empty})", "empty", ROWS[row].values);

    double best = INFINITY, least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        best = fmin(best, time_call(ours));
        least = fmin(least, time_call(nothing));
    }
    insist(JS_ToBool(ctx, evaluate("gl.getError() === 0")), "A loop made a GL error.");

    printf("%-34s %9.1f ns %9.1f ns %7.2f", ROWS[row].name, best, least, best / least);
    const double target = ROWS[row].target;
    if (target) printf("  target %g  %s", target, best / least <= target ? "met" : "MISSED");
    putchar('\n');
    JS_FreeValue(ctx, ours);
    JS_FreeValue(ctx, nothing);
}

int main(void) {
    JSRuntime *runtime = JS_NewRuntime();
    ctx = JS_NewContext(runtime);
    const JSValue global = JS_GetGlobalObject(ctx);
    JS_SetPropertyStr(ctx, global, "webgles", wg_quickjs_install(ctx));
    JS_SetPropertyStr(ctx, global, "empty", JS_NewCFunction(ctx, empty, "empty", 0));
    JS_FreeValue(ctx, global);
    JS_FreeValue(ctx, evaluate(SCENE));

    printf("%-34s %12s %12s %7s\n", "Under QuickJS", "webgles", "Empty", "Ratio");
    for (size_t row = 0; row < sizeof ROWS / sizeof *ROWS; row++)
        measure(row);

    JS_FreeContext(ctx);
    JS_FreeRuntime(runtime);
    return 0;
}
