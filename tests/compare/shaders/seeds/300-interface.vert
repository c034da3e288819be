#version 300 es
layout(location = 0) in vec4 position;
layout(location = 2) in mat2x3 frame;
layout(location = 5) in mediump ivec2 cell;
in uvec4 joints;
in float weight, size;
struct Surface { vec3 normal; float shine; };
uniform highp mat4 view;
uniform mediump uint mask;
uniform lowp sampler3D volume;
out vec2 uv;
smooth out lowp vec4 tint;
flat out ivec2 tile;
flat out highp uint id;
centroid out vec3 spread[2];
smooth centroid out mat2 turn;
invariant flat out float depth;
out Surface surface;
out float unwritten;
invariant gl_Position;
invariant uv;

void main() {
    uv = position.xy * weight;
    tint = texture(volume, frame[1]);
    tile = cell + gl_InstanceID;
    id = joints.w & mask;
    spread = vec3[2](frame * uv, frame[0]);
    turn = mat2(view);
    depth = float(gl_VertexID);
    surface = Surface(spread[0], 8.0);
    gl_PointSize = size;
    gl_Position = view * position;
}
