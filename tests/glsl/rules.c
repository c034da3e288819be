// WebGL's own rules, beyond those of GLSL ES.

#include "cases.h"

#define LOOP(header) "uniform int u; const int N = 4;" IN_MAIN("for (" header ") {}")
#define IN_LOOP(body) IN_MAIN("for (int i = 0; i < 2; i++) { " body " }")
#define ARRAYS "struct S { int a[2]; }; void f() {} int a[2]; S s, t[2];"

// clang-format off
TEST_CASES(version_100_has_only_loops_that_unroll,
    {1, VERTEX, LOOP("int i = 0; i < N * 2; ++i"), COMPILES},
    {1, VERTEX, LOOP("highp float i = max(1.0, 2.0); i >= float(-N); i -= 0.5"), COMPILES},
    {1, VERTEX, LOOP("int u = N; u != gl_MaxDrawBuffers; u--"), COMPILES},
    {1, VERTEX, LOOP("int i = 0; (i < 4); i++"), COMPILES},
    {1, VERTEX, LOOP("int i = (0); ((i) < (N)); ((i)++)"), COMPILES},
    {1, VERTEX, LOOP("int i = 0; i < 2 || true; i++"), "condition is its index, a comparison"},
    {1, VERTEX, LOOP("int i = 0; i + 1 < 2; i++"), "condition is its index, a comparison"},
    {1, VERTEX, LOOP("int i = 0; i < 2; i++, i++"), "steps its index with"},
    {1, VERTEX, LOOP("bool i = true; i == true; i = false"), "an int or a float"},
    {1, VERTEX, LOOP("int i = u; i < 4; i++"), "starts at a constant"},
    {2, VERTEX, LOOP("int i = 0; i < u; i++"), "compared with non-constant"},
    {1, VERTEX, LOOP("int i = 1; i < 4; i += i"), "steps its index with"},
    {1, VERTEX, LOOP("int i = 1; i < 4; i *= 2"), "steps its index with"},
    {1, VERTEX, LOOP("int i = 0; 4 > i; i++"), "condition is its index, a comparison"},
    {1, VERTEX, LOOP("int i = 0, j = 0; i < 4; i++"), "declares exactly one"},
    {1, VERTEX, LOOP(";;"), "declares exactly one"},
    {1, VERTEX, "int f() { return 1; }" LOOP("int i = 0; i < f(); i++"), "compared with non-constant"},
    {1, VERTEX, "void f(const int n) { for (int i = 0; i < n; i++) {} }" MAIN, "compared with non-constant"},
    {1, VERTEX, IN_MAIN("while (false) {}"), "'while' : in version 100 WebGL has only 'for'"},
    {1, VERTEX, IN_MAIN("do {} while (false);"), "'do' : in version 100 WebGL has only 'for'"},
    {2, VERTEX, ES3 "uniform int u;" IN_MAIN("int i = 0; do i++; while (i < u);"), COMPILES})

TEST_CASES(a_loop_keeps_its_index,
    {1, VERTEX, IN_LOOP("i = 1;"), "cannot change its index"},
    {1, VERTEX, IN_LOOP("(i)--;"), "cannot change its index"},
    {1, VERTEX, IN_LOOP("((i)) += 1;"), "cannot change its index"},
    {1, VERTEX, IN_LOOP("--i;"), "cannot change its index"},
    {1, VERTEX, "void f(int a, inout int b) {}" IN_LOOP("f(0, i);"), "cannot change its index"},
    {1, VERTEX, "void f(int a, out int b) {}" IN_LOOP("int j; f(i, j);"), COMPILES},
    {1, VERTEX, "void f(out float a) {} void f(int a) {}" IN_LOOP("f(i);"), COMPILES},
    {1, VERTEX, "struct S { int i; } s;" IN_LOOP("s.i = i; { int i = i; i++; }"), COMPILES},
    {1, VERTEX, IN_MAIN("int i; for (int i = 0; i < 2; i++) if (i > 0) {} else break; i = 1;"), COMPILES},
    {1, VERTEX, IN_MAIN("int i; for (int i = 0; i < 2; i++) if (i > 0) {} else i = 1;"), "cannot change"},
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
    {2, VERTEX, ARRAYS IN_MAIN("true ? f() : f();"), "forbids ?:"},
    {1, VERTEX, ARRAYS "uniform bool b;" IN_MAIN("b ? f() : (f(), f());"), COMPILES},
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
    {2, VERTEX, ES3 "layout(location = 0, location = 1) in vec4 a;" MAIN, "twice"},
    {2, VERTEX, ES3 "layout(packed) uniform;" MAIN, "Use std140"},
    {2, VERTEX, ES3 "layout(binding = 0) uniform sampler2D s;" MAIN, "no layout qualifier"})

