#version 100
#extension GL_EXT_draw_buffers : enable
#pragma STDGL invariant(all)
#define ADD(a, b) ((a) + (b))
#define N ADD(1, \
  0x2) /* three */
#if defined(GL_ES) && N * 2 >= 6 || UNKNOWN / 0
#line 20 1
const int size = N << __LINE__ % 2;
#elif !defined N
#error no size
#else
#undef N
#endif
void main() {} // end
