// Uploading a host's picture, in steps that a higher floor can put its own work between.

#ifndef UPLOAD_H
#define UPLOAD_H

#include "formats/convert.h"
#include "textures/site.h"

// The arguments of texImage or texSubImage, but for the source.
typedef struct upload {
    site *where;
    pixel_form form;
    bool defines; // it is texImage
    wg_enum internalformat;
    image fresh; // what it would define, once it is checked
} upload;

#define DEFINITION(at, internal, ...)                                                              \
    ((upload){at, {__VA_ARGS__}, .defines = true, .internalformat = (internal)})
#define UPDATE(at, ...) ((upload){.where = (at), .form = {__VA_ARGS__}})

// All of WebGL's rules. A source canvas already has its size.
bool check_picture_upload(wg_context *gl, upload *call, const wg_source *picture);

// Carries out a checked upload from memory, or any that has no pixels.
void send_picture(wg_context *gl, upload *call, const wg_source *picture);

// Where the uploaded area lies among the stored pixels, under the page's unpack settings.
typedef struct picture_cut {
    int64_t x, y;         // of the first pixel
    int64_t row_step;     // 1 or -1
    int64_t rows_a_layer; // from the start of one layer to that of the next
    alpha_step alpha;
} picture_cut;

picture_cut cut_picture(const wg_context *gl, const site *where, const wg_source *picture);

#endif
