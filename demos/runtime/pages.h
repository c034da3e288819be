// The content: two WebGL programs that know nothing of the host.

#ifndef PAGES_H
#define PAGES_H

#include "toolkit.h"

typedef enum page_kind {
    DUNES,  // opaque
    RIBBON, // on a clear background
    PAGES
} page_kind;

typedef struct page {
    page_kind kind;
    wg_program program;
    grid mesh;
} page;

void start_page(wg_context *gl, page *content);
void draw_page(wg_context *gl, const page *content, float time);

#endif
