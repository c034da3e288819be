// The runtime in a window: its picture, and a page's events.

#include <stdlib.h>
#include <unistd.h>

#include "desktop.h"
#include "support.h"

static process program;
static picture expected;

static void use_software(void) {
    unsetenv("WAYLAND_DISPLAY");
    setenv("WEBGLES_DEVICE", "software", true);
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", true);
}

static void fill(picture *image, int width, int height, uint8_t red, uint8_t green) {
    image->width = width;
    image->height = height;
    for (int pixel = 0; pixel < width * height; pixel++)
        memcpy(image->pixels[pixel], (uint8_t[]){red, green, 0}, 3);
}

// Where EGL offers no OpenGL ES, the window gets GLFW's default context, and canvases cannot share.
TEST_EACH(the_window_shows_a_bundled_three_js_scene_as_it_is_drawn_headless, 2) {
    char folder[] = "/tmp/webgles-runtime-XXXXXX";
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    use_software();
    start_process(&program, "\"$ESBUILD\" \"$PAGES\"/%s --bundle --outfile=page.js", "three.mjs");
    expect_exit(&program, 0);
    start_process(&program, "\"$RUNTIME\" %s --size 480x320 --output page.png", "page.js");
    expect_exit(&program, 0);
    load_picture(&expected, "page.png");
    ck_assert_int_ge(count_colors(&expected), 100);

    if (row) setenv("MESA_GLES_VERSION_OVERRIDE", "2.0", true);
    open_desktop(96);
    start_process(&program, "\"$RUNTIME\" %s --size 480x320", "page.js");
    find_window(&program);
    expect_window_to_show(&program, &expected, "in a window");

    close_window();
    expect_exit(&program, 0);
    close_desktop();
    ck_assert(unlink("page.js") == 0 && unlink("page.png") == 0 && rmdir(folder) == 0);
}

TEST(a_page_hears_keys_the_pointer_and_a_new_size) {
    use_software();
    open_desktop(96);
    start_process(&program, "\"$RUNTIME\" \"$PAGES\"/%s --size 64x48", "input.mjs");
    find_window(&program);
    fill(&expected, 64, 48, 255, 0);
    expect_window_to_show(&program, &expected, "at the start");

    press_key("a");
    click_at(10, 20);
    resize_window(90, 70);
    fill(&expected, 90, 70, 0, 255);
    expect_window_to_show(&program, &expected, "after the events");

    close_window();
    expect_exit(&program, 0);
    close_desktop();

    static const char *const LINES[] = {"keydown KeyA a\nkeyup KeyA\n", "pointermove 10 20\n",
                                        "click 10 20 0\n", "resize 90 70\n"};
    for (size_t line = 0; line < COUNT_OF(LINES); line++)
        ck_assert_msg(strstr(program.output, LINES[line]), "%.2000s", program.output);
}
