// The opening of the portal, for the stencil buffer.

#ifdef VERTEX

layout(location = 0) in vec2 grid;
out vec3 position;

void main() {
    position = PORTAL_CENTER + vec3(grid * 2.0 - 1.0, 0) * PORTAL_RADIUS;
    gl_Position = project(vec4(position, 1));
}

#else

in vec3 position;

void main() {
    float lowest = eye.y > 0.0 ? 0.0 : -0.2; // ripples look a little past the mirror image's edge
    if (position.y < lowest || distance(position, PORTAL_CENTER) > PORTAL_RADIUS) discard;
}

#endif
