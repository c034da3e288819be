#version 300 es
#pragma STDGL invariant(all)
#extension all : disable
#define COUNT 2
#define TYPE vec4
#define DECLARE(kind, name) uniform kind name[COUNT]
#define SUM(list) \
    (list[0] + \
     list[COUNT - 1])
#define APPLY(macro, argument) macro(argument)
#define itself itself
#if __VERSION__ >= 300 && GL_ES
DECLARE(TYPE, places);
#elif defined(COUNT)
#error "the version is too old"
#endif
#if COUNT * 2 - 1 == 3 || UNDEFINED
#  ifdef GL_FRAGMENT_PRECISION_HIGH
in highp float itself;
#  else
in mediump float itself;
#  endif
#endif
// A comment goes on \
   over a joined line.
void main() {
#undef COUNT
#define COUNT (1 + 1)
#line 50
    TYPE sum = APPLY(SUM, places) /* inside */ * itself;
    gl_Posi\
tion = sum + float(__LINE__);
}
