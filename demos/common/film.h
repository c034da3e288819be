// A half-float picture that holds light brighter than white, and its way to the screen.

#ifndef FILM_H
#define FILM_H

#include "toolkit.h"

typedef struct film {
    wg_framebuffer framebuffer;
    wg_texture texture;
    int width;
    int height;
} film;

// Creates or replaces the film's storage. It needs EXT_color_buffer_float.
void size_film(wg_context *gl, film *image, int width, int height);

// Fills the smaller levels of the texture, which are blurred copies.
void blur_film(wg_context *gl, const film *image);

wg_program create_developer(wg_context *gl);

// Draws the film into the drawing buffer: scaled, with bloom, and brought into the screen's range.
void develop_film(wg_context *gl, wg_program developer, const film *image);

#endif
