#extension GL_ANGLE_multi_draw : require
#pragma STDGL invariant(all)
attribute vec2 corner;
uniform vec2 places[4];
void main() {
    int draw = gl_DrawID;
    gl_Position = vec4(corner + places[draw], 0, 1);
}
