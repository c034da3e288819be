#extension GL_OES_standard_derivatives : enable
#ifdef GL_EXT_frag_depth
#extension GL_EXT_frag_depth : warn
#endif
precision mediump float;
precision highp samplerCube;
uniform sampler2D image;
uniform samplerCube cube;
varying vec3 at;
void main() {
    float bias = 0.5;
#ifdef GL_OES_standard_derivatives
    bias = fwidth(at.x) + length(dFdx(at)) + dFdy(at.xy).y;
#endif
#if defined(GL_EXT_frag_depth)
    gl_FragDepthEXT = bias;
#endif
    gl_FragColor = texture2D(image, at.xy, bias) + texture2DProj(image, at, bias);
    gl_FragColor += textureCube(cube, at, 1.0);
}
