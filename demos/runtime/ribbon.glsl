// The second page: a knotted ribbon, with nothing behind it.

#ifdef VERTEX

layout(location = 0) in vec2 grid;
out vec3 position;
out float angle;

void main() {
    angle = TAU * grid.x;
    vec2 section = (0.46 + 0.42 * (grid.y - 0.5)) * vec2(cos(5.0 * angle), sin(5.0 * angle));
    position = vec3((1.0 + section.x) * vec2(cos(2.0 * angle), sin(2.0 * angle)), section.y);
    position += 0.16 * (grid.y - 0.5) * vec3(-sin(2.0 * angle), cos(2.0 * angle), 0);
    position.xy = turn(0.3 * time) * position.xy;
    position.xz = turn(0.5 * sin(0.7 * time)) * position.xz;
    gl_Position = project(vec4(position, 1));
}

#else

in vec3 position;
in float angle;
out vec4 color;

void main() {
    vec3 normal = normalize(cross(dFdx(position), dFdy(position)));
    float lit = abs(dot(normal, normalize(vec3(-0.4, 0.6, 0.7))));
    vec3 dye = vec3(0.3, 0.75, 0.85) + vec3(0.25, 0.2, 0.15) * cos(angle + vec3(0, 2.4, 5));
    color = vec4(dye * (0.45 + 0.55 * lit) + 0.35 * pow(lit, 24.0), 1);
}

#endif
