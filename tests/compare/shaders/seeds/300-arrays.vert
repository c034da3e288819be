#version 300 es
struct Path { vec2 points[3]; int[2] ends; };
const float WEIGHTS[] = float[](0.25, 0.5, 0.25);
const ivec2[2] CORNERS = ivec2[2](ivec2(0), ivec2(1, 2));
const Path LINE = Path(vec2[3](vec2(0), vec2(1), vec2(2)), int[](0, 2));
uniform Path paths[CORNERS[1].y];
uniform sampler2D maps[WEIGHTS.length()];
uniform int chosen;

float[3] reversed(float[3] values);
void fill(out float values[3], const float with) {
    for (int i = 0; i < values.length(); i++) values[i] = with;
}
float[3] reversed(float values[3]) {
    return float[3](values[2],
                    values[1],
                    values[0]);
}
vec4 first(sampler2D images[3]) { return texture(images[0], vec2(0)); }

void main() {
    float[3] a = WEIGHTS, b;
    float c[] = reversed(a), single = c[chosen];
    int sizes[LINE.ends[1]];
    fill(b, single);
    Path path = paths[chosen];
    if (a == b || path != LINE) a = b = c;
    path.points[1u].y = reversed(b)[chosen] + float[2](1.0, 2.0)[sizes[0]];
    mat3 m;
    m[chosen][sizes[1]++ > 0 ? 1 : 2] = WEIGHTS[chosen];
    gl_Position = first(maps) + texture(maps[2], path.points[(a).length() - 1]) * m[0].x;
}
