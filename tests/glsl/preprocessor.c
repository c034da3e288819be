// Directives, macros, comments and line numbers.

#include "cases.h"

#define HOLDS(condition) "#if " condition "\n" MAIN "\n#endif"

// clang-format off
TEST_CASES(only_versions_100_and_300_es_exist,
    {1, VERTEX, "// a comment\n\n#version 100\n" HOLDS("__VERSION__ == 100"), COMPILES},
    {2, VERTEX, HOLDS("__VERSION__ == 100 && GL_ES == 1 && GL_FRAGMENT_PRECISION_HIGH"), COMPILES},
    {2, VERTEX, ES3 HOLDS("__VERSION__ == 300"), COMPILES},
    {2, VERTEX, " # version 300 es // a comment\n" MAIN, COMPILES},
    {1, VERTEX, ES3 MAIN, "needs a WebGL 2 context"},
    {2, VERTEX, "#version 310 es\n" MAIN, "WebGL has only"},
    {2, VERTEX, "#version 300\n" MAIN, "WebGL has only"},
    {2, VERTEX, "#version 120\n" MAIN, "WebGL has only"},
    {2, VERTEX, "#version 100 es\n" MAIN, "'es' : unexpected"},
    {2, VERTEX, "\n" ES3 MAIN, "must be on the first line"},
    {2, VERTEX, "#define A\n#version 100\n" MAIN, "before all else"},
    {2, VERTEX, "int a;\n#version 100\n" MAIN, "before all else"})

TEST_CASES(conditions_are_worked_out_as_in_c,
    {1, VERTEX, HOLDS("1 + 2 * 3 == 7 && (1 + 2) * 3 == 9 && 7 - 2 - 1 == 4"), COMPILES},
    {1, VERTEX, HOLDS("7 / 2 == 3 && 7 % 4 == 3 && -7 / 2 == -3 && +1 == 1"), COMPILES},
    {1, VERTEX, HOLDS("1 << 4 == 0x10 && 32 >> 2 == 010 && ~0 == -1 && !5 == 0"), COMPILES},
    {1, VERTEX, HOLDS("(6 & 3) == 2 && (6 | 3) == 7 && (6 ^ 3) == 5 && 1 != 2"), COMPILES},
    {1, VERTEX, HOLDS("1 < 2 && !(2 < 2) && 2 <= 2 && !(3 <= 2)"), COMPILES},
    {1, VERTEX, HOLDS("2 > 1 && !(2 > 2) && 2 >= 2 && !(2 >= 3)"), COMPILES},
    {1, VERTEX, HOLDS("(-2147483647 - 1) / -1 == 0x80000000"), COMPILES},
    {1, VERTEX, HOLDS("1 || UNKNOWN / 0"), COMPILES},
    {1, VERTEX, HOLDS("!(defined UNKNOWN && UNKNOWN > 0) && defined(GL_ES)"), COMPILES},
    {1, VERTEX, HOLDS("0"), "no 'void main()'"},
    {1, VERTEX, HOLDS("UNKNOWN"), "'UNKNOWN' : in #if, this is not defined"},
    {1, VERTEX, HOLDS("1 / 0"), "divides by zero"},
    {1, VERTEX, HOLDS("1 << 32"), "shifts by"},
    {1, VERTEX, HOLDS("1.0"), "is not an integer"},
    {1, VERTEX, HOLDS("4294967296"), "32 bits"},
    {1, VERTEX, HOLDS("(1"), "never closed"},
    {1, VERTEX, HOLDS("1 2"), "'2' : in #if, this is unexpected"},
    {1, VERTEX, HOLDS(""), "needs a value"},
    {1, VERTEX, HOLDS("defined"), "needs one macro name"},
    {1, VERTEX, "#define D defined(GL_ES)\n" HOLDS("D"), "expands to 'defined'"})

TEST_CASES(one_branch_is_live,
    {1, VERTEX, "#if 0\n$\n#elif 1\n" MAIN "\n#elif 1 / 0\n$\n#else\n$\n#endif", COMPILES},
    {1, VERTEX, "#ifndef GL_ES\n#if $\n#else $\n$\n#endif $\n#else\n" MAIN "\n#endif", COMPILES},
    {1, VERTEX, "#if 0\n#include \"file\"\n#error\n#endif\n#\n" MAIN, COMPILES},
    {1, VERTEX, "\n#if 1\n" MAIN, "0:2: 'if' : this conditional never ends"},
    {1, VERTEX, "#endif\n" MAIN, "has no #if"},
    {1, VERTEX, "#if 0\n#else\n#elif 1\n#endif\n" MAIN, "follows #else"},
    {1, VERTEX, "#ifdef A B\n#endif\n" MAIN, "'B' : unexpected"},
    {1, VERTEX, "#include <common>\n" MAIN, "'include' : GLSL ES has no such directive"},
    {1, VERTEX, "#error 100%s of %n\n" MAIN, "#error 100%s of %n"},
    {1, VERTEX, "#pragma unroll_loop_start \"$\"\n#pragma\n" MAIN, COMPILES})

