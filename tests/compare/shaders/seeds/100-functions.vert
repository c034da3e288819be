struct Ray { vec3 origin, direction; };
struct Hit {
    Ray ray;
    float distance;
    bool found;
};
attribute vec4 position;
uniform sampler2D noise;
uniform struct Material { vec4 color; sampler2D map; } material;

mediump float twice(float);
vec2 twice(in vec2 value);
void split(const in vec4 whole, out vec2 low, inout highp vec2 high);
float sum(float values[3]);
void neverDefined(int);

int max(int a, int b) { return a > b ? a : b; }
mediump float twice(float value) { return value + value; }
vec2 twice(vec2 value) {
    return vec2(twice(value.x),
                twice(value.y));
}
void split(const in vec4 whole, out vec2 low, inout highp vec2 high) {
    low = whole.xy;
    high += whole.zw;
    return;
}
float sum(float values[3]) { return values[0] + values[1] + values[2]; }
vec4 fetch(sampler2D image, const vec2 at) { return texture2DLod(image, at, 0.0); }
Hit trace(Ray ray) {
    if (ray.origin.z > 0.0) return Hit(ray, 1e3, false);
    return Hit(Ray(ray.origin, -ray.direction), 0.5, true);
}
void nothing(void) {}

void main() {
    vec4 parts = vec4(1);
    float values[3];
    split(position, parts.yx, parts.zw);
    values[1] = twice(float(max(0, 1)));
    Hit hit = trace(Ray(position.xyz, vec3(0, 0, 1)));
    nothing();
    if (hit.found && hit.ray != trace(hit.ray).ray) parts = fetch(noise, twice(parts.xy));
    gl_Position = parts * sum(values) + fetch(material.map, material.color.rg);
}
