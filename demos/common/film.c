#include "film.h"

#include "film.glsl.h"

void size_film(wg_context *gl, film *image, int width, int height) {
    if (!image->framebuffer.id) image->framebuffer = wg_createFramebuffer(gl);
    image->width = width;
    image->height = height;

    int levels = 1;
    while ((width | height) >> levels) {
        levels++;
    }
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, image->framebuffer);
    attach_texture(gl, WG_COLOR_ATTACHMENT0, &image->texture, WG_RGBA16F, levels, width, height);
}

void blur_film(wg_context *gl, const film *image) {
    wg_bindTexture(gl, WG_TEXTURE_2D, image->texture);
    wg_generateMipmap(gl, WG_TEXTURE_2D);
}

wg_program create_developer(wg_context *gl) {
    return create_program(gl, NULL, film_glsl);
}

void develop_film(wg_context *gl, wg_program developer, const film *image) {
    blur_film(gl, image);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    wg_viewport(gl, 0, 0, wg_drawingBufferWidth(gl), wg_drawingBufferHeight(gl));
    wg_useProgram(gl, developer);
    set_texture(gl, "film", 0, image->texture);
    draw_cover(gl);
}
