#version 100
uniform mediump vec2 sizes[3];
varying lowp float fade;
invariant varying mediump vec4 color;
invariant gl_PointCoord;
void main(void) {
    mediump vec2 away = gl_PointCoord - sizes[0];
    if (!gl_FrontFacing || dot(away, away) > .25) discard;
    gl_FragData[0] = color * fade;
    gl_FragData[0].a = gl_DepthRange.far;
}
