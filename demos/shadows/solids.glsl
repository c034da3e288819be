// A floor, a knot and a circle of spheres and posts: in ambient light, as shadow volumes, and lit.

const int AMBIENT = 0, VOLUME = 1, LIT = 2;

uniform int pass;
uniform vec3 lamp;

#ifdef VERTEX

uniform int first_solid;
layout(location = 0) in vec2 grid;
out vec3 position;
out vec3 normal;

vec3 knot_path(float angle) {
    float radius = 1.0 + 0.45 * cos(3.0 * angle);
    vec2 around = turn(2.0 * angle + 0.25 * time) * vec2(radius, 0);
    return vec3(around.x, 1.25 + 0.42 * sin(3.0 * angle), around.y);
}

void knot(vec2 angles) {
    vec3 ahead = normalize(knot_path(angles.x + 0.01) - knot_path(angles.x - 0.01));
    vec3 side = normalize(cross(ahead, vec3(0, 1, 0)));
    normal = side * cos(angles.y) + cross(side, ahead) * sin(angles.y);
    position = knot_path(angles.x) + 0.17 * normal;
}

// A sphere whose halves are pulled apart.
void post(vec2 angles, int index) {
    float latitude = PI * (0.5 - grid.y), height = index % 2 == 0 ? 0.9 : 0.0;
    float radius = index % 2 == 0 ? 0.16 : 0.32, bearing = TAU * float(index) / 10.0 + 0.2;
    float across = grid.y == 0.0 || grid.y == 1.0 ? 0.0 : cos(latitude);

    normal = vec3(across * cos(angles.x), sin(latitude), across * sin(angles.x));
    position = vec3(2.7 * cos(bearing), radius + height * step(0.0, latitude), 2.7 * sin(bearing));
    position += radius * normal;
}

void main() {
    // A volume must be closed, so the two sides of a seam get the very same angle.
    vec2 angles = TAU * fract(grid);
    int solid = first_solid + gl_InstanceID;
    if (solid == 0) {
        position = vec3(grid.x - 0.5, 0, 0.5 - grid.y) * 80.0;
        normal = vec3(0, 1, 0);
    } else if (solid == 1) {
        knot(angles);
    } else {
        post(angles, solid);
    }

    // The lit side of a volume sinks a little into its solid, and the far side goes to infinity.
    vec4 point = vec4(position, 1);
    if (pass == VOLUME) {
        vec3 away = normalize(position - lamp);
        point = dot(normal, away) > 0.0 ? vec4(away, 0) : vec4(position + 0.02 * away, 1);
    }
    gl_Position = project(point);
}

#else

uniform vec3 lamp_color;
in vec3 position;
in vec3 normal;
out vec4 color;

void main() {
    vec3 facing = normalize(normal), to_lamp = normalize(lamp - position);
    float reach = bell(length(position.xz), 5.6);

    if (pass == AMBIENT) {
        color = vec4(vec3(0.07, 0.075, 0.13) * (0.6 + reach * (1.1 - 0.7 * facing.y)), 1);
    } else if (pass == VOLUME) {
        color = vec4(0.04, 0.1, 0.16, 1);
    } else {
        vec3 halfway = normalize(to_lamp + normalize(eye - position));
        float diffuse = max(dot(facing, to_lamp) - 0.1, 0.0) * reach;
        float shine = pow(max(dot(facing, halfway), 0.0), 70.0) * min(position.y * 4.0, 0.8);
        color = vec4(min(lamp_color * diffuse * 1.25 + shine, 1.0), 1);
    }
}

#endif
