#version 300 es
precision highp float;
in vec4 a;
flat in ivec3 n;
flat in uvec2 u;
out vec4 color;
void main() {
    vec2 p = sinh(a.xy) + cosh(a.zw) + tanh(a.xx);
    vec3 q = asinh(a.xyz) + acosh(a.yzw) + atanh(a.rgb), whole;
    float f = trunc(a.x) + round(a.y) + roundEven(a.z);
    q += modf(q, whole) + mix(q, whole, isnan(q));
    ivec3 i = abs(n) + sign(n) + min(n, 2) + max(n, n) + clamp(n, 0, 9);
    uvec2 v = min(u, u) + max(u, 1u) + clamp(u, u, u);
    i += floatBitsToInt(q);
    v += floatBitsToUint(p);
    q += intBitsToFloat(i) + uintBitsToFloat(v.x);
    v.x = packSnorm2x16(p) + packUnorm2x16(p) + packHalf2x16(p);
    p += unpackSnorm2x16(v.x) + unpackUnorm2x16(v.y) + unpackHalf2x16(1u);
    mat2x3 tall = outerProduct(q, p);
    mat3x2 wide = matrixCompMult(transpose(tall), mat3x2(f));
    f += determinant(inverse(tall * wide));
    p += dFdx(p) + dFdy(p) + fwidth(f);
    if (isinf(f) || any(greaterThan(v, u)) || all(equal(i, n))) f = smoothstep(0.0, 1.0, f);
    color = vec4(pow(p, p), length(cross(q, whole)), mod(f, 2.0));
}