TEST_CASES(macros_expand_as_in_c,
    {1, VERTEX, "#define ADD(a, b) ((a) + (b))\n" HOLDS("ADD(ADD(1, 2), (3)) == 6"), COMPILES},
    {1, VERTEX, "#define F(x) x * 2\n#define G F\n" HOLDS("G(3) == 6"), COMPILES},
    {1, VERTEX, "#define ONE() 1\n#define ID(x) x\n" HOLDS("ID() ONE ( )"), COMPILES},
    {1, VERTEX, "#define A (1)\n#define A (1)\n#undef A\n#define A 2\n" HOLDS("A == 2"), COMPILES},
    {1, VERTEX, "#define a b\n#define b a\nfloat a, b;" MAIN, COMPILES},
    {1, VERTEX, "#define f(x) x\n" IN_MAIN("float f = f(\n1.0\n);"), COMPILES},
    {1, VERTEX, "#define m(a)\n#define a m((a)\na)\n" MAIN, COMPILES},
    {1, VERTEX, "#define N -1.0\n" IN_MAIN("float a = 1.0-N;"), COMPILES},
    {1, VERTEX, "#define UNUSED \"$\n" MAIN, COMPILES},
    {2, VERTEX, ES3 "#define attribute in\n#define gl_Own a\nattribute vec4 gl_Own;" MAIN, COMPILES},
    {1, VERTEX, "#define A 1\n#define A 2\n" MAIN, "already has another body"},
    {1, VERTEX, "#define GL_OWN\n" MAIN, "is reserved"},
    {1, VERTEX, "#define defined\n" MAIN, "is reserved"},
    {1, VERTEX, "#undef __LINE__\n" MAIN, "is predefined"},
    {1, VERTEX, "#define F(a, a)\n" MAIN, "distinct names"},
    {1, VERTEX, "#define F(a)\nF(1, 2)" MAIN, "takes 1 arguments, not 2"},
    {1, VERTEX, "#define F(a)\n" MAIN "F(", "lack their ')'"},
    {2, VERTEX, ES3 "#define JOIN(a, b) a##b\nint JOIN(x, y);" MAIN, "neither # nor ##"})

TEST_CASES(comments_and_continued_lines_vanish,
    {1, VERTEX, "void/**/main/*/ $ **/() {} //", COMPILES},
    {1, VERTEX, "#define A 1 /*\n*/ + 1\n" HOLDS("A == 2"), COMPILES},
    {1, VERTEX, "vo\\\nid main() {} // goes on \\\n$", COMPILES},
    {1, VERTEX, "#define A 1 + \\\r\n1\n" HOLDS("A == 2"), COMPILES},
    {1, VERTEX, MAIN "\n/* *", "the comment of line 2 never ends"},
    {1, VERTEX, MAIN "\\ \n", "'\\' : invalid character"})

TEST_CASES(messages_keep_the_line_numbers,
    {1, VERTEX, "/*\n*/\n#define A \\\n1\n$", "0:5:"},
    {1, VERTEX, "/*\n*/\n#define A \\\n1\n" IN_MAIN("unknown;"), "0:5:"},
    {2, VERTEX, ES3 "int a;\n\n\n\n\n\n\n\n\n\n\n\n" IN_MAIN("\nunknown;"), "0:15:"},
    {1, VERTEX, "#define A unknown\nvoid main() {\n\nA;\n}", "0:4:"},
    {1, VERTEX, "int a;\n\n\n#line 2\n" IN_MAIN("unknown;"), "0:2:"},
    {1, VERTEX, "uniform float u;\n\nfloat a = u + unknown;\n\n" MAIN, "0:3:"},
    {1, VERTEX, "#line 10 + 10 7\n" HOLDS("__LINE__ == 20 && __FILE__ == 7"), COMPILES},
    {1, VERTEX, "#line -1\n" MAIN, "takes a number"})
// clang-format on
