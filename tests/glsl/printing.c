// The driver gets version 300 whatever the source has, and the text must mean what the source did.

#include <locale.h>

#include "values.h"

// clang-format off
TEST_VALUES(scopes_and_overloads_keep_their_meaning,
    {IN_BOTH, "float a = 0.2;", "float a = a + k; shown = a;", 153},
    {100, "int max(int a, int b) { return a + b; }", "shown = max(float(max(one, 50)) / 255.0, 0.1);", 51},
    {100, "float texture(float a) { return a * 0.5; } float clamp(int a) { return 1.0; }", "shown = texture(k) * clamp(one);", 51},
    {100, "struct layout { float flat_, uint; };", "layout smooth = layout(0.0, k); shown = smooth.uint;", 102},
    {IN_BOTH, "struct S { float a; };", "S s = S(k); struct S { int i; S outer; }; S t = S(1, s); shown = t.outer.a;", 102},
    {IN_BOTH, "float f(); float g() { return f(); } float f() { return k; }", "shown = g();", 102},
    {IN_BOTH, "struct { float a; } x; struct { float a; } y;", "x.a = k; y.a = 0.2; shown = x.a + y.a;", 153})

TEST_VALUES(operators_keep_their_order,
    {IN_BOTH, "", "shown = 1.0 - (k - 0.2) - (k + 0.2);", 51},
    {IN_BOTH, "", "shown = k / (k / 0.2) * -(-1.0) - -(-k) + - -k;", 51},
    {IN_BOTH, "", "float a = k; shown = -(--a) + +(+k) - 0.8;", 51},
    {IN_BOTH, "", "shown = (k > 0.0 ? k < 0.0 : true) ? 0.2 : (shown = k, shown + 0.2);", 153},
    {IN_BOTH, "", "shown = (vec2(0, k) * 0.5).y + vec2((shown = 1.0, 0.0), k).x;", 51},
    {300, "", "shown = float((one | 2) & 2 << (one ^ 1)) * 0.1;", 51},
    {300, "float[2] f(inout float x) { x += 0.2; return float[2](x, x); }", "shown += 0.0; int n = f(shown).length(); shown *= float(n);", 102})

TEST_VALUES(dead_code_leaves_its_effects,
    {IN_BOTH, "", "float unused = (shown = k);", 102},
    {IN_BOTH, "float f(inout float x) { x += 0.2; return x; }", "vec2(f(shown)).x; f(shown), 1.0; true ? f(shown) : k;", 153},
    {IN_BOTH, "", "for (int i = 0; i < 2; i++) { shown += 0.2; continue; shown = 1.0; }", 102},
    {300, "", "switch (one) { case 0: break; shown = 1.0; case 1: { shown = k; break; } default: shown = 1.0; }", 102})

TEST_VALUES(literals_keep_their_bits,
    {300, "", "shown = float(floatBitsToUint(float(one) * 0.100000009) == 0x3dccccceu);", 255},
    {300, "", "shown = float(float(one) * 16777216.0 - 16777215.0);", 255},
    {300, "", "shown = float(isinf(float(one) * uintBitsToFloat(0x7f800000u))) * float(one * -2147483648 < 0);", 255},
    {IN_BOTH, "", "shown = float(one) * 1e-30 * 2e29;", 51},
    {IN_BOTH, "", "shown = (mat2(k) * mat2(0.5, 0.5, 0.5, 0.5))[0][1];", 51},
    {IN_BOTH, "const highp float LARGE = 1e6;", "mediump float m = k; shown = m * LARGE * 0.5 / LARGE;", 51},
    {300, "float f(int i) { struct S { float a; }; const S s = S(0.2); { const S t[] = S[](S(0.0), s); return t[i].a; } }", "const float t[] = float[](0.4, 0.0); shown = f(one) + t[one - 1];", 153},
    {IN_BOTH, "uniform vec2 u;", "shown = max(max(vec2(-1.5, 0.0), u.x), 0.2).y;", 51})
// clang-format on

TEST(a_comma_in_the_hosts_numbers_does_not_reach_the_driver) {
    static const char *const LOCALES[] = {"de_DE.UTF-8", "fr_FR.UTF-8", "ru_RU.UTF-8",
                                          "es_ES.UTF-8"};
    size_t index = 0;
    while (index < COUNT_OF(LOCALES) && !setlocale(LC_NUMERIC, LOCALES[index]))
        index++;
    if (index == COUNT_OF(LOCALES)) skip_test("No locale with a decimal comma is installed.");

    run_value_case(&(value_case){IN_BOTH, "", "shown = k * 1.5 - 2.5e-1 + 0.05;", 102});
}

