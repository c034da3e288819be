#extension GL_EXT_draw_buffers : require
#extension GL_EXT_frag_depth : require
precision mediump float;
uniform vec4 colors[gl_MaxDrawBuffers];
void paint(out vec4 target) { target = colors[0]; }
void main() {
    for (int i = 0; i < 2; i++) gl_FragData[i] = colors[i];
    paint(gl_FragData[2]);
    gl_FragData[gl_MaxDrawBuffers - 1].rg = vec2(0.5);
    gl_FragDepthEXT = gl_FragCoord.z;
}
