#include "pages.h"

#include "dunes.glsl.h"
#include "ribbon.glsl.h"

void start_page(wg_context *gl, page *content) {
    const bool dunes = content->kind == DUNES;
    content->program = create_program(gl, NULL, dunes ? dunes_glsl : ribbon_glsl);
    content->mesh = dunes ? create_grid(gl, 1, 1) : create_grid(gl, 240, 8);
    wg_enable(gl, WG_DEPTH_TEST);
}

void draw_page(wg_context *gl, const page *content, float time) {
    const int width = wg_drawingBufferWidth(gl), height = wg_drawingBufferHeight(gl);
    const camera view = {{0, 0, 5}, {0, 0, 0}, 2.7F, (float)width / (float)height, time};

    wg_viewport(gl, 0, 0, width, height);
    use_program(gl, content->program, &view);
    draw_grid(gl, content->mesh, 1);
}
