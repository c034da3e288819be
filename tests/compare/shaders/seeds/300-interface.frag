#version 300 es
precision mediump float;
struct Surface { vec3 normal; float shine; };
uniform highp mat4 view;
uniform uint mask;
uniform lowp sampler3D volume;
in vec2 uv;
smooth in vec4 tint;
flat in ivec2 tile;
flat in uint id;
centroid in highp vec3 spread[2];
centroid in mat2 turn;
flat in float depth;
in Surface surface;
in float unwritten;
in vec3 unused;
layout(location = 0) out vec4 color;
layout(location = 1) out highp uvec2 picked[2];
layout(location = 3) out lowp int side;

void main() {
    color = view * tint * texture(volume, spread[1]) + unwritten;
    color.rg += turn * uv * surface.shine + gl_PointCoord;
    picked[0] = uvec2(tile);
    picked[1].x = id ^ mask;
    side = gl_FrontFacing ? 1 : -1;
    gl_FragDepth = gl_FragCoord.z * depth;
}
