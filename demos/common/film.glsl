// From light to pixels: bloom out of the mipmaps, a soft shoulder, and gamma.

#ifdef VERTEX

out vec2 place;

void main() {
    place = cover_viewport() * 0.5 + 0.5;
}

#else

uniform sampler2D film;
in vec2 place;
out vec4 color;

// A cubic B-spline out of four linear samples, which hides the level's square texels.
vec3 blurred(int level) {
    vec2 size = vec2(max(textureSize(film, 0) >> level, 1));
    vec2 texel = place * size - 0.5;
    vec2 t = fract(texel), s = 1.0 - t;

    vec2 outer_low = s * s * s / 6.0, outer_high = t * t * t / 6.0;
    vec2 low = outer_low + 2.0 / 3.0 - t * t * (1.0 - 0.5 * t), high = 1.0 - low;
    vec2 a = (floor(texel) + 0.5 - outer_low / low) / size;
    vec2 b = (floor(texel) + 1.5 + outer_high / high) / size;

    float lod = float(level);
    vec3 below = mix(textureLod(film, a, lod), textureLod(film, vec2(b.x, a.y), lod), high.x).rgb;
    vec3 above = mix(textureLod(film, vec2(a.x, b.y), lod), textureLod(film, b, lod), high.x).rgb;
    return mix(below, above, high.y);
}

void main() {
    int level = max(int(log2(float(textureSize(film, 0).y))) - 7, 0);
    vec3 bloom = (blurred(level) + blurred(level + 2) + blurred(level + 3)) / 3.0;
    float vignette = 1.0 - 0.7 * dot(place - 0.5, place - 0.5);

    // Four samples are averaged after the shoulder. Before it, a bright edge would stay jagged.
    vec2 quarter = fwidth(place) / 4.0;
    vec3 shown = vec3(0);
    for (int corner = 0; corner < 4; corner++) {
        vec2 offset = quarter * (2.0 * vec2(corner & 1, corner >> 1) - 1.0);
        vec3 light = mix(textureLod(film, place + offset, 0.0).rgb, bloom, 0.07) * vignette;
        shown += pow(1.0 - exp(-light * (1.0 + 0.35 * light)), vec3(1.0 / 2.2)) / 4.0;
    }
    color = vec4(shown, 1);
}

#endif
