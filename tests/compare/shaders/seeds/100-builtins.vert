attribute vec4 a;
uniform sampler2D image;
uniform samplerCube cube;
uniform ivec3 n;
void main() {
    float f = radians(a.x) + degrees(a.y) + atan(a.z, a.w);
    vec2 p = sin(a.xy) * cos(a.zw) - tan(a.xx);
    vec3 q = asin(a.xyz) + acos(a.yzw) + atan(a.rgb);
    vec4 r = pow(a, a) + exp(a) + log(a) + exp2(a) + log2(a);
    f += sqrt(f) * inversesqrt(f);
    p += abs(p) + sign(p) + floor(p) + ceil(p) + fract(p);
    q += mod(q, f) + mod(q, q) + min(q, f) + max(q, q);
    r += clamp(r, 0.0, 1.0) + clamp(r, a, a);
    p += mix(p, a.xy, f) + mix(p, p, p);
    q += step(f, q) + step(q, q) + smoothstep(0.0, f, q);
    f += length(p) + distance(q, q) + dot(r, a);
    q += cross(q, normalize(q)) + faceforward(q, q, q);
    p += reflect(p, p) + refract(p, p, f);
    mat2 m = matrixCompMult(mat2(r), mat2(f));
    bvec3 b = lessThan(n, ivec3(1));
    bvec2 c = not(greaterThanEqual(p, m[0]));
    if (any(equal(b, lessThanEqual(q, q))) || all(notEqual(c, greaterThan(n.xy, n.zz)))) {
        r += texture2D(image, p) + texture2DProj(image, q) + texture2DProj(image, r);
        r += texture2DLod(image, p, f) + texture2DProjLod(image, r, 1.0);
        r += textureCube(cube, q) + textureCubeLod(cube, q, f);
    }
    gl_Position = r;
}
