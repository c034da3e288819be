#version 300 es
#extension GL_NV_shader_noperspective_interpolation : require
#extension GL_OES_shader_multisample_interpolation : require
#extension GL_OES_sample_variables : require
precision highp float;
noperspective in vec2 screen;
noperspective centroid in float edge;
sample in vec3 fine[2];
flat sample in int draw;
out vec4 color;
void main() {
    color.xy = interpolateAtCentroid(screen) + gl_SamplePosition;
    color.z = interpolateAtOffset(edge, vec2(0.25));
    color.w = interpolateAtSample(fine[1], gl_SampleID).x;
    gl_SampleMask[0] = gl_SampleMaskIn[0] & (gl_NumSamples + gl_MaxSamples + draw);
}
