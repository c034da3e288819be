// The grammar, types, scopes, overloads, precisions and qualifiers of both versions.

#include "cases.h"

#define WITH_VALUES(statements)                                                                    \
    IN_MAIN("float f; int i; bool b; vec2 v; vec3 w; mat2 m; bvec2 bv;" statements)

// clang-format off
TEST_CASES(nothing_is_converted_by_itself,
    {1, VERTEX, WITH_VALUES("f = 1;"), "cannot convert from 'int' to 'float'"},
    {1, VERTEX, WITH_VALUES("v * 2;"), "does not take 'vec2' and 'int'"},
    {2, VERTEX, ES3 WITH_VALUES("i + 1u;"), "does not take 'int' and 'uint'"},
    {1, VERTEX, WITH_VALUES("sin(1);"), "no matching overloaded function"},
    {1, VERTEX, WITH_VALUES("if (i) {}"), "boolean expression expected"},
    {1, VERTEX, WITH_VALUES("b ? f : i;"), "differ in type"},
    {1, VERTEX, "float f() { return 1; }" MAIN, "returns 'float', and this is 'int'"})

TEST_CASES(each_operator_takes_its_own_types,
    {1, VERTEX, WITH_VALUES("v = m * v * m + f; m *= m; v *= m; m /= f; b = v == v ^^ f < f; -m; i++;"), COMPILES},
    {2, VERTEX, ES3 WITH_VALUES("w = mat2x3(1) * v; v = w * mat2x3(1); mat3 n = mat2x3(1) * mat3x2(1); i <<= 1u;"), COMPILES},
    {1, VERTEX, WITH_VALUES("m * w;"), "wrong operand types"},
    {1, VERTEX, WITH_VALUES("f *= v;"), "wrong operand types"},
    {1, VERTEX, WITH_VALUES("v < v;"), "use lessThan()"},
    {1, VERTEX, WITH_VALUES("bv && bv;"), "wrong operand types"},
    {1, VERTEX, WITH_VALUES("!bv;"), "Use not()"},
    {1, VERTEX, WITH_VALUES("b + b;"), "wrong operand types"},
    {1, VERTEX, WITH_VALUES("i % 2;"), "needs '#version 300 es'"},
    {2, VERTEX, ES3 WITH_VALUES("f % 2.0;"), "use mod()"},
    {2, VERTEX, ES3 WITH_VALUES("i << ivec2(1);"), "wrong operand types"})

TEST_CASES(only_variables_are_written,
    {1, VERTEX, WITH_VALUES("w.zx = v; (w.xy).y = f; m[1].x++;"), COMPILES},
    {1, VERTEX, WITH_VALUES("v.xx = v;"), "cannot repeat"},
    {1, VERTEX, WITH_VALUES("(b ? f : f) = f;"), "l-value required"},
    {1, VERTEX, WITH_VALUES("f++ ++;"), "l-value required"},
    {1, VERTEX, "uniform float u;" IN_MAIN("u = 1.0;"), "'u' is a uniform"},
    {1, VERTEX, "attribute float a; void f(out float b) {}" IN_MAIN("f(a);"), "'a' is an attribute"},
    {1, FRAGMENT, IN_MAIN("gl_FragCoord.x = 1.0;"), "is an input"},
    {1, VERTEX, "void f(const int a) { a--; }" MAIN, "is a constant"})

TEST_CASES(constructors_and_selections_fit_their_types,
    {1, VERTEX, WITH_VALUES("vec4(v, w); vec4(m); mat3(m); float(w); mat2(w, f); bvec3(i);"), COMPILES},
    {1, VERTEX, WITH_VALUES("vec4(w);"), "not enough data"},
    {1, VERTEX, WITH_VALUES("vec2(v, f);"), "too many arguments"},
    {1, VERTEX, WITH_VALUES("mat3(m, f);"), "takes no other argument"},
    {1, VERTEX, "struct S { float f; };" IN_MAIN("S(1);"), "needs 'float' where it has 'int'"},
    {2, VERTEX, ES3 IN_MAIN("int[3](1, 2);"), "takes 3 arguments, not 2"},
    {1, VERTEX, WITH_VALUES("v.z;"), "out of range"},
    {1, VERTEX, WITH_VALUES("v.xg;"), "illegal vector field"},
    {1, VERTEX, WITH_VALUES("f.x;"), "only a structure or a vector"},
    {1, VERTEX, WITH_VALUES("m[2];"), "out of range"},
    {1, VERTEX, WITH_VALUES("v[f];"), "integer expression required"},
    {2, VERTEX, ES3 "int a[2][2];" MAIN, "no arrays of arrays"})

