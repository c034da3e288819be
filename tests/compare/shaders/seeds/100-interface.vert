attribute vec4 position;
attribute mediump vec3 normal;
attribute vec2 coordinate, offset;
attribute float weight;
attribute mat3 frame;
struct Light {
    mediump vec3 direction;
    lowp vec4 colors[2];
    mediump int kind;
};
uniform Light light;
uniform highp mat4 view;
uniform mediump float time;
uniform mediump ivec2 cell;
uniform bool lit;
uniform lowp sampler2D heights;
uniform vec4 bones[6];
varying vec2 uv;
varying lowp vec4 tint;
varying mediump vec3 spread[2];
varying mat2 turn;
invariant varying float depth;
varying float unwritten;
invariant gl_Position;

void main() {
    uv = coordinate + offset * time;
    tint = lit ? light.colors[1] : bones[light.kind + cell.x];
    spread[0] = frame * normal;
    spread[1] = light.direction;
    turn = mat2(weight);
    depth = texture2D(heights, uv).r;
    gl_PointSize = 2.0;
    gl_Position = view * position;
}
