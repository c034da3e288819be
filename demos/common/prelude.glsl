// What comes before every shader of the demos: the camera and a little mathematics.

precision highp float;
precision highp int;
precision highp sampler2D;

uniform vec3 eye;
uniform vec3 target;
uniform vec2 zoom;
uniform float time;

const float PI = 3.14159265;
const float TAU = 2.0 * PI;

// Right, up and forward.
mat3 camera_axes() {
    vec3 forward = normalize(target - eye);
    vec3 right = normalize(cross(forward, vec3(0, 1, 0)));
    return mat3(right, cross(right, forward), forward);
}

// There is no far plane, so a point at infinity (w = 0) can be drawn too.
vec4 project(vec4 point) {
    vec3 seen = (point.xyz - eye * point.w) * camera_axes();
    return vec4(seen.xy * zoom, seen.z * 0.9999 - 0.2 * point.w, seen.z);
}

// The direction through a point of the screen, which runs from -1 to 1.
vec3 ray_through(vec2 screen) {
    return camera_axes() * vec3(screen / zoom, 1);
}

mat2 turn(float angle) {
    return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
}

// Four numbers from 0 to 1. Integer arithmetic gives the same ones on every GPU.
vec4 random(int seed) {
    uvec4 bits = uint(seed) * 4u + uvec4(1, 2, 3, 4);
    bits = (bits ^ (bits >> 16)) * 0x9e3779b1u;
    bits = (bits ^ (bits >> 15)) * 0x85ebca6bu;
    bits = (bits ^ (bits >> 13)) * 0xc2b2ae35u;
    return vec4(bits >> 8) / 16777216.0;
}

// 1 at distance 0, fading out over `width`.
float bell(float distance, float width) {
    return exp(-distance * distance / (width * width));
}

#ifdef VERTEX
// Places a corner of the triangle of draw_cover, and returns its point of the screen.
vec2 cover_viewport() {
    vec2 screen = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    gl_Position = vec4(screen, 0, 1);
    return screen;
}
#endif
