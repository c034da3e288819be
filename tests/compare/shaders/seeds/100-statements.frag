precision highp float;
precision lowp int;
const int COUNT = 4;
const float STEP = 1.0 / float(COUNT);
uniform vec4 weights[COUNT];
uniform sampler2D layers[2];
uniform float limit;
float total = limit * 2.0;

void main() {
    vec4 sum = vec4(0.0);
    float table[COUNT], last;
    for (int i = 0; i < COUNT; i++) {
        table[i] = weights[i].x;
        if (table[i] > limit)
            continue;
        else if (i == 2)
            break;
        for (int j = COUNT - 1; j >= 0; --j) sum[j] += table[(i + j) / 2];
    }
    for (float t = 0.0; t <= 1.0; t += STEP) {
        last = t;
    }
    for (mediump int k = 2; (k != 0); k -= 1)
        sum *= texture2D(layers[k - 1], sum.st);
    {
        float sum = last;
        total -= sum;
        ;
        {}
    }
    if (total < 0.0) {
        discard;
    } else {
        total++, --last;
    }
    if (sum.a == 0.0) return;
    gl_FragColor = sum / total;
}
