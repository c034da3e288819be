#include "toolkit.h"

#include <stdio.h>
#include <stdlib.h>

#include "prelude.glsl.h"

static void on_message(void *user, wg_enum error, const char *message) {
    (void)user;
    if (error != WG_NO_ERROR) die("%s", message);
    (void)fprintf(stderr, "%s\n", message);
}

wg_context *create_context(wg_options options) {
    options.on_message = on_message;

    wg_failure why;
    wg_context *gl = wg_create(&options, &why);
    if (!gl) die("%s", why.message);
    return gl;
}

void need_extension(wg_context *gl, const char *name) {
    if (wg_getExtension(gl, name)) return;
    die("This demo needs %s. %s", name, wg_explain_extension(gl, name));
}

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count, size);
    if (!memory) die("Out of memory.");
    return memory;
}

static void attach_shader(wg_context *gl, wg_program program, wg_enum type, const char *library,
                          const char *source) {
    static const char LAYOUT[] = "#version 300 es\n#define %s\n%s%s#line 1\n%s";
    const char *stage = type == WG_VERTEX_SHADER ? "VERTEX" : "FRAGMENT";
    const size_t size = 1 + snprintf(NULL, 0, LAYOUT, stage, prelude_glsl, library, source);
    char *text = allocate(size, 1);
    (void)snprintf(text, size, LAYOUT, stage, prelude_glsl, library, source);

    const wg_shader shader = wg_createShader(gl, type);
    wg_shaderSource(gl, shader, text);
    free(text);

    wg_compileShader(gl, shader);
    if (!wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).u) {
        die("%s", wg_getShaderInfoLog(gl, shader));
    }
    wg_attachShader(gl, program, shader);
    wg_deleteShader(gl, shader);
}

wg_program create_program(wg_context *gl, const char *library, const char *source) {
    const wg_program program = wg_createProgram(gl);
    attach_shader(gl, program, WG_VERTEX_SHADER, library ? library : "", source);
    attach_shader(gl, program, WG_FRAGMENT_SHADER, library ? library : "", source);

    wg_linkProgram(gl, program);
    if (!wg_getProgramParameter(gl, program, WG_LINK_STATUS).u) {
        die("%s", wg_getProgramInfoLog(gl, program));
    }
    return program;
}

static wg_uniform_location uniform(wg_context *gl, const char *name) {
    return wg_getUniformLocation(gl, wg_getParameter(gl, WG_CURRENT_PROGRAM).program, name);
}

void set_int(wg_context *gl, const char *name, int value) {
    wg_uniform1i(gl, uniform(gl, name), value);
}

void set_vector(wg_context *gl, const char *name, const float value[3]) {
    wg_uniform3fv(gl, uniform(gl, name), value, 3);
}

void set_texture(wg_context *gl, const char *name, int unit, wg_texture texture) {
    wg_activeTexture(gl, WG_TEXTURE0 + unit);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    set_int(gl, name, unit);
}

void use_program(wg_context *gl, wg_program program, const camera *view) {
    wg_useProgram(gl, program);
    set_vector(gl, "eye", view->eye);
    set_vector(gl, "target", view->target);
    wg_uniform2f(gl, uniform(gl, "zoom"), view->zoom / view->aspect, view->zoom);
    wg_uniform1f(gl, uniform(gl, "time"), view->time);
}

void attach_texture(wg_context *gl, wg_enum attachment, wg_texture *texture, wg_enum format,
                    int levels, int width, int height) {
    wg_deleteTexture(gl, *texture);
    *texture = wg_createTexture(gl);
    wg_bindTexture(gl, WG_TEXTURE_2D, *texture);
    wg_texStorage2D(gl, WG_TEXTURE_2D, levels, format, width, height);

    const bool smooth = levels > 1;
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER,
                     smooth ? WG_LINEAR_MIPMAP_LINEAR : WG_NEAREST);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MAG_FILTER, smooth ? WG_LINEAR : WG_NEAREST);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_WRAP_S, WG_CLAMP_TO_EDGE);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_WRAP_T, WG_CLAMP_TO_EDGE);
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, attachment, WG_TEXTURE_2D, *texture, 0);
}

void draw_cover(wg_context *gl) {
    wg_drawArrays(gl, WG_TRIANGLES, 0, 3);
}

static void upload(wg_context *gl, wg_enum target, const void *data, size_t bytes) {
    wg_bindBuffer(gl, target, wg_createBuffer(gl));
    wg_bufferData(gl, target, wg_bytes(data, bytes), WG_STATIC_DRAW);
}

grid create_grid(wg_context *gl, int columns, int rows) {
    const int stride = columns + 1, point_count = stride * (rows + 1);
    const grid mesh = {wg_createVertexArray(gl), 6 * columns * rows};

    float(*points)[2] = allocate(point_count, sizeof *points);
    for (int point = 0; point < point_count; point++) {
        const div_t place = div(point, stride);
        points[point][0] = (float)place.rem / (float)columns;
        points[point][1] = (float)place.quot / (float)rows;
    }

    const int corners[6] = {0, 1, stride + 1, 0, stride + 1, stride};
    uint32_t *indices = allocate(mesh.index_count, sizeof *indices);
    for (int index = 0; index < mesh.index_count; index++) {
        const div_t cell = div(index / 6, columns);
        indices[index] = cell.quot * stride + cell.rem + corners[index % 6];
    }

    wg_bindVertexArray(gl, mesh.array);
    upload(gl, WG_ARRAY_BUFFER, points, point_count * sizeof *points);
    upload(gl, WG_ELEMENT_ARRAY_BUFFER, indices, mesh.index_count * sizeof *indices);
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 0);
    free(points);
    free(indices);
    return mesh;
}

void draw_grid(wg_context *gl, grid mesh, int instances) {
    wg_bindVertexArray(gl, mesh.array);
    wg_drawElementsInstanced(gl, WG_TRIANGLES, mesh.index_count, WG_UNSIGNED_INT, 0, instances);
}
