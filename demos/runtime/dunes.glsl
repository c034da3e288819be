// The first page: dunes that pass a low sun.

#ifdef VERTEX

layout(location = 0) in vec2 grid;
out vec2 place;

void main() {
    gl_Position = vec4(grid * 2.0 - 1.0, 0, 1);
    place = gl_Position.xy * zoom.y / zoom;
}

#else

in vec2 place;
out vec4 color;

void main() {
    float pixel = fwidth(place.y), from_sun = distance(place, vec2(-0.45, 0.28));
    vec3 light = mix(vec3(1, 0.72, 0.45), vec3(0.42, 0.33, 0.62), smoothstep(0.0, 1.2, place.y));
    float sun = bell(from_sun, 0.6) + 2.0 * smoothstep(0.0, pixel, 0.2 - from_sun);
    light += vec3(0.25, 0.2, 0.12) * sun;

    for (float row = 0.0; row < 6.0; row++) {
        float x = place.x * (2.6 - 0.28 * row) + row * (2.3 + 0.06 * time);
        float crest = 0.12 - 0.17 * row + (0.05 + 0.02 * row) * sin(x + 0.6 * sin(1.7 * x));
        vec3 sand = mix(vec3(0.95, 0.52, 0.38), vec3(0.16, 0.08, 0.27), row / 5.0);
        sand += vec3(0.12, 0.08, 0.04) * exp(9.0 * min(place.y - crest, 0.0));
        light = mix(light, sand, smoothstep(0.0, 1.5 * pixel, crest - place.y));
    }
    color = vec4(light, 1);
}

#endif
