// The rules that the gate decides from declarations and brackets.

#include "cases.h"

#define LOOP(header) "uniform int u; const int N = 4;" IN_MAIN("for (" header ") {}")
#define IN_LOOP(body) IN_MAIN("for (int i = 0; i < 2; i++) { " body " }")
#define ARRAYS "struct S { int a[2]; }; void f() {} int a[2]; S s, t[2];"

// clang-format off
TEST_CASES(version_100_has_only_loops_that_unroll,
    {1, VERTEX, LOOP("int i = 0; i < N * 2; ++i"), COMPILES},
    {1, VERTEX, LOOP("highp float i = max(1.0, 2.0); i >= float(-N); i -= 0.5"), COMPILES},
    {1, VERTEX, LOOP("int u = N; u != gl_MaxDrawBuffers; u--"), COMPILES},
    {1, VERTEX, LOOP("int i = u; i < 4; i++"), "start must be constant"},
    {2, VERTEX, LOOP("int i = 0; i < u; i++"), "limit must be constant"},
    {1, VERTEX, LOOP("int i = 1; i < 4; i += i"), "step must be constant"},
    {1, VERTEX, LOOP("int i = 1; i < 4; i *= 2"), "must step its index"},
    {1, VERTEX, LOOP("int i = 0; 4 > i; i++"), "must compare its index"},
    {1, VERTEX, LOOP("int i = 0, j = 0; i < 4; i++"), "must declare one"},
    {1, VERTEX, LOOP(";;"), "must declare one"},
    {1, VERTEX, "int f() { return 1; }" LOOP("int i = 0; i < f(); i++"), "'f' is not"},
    {1, VERTEX, "void f(const int n) { for (int i = 0; i < n; i++) {} }" MAIN, "'n' is not"},
    {1, VERTEX, IN_MAIN("while (false) {}"), "no 'while' loops"},
    {1, VERTEX, IN_MAIN("do {} while (false);"), "no 'do' loops"},
    {2, VERTEX, ES3 "uniform int u;" IN_MAIN("int i = 0; do i++; while (i < u);"), COMPILES})

TEST_CASES(a_loop_keeps_its_index,
    {1, VERTEX, IN_LOOP("i = 1;"), "may not change its index"},
    {1, VERTEX, IN_LOOP("--i;"), "may not change its index"},
    {1, VERTEX, "void f(int a, inout int b) {}" IN_LOOP("f(0, i);"), "may not change its index"},
    {1, VERTEX, "void f(int a, out int b) {}" IN_LOOP("int j; f(i, j);"), COMPILES},
    {1, VERTEX, "void f(out float a) {} void f(int a) {}" IN_LOOP("f(i);"), COMPILES},
    {1, VERTEX, "struct S { int i; } s;" IN_LOOP("s.i = i; { int i = i; i++; }"), COMPILES},
    {1, VERTEX, IN_MAIN("int i; for (int i = 0; i < 2; i++) if (i > 0) {} else break; i = 1;"), COMPILES},
    {1, VERTEX, IN_MAIN("int i; for (int i = 0; i < 2; i++) if (i > 0) {} else i = 1;"), "may not change"},
    {1, VERTEX, IN_MAIN("int i; if (true) for (int i = 0; i < 2; i++) {} else i = 1;"), COMPILES})

TEST_CASES(version_100_indexes_with_constants_and_loop_indices,
    {1, FRAGMENT, "uniform int a[9]; const int N = 2;" IN_LOOP("a[i * N + 1];"), COMPILES},
    {1, FRAGMENT, "uniform int a[4];" IN_LOOP("int j = i; a[j];"), "'j' is neither"},
    {1, VERTEX, "uniform int u;" IN_MAIN("vec4 v; v[u];"), "'u' is neither"},
    {1, VERTEX, "uniform int u; uniform struct S { mat4 m[2]; } s[2];" IN_MAIN("s[u].m[u][u];"), COMPILES},
    {1, VERTEX, "uniform int u; uniform sampler2D s[2];" IN_MAIN("texture2D(s[u], vec2(0));"), "'u' is neither"},
    {2, FRAGMENT, ES3 "uniform int a[4], u;" IN_MAIN("a[u];"), COMPILES})

