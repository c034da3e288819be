#version 300 es
#extension GL_EXT_blend_func_extended : require
precision mediump float;
uniform vec4 colors[gl_MaxDualSourceDrawBuffersEXT + 1];
layout(location = 0, index = 0) out vec4 color;
layout(location = 0, index = 1) out vec4 factor;
void main() {
    color = colors[0];
    factor = colors[1];
}
