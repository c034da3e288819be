#version 300 es
precision highp isampler2D;
precision mediump usampler3D;
uniform isampler2D signed2D;
uniform lowp isampler3D signed3D;
uniform lowp isamplerCube signedCube;
uniform lowp isampler2DArray signedLayers;
uniform highp usampler2D unsigned2D;
uniform usampler3D unsigned3D;
uniform lowp usamplerCube unsignedCube;
uniform lowp usampler2DArray unsignedLayers;
in ivec3 cell;
out vec4 at;
void main() {
    ivec4 i = texelFetch(signed2D, cell.xy, 0) + texelFetch(signed3D, cell, cell.z);
    uvec4 u = texelFetchOffset(unsignedLayers, cell, 0, ivec2(-1, 1));
    vec3 p = vec3(textureSize(unsigned3D, 0));
    i += texture(signedCube, p) + textureLod(signedLayers, p, 1.0);
    u += textureProj(unsigned2D, p) + textureGrad(unsignedCube, p, p, p);
    at = vec4(i) + vec4(u);
    gl_Position = at;
}
