#version 300 es
precision highp float;
struct Light { highp vec4 place; mediump mat2x3 cone; };
layout(std140) uniform Camera {
    mat4 view;
    layout(row_major) mat3x4 skew;
    mediump float near, far;
};
layout(row_major) uniform Lights {
    Light all[2];
    highp int count;
    bool on;
} scene;
in float glow;
out vec4 color;
void main() {
    Light nearest = scene.all[scene.all.length() - 1];
    color = nearest.place * view * glow + far;
}
