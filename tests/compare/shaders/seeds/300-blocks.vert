#version 300 es
layout(std140, column_major) uniform;
struct Light { highp vec4 place; mediump mat2x3 cone; };
uniform Camera {
    highp mat4 view;
    layout(row_major) highp mat3x4 skew;
    mediump float near, far;
};
layout(std140, row_major) uniform Lights {
    Light all[2];
    highp int count;
    bool on;
} lights;
uniform Bone {
    layout(column_major) mat4 pose;
    uniform uvec2 range;
} bones[2];
in vec4 position;
out float glow;
void main() {
    glow = lights.on ? lights.all[lights.count].cone[1].z : near / far;
    gl_Position = view * bones[1].pose * position + skew[bones[0].range.x];
}
