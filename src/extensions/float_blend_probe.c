// Finds out by drawing whether the driver blends into float32. It leaves the default state behind.

#include "extensions/extensions.h"

static void attach_shader(GLuint program, GLenum type, const char *source) {
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static GLuint link_point_program(void) {
    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER,
                  "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }");
    attach_shader(program, GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0.75); }");
    glLinkProgram(program);
    return program;
}

static float draw_twice_additively(void) {
    const float zeros[4] = {0};
    glClearBufferfv(GL_COLOR, 0, zeros);
    glViewport(0, 0, 1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDrawArrays(GL_POINTS, 0, 2);
    glBlendFunc(GL_ONE, GL_ZERO);
    glDisable(GL_BLEND);

    float pixel[4] = {0};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    return pixel[0];
}

probe_result probe_float_blend(void) {
    GLuint target = 0;
    glGenRenderbuffers(1, &target);
    glBindRenderbuffer(GL_RENDERBUFFER, target);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 1, 1);

    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target);

    // A host's vertex array 0 may have arrays enabled.
    GLuint vertices = 0;
    glGenVertexArrays(1, &vertices);
    glBindVertexArray(vertices);

    const GLuint program = link_point_program();
    glUseProgram(program);
    const bool is_set_up = glGetError() == GL_NO_ERROR && program;
    const float sum = is_set_up ? draw_twice_additively() : 0;

    glUseProgram(0);
    glDeleteProgram(program);
    glDeleteVertexArrays(1, &vertices);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(1, &target);

    const GLenum error = glGetError();
    if (!is_set_up || error == GL_OUT_OF_MEMORY) return PROBE_NO_MEMORY;
    return error == GL_NO_ERROR && sum == 1.5F ? PROBE_WORKS : PROBE_REFUSED;
}