TEST_CASES(outputs_stay_within_the_draw_buffers,
    {1, FRAGMENT, IN_MAIN("gl_FragData[0] = vec4(1);"), COMPILES},
    {1, FRAGMENT, "const int N = 2;" IN_MAIN("gl_FragData[N - 1] = vec4(1);"), "out of range"},
    {2, FRAGMENT, IN_MAIN("gl_FragData[1] = vec4(1);"), "out of range"},
    {2, FRAGMENT, IN_LOOP("gl_FragData[i] = vec4(1);"), "must be a constant"},
    {2, FRAGMENT, ES3 MEDIUMP "layout(location = 0) out vec4 a; out vec4 b;" MAIN, "'b' : with several outputs, each needs layout"},
    {2, FRAGMENT, ES3 MEDIUMP "layout(location = 7) out vec4 a[2];" MAIN, "past the last draw buffer"},
    {2, FRAGMENT, ES3 MEDIUMP "out vec4 a[2];" IN_LOOP("a[i] = vec4(1);"), "must be a constant"},
    {2, FRAGMENT, ES3 MEDIUMP "out vec4 a;" IN_LOOP("a[i] = 1.0;"), COMPILES},
    {2, FRAGMENT, ES3 MEDIUMP "layout(location = 0) out vec4 a[2]; layout(location = 1) out vec4 b;" MAIN, "conflicting output locations"},
    {1, FRAGMENT, IN_MAIN("gl_FragData[0] = gl_FragColor;"), "cannot use both"},
    {2, FRAGMENT, ES3 MEDIUMP "out vec4 a; void f(out vec4 b) {}" IN_MAIN("f(a);"), COMPILES})

TEST_CASES(a_global_may_start_from_uniforms_and_globals_in_version_100,
    {1, VERTEX, "uniform float u; float a = u, b = sin(a);" MAIN, COMPILES},
    {1, VERTEX, "attribute float a; float b = a;" MAIN, "may not use 'a'"},
    {1, VERTEX, "float a; float b = a++;" MAIN, "may not use '++'"},
    {1, VERTEX, "float f() { return 1.0; } float a = f();" MAIN, "may not use 'f'"},
    {1, VERTEX, "uniform sampler2D s; vec4 a = texture2D(s, vec2(0));" MAIN, "may not use 'texture2D'"},
    {1, VERTEX, "vec4 a = gl_Position;" MAIN, "may not use 'gl_Position'"},
    {2, VERTEX, ES3 "uniform float u; float a = u;" MAIN, "constant"})

TEST_CASES(every_call_ends_in_a_body,
    {1, VERTEX, "void f();" IN_MAIN("f();"), "only a prototype"},
    {1, VERTEX, "void f(lowp void) {} void main(const in void) { f(); }", COMPILES},
    {1, VERTEX, "void f();" MAIN, COMPILES},
    {1, VERTEX, "void f() { f(); }" MAIN, "no recursion"},
    {2, VERTEX, ES3 "void g(); void f() { g(); } void g() { f(); }" IN_MAIN("f();"), "no recursion"},
    {1, VERTEX, IN_MAIN("main();"), "no recursion"})

TEST_CASES(a_loop_that_plainly_never_ends_is_refused,
    {2, VERTEX, ES3 IN_MAIN("for (;;) {}"), "Infinite loop"},
    {2, VERTEX, ES3 IN_MAIN("bool more = true; while (more) {}"), "Infinite loop"},
    {2, VERTEX, ES3 IN_MAIN("while (true) { for (;;) break; switch (1) { default: break; } }"), "Infinite loop"},
    {2, VERTEX, ES3 IN_MAIN("while (true) { for (;;) return; }"), COMPILES},
    {2, VERTEX, ES3 IN_MAIN("bool more = true; while (more) more = false;"), COMPILES},
    {2, VERTEX, ES3 "void f() { for (;;) {} }" MAIN, COMPILES})

TEST_CASES(a_broken_shader_is_refused,
    {1, VERTEX, "void f() {};" MAIN, "a stray ';'"},
    {2, VERTEX, ES3 MAIN ";", "a stray ';'"},
    {2, VERTEX, ES3 IN_MAIN("{};;"), COMPILES},
    {1, VERTEX, "", "no 'void main()'"},
    {1, VERTEX, "void main();", "no 'void main()'"},
    {1, VERTEX, "void main() {\n", "the '}' for line 1 is missing"},
    {1, VERTEX, IN_MAIN("(]"), "']' : syntax error"},
    {1, VERTEX, MAIN "highp", "the source ends"})
// clang-format on
