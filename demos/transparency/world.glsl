// What the passes share. The water is the plane y = 0, and the portal stands in the plane z = 0.

const vec3 PORTAL_CENTER = vec3(0, 1.15, 0);
const float PORTAL_RADIUS = 1.66;
const vec3 HEART = vec3(0, 0.38, 0.1); // where the petals meet
const vec3 SUN = normalize(vec3(0.0, 0.11, -1));

uniform bool day; // the side of the portal that is being drawn

vec3 day_sky(vec3 direction) {
    float height = abs(direction.y);
    vec3 sky = mix(vec3(1.5, 0.6, 0.25), vec3(0.85, 0.5, 0.62), smoothstep(0.0, 0.11, height));
    sky = mix(sky, vec3(0.05, 0.2, 0.7), smoothstep(0.05, 0.33, height));

    float from_sun = distance(direction, SUN);
    return sky + vec3(1.7, 1.25, 0.65) * bell(from_sun, 0.1);
}