TEST_CASES(a_name_holds_in_its_scope,
    {1, VERTEX, "int a;" IN_MAIN("int a = a; { float a; a = 1.0; } a = 1;"), COMPILES},
    {1, VERTEX, "struct S { int a; };" IN_MAIN("S S = S(1); S.a;"), COMPILES},
    {1, VERTEX, IN_MAIN("float sin = 1.0; sin(1.0);"), "function name expected"},
    {1, VERTEX, IN_MAIN("int a; int a;"), "redefinition"},
    {2, VERTEX, ES3 "void f(int a) { int a; }" MAIN, "redefinition"},
    {2, VERTEX, ES3 IN_MAIN("for (int i = 0; i < 1; i++) { int i; }"), "redefinition"},
    {1, VERTEX, IN_MAIN("if (true) int a; a;"), "undeclared"},
    {1, VERTEX, "int f; void f() {}" MAIN, "redefinition"},
    {1, VERTEX, "struct S { int a; }; S s;" IN_MAIN("struct S { int a; }; s = S(1);"), "cannot convert"})

TEST_CASES(functions_are_told_apart_by_their_parameters,
    {1, VERTEX, "void f(int a) {} void f(float a) {} void f(int a[2]) {} void f(int a[3]) {}" MAIN, COMPILES},
    {1, FRAGMENT, "precision highp float; mediump float f(); float f() { return 0.2; }" IN_MAIN("gl_FragColor.r = f();"), COMPILES},
    {1, FRAGMENT, "void f(lowp float a); void f(highp float b) {}" IN_MAIN("f(1.0);"), COMPILES},
    {1, VERTEX, "int f(); float f() { return 1.0; }" MAIN, "another type of result"},
    {1, VERTEX, "void f(int a); void f(out int a) {}" MAIN, "other qualifiers"},
    {1, VERTEX, "void f() {} void f() {}" MAIN, "already has a body"},
    {1, VERTEX, "int f() {}" MAIN, "does not return a value"},
    {1, VERTEX, IN_MAIN("f();") "void f() {}", "declared before it is called"},
    {1, VERTEX, "int main() { return 0; }", "main takes no parameters"},
    {1, VERTEX, "uniform sampler2D s;" IN_MAIN("texture2D(s, vec2(0), 1.0);"), "no matching"},
    {1, FRAGMENT, "uniform sampler2D s;" IN_MAIN("texture2DLod(s, vec2(0), 1.0);"), "a fragment shader does not have"})

TEST_CASES(every_number_and_sampler_has_a_precision,
    {1, FRAGMENT, "float a;" MAIN, "No precision specified for (float)"},
    {1, FRAGMENT, "struct S { mat2 m; };" MAIN, "No precision specified for (float)"},
    {1, FRAGMENT, IN_MAIN("{ precision lowp float; vec2 a; } vec2 b;"), "No precision specified"},
    {1, FRAGMENT, "int a; uniform sampler2D s;" IN_MAIN("gl_FragColor = vec4(1.0);"), COMPILES},
    {2, VERTEX, ES3 "uniform sampler3D s;" MAIN, "No precision specified for (sampler3D)"},
    {1, VERTEX, "highp bool b;" MAIN, "takes no precision"},
    {1, VERTEX, "precision highp vec2;" MAIN, "only float, int and the samplers"})

TEST_CASES(inputs_and_outputs_have_their_own_types,
    {1, VERTEX, "attribute int a;" MAIN, "other than float"},
    {1, VERTEX, "attribute vec4 a[2];" MAIN, "be an array"},
    {1, FRAGMENT, "attribute lowp vec4 a;" MAIN, "'attribute'"},
    {1, VERTEX, IN_MAIN("uniform int a;"), "'uniform'"},
    {1, VERTEX, "uniform int a = 1;" MAIN, "cannot have an initializer"},
    {1, VERTEX, "sampler2D s;" MAIN, "must be a uniform or a parameter"},
    {2, VERTEX, ES3 "out int a;" MAIN, "without 'flat'"},
    {2, VERTEX, ES3 "flat in int a;" MAIN, "is interpolated"},
    {2, VERTEX, ES3 "layout(location = 0) out vec4 a;" MAIN, "only a vertex shader's inputs"},
    {2, FRAGMENT, ES3 "out lowp mat2 a;" MAIN, "be a matrix"},
    {2, FRAGMENT, ES3 "invariant in lowp vec4 a;" MAIN, "cannot be invariant"})

TEST_CASES(statements_stand_where_they_may,
    {1, VERTEX, IN_MAIN("break;"), "only allowed in a loop"},
    {1, VERTEX, IN_MAIN("discard;"), "only allowed in a fragment shader"},
    {2, VERTEX, ES3 IN_MAIN("switch (1) { case 1: continue; }"), "only allowed in a loop"},
    {2, VERTEX, ES3 IN_MAIN("switch (1) { case 1: case 2 - 1: break; }"), "duplicate label"},
    {2, VERTEX, ES3 IN_MAIN("switch (1) { case 1u: break; }"), "the label is 'uint'"},
    {2, VERTEX, ES3 IN_MAIN("switch (1) { case 1: }"), "no statement after it"},
    {2, VERTEX, ES3 IN_MAIN("switch (1) { case 1: { case 2: break; } }"), "directly inside a switch"},
    {2, VERTEX, ES3 "uniform int u;" IN_MAIN("switch (u) {} switch (u) { default: ; } while (bool b = u > 0) break;"), COMPILES})
// clang-format on
