// The second page: a knotted ribbon, with nothing behind it.

#ifdef VERTEX

layout(location = 0) in vec2 grid;
out vec3 normal;
out float angle;

vec3 ribbon(vec2 at) {
    float around = TAU * at.x;
    vec2 section = turn(3.0 * around) * vec2(0.5, 0.5 * (at.y - 0.5));
    vec3 point = vec3(turn(2.0 * around + 0.3 * time) * vec2(1.0 + section.x, 0), section.y);
    point.xz = turn(0.7 * sin(0.7 * time)) * point.xz;
    return point;
}

void main() {
    vec3 position = ribbon(grid);
    normal = cross(ribbon(grid + vec2(0.001, 0)) - position, ribbon(grid + vec2(0, 1)) - position);
    angle = TAU * grid.x;
    gl_Position = project(vec4(position, 1));
}

#else

in vec3 normal;
in float angle;
out vec4 color;

void main() {
    float lit = abs(dot(normalize(normal), normalize(vec3(-0.4, 0.6, 0.7))));
    vec3 dye = vec3(0.3, 0.75, 0.85) + vec3(0.25, 0.2, 0.15) * cos(angle + vec3(0, 2.4, 5));
    color = vec4(dye * (0.45 + 0.55 * lit) + 0.35 * pow(lit, 24.0), 1);
}

#endif
