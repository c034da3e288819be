// Lays the weighted average of the glass over what shows through it.

#ifdef VERTEX

void main() {
    cover_viewport();
}

#else

uniform sampler2D backdrop;
uniform sampler2D sum;
uniform sampler2D revealage;
out vec4 color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 glass = texelFetch(sum, pixel, 0);
    vec3 through = texelFetch(revealage, pixel, 0).rgb;

    vec3 average = glass.rgb / max(glass.a, 1e-4);
    float coverage = 1.0 - dot(through, vec3(1.0 / 3.0));
    color = vec4(texelFetch(backdrop, pixel, 0).rgb * through + average * coverage, 1);
}

#endif
