#version 300 es
precision mediump float;
precision highp int;
const uint BITS = (0x80000000u >> 29) & 15u;
const int WRAPPED = 2147483647 + 2147483647 + 4;
const int ROUNDED = int(round(2.25) + trunc(1.75));
const mat2 INVERSE = inverse(transpose(mat2(2, 0, 0, 4)));
const uvec2 PACKED = uvec2(packUnorm2x16(vec2(0)), floatBitsToUint(0.0)) + 2u;
const bvec2 ORDER = lessThan(PACKED, uvec2(1, 3));
const struct Size { int rows; float[2] scale; } SIZE = Size(3, float[](1.0, 2.0));
uniform float byBits[BITS], byWrap[WRAPPED];
uniform vec2 byCall[clamp(abs(-ROUNDED), 1, 4)];
uniform vec4 byMatrix[int(1.0 / determinant(INVERSE))];
uniform int byChoice[ORDER.y ? SIZE.rows % 2 : 5];
uniform float byOffset[gl_MaxProgramTexelOffset - gl_MinProgramTexelOffset];
int limits = gl_MaxVertexOutputVectors + gl_MaxFragmentInputVectors;
vec2 scale = mix(vec2(1), vec2(SIZE.scale[1]), ORDER);
out vec4 color;

void main() {
    const int LAST = byCall.length() - 1;
    switch (byChoice[0]) {
    case min(ROUNDED, 9):
        color.x = byBits[3] + byWrap[1];
    case int(PACKED[1]):
        color.yz = byCall[LAST] * scale;
    }
    color += byMatrix[7] * byOffset[sign(LAST)];
}
