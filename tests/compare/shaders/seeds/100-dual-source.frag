#extension GL_EXT_blend_func_extended : require
precision mediump float;
uniform vec4 colors[gl_MaxDualSourceDrawBuffersEXT + 1];
void main() {
    gl_FragColor = colors[0];
    gl_SecondaryFragColorEXT = colors[1];
}
