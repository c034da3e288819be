#extension GL_EXT_draw_buffers : require
#extension GL_EXT_blend_func_extended : require
void main() { gl_FragData[gl_MaxDrawBuffers - 1] = gl_SecondaryFragDataEXT[0] = gl_FragCoord; }
