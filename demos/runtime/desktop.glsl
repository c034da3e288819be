// The host's drawing: the wallpaper, or a canvas with a shadow under it and a frame over it.

precision highp float;

#ifdef VERTEX

void main() {
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0, 1);
}

#else

uniform highp ivec2 screen;
uniform highp ivec4 area; // of the canvas, in pixels; empty for the wallpaper
uniform sampler2D canvas;
out vec4 color;

// Negative inside a box with round corners.
float outside(vec2 point, vec2 size, float corner) {
    vec2 past = abs(point - size / 2.0) - size / 2.0 + corner;
    return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - corner;
}

float cover(float distance) {
    return clamp(0.5 - distance, 0.0, 1.0);
}

vec4 over(vec4 top, vec4 bottom) {
    return top + bottom * (1.0 - top.a);
}

vec4 wallpaper(float unit) {
    vec2 place = gl_FragCoord.xy / vec2(screen);
    vec3 paper = mix(vec3(0.07, 0.1, 0.2), vec3(0.2, 0.3, 0.42), 0.6 * place.y + 0.4 * place.x);
    float dots = cover(length(mod(gl_FragCoord.xy, unit) - unit / 2.0) - unit / 28.0);
    return vec4(paper + 0.08 * dots, 1);
}

vec4 framed_canvas(float unit) {
    vec2 point = gl_FragCoord.xy - vec2(area.xy), size = vec2(area.zw);
    vec2 frame = size + vec2(0, unit);
    float edge = outside(point, frame, 0.35 * unit);

    vec4 inside = over(texture(canvas, point / size), vec4(0.02, 0.03, 0.07, 0.45));
    if (point.y > size.y) inside = vec4(0.11, 0.12, 0.18, 0.94);
    for (float button = 0.0; button < 3.0; button++) {
        vec2 center = vec2((0.6 + 0.6 * button) * unit, size.y + unit / 2.0);
        float disc = cover(distance(point, center) - unit / 6.0);
        inside = over(vec4(0.6, 0.65, 0.8, 1) * disc, inside);
    }
    inside = over(vec4(0.3) * cover(-edge - unit / 28.0), inside);

    float lit = smoothstep(-unit, 1.3 * unit, outside(point + vec2(0, 0.4 * unit), frame, unit));
    return mix(vec4(0, 0, 0, 0.5 - 0.5 * lit), inside, cover(edge));
}

void main() {
    float unit = float(screen.y) / 22.0; // the height of a title bar
    color = area.z == 0 ? wallpaper(unit) : framed_canvas(unit);
}

#endif
