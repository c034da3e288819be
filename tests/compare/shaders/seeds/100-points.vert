#version 100
attribute vec3 center;
uniform mediump vec2 sizes[3];
varying lowp float fade;
varying vec4 color;
invariant color;
invariant gl_PointSize;
void main(void) {
    fade = gl_DepthRange.near + gl_DepthRange.diff;
    color = center.xyzz;
    gl_PointSize = sizes[2].y;
    gl_Position.xyz = center;
    gl_Position.w = 1.;
}
