// The check of what webgles adds to shaders, and of what drivers are known to compile wrongly.

#include <stdio.h>

#include "check.h"

// Each is a fragment shader's `float result()`. The uniform `k` is 0.4, so nothing can be folded.
static const struct {
    const char *name;
    const char *source;
    int red;
} CASES[] = {
    {"an unset local", "float result() { float x; if (k > 1.0) x = k; return x + 0.2; }", 51},
    {"an unset global", "float g; float result() { if (k > 1.0) g = k; return g + 0.2; }", 51},
    {"an unset array",
     "float result() { float t[40]; if (k > 1.0) t[int(k)] = k; return t[int(k * 90.0)] + 0.2; }",
     51},
    {"an unset struct",
     "struct s { vec2 v; float t[2]; };\n"
     "float result() { s x; if (k > 1.0) x.t[1] = k; return x.v.y + x.t[1] + 0.2; }",
     51},
    {"an unset out parameter",
     "void add(out float x) { x += 0.2; } float result() { float x = k; add(x); return x; }", 51},
    {"a missing return",
     "float f() { if (k > 1.0) return k; } float result() { return f() + 0.2; }", 51},
    {"a large unset array",
     "float result() { vec4 t[70]; t[int(k)].x = k; return t[int(k * 170.0)].w + 0.2; }", 51},
    {"indices out of range",
     "float result() { vec3 v = vec3(0.2, 0, k); return v[int(k * 1e6)] + v[int(k * -1e6)]; }",
     153},
    {"a division by zero", "float result() { return float(51 / int(k)) / 255.0; }", 51},
    {"a structure made of expressions",
     "struct s { vec2 v; float f; };\n"
     "float result() { s x = s(vec2(k) * 0.5, abs(-k)); return x.v.y + x.f; }",
     153},
    {"constructors from vectors and matrices",
     "float result() { mat2 m = mat2(vec4(k, 0, 0.2, k)); return vec4(m).z + mat3(m)[1][1]; }",
     153},
    {"an index into a swizzle",
     "float result() { vec3 v = vec3(0); v.zyx[int(k)] = 0.6; return v.z; }", 153},
    {"a chain of assignments", "float result() { vec2 v; v.x = v.y = k; return v.x + v.y; }", 204},
    {"atan of two arguments", "float result() { return atan(k, -k) / 3.927; }", 153},
};

static const char VERTEX_SHADER[] =
    "#version 300 es\nin vec4 position; void main() { gl_Position = position; }";

void check_shaders(rig *test) {
    use_triangle(test);
    for (int index = 0; index < COUNT_OF(CASES); index++) {
        char fragment[512];
        (void)snprintf(fragment, sizeof fragment,
                       "#version 300 es\nprecision highp float; uniform float k; out vec4 color;\n"
                       "%s\nvoid main() { color = vec4(result(), 0, 0, 1); }",
                       CASES[index].source);

        const wg_program program = use_shaders(test, VERTEX_SHADER, fragment);
        wg_uniform1f(test->gl, wg_getUniformLocation(test->gl, program, "k"), 0.4F);
        expect_shown(test, (const int[]){CASES[index].red, 0, 0, 255}, 1, CASES[index].name);
    }
}
