precision mediump float;
struct Light {
    mediump vec3 direction;
    lowp vec4 colors[2];
    mediump int kind;
};
uniform Light light;
uniform highp mat4 view;
uniform float time;
uniform ivec2 cell;
uniform bool lit;
uniform sampler2D heights;
varying vec2 uv;
varying vec4 tint;
varying highp vec3 spread[2];
varying mat2 turn;
invariant varying float depth;
varying float unwritten;
varying vec3 unused;

void main() {
    vec4 color = texture2D(heights, turn * uv + vec2(cell)) * tint;
    color.rgb += spread[1] * light.direction + unwritten;
    if (lit) color = view * color;
    gl_FragColor = color * depth + time + gl_FragCoord.z;
}
