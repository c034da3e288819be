#extension GL_EXT_shader_texture_lod : require
precision mediump float;
uniform sampler2D image;
uniform samplerCube cube;
varying vec4 at;
void main() {
    vec4 sum = texture2DLodEXT(image, at.xy, 1.0) + texture2DProjLodEXT(image, at, 2.0);
    sum += texture2DGradEXT(image, at.xy, at.zw, at.wz);
    sum += texture2DProjGradEXT(image, at.xyz, at.zw, at.wz);
    sum += textureCubeLodEXT(cube, at.xyz, 0.0) + textureCubeGradEXT(cube, at.xyz, at.xxx, at.yyy);
    gl_FragColor = sum;
}
