#version 300 es
precision lowp float;
struct Item { float value; };
float level = 0.25;
float texture2D(float gl, float a_b) { return gl + a_b; }
highp float scaled(highp float);
ivec2 scaled(ivec2 by, uint times);
Item scaled(Item item) { return Item(scaled(item.value)); }
highp float scaled(highp float level) { return level * 2.0; }
ivec2 scaled(ivec2 by, uint times) { return by * int(times); }
void bump(inout Item item, out bool done, const in mediump int by) {
    item.value += float(by);
    done = true;
}
out vec4 color;
void main() {
    float level = level, copy = level;
    Item item = scaled(Item(copy));
    bool done;
    bump(item, done, scaled(ivec2(1), 2u).y);
    {
        precision highp float;
        struct Item { vec2 value; } inner = Item(vec2(level));
        { Item Item = inner; color.g = Item.value.y; }
        float scaled = scaled(inner.value.x), max = max(scaled, 0.0);
        color.r = max;
    }
    if (done) float alone = 1.0;
    for (int i = 0; i < 2; i++) {
        { int i = i; color.b += texture2D(item.value, float(i)); }
    }
}
