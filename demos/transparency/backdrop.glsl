// Everything opaque: the sky, the hills, the water and the rim of the portal.

#ifdef VERTEX

out vec2 screen;
out vec3 ray;

void main() {
    screen = cover_viewport();
    ray = ray_through(screen);
}

#else

uniform sampler2D reflection;
in vec2 screen;
in vec3 ray;
out vec4 color;

vec3 night_sky(vec3 direction) {
    vec3 sky = mix(vec3(0.016, 0.024, 0.085), vec3(0.001, 0.0025, 0.014),
                   smoothstep(-0.1, 0.32, direction.y));
    sky += vec3(0.07, 0.025, 0.06) * exp(-direction.y * 20.0);

    vec2 chart = direction.xy * 100.0;
    vec4 star = random(int(floor(chart.x)) + 512 * int(floor(chart.y)));
    float light = bell(distance(fract(chart), 0.2 + 0.6 * star.xy), 0.06) * pow(star.z, 22.0);
    return sky + mix(vec3(0.6, 0.8, 1.4), vec3(1.3, 1, 0.8), star.w) * light * direction.y * 7.0;
}

// The same ranges stand on both sides of the portal, each fading into its own haze.
vec3 add_hills(vec3 sky, vec3 direction) {
    vec3 shade = day ? vec3(0.3, 0.17, 0.4) : vec3(0.003, 0.004, 0.013);
    float bearing = atan(direction.x, -direction.z);

    for (float range = 0.0; range < 3.0; range++) {
        float x = bearing * (9.0 - range) + range * 2.4;
        float ridge = 0.55 + 0.3 * sin(x) - 0.22 * abs(sin(x * 1.7 + 1.0)) +
                      0.06 * sin(x * 5.3) - 0.04 * abs(sin(x * 8.1)) + 0.008 * sin(x * 31.0);
        float top = ridge * (0.035 + 0.17 * abs(bearing)) * (1.0 - 0.3 * range);
        float inside = smoothstep(-0.0004, 0.0004, top - direction.y);
        sky = mix(sky, shade, inside * (0.22 + 0.12 * range + 4.0 * direction.y));
    }
    return sky;
}

// The slope of the water: rings that spread from the portal, over a light swell.
vec2 ripples(vec2 place) {
    float radius = length(place);
    vec2 slope = place / radius * sin(radius * 13.0 - time * 1.6) * exp(-0.35 * radius) * 1.2;
    for (float wave = 1.0; wave < 6.0; wave++) {
        vec2 heading = vec2(sin(wave * 2.4) * 0.5, 1);
        slope += heading * sin(dot(place, heading) * wave * 5.3 + wave * (time * 0.5 + 4.0)) * 0.2;
    }
    return slope;
}

vec3 landscape(vec3 direction) {
    vec3 upward = vec3(direction.x, abs(direction.y), direction.z);
    return add_hills(day ? day_sky(upward) : night_sky(upward), upward);
}

// The night's water mirrors the whole scene. The day's, beyond the portal, mirrors only its sky.
vec3 water(vec3 direction) {
    float depth = abs(eye.y / direction.y);
    vec2 slope = ripples(eye.xz + direction.xz * depth) * bell(depth, 14.0);
    float fresnel = 0.04 + 0.96 * pow(1.0 - abs(direction.y) - 0.02 * slope.y, 3.5);

    if (day) {
        vec3 reflected = landscape(normalize(direction + vec3(slope * vec2(0.01, 0.03), 0)));
        return reflected * mix(vec3(0.25, 0.3, 0.55), vec3(1), fresnel);
    }
    vec2 mirrored = vec2(screen.x, -screen.y) * 0.5 + 0.5 + slope * vec2(0.0025, 0.008);
    return mix(vec3(0.001, 0.002, 0.012), textureLod(reflection, mirrored, 0.6).rgb, fresnel);
}

// A ring of light, which also hides the hard edge of the stencil.
vec3 add_rim(vec3 light, vec3 direction) {
    vec3 point = eye - direction * eye.z / direction.z;
    float outside = distance(point, PORTAL_CENTER) - PORTAL_RADIUS;
    vec3 tint = mix(vec3(1, 0.42, 0.2), vec3(0.35, 0.5, 1), smoothstep(0.2, 2.9, point.y));

    vec3 halo = tint * (0.5 * exp(-abs(outside) * 26.0) + 0.05 * exp(-abs(outside) * 2.6));
    vec3 line = (tint + 0.15) * 3.5 * bell(outside, 0.009);
    return light + (halo + line) * smoothstep(-0.01, 0.01, point.y);
}

void main() {
    vec3 direction = normalize(ray);
    vec3 light = direction.y < 0.0 && eye.y > 0.0 ? water(direction) : landscape(direction);
    color = vec4(add_rim(light, direction), 1);
}

#endif