TEST_CASES(an_inner_name_hides_a_constant_only_in_its_scope,
    {1, FRAGMENT, "const int n = 1; int a[2]; void f(int n);" IN_MAIN("a[n];"), COMPILES},
    {1, FRAGMENT, "const int n = 1; int a[2]; void f(int n) {}" IN_MAIN("{ int n; } a[n];"), COMPILES},
    {1, FRAGMENT, "const int n = 1; int a[2]; struct S { int n; };" IN_MAIN("int n = a[n];"), COMPILES},
    {1, FRAGMENT, "const int n = 1; int a[2];" IN_MAIN("int m, n; a[n];"), "'n' is neither"})

TEST_CASES(structures_nest_four_deep,
    {1, VERTEX, "struct A { int a; }; struct B { A a; }; struct C { B b[2]; }; struct D { C c; };" MAIN, COMPILES},
    {2, VERTEX, ES3 "struct A { int a; }; struct B { A a; }; struct C { B b; }; struct D { C c; }; struct E { D d; };" MAIN, "more than 4 deep"},
    {1, VERTEX, "struct A { struct B { int b; } a; };" MAIN, "outside the one around it"})

TEST_CASES(selection_and_sequence_take_no_void_or_arrays,
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? a : a;"), "forbids ?:"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? (s) : s;"), "forbids ?:"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? t[0] : s;"), "forbids ?:"},
    {1, VERTEX, ARRAYS IN_MAIN("true ? f() : f();"), "forbids ?:"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? t[1].a : a;"), "forbids ?:"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? t[1].a[0] : a.length();"), COMPILES},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("s = (1, s);"), "forbids the comma"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("(f(), 1);"), "forbids the comma"},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("true ? a[0] : s.a[1]; true ? a == a : false; t = S[2](s, s);"), COMPILES},
    {2, VERTEX, ES3 ARRAYS "int f(int b) { return b; }" IN_MAIN("true ? f(1) : (f(2), 3);"), COMPILES})

TEST_CASES(version_100_takes_no_structure_with_an_array_as_a_whole,
    {1, VERTEX, ARRAYS IN_MAIN("s = t[0];"), "cannot assign or compare"},
    {1, VERTEX, ARRAYS IN_MAIN("S copy = s;"), "cannot assign or compare"},
    {2, VERTEX, ARRAYS IN_MAIN("if (t[0] != t[1]) {}"), "cannot assign or compare"},
    {1, VERTEX, ARRAYS "struct T { S s; } u;" IN_MAIN("u.s == u.s;"), "cannot assign or compare"},
    {1, VERTEX, ARRAYS "void g(S b) {}" IN_MAIN("s.a[0] = t[1].a[1]; g(s);"), COMPILES},
    {1, VERTEX, "struct P { int p; }; struct T { P p, q[2]; } u;" IN_MAIN("u.p = u.q[0];"), COMPILES},
    {2, VERTEX, ES3 ARRAYS IN_MAIN("s = t[0]; s == t[1];"), COMPILES})

