// Constant expressions: where they may stand, and that each has the value that the driver computes.

#include "values.h"

// An array of no elements does not compile.
#define HOLDS(condition) "int a[int(" condition ")];" MAIN

// clang-format off
TEST_CASES(integers_wrap_round,
    {2, VERTEX, ES3 "const uint N = (0x80000000u >> 29) & 15u; float a[N];" IN_MAIN("a[3]; int b[int(N == 4u)];"), COMPILES},
    {2, VERTEX, ES3 HOLDS("0x80000000 >> 29 == -4 && 1 << 31 < 0"), COMPILES},
    {2, VERTEX, ES3 HOLDS("2147483647 + 1 == -2147483648 && 65536 * 65536 == 0"), COMPILES},
    {2, VERTEX, ES3 HOLDS("0u - 1u == 4294967295u && -1u == ~0u && int(0xffffffffu) == -1"), COMPILES},
    {2, VERTEX, ES3 HOLDS("0u - 1u == 1u"), "size must be from 1"},
    {2, VERTEX, ES3 "uint a = 4294967296u;" MAIN, "'4294967296u'"})

TEST_CASES(every_form_of_constant_can_size_an_array,
    {1, VERTEX, HOLDS("mat2(1, 2, 3, 4)[1].y == 4.0 && ivec3(vec2(1.5, -2.5), true).zy == ivec2(1, -2)"), COMPILES},
    {1, VERTEX, "struct S { int i; vec2 v; }; const S C = S(1, vec2(2, 3));" HOLDS("C.v.y == 3.0 && C == S(1, C.v)"), COMPILES},
    {1, VERTEX, HOLDS("true ? max(1.0, 2.0) == 2.0 : false"), COMPILES},
    {2, VERTEX, ES3 "const int T[] = int[](3, 4); float b[7];" HOLDS("T[1] + T.length() + b.length() == 13"), COMPILES},
    {1, VERTEX, "int a[(1, 2)];" MAIN, COMPILES},
    {2, VERTEX, ES3 "int a[(1, 2)];" MAIN, "must be a constant"},
    {1, VERTEX, "int n = 1; int a[n];" MAIN, "must be a constant"},
    {1, VERTEX, "uniform bool u; int a[true || u ? 1 : 2];" MAIN, "must be a constant"},
    {1, VERTEX, "int f() { return 1; } const int N = f();" MAIN, "needs a constant expression"},
    {1, VERTEX, "void f(const int n) { int a[n]; }" MAIN, "must be a constant"},
    {1, VERTEX, "int a[2.0];" MAIN, "constant integer"})
// clang-format on

// Each is worked out twice: from constants, and by the driver from uniforms of the same values.
static const char *const FORMULAS[] = {
    "vec4(radians(A.x), degrees(A.y), sin(A.z * 9.0), cos(A.w * 9.0))",
    "vec4(tan(A.x), asin(A.y), acos(A.y), atan(B.z))",
    "atan(A, B)",
    "vec4(sinh(B.x), cosh(B.y), tanh(B.z), asinh(B.w))",
    "vec4(acosh(B.x), atanh(A.y), pow(B.x, A.y), exp(B.y))",
    "vec4(log(A.x), exp2(B.y), log2(B.z), sqrt(B.x) + inversesqrt(B.z))",
    "abs(B) + sign(A) + floor(B) * 2.0 + ceil(B) * 4.0 + trunc(B) * 8.0",
    "roundEven(B + 0.25) + round(A + 0.01) + fract(B)",
    "mod(B, A) + mod(B, 0.7)",
    "min(A, B) + max(A, 0.1) + clamp(B, -1.0, 2.0)",
    "mix(A, B, 0.3) + mix(A, B, lessThan(A, B))",
    "step(A, B) + step(0.0, B) + smoothstep(-1.0, 1.0, A)",
    "vec4(length(A), distance(A, B), dot(A, B), normalize(B).y)",
    "vec4(cross(A.xyz, B.xyz), 0) + faceforward(A, B, A) + reflect(A, normalize(B))",
    "refract(normalize(A), normalize(B), 0.5)",
    "mat4(A, B, A.wzyx, B * B) * A + B * mat4(A, B, A * A, B.yxwz)",
    "vec4(mat2(A) * mat2(B)) + vec4(matrixCompMult(mat2(A), mat2(B)))",
    "vec4(mat2(transpose(outerProduct(A.xyz, B.xy))))",
    "inverse(mat4(A, B, A * A, B.yxwz))[2] + determinant(mat3(A.xyz, B.xyz, B.wzy))",
    "vec4(inverse(mat2(B))) + mat4(mat2(A))[2] + mat4(A.x)[1]",
    "vec4(any(equal(A, B)), all(notEqual(A, B)), not(greaterThanEqual(A, B).xy))",
    "vec4(ivec4(B * 9.0) / 2 + (ivec4(B * 9.0) >> 1 & 5 | 16 ^ 3) + abs(ivec4(B * 9.0)) % 4)",
    "vec4(unpackHalf2x16(packHalf2x16(B.xy)), unpackSnorm2x16(packSnorm2x16(A.xy)))",
    "vec4(unpackUnorm2x16(packUnorm2x16(A.xz)), floatBitsToUint(B.xy) >> 23u)",
    "intBitsToFloat(floatBitsToInt(B) + 8388608) + vec4(isnan(B)) + vec4(isinf(B))",
};

TEST_EACH(a_folded_value_is_the_drivers, COUNT_OF(FORMULAS)) {
    char globals[512];
    (void)snprintf(
        globals, sizeof globals,
        "#define FORMULA(A, B) (%s)\nuniform vec4 a, b;"
        "const vec4 FOLDED = FORMULA(vec4(0.3, -0.6, 0.9, 0.2), vec4(1.25, -2.75, 3.5, -0.1));",
        FORMULAS[row]);

    wg_context *gl = open_context(2);
    use_triangle(gl);
    const wg_program program =
        use_showing(gl, 300, globals,
                    "shown = float(distance(FOLDED, FORMULA(a, b)) < 0.002 * length(FOLDED));");
    wg_uniform4f(gl, wg_getUniformLocation(gl, program, "a"), 0.3F, -0.6F, 0.9F, 0.2F);
    wg_uniform4f(gl, wg_getUniformLocation(gl, program, "b"), 1.25F, -2.75F, 3.5F, -0.1F);
    expect_shown(gl, 255);
}
