// Runs a demo's scene on the context that SDL2 gives when it is asked for nothing.

#include <SDL.h>

#include "demo.h"

static bool is_to_go_on(void) {
    SDL_Event event;
    return !SDL_WaitEventTimeout(&event, 100) || event.type != SDL_KEYDOWN;
}

int run_demo(const demo *scene, int argc, char **argv) {
    const settings now = parse_settings(&scene->about, argc, argv);
    if (SDL_Init(SDL_INIT_VIDEO) != 0) die("%s", SDL_GetError());

    SDL_Window *window = SDL_CreateWindow("SDL", 0, 0, now.width, now.height, SDL_WINDOW_OPENGL);
    SDL_GLContext context = window ? SDL_GL_CreateContext(window) : NULL;
    if (!context) die("%s", SDL_GetError());

    wg_options options = wg_default_options();
    options.native = WG_NATIVE_ADOPT;
    options.alpha = false;
    options.depth = options.stencil = options.antialias = scene->multisampled_depth_stencil;
    wg_context *gl = create_context(options);

    wg_device device;
    wg_get_device(gl, &device);
    puts(device.version);

    scene->start(gl);
    wg_resize(gl, now.width, now.height);
    if (scene->configure) scene->configure(gl, &now);
    do {
        scene->draw(gl, &now);
        wg_present(gl);
        SDL_GL_SwapWindow(window);
    } while (is_to_go_on());

    wg_destroy(gl);
    SDL_GL_DeleteContext(context);
    SDL_Quit();
    return EXIT_SUCCESS;
}
