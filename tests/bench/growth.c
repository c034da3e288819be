// Whether a call's cost grows with the number of live objects, or with a draw's indices.

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"

enum {
    ROUNDS = 60,
    COUNT = 4000,
    FEW = 10000,
    MANY = 100000
};

typedef struct scene {
    wg_context *gl;
    wg_buffer buffers[2];
    wg_texture textures[2];
    int index_count;
} scene;

// The last index is past the vertices. Without robust access that refuses the draw, so that its
// time is the range check's alone.
static void bind_indices(wg_context *gl, int count) {
    uint16_t *indices = calloc(count, sizeof *indices);
    insist(indices, "there is no memory for the indices");
    indices[count - 1] = 1000;

    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ELEMENT_ARRAY_BUFFER, wg_bytes(indices, count * sizeof *indices),
                  WG_STATIC_DRAW);
    free(indices);
}

// A quarter each of buffers, textures, framebuffers and vertex arrays.
static scene open_scene(int objects) {
    scene self = {.gl = create_scene(), .index_count = objects};
    wg_context *gl = self.gl;

    for (int index = 0; index < objects / 4; index++) {
        self.buffers[index % 2] = wg_createBuffer(gl);
        self.textures[index % 2] = wg_createTexture(gl);
        wg_createFramebuffer(gl);
        wg_createVertexArray(gl);
    }
    bind_indices(gl, self.index_count);
    return self;
}

static void bind_objects(const scene *self, int step) {
    wg_bindBuffer(self->gl, WG_ARRAY_BUFFER, self->buffers[step & 1]);
    wg_bindTexture(self->gl, WG_TEXTURE_2D, self->textures[step & 1]);
}

static void create_and_delete(const scene *self, int step) {
    (void)step;
    wg_deleteBuffer(self->gl, wg_createBuffer(self->gl));
    wg_deleteTexture(self->gl, wg_createTexture(self->gl));
}

static void redefine_and_draw(const scene *self, int step) {
    wg_bindTexture(self->gl, WG_TEXTURE_2D, self->textures[0]);
    wg_texImage2D(self->gl, WG_TEXTURE_2D, 0, WG_RGBA, 1 + (step & 1), 1, 0, WG_RGBA,
                  WG_UNSIGNED_BYTE, WG_NULL(wg_data));
    wg_drawArrays(self->gl, WG_TRIANGLES, 0, 3);
}

static void check_indices(const scene *self, int step) {
    (void)step;
    wg_drawElements(self->gl, WG_POINTS, self->index_count, WG_UNSIGNED_SHORT, 0);
    insist(wg_getError(self->gl) == WG_INVALID_OPERATION, "a bad index was not refused");
}

static void print_row(const scene scenes[2], const char *name, void (*work)(const scene *, int)) {
    double best[2] = {INFINITY, INFINITY};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const scene *self = &scenes[round % 2];
        wg_acquire(self->gl);

        const double start = now_ns();
        for (int step = 0; step < COUNT; step++) {
            work(self, step);
        }
        best[round % 2] = fmin(best[round % 2], (now_ns() - start) / COUNT);
        insist(wg_getError(self->gl) == WG_NO_ERROR, "webgles refused a call");
    }
    printf("%-36s %9.1f ns %9.1f ns %8.2f\n", name, best[0], best[1], best[1] / best[0]);
}

int main(void) {
    // Makes Mesa a driver whose indices webgles must check.
    setenv("MESA_EXTENSION_OVERRIDE", "-GL_KHR_robust_buffer_access_behavior", 0);
    const scene scenes[2] = {open_scene(FEW), open_scene(MANY)};

    printf("%-36s %12d %12d %8s\n", "Growth, with live objects or indices", FEW, MANY, "ratio");
    print_row(scenes, "bind a buffer and a texture", bind_objects);
    print_row(scenes, "create and delete one of each", create_and_delete);
    print_row(scenes, "redefine a texture, then draw", redefine_and_draw);

    if (chosen_device().robust_access) {
        puts("drawElements reads no indices on this driver, which has robust access.");
    } else {
        print_row(scenes, "range check of a repeated draw", check_indices);
    }
    return EXIT_SUCCESS;
}
