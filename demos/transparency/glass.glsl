// A lotus of glass petals that cut through one another, and loose ones that drift into the night.

#ifdef VERTEX

layout(location = 0) in vec2 grid;
out vec3 position;
out vec3 normal;
out vec3 tint;
out vec2 along;

const int PETALS_IN_A_RING = 8;
const int RINGS = 5;

// A cupped, pointed petal of length 1 that leaves the origin along x and curls up towards y.
vec3 petal(vec2 at, float curl, float twist) {
    float across = at.x * 2.0 - 1.0, v = at.y;
    float width = 0.515 * pow(v + 0.01, 0.9) * pow(1.003 - v * v, 0.95);
    vec2 section = turn(twist) * vec2(across * width, 1.5 * across * across * width * width);

    float angle = curl * v;
    vec2 spine = vec2(sin(angle), 1.0 - cos(angle)) / curl;
    return vec3(spine + vec2(-sin(angle), cos(angle)) * section.y, section.x);
}

vec3 flower_petal(vec2 at, float ring, float index) {
    float bearing = TAU * (index + 0.5 * ring + 0.25) / float(PETALS_IN_A_RING);
    float opening = 0.05 * sin(time * 0.6 - ring);
    vec3 point = petal(at, 1.25 - 0.15 * ring, 0.3) * (1.85 - 0.025 * ring * ring + 0.07 * ring);
    point.xy = turn(0.76 - 0.215 * ring + opening) * point.xy;
    point.xz = turn(bearing + 0.07 * time) * point.xz;
    point.yz = turn(0.27) * point.yz;
    return HEART + point;
}

vec3 loose_petal(vec2 at, float age, vec4 chance, float side) {
    float growth = smoothstep(0.0, 0.15, age) * (1.0 - pow(age, 9.0));
    vec3 point = (petal(at, 1.1, 0.0) - vec3(0.5, 0.15, 0)) * growth;
    point *= 0.26 + 0.4 * chance.x * chance.x;
    point.yz = turn(chance.y * TAU + time * 0.5) * point.yz;
    point.xy = turn(chance.z * TAU + time * 0.3) * point.xy;

    vec3 path = vec3(side * (1.0 + 2.6 * age), 1.3 + side * 0.8 * sin(age * 3.6 - 1.7), 0.3 + age);
    return point + path + (chance.wzy - 0.5) * vec3(0.2, 0.2 + 0.7 * age, 0.6);
}

vec3 palette(float hue) {
    const vec3 COLORS[6] = vec3[](vec3(1, 0.62, 0.1), vec3(1, 0.2, 0.3), vec3(0.8, 0.22, 0.9),
                                  vec3(0.16, 0.45, 1), vec3(0.08, 0.85, 0.85), vec3(0.2, 0.9, 0.6));
    hue = clamp(hue, 0.0, 4.99);
    return mix(COLORS[int(hue)], COLORS[int(hue) + 1], fract(hue));
}

vec3 surface(vec2 at) {
    int ring = gl_InstanceID / PETALS_IN_A_RING;
    vec4 chance = random(gl_InstanceID);
    if (ring < RINGS) {
        tint = palette(float(ring) * 0.95 + 0.9 * (at.y - 0.6) + 0.5 * chance.x);
        return flower_petal(at, float(ring), float(gl_InstanceID));
    }

    tint = palette(chance.w * 4.5 + 0.6 * at.y);
    float age = fract(float(gl_InstanceID / 2) / 28.0 + time * 0.02);
    return loose_petal(at, age, chance, float(gl_InstanceID % 2) * 2.0 - 1.0);
}

void main() {
    vec3 beside = surface(grid + vec2(0.01, 0)), ahead = surface(grid - vec2(0, 0.005));
    position = surface(grid);
    normal = normalize(cross(beside - position, ahead - position) * 1e6 + 1e-9);
    along = vec2(grid.x * 2.0 - 1.0, grid.y);
    gl_Position = project(vec4(position, 1));
}

#else

uniform bool ordinary;
in vec3 position;
in vec3 normal;
in vec3 tint;
in vec2 along;
layout(location = 0) out vec4 sum;
layout(location = 1) out vec4 revealage;

// What the glass mirrors: the day, and two strips of light for highlights.
vec3 surroundings(vec3 direction) {
    float lamps = 30.0 * bell(direction.x + 0.6, 0.07) * smoothstep(-0.5, 0.3, direction.y) +
                  16.0 * bell(direction.x - 0.75, 0.05) * smoothstep(-0.7, 0.2, direction.y);
    return day_sky(direction) * (0.9 - 0.5 * direction.z) + vec3(1, 0.95, 0.9) * lamps;
}

void main() {
    vec3 view = normalize(position - eye), facing = normalize(normal);
    float cosine = min(abs(dot(view, facing)), 1.0);
    float pixels_to_fold = cosine / max(fwidth(cosine), 1e-4);
    float pixels_to_edge = (1.0 - abs(along.x)) / max(fwidth(along.x), 1e-4);
    float pixel_size = length(dFdx(view)) * distance(position, eye);
    if (position.y < 0.0 || (position.z < 0.0) != day) discard;

    float fresnel = 0.05 + 0.95 * pow(1.0 - cosine, 4.0);

    // Light crosses more glass towards the tip, in the veins, at a slant, and in the rolled edge.
    float tip = along.y * along.y, veins = 0.5 + 0.5 * cos(along.x * 9.0 * PI);
    float rim = bell(pixels_to_edge * pixel_size, 0.014);
    float thickness = (0.05 + 0.55 * tip + 0.04 * veins) / (0.3 + 0.7 * cosine) + rim;
    vec3 through = pow(tint, vec3(thickness)) * (1.0 - fresnel) * 0.94;
    float alpha = 1.0 - dot(through, vec3(1.0 / 3.0));

    // It gives off a reflection, scattered light, and the glow of the edge and of the heart.
    vec3 light = fresnel * surroundings(reflect(view, facing)) * mix(tint, vec3(1), 0.5);
    light += tint * tint * alpha * (0.08 + 0.45 * tip) + (tint + 0.2) * rim * 1.5;
    light += vec3(1.5, 0.6, 0.15) * alpha * bell(distance(position, HEART + vec3(0, 0.5, 0)), 0.5);

    // A hard or a very bright outline would alias.
    float coverage = smoothstep(0.0, 2.0, min(pixels_to_edge, pixels_to_fold));
    light *= coverage / (1.0 + 0.1 * light);
    alpha *= coverage;
    through = mix(vec3(1), through, coverage);

    if (ordinary) {
        sum = vec4(light + tint * alpha * 0.5, alpha);
        revealage = vec4(0, 0, 0, alpha);
    } else {
        float weight = exp2(clamp(position.z, -3.0, 3.0) * 1.5); // nearer glass counts for more
        sum = vec4(light, alpha) * weight;
        revealage = vec4(through, 1);
    }
}

#endif
