#version 300 es
#extension GL_ANGLE_multi_draw : warn
precision highp float;
layout(std140, row_major) uniform Block { mat2x3 shared; } block;
uniform highp isampler2D a__b;
flat in uvec2 id;
layout(location = 1) out vec4 colors[2];
struct { int a[2]; } nameless;
float[2] pair() { float[2] both, more; return both; }
void main() {
    int i = 0;
    do { switch (i++) { case 0: vec2 v[3]; v[i].x = (1.5f, 2.0); default: break; } } while (i < 2);
    while (bool go = id.x > 1u) colors[0] = vec4(pair()[nameless.a[0]]);
}
