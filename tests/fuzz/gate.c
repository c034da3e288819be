// Feeds any bytes to the shader gate, as both stages of a program. An input of odd length gets
// WebGL 1 with its extensions; any other gets WebGL 2.

#include "glsl/gate.h"

#include "fuzz.h"

static const limits MOST = {
    .vertex_attributes = 16,
    .vertex_uniform_vectors = 256,
    .fragment_uniform_vectors = 224,
    .varying_vectors = 15,
    .draw_buffers = DRAW_BUFFER_CAP,
    .dual_source_draw_buffers = 1,
    .min_texel_offset = -8,
};

static bool is_plain_text(const char *text) {
    for (; text && *text; text++) {
        if (*text != '\n' && (*text < ' ' || *text > '~')) return false;
    }
    return true;
}

static gated_shader run_gate(wg_enum stage, const char *source, size_t length) {
    const gate_settings settings = {stage, length % 2 ? ~WEBGL2 : ~WEBGL1, &MOST};
    gated_shader shader;
    require(gate_shader(&settings, source, length, &shader));
    require(shader.text || (shader.log && strstr(shader.log, "ERROR: 0:")));
    require(is_plain_text(shader.text) && is_plain_text(shader.log));
    return shader;
}

static void check_names_come_back(const char *source, size_t length) {
    char *names = strndup(source, length);
    require(names);
    char *native = gate_to_native_names(names);
    require(native);
    char *back = gate_to_user_names(native);
    require(back && (strstr(names, "webgl_") || strcmp(back, names) == 0));

    free(back);
    free(native);
    free(names);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    gated_shader vertex = run_gate(WG_VERTEX_SHADER, (const char *)data, size);
    gated_shader fragment = run_gate(WG_FRAGMENT_SHADER, (const char *)data, size);

    char log[256] = "";
    if (vertex.text && fragment.text) {
        require(gate_check_link(&vertex, &fragment, &MOST, log, sizeof log) == !log[0]);
    }
    gated_shader_free(&vertex);
    gated_shader_free(&fragment);

    check_names_come_back((const char *)data, MIN_OF(size, 256U));
    return 0;
}
