#version 300 es
#extension GL_NV_shader_noperspective_interpolation : require
#extension GL_OES_shader_multisample_interpolation : require
#extension GL_ANGLE_multi_draw : require
in vec4 position;
noperspective out vec2 screen;
noperspective centroid out float edge;
sample out vec3 fine[2];
flat sample out int draw;
void main() {
    screen = position.xy;
    edge = position.z;
    fine[1] = position.xyz;
    draw = gl_DrawID;
    gl_Position = position;
}