#define SAMPLING "uniform sampler2D s; const int FAR = gl_MaxProgramTexelOffset + 1;"
TEST_CASES(texel_offsets_stay_within_the_limits,
    {2, VERTEX, ES3 SAMPLING IN_MAIN("textureOffset(s, vec2(0), ivec2(FAR - 1, gl_MinProgramTexelOffset));"), COMPILES},
    {2, VERTEX, ES3 SAMPLING IN_MAIN("textureOffset(s, vec2(0), ivec2(0, FAR));"), "texel offset"},
    {2, VERTEX, ES3 SAMPLING IN_MAIN("textureLodOffset(s, vec2(0), 0.0, ivec2(-1000));"), "offset -1000"},
    {2, VERTEX, ES3 SAMPLING IN_MAIN("const ivec2 o = ivec2(FAR); textureGradOffset(s, vec2(0), vec2(0), vec2(0), o);"), "texel offset"},
    {2, VERTEX, ES3 SAMPLING IN_MAIN("texelFetchOffset(s, ivec2(FAR), 0, ivec2(FAR) / 2);"), COMPILES})

TEST_CASES(a_uniform_block_is_no_value,
    {2, VERTEX, ES3 "uniform B { int a; } b;" IN_MAIN("b;"), "is no value"},
    {2, VERTEX, ES3 "uniform B { int a; } b[2];" IN_MAIN("b[1];"), "is no value"},
    {2, VERTEX, ES3 "uniform B { int a; } b[2];" IN_MAIN("b[1].a; int b = 1; b;"), COMPILES})

TEST_CASES(uniform_blocks_are_std140,
    {2, VERTEX, ES3 "layout(std140, row_major) uniform B { mat4 shared; } b;" MAIN, COMPILES},
    {2, VERTEX, ES3 "layout(shared) uniform B { mat4 a; };" MAIN, "Use std140"},
    {2, VERTEX, ES3 "layout(packed) uniform;" MAIN, "Use std140"},
    {2, VERTEX, ES3 "layout(binding = 0) uniform sampler2D s;" MAIN, "no layout qualifier"})

TEST_CASES(outputs_stay_within_the_draw_buffers,
    {1, FRAGMENT, IN_MAIN("gl_FragData[0] = vec4(1);"), COMPILES},
    {1, FRAGMENT, "const int N = 2;" IN_MAIN("gl_FragData[N - 1] = vec4(1);"), "out of range"},
    {2, FRAGMENT, IN_MAIN("gl_FragData[1] = vec4(1);"), "out of range"},
    {2, FRAGMENT, IN_LOOP("gl_FragData[i] = vec4(1);"), "constant 0"},
    {2, FRAGMENT, ES3 MEDIUMP "layout(location = 0) out vec4 a; out vec4 b;" MAIN, "'b' needs layout"},
    {2, FRAGMENT, ES3 MEDIUMP "layout(location = 7) out vec4 a[2];" MAIN, "past the last draw buffer"},
    {2, FRAGMENT, ES3 MEDIUMP "out vec4 a; void f(out vec4 b) {}" IN_MAIN("f(a);"), COMPILES})

TEST_CASES(a_global_may_start_from_uniforms_and_globals_in_version_100,
    {1, VERTEX, "uniform float u; float a = u, b = sin(a);" MAIN, COMPILES},
    {1, VERTEX, "attribute float a; float b = a;" MAIN, "may not use 'a'"},
    {1, VERTEX, "float a; float b = a++;" MAIN, "may not use '++'"},
    {1, VERTEX, "float f() { return 1.0; } float a = f();" MAIN, "may not use 'f'"},
    {1, VERTEX, "uniform sampler2D s; vec4 a = texture2D(s, vec2(0));" MAIN, "may not use 'texture2D'"},
    {1, VERTEX, "vec4 a = gl_Position;" MAIN, "may not use 'gl_Position'"},
    {2, VERTEX, ES3 "uniform float u; float a = u;" MAIN, "constant"})

TEST_CASES(a_broken_shader_is_refused,
    {1, VERTEX, "", "no 'void main()'"},
    {1, VERTEX, "void main();", "no 'void main()'"},
    {1, VERTEX, "void main() {\n", "0:1: this '{' is never closed"},
    {1, VERTEX, IN_MAIN("(]"), "matches no bracket"},
    {1, VERTEX, MAIN "highp", "ends in mid-statement"})
// clang-format on
