#version 300 es
precision highp float;
uniform int mode;
uniform uint flags;
out vec4 colors[2];
const int LAST = 7;
bool more(inout int left) { return left-- > 0; }

void main() {
    vec4 sum;
    int left = mode, i;
    switch (mode + 1) {
    case 0:
    case -1:
        sum.x = 1.0;
        break;
    case LAST - 2: {
        float half_way = 0.5;
        sum += half_way;
    }
    default:
        int inner = 2;
        sum[inner] = 0.25;
    case LAST:
        switch (flags) {
        case 1u: discard;
        case 0x2U: return;
        }
        break;
    }
    while (more(left)) {
        if (left == 3) continue;
        sum *= 0.5;
    }
    while (bool again = left < 4) left += again ? 2 : 1;
    do {
        if (sum.y > 1.0) break;
        else sum.y += 0.25;
    } while (--left > 0);
    do left++; while (false);
    for (i = 0, left = 8; i < left; i++, left >>= 1) ;
    for (int j = 0, k = 2; bool going = j < k; ++j) sum[j] += float(going);
    for (;;) {
        if (++i > mode) break;
    }
    colors[0] = sum;
    colors[1] = vec4(i);
}
