#version 300 es
precision mediump float;
uniform Block { vec4 a; int b[2]; } block[2];
uniform sampler2D image;
struct S { int a[2]; };
const ivec2 OFFSET = ivec2(0, 1 - 1);
out vec4 color;
vec4 f(S s);
vec4 g() { S s[2]; return f(s[0]) + (true ? block[1].a : vec4(s[1].a[0])); }
vec4 f(S s) { return textureOffset(image, vec2(0), OFFSET); }
void main() { for (S s, t[2]; s.a[0] < 1; s.a[0]++) color = g(); }
