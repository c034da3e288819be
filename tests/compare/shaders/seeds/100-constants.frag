precision mediump float;
struct Range { float low; int steps; };
const Range RANGE = Range(0.5, 3);
const vec3 AXIS = normalize(vec3(1.0, 2.0, 2.0));
const mat2 TURN = mat2(0, 1, -1, 0) * mat2(2.0);
const bool WIDE = all(lessThan(AXIS, vec3(1))) && gl_MaxDrawBuffers >= 1;
const int SIZE = WIDE ? RANGE.steps + 1 : 2, HALF = SIZE / 2;
const ivec2 PAIR = ivec2(TURN[0].y, max(1.0, sqrt(9.0)));
const lowp float GAIN = pow(2.0, RANGE.low) * sin(radians(30.0));
uniform vec4 bySize[SIZE];
uniform float byCall[int(floor(2.5))];
uniform vec2 bySwizzle[PAIR.y], byIndex[PAIR[0]];
uniform float byLimit[gl_MaxTextureImageUnits / 8];
vec3 start = AXIS * GAIN;
int limits = gl_MaxVertexAttribs + gl_MaxVaryingVectors + gl_MaxVertexUniformVectors +
    gl_MaxFragmentUniformVectors + gl_MaxCombinedTextureImageUnits + gl_MaxVertexTextureImageUnits;

void main() {
    const int LAST = SIZE - 1;
    float local[HALF * 2];
    local[LAST] = byCall[1] + byLimit[0];
    for (int i = PAIR.x; i < int(length(vec2(3, 4))); i += HALF) start.x += local[i - 2];
    gl_FragColor = bySize[3] + vec4(bySwizzle[2], byIndex[HALF - 1]) * start[2];
}
