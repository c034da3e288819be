#extension GL_OES_standard_derivatives : require
precision mediump float;
struct Light { vec3 color[2]; mat2 turn; };
uniform Light lights[gl_MaxVertexAttribs / 8];
uniform float layout;
varying vec2 uv[2];
invariant uv;
float doubled = layout * 2.0, unset;
float round(in float a, out int b) { return a > .5 ? 1e0 : 0.; }
void main() {
    Light own, other;
    for (int i = 0; i < 2; ++i) if (i > 0) own.color[i] = lights[i].color[0]; else continue;
    int n;
    unset += round(doubled, n) + uv[1].x + other.turn[0][0];
}