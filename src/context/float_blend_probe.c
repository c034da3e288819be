// Finds out by drawing whether the driver blends into float32. It leaves the default state behind.

#include "context/extensions.h"
#include "shadow/context.h"

static void attach_shader(const wg_context *gl, GLuint points, GLenum type, const char *source) {
    const GLuint shader = gl->driver.CreateShader(type);
    gl->driver.ShaderSource(shader, 1, &source, NULL);
    gl->driver.CompileShader(shader);
    gl->driver.AttachShader(points, shader);
    gl->driver.DeleteShader(shader);
}

static GLuint link_point_program(const wg_context *gl) {
    const GLuint points = gl->driver.CreateProgram();
    attach_shader(gl, points, GL_VERTEX_SHADER,
                  "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }");
    attach_shader(gl, points, GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0.75); }");
    gl->driver.LinkProgram(points);
    return points;
}

static float draw_twice_additively(const wg_context *gl) {
    const float zeros[4] = {0};
    gl->driver.ClearBufferfv(GL_COLOR, 0, zeros);
    gl->driver.Viewport(0, 0, 1, 1);
    gl->driver.Enable(GL_BLEND);
    gl->driver.BlendFunc(GL_ONE, GL_ONE);
    gl->driver.DrawArrays(GL_POINTS, 0, 2);
    gl->driver.BlendFunc(GL_ONE, GL_ZERO);
    gl->driver.Disable(GL_BLEND);

    float pixel[4] = {0};
    gl->driver.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    return pixel[0];
}

probe_result probe_float_blend(const wg_context *gl) {
    GLuint target = 0;
    gl->driver.GenRenderbuffers(1, &target);
    gl->driver.BindRenderbuffer(GL_RENDERBUFFER, target);
    gl->driver.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 1, 1);

    GLuint drawn = 0;
    gl->driver.GenFramebuffers(1, &drawn);
    gl->driver.BindFramebuffer(GL_FRAMEBUFFER, drawn);
    gl->driver.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                       target);

    // A host's vertex array 0 may have arrays enabled.
    GLuint vertices = 0;
    gl->driver.GenVertexArrays(1, &vertices);
    gl->driver.BindVertexArray(vertices);

    const GLuint points = link_point_program(gl);
    gl->driver.UseProgram(points);
    const bool is_set_up = gl->driver.GetError() == GL_NO_ERROR && points;
    const float sum = is_set_up ? draw_twice_additively(gl) : 0;

    gl->driver.UseProgram(0);
    gl->driver.DeleteProgram(points);
    gl->driver.DeleteVertexArrays(1, &vertices);
    gl->driver.DeleteFramebuffers(1, &drawn);
    gl->driver.DeleteRenderbuffers(1, &target);

    const GLenum error = gl->driver.GetError();
    if (!is_set_up || error == GL_OUT_OF_MEMORY) return PROBE_NO_MEMORY;
    return error == GL_NO_ERROR && sum == 1.5F ? PROBE_WORKS : PROBE_REFUSED;
}
