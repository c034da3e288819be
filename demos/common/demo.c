#include "demo.h"

#include <stdlib.h>

#include "picture.h"
#include "window.h"

static wg_context *start(const demo *scene, const settings *now, wg_native native) {
    wg_options options = wg_default_options();
    options.native = native;
    options.alpha = false;
    options.depth = options.stencil = options.antialias = scene->multisampled_depth_stencil;
    options.hidden_extensions = now->hidden_extensions;

    wg_context *gl = create_context(options);
    scene->start(gl);
    return gl;
}

static void configure(const demo *scene, wg_context *gl, const settings *now) {
    wg_resize(gl, now->width, now->height);
    if (scene->configure) scene->configure(gl, now);
}

static bool same_configuration(const settings *one, const settings *other) {
    return one->width == other->width && one->height == other->height &&
           one->paused == other->paused && one->switched == other->switched;
}

static void animate(const demo *scene, GLFWwindow *window, const settings *now) {
    wg_context *gl = start(scene, now, WG_NATIVE_ADOPT);

    settings configured = {0};
    while (next_frame(window)) {
        if (!same_configuration(now, &configured)) configure(scene, gl, now);
        configured = *now;

        scene->draw(gl, now);
        wg_present(gl);
        glfwSwapBuffers(window);
    }

    wg_destroy(gl); // while the native context still exists
    glfwTerminate();
}

static void take_screenshot(const demo *scene, settings *now) {
    wg_context *gl = start(scene, now, WG_NATIVE_HEADLESS);
    now->paused = true;
    configure(scene, gl, now);
    scene->draw(gl, now);

    picture image = create_picture(wg_drawingBufferWidth(gl), wg_drawingBufferHeight(gl));
    if (!wg_read_canvas(gl, wg_bytes(image.pixels, image.bytes))) die("The context was lost.");
    wg_destroy(gl);
    save_picture(&image, &scene->about, now);
}

int run_demo(const demo *scene, int argc, char **argv) {
    settings now = parse_settings(&scene->about, argc, argv);
    GLFWwindow *window = open_window(&scene->about, &now);
    if (window) {
        animate(scene, window, &now);
    } else {
        take_screenshot(scene, &now);
    }
    return EXIT_SUCCESS;
}