// Unit n holds a texture whose red is 40 n. Its second level has 20 more.
static void bind_textures(wg_context *gl, wg_program program, const char *const *names, int count) {
    for (int unit = 0; unit < count; unit++) {
        wg_activeTexture(gl, WG_TEXTURE0 + unit);
        wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
        for (int level = 0; level < 2; level++) {
            uint8_t pixels[16];
            memset(pixels, 40 * unit + 20 * level, sizeof pixels);
            wg_texImage2D(gl, WG_TEXTURE_2D, level, WG_RGBA, 2 - level, 2 - level, 0, WG_RGBA,
                          WG_UNSIGNED_BYTE, wg_bytes(pixels, sizeof pixels));
        }
        wg_uniform1i(gl, wg_getUniformLocation(gl, program, names[unit]), unit);
    }
}

#define MAPS "uniform sampler2D maps[3];"
#define IN_STRUCTURES "struct S { float f; sampler2D map; }; uniform S s[3];"

// clang-format off
static const value_case SAMPLER_LOOPS[] = {
    {100, MAPS, "for (int i = 0; i < 3; i++) shown += texture2D(maps[i], vec2(0)).r * float(i);", 200},
    {100, MAPS, "for (int i = 0; i < 3; i++) shown = texture2D(maps[i + 5], vec2(0)).r;", 80},
    {100, MAPS, "float n; for (int i = 0; i < 2; i++) shown += texture2D(maps[i], texture2D(maps[2 - i], vec2(n++)).xy * 0.0).r; shown *= n;", 80},
    {100, MAPS "void add(sampler2D a, sampler2D b, inout float sum) { sum += texture2D(a, vec2(0)).r - texture2D(b, vec2(0)).r; }", "for (int i = 1; i < 3; i++) add(maps[i], maps[i - 1], shown);", 80},
    {100, MAPS "float sum(sampler2D all[3]) { float s; for (int i = 0; i < 3; i++) s += texture2D(all[i], vec2(0)).r; return s; }", "shown = sum(maps);", 120},
    {100, IN_STRUCTURES, "for (int i = 0; i < 3; i++) shown += texture2D(s[i].map, vec2(s[i].f)).r;", 120},
    {300, IN_STRUCTURES, "int i = one; shown = texture(s[i++].map, vec2(0)).r * float(i);", 80},
};
// clang-format on

TEST_EACH(a_loops_index_may_choose_a_sampler, COUNT_OF(SAMPLER_LOOPS)) {
    static const char *const IN_ARRAY[] = {"maps[0]", "maps[1]", "maps[2]"};
    static const char *const IN_FIELDS[] = {"s[0].map", "s[1].map", "s[2].map"};
    const value_case *tried = &SAMPLER_LOOPS[row];

    wg_context *gl = open_context(2);
    use_triangle(gl);
    const wg_program program = use_showing(gl, tried->version, tried->globals, tried->body);
    bind_textures(gl, program, strstr(tried->globals, "maps") ? IN_ARRAY : IN_FIELDS, 3);
    expect_shown(gl, tried->red);
}

TEST_EACH(a_fragment_shader_of_webgl_1_chooses_a_level_on_any_driver, 3) {
    static const char *const LOOKUPS[] = {
        "texture2DLodEXT(map, vec2(0.5), 1.0)",
        "texture2DProjLodEXT(map, vec3(1, 1, 2), 1.0)",
        "texture2DGradEXT(map, vec2(0.5), vec2(4, 0), vec2(0, 4))",
    };
    char fragment[256];
    (void)snprintf(fragment, sizeof fragment,
                   "#extension GL_EXT_shader_texture_lod : require\nuniform sampler2D map;" IN_MAIN(
                       "gl_FragColor = vec4(%s.r, 1, 0, 1);"),
                   LOOKUPS[row]);

    wg_context *gl = open_context(1);
    ck_assert(wg_getExtension(gl, "EXT_shader_texture_lod"));
    use_triangle(gl);
    bind_textures(gl, use_program(gl, VERTEX_100, fragment), (const char *[]){"map"}, 1);
    expect_shown(gl, 20);
}

TEST(the_colour_is_written_though_main_returns_early) {
    wg_context *gl = open_context(1);
    use_triangle(gl);
    use_program(gl, VERTEX_100,
                "uniform bool never;" IN_MAIN("for (int i = 0; i < 1; i++) gl_FragData[i] = "
                                              "vec4(0.2, 1, 0, 1); if (!never) return; discard;"));
    expect_shown(gl, 51);
}
