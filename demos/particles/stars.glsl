// Each particle follows an ellipse. The ellipses turn with their size, and crowd into spiral arms.

#ifdef VERTEX

uniform int height; // of the picture, in pixels
out vec3 light;

void main() {
    vec4 orbit = random(2 * gl_VertexID), chance = random(2 * gl_VertexID + 1);
    bool in_bulge = gl_VertexID % 4 == 0;

    float radius = in_bulge ? 0.5 * pow(orbit.x, 1.5) : -0.36 * log(orbit.x * orbit.z + 1e-3);
    float phase = TAU * orbit.y + 0.08 * time / (0.15 + radius);
    vec2 place = turn(4.6 * log(0.25 + radius) + 0.5) * vec2(cos(phase), 0.74 * sin(phase));

    vec3 scatter = (chance.xyz - 0.5) * chance.w * vec3(1, 0.5, 1);
    scatter *= in_bulge ? 1.1 * radius : 0.12 + 0.3 * radius;
    vec3 position = vec3(place.x, 0, place.y) * radius + scatter;
    position.xy = turn(0.2) * position.xy;
    gl_Position = project(vec4(position, 1));

    // Old yellow stars lie inside, and young blue ones light up along the arms.
    float arm = pow(abs(sin(phase - 0.75)), 6.0) * smoothstep(0.1, 0.5, radius);
    light = mix(vec3(1, 0.55, 0.25), vec3(0.18, 0.34, 1), smoothstep(0.1, 0.8, radius));
    light *= in_bulge ? 0.004 : (0.003 + 0.018 * arm) * (1.0 - smoothstep(1.2, 2.5, radius));

    // Most particles are haze. A few are pink clouds, and a few single stars.
    float size = 11.0;
    if (orbit.w > 0.99) {
        light = vec3(1, 0.16, 0.36) * arm * arm * chance.w * 0.35;
        size = 6.0;
    } else if (orbit.w < 0.04) {
        light = vec3(0.7, 0.8, 1) * (0.06 + pow(chance.z, 24.0) * 1.5);
        size = 2.5;
    }

    // The picture keeps its brightness at any size.
    size *= float(height) * zoom.y / 2048.0;
    gl_PointSize = max(size, 1.5);
    light *= size * size / (gl_PointSize * gl_PointSize);

    // Only some drivers draw a point whose centre is off the picture.
    if (any(greaterThan(abs(gl_Position.xy), gl_Position.ww))) light = vec3(0);
}

#else

in vec3 light;
out vec4 color;

void main() {
    color = vec4(light * bell(distance(gl_PointCoord, vec2(0.5)), 0.27), 0);
}

#endif
