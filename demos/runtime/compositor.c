#include "compositor.h"

#include <epoxy/gl.h>

#include "desktop.glsl.h"

static GLuint program;

static void attach_shader(GLenum type, const char *header) {
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 2, (const char *[]){header, desktop_glsl}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

// The state is set once: nothing that a page does can change it.
void start_compositor(void) {
    program = glCreateProgram();
    attach_shader(GL_VERTEX_SHADER, "#version 300 es\n#define VERTEX\n");
    attach_shader(GL_FRAGMENT_SHADER, "#version 300 es\n");
    glLinkProgram(program);

    GLint linked;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) die("The driver refused the host's shaders.");

    glUseProgram(program);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

box place_canvas(int index, const settings *now) {
    static const box PERCENT[] = {{8, 22, 56, 62}, {52, 10, 38, 58}};
    const box share = PERCENT[index];
    return (box){now->width * share.x / 100, now->height * share.y / 100,
                 now->width * share.width / 100 + 1, now->height * share.height / 100 + 1};
}

static void draw_layer(box area) {
    glUniform4i(glGetUniformLocation(program, "area"), area.x, area.y, area.width, area.height);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void draw_desktop(const settings *now) {
    glViewport(0, 0, now->width, now->height);
    glUniform2i(glGetUniformLocation(program, "screen"), now->width, now->height);
    draw_layer((box){0});
}

void draw_canvas(uint32_t texture, box area) {
    glBindTexture(GL_TEXTURE_2D, texture);
    draw_layer(area);
    glBindTexture(GL_TEXTURE_2D, 0);
}
