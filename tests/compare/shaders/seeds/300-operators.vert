#version 300 es
in vec4 a;
in ivec3 n;
uniform mat4x2 wide;
void main() {
    uint u = 3u + 0xFFFFFFFFu - 017U;
    int i = n.x % 5 << 2u | ~n.y & 0x7f ^ -2147483648;
    float f = 1.5f + 2.F - 1e2f * .5e-1;
    bool b = u > 2u && i != 0 || f <= 1.0 ^^ false;
    uvec3 u3 = uvec3(n) >> 1;
    uvec2 u2 = uvec2(f, b) % u;
    ivec4 i4 = ivec4(u2, a) << ivec4(1);
    u3 &= u;
    u3 |= u3.zyx;
    u2 ^= 1u & u2;
    i4 %= 7;
    i4.xy <<= u2;
    i >>= 1;
    mat2x4 tall = mat2x4(a, a.wzyx);
    mat2x2 small = wide * tall;
    mat4 large = tall * wide;
    mat3x2 part = mat3x2(large) / f;
    mat4x3 other = mat4x3(1) - mat4x3(part);
    vec2 v2 = part * vec3(u3) + a * tall;
    vec3 v3 = other * a;
    v2 *= small;
    tall *= small;
    large[i].xy = -v2;
    part++;
    f = b ? (i++, v3[u]) : float(uint(i4.w) / u2.y);
    gl_Position = large * vec4(v3, f) + tall[1];
}
