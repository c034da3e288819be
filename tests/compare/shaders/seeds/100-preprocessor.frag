// A comment may stand before the version.
#version 100
#pragma optimize(off)
#pragma debug(on)
#pragma something else
#extension all : warn
#extension GL_UNKNOWN_feature : disable
#ifdef GL_FRAGMENT_PRECISION_HIGH
#  define PRECISION highp
#else
#  define PRECISION mediump
#endif
precision PRECISION float;
#define LIGHTS 3
#define EMPTY
#define SQUARE(x) ((x) * (x))
#define BLEND(a, b, t) mix(a, b, SQUARE(t))
#define ONE() 1.0
#define LIGHTS 3
#
#if defined(GL_ES) && __VERSION__ == 100 && (LIGHTS << 1) % 4 != 0
uniform vec3 lights[LIGHTS]; /* a comment
that spans lines */
#elif !defined EMPTY || ~LIGHTS > -1
#error there are no lights
#else
what is dropped need not parse
#endif
#ifndef SQUARE
#if 1 / 0
#endif
#endif
#undef EMPTY
void main() {
    vec3 color = BLEND(lights[0],
                       lights[LIGHTS - 1], 0.5);
#line 100
    int line = __LINE__ + __FILE__;
#if (0x10 | 010) >= 24 ^ 0
    color *= ONE();
#endif
#line 200 0
    gl_FragColor = vec4(color, line);
}
