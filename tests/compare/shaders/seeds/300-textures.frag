#version 300 es
precision mediump float;
precision lowp sampler3D;
precision mediump sampler2DArray;
precision highp sampler2DShadow;
uniform sampler2D image;
uniform samplerCube cube;
uniform sampler3D volume;
uniform sampler2DArray layers;
uniform sampler2DShadow shadow;
uniform lowp samplerCubeShadow cubeShadow;
uniform lowp sampler2DArrayShadow layerShadow;
in vec4 at;
out vec4 color;
const ivec2 NEXT = ivec2(1, -8);
void main() {
    color = texture(image, at.xy, 1.0) + texture(cube, at.xyz) + texture(layers, at.xyz);
    color += textureProj(image, at) + textureProj(volume, at, 0.5);
    color += textureLod(cube, at.xyz, 2.0) + textureProjLod(image, at.xyz, 0.0);
    color += textureOffset(image, at.xy, NEXT) + textureOffset(volume, at.xyz, ivec3(7), 1.0);
    color += textureProjOffset(image, at, NEXT + 1);
    color += textureLodOffset(layers, at.xyz, 1.0, NEXT.yx);
    color += textureProjLodOffset(volume, at, 1.0, ivec3(0, 1, 2));
    color += textureGrad(cube, at.xyz, at.xxx, at.yyy);
    color += textureGradOffset(image, at.xy, at.zw, at.wz, NEXT);
    color += textureProjGrad(image, at.xyz, at.zw, at.wz);
    color += textureProjGradOffset(shadow, at, at.zw, at.wz, ivec2(3));
    color.r += texture(shadow, at.xyz) + texture(cubeShadow, at) + texture(layerShadow, at);
    color.g += textureLod(shadow, at.xyz, 0.0) + textureGrad(layerShadow, at, at.xy, at.zw);
    color.ba += vec2(textureSize(cubeShadow, 0) + textureSize(layers, 1).xy);
}
