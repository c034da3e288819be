precision mediump float;
struct Item { float value; } first, second;
uniform struct { vec2 at; } nameless;
float level = 0.25;
float layout, smooth, uint, sample;
float texture(float round) { return round * level; }
float atomicAdd(float x) {
    {
        float x = x + 1.0;
        return x;
    }
}
void main() {
    float level = level;
    Item item = Item(texture(level));
    {
        precision lowp float;
        struct Item { vec2 value; int Item; };
        Item inner = Item(nameless.at, 1);
        first.value = inner.value.y;
    }
    {
        int Item = 2, texture = Item;
        float sin = sin(layout);
        second.value = sin * float(texture);
    }
    for (int i = 0; i < 2; i++) {
        float step = smooth + uint;
        sample += step;
    }
    if (first == second) item = first;
    gl_FragColor = vec4(atomicAdd(item.value), sample, 0, 1);
}
