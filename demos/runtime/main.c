// A runtime in miniature: a host with native GL drawing of its own composites two WebGL canvases.
//
// Each canvas has a native context that shares textures with the host's. So a page cannot disturb
// the host's state, and its frames reach the screen without a copy through the CPU.

#include <epoxy/gl.h>
#include <stdlib.h>

#include "compositor.h"
#include "offscreen.h"
#include "pages.h"
#include "window.h"

typedef struct canvas {
    page page;
    wg_context *gl;
    wg_frame frame; // on loan from run_page until return_frames
} canvas;

static void open_canvas(canvas *tab, const settings *now) {
    wg_options options = wg_default_options();
    options.native = WG_NATIVE_SHARE; // with the host's context, which is current
    options.marks_tasks = true;
    options.hidden_extensions = now->hidden_extensions;

    tab->gl = create_context(options);
    start_page(tab->gl, &tab->page);
    wg_release(tab->gl);
}

// One animation frame of a page. The host's context is current before and after.
static void run_page(canvas *tab, box area, float time) {
    wg_context *gl = tab->gl;
    wg_acquire(gl);
    if (wg_drawingBufferWidth(gl) != area.width || wg_drawingBufferHeight(gl) != area.height) {
        wg_resize(gl, area.width, area.height);
    }

    draw_page(gl, &tab->page, time);
    wg_end_task(gl);

    if (!wg_take_frame(gl, &tab->frame)) die("The canvas gave no frame.");
    wg_release(gl);
}

// A canvas may draw into its texture again only when the GPU has passed the host's last use of it.
static void return_frames(canvas *tabs) {
    GLsync finished = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glFlush();
    for (int index = 0; index < PAGES; index++) {
        wg_acquire(tabs[index].gl);
        wg_return_frame(tabs[index].gl, &tabs[index].frame, finished);
        wg_release(tabs[index].gl);
    }
    glDeleteSync(finished);
}

static void draw_frame(canvas *tabs, const settings *now) {
    for (int index = 0; index < PAGES; index++) {
        run_page(&tabs[index], place_canvas(index, now), now->time);
    }

    draw_desktop(now);
    for (int layer = 0; layer < PAGES; layer++) {
        const int index = now->switched ? PAGES - 1 - layer : layer;
        const wg_frame *frame = &tabs[index].frame;
        glWaitSync(frame->fence, 0, GL_TIMEOUT_IGNORED);
        draw_canvas(frame->texture, place_canvas(index, now));
    }
    return_frames(tabs);
}

int main(int argc, char **argv) {
    const about demo = {"runtime", "A runtime in miniature", "raise the other canvas", 1};
    settings now = parse_settings(&demo, argc, argv);
    now.shares_contexts = true;

    GLFWwindow *window = open_window(&demo, &now);
    if (!window) open_offscreen(now.width, now.height);
    start_compositor();

    canvas tabs[PAGES] = {{.page = {.kind = DUNES}}, {.page = {.kind = RIBBON}}};
    for (int index = 0; index < PAGES; index++) {
        open_canvas(&tabs[index], &now);
    }

    while (window && next_frame(window)) {
        draw_frame(tabs, &now);
        glfwSwapBuffers(window);
    }
    if (!window) {
        draw_frame(tabs, &now);
        save_offscreen(&demo, &now);
    }

    for (int index = 0; index < PAGES; index++) {
        wg_destroy(tabs[index].gl);
    }
    glfwTerminate(); // last, because it ends the EGL display that the canvases were on
    return EXIT_SUCCESS;
}
