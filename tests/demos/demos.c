// Each demo, used as a person would: with no display, and in a window with a keyboard.

#include <stdlib.h>
#include <unistd.h>

#include "desktop.h"
#include "support.h"

#define DEMO "\"$DEMOS\"/%s "

static const char *const NAMES[] = {"transparency", "shadows", "particles", "runtime"};

static process program;
static picture first, second;
static char folder[] = "/tmp/webgles-demos-XXXXXX";

// Xvfb draws in software, so the pictures that it is compared with must come from there too.
static void start_test(void) {
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("XDG_RUNTIME_DIR");
    setenv("WEBGLES_DEVICE", "software", true);
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", true);
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
}

static void end_test(void) {
    ck_assert_msg(rmdir(folder) == 0, "a file was left in %s", folder);
}

static void take_picture(picture *image, const char *path) {
    load_picture(image, path);
    unlink(path);
}

static void screenshot(picture *image, const char *name, const char *arguments) {
    process camera;
    start_process(&camera, DEMO "--screenshot shot.png --time 2 %s", name, arguments);
    expect_exit(&camera, 0);
    take_picture(image, "shot.png");
}

static void expect_output(const char *part) {
    ck_assert_msg(strstr(program.output, part), "\"%.2000s\" lacks \"%s\"", program.output, part);
}

static void open_demo(const char *name, const char *size, int dots_per_inch) {
    open_desktop(dots_per_inch);
    start_process(&program, DEMO "--time 2 --size %s", name, size);
    find_window(&program);
}

static void quit_demo(void) {
    press_key("Escape");
    expect_exit(&program, 0);
    close_desktop();
}

TEST_EACH(the_window_shows_the_headless_picture_and_obeys_its_keys, COUNT_OF(NAMES)) {
    const char *name = NAMES[row];
    start_test();
    screenshot(&first, name, "--size 320x160");
    screenshot(&second, name, "--size 320x160 --switch");
    ck_assert_int_ge(count_colors(&first), 100);
    ck_assert_double_gt(difference(&first, &second, 2), 0);

    open_demo(name, "320x160", 96);
    expect_window_to_show(&program, &first, "at the start");
    press_key("Tab");
    expect_window_to_show(&program, &second, "after Tab");

    screenshot(&first, name, "--size 171x233 --switch");
    resize_window(171, 233);
    expect_window_to_show(&program, &first, "after a resize");

    press_key("space");
    expect_window_to_leave(&program, &first, "after Space");
    quit_demo();
    expect_output("Keys:\n  Tab ");
    end_test();
}

TEST_EACH(glfws_default_context_shows_the_same_picture, COUNT_OF(NAMES)) {
    start_test();
    screenshot(&first, NAMES[row], "--size 320x160");
    open_demo(NAMES[row], "320x160 --desktop-gl", 96);
    expect_window_to_show(&program, &first, "on desktop OpenGL");
    quit_demo();
    end_test();
}

TEST(sdls_default_context_shows_the_same_picture) {
    if (!getenv("SDL_HOST")) skip_test("The test of SDL needs SDL2.");

    start_test();
    screenshot(&first, "transparency", "--size 320x160");
    open_desktop(96);
    start_process(&program, "\"$SDL_HOST\" --time 2 --size %s", "320x160");
    find_window(&program);
    expect_window_to_show(&program, &first, "under SDL");
    quit_demo();
    expect_output("Compatibility Profile");
    end_test();
}

TEST(a_dense_screen_gets_a_pixel_for_each_of_its_own) {
    start_test();
    screenshot(&first, "shadows", "--size 320x160");
    open_demo("shadows", "160x80", 192);
    expect_window_to_show(&program, &first, "at twice the density");
    quit_demo();
    end_test();
}

TEST(with_no_display_the_demo_draws_the_readmes_picture_and_prints_its_path_last) {
    start_test();
    start_process(&program, DEMO, "transparency");
    expect_exit(&program, 0);

    *strrchr(program.output, '\n') = '\0';
    const char *path = strrchr(program.output, '\n') + 1;
    ck_assert_msg(path[0] == '/' && strstr(path, "/transparency.png"), "%s", path);

    take_picture(&first, path);
    load_picture(&second, getenv("README_PICTURE"));
    ck_assert_double_lt(difference(&first, &second, 8), 0.01);
    end_test();
}

TEST(particles_fall_back_to_float16_without_float_blending) {
    start_test();
    screenshot(&first, "particles", "--size 320x160 --switch");

    screenshot(&second, "particles", "--size 320x160 --hide EXT_float_blend");
    ck_assert_double_eq(difference(&first, &second, 0), 0);

    setenv("MESA_EXTENSION_OVERRIDE", "-GL_EXT_float_blend", true);
    screenshot(&second, "particles", "--size 320x160");
    ck_assert_double_eq(difference(&first, &second, 0), 0);
    end_test();
}

TEST(transparency_looks_the_same_in_float16) {
    start_test();
    screenshot(&first, "transparency", "--size 320x160");
    screenshot(&second, "transparency", "--size 320x160 --hide EXT_float_blend");
    ck_assert_double_lt(difference(&first, &second, 3), 0.01);
    end_test();
}

TEST_EACH(a_single_pixel_is_enough, COUNT_OF(NAMES)) {
    start_test();
    screenshot(&first, NAMES[row], "--size 1x1");
    ck_assert(first.width == 1 && first.height == 1);
    end_test();
}

static const struct {
    const char *arguments;
    const char *message;
} MISTAKES[] = {
    {"--size 640", "--size takes"},
    {"--size 0x5", "--size takes"},
    {"--size 99999999999999999999x5", "--size takes"},
    {"--time nan", "--time takes"},
    {"--colour", "See --help"},
    {"picture.png", "is not an option"},
    {"--hide OES_draw_buffers_indexed", "needs OES_draw_buffers_indexed"},
    {"--size 8x8 --screenshot absent/shot.png", "Cannot write absent/shot.png"},
};

TEST_EACH(a_mistake_is_explained_and_leaves_no_file, COUNT_OF(MISTAKES)) {
    start_test();
    start_process(&program, DEMO "%s", "transparency", MISTAKES[row].arguments);
    expect_exit(&program, 1);
    expect_output(MISTAKES[row].message);
    end_test();
}
