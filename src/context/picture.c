#include "context/picture.h"

#include "framebuffers/drawing_buffer.h"
#include "shadow/context.h"
#include "state/own_work.h"
#include "textures/texture.h"

void end_frame(wg_context *gl) {
    if (!gl->options.preserveDrawingBuffer) drawing_buffer_discard(gl);
    gl->driver.Flush();
}

GLuint allocate_picture(wg_context *gl, const char *call, const image *like) {
    begin_driver_allocation(gl);
    GLuint name = create_picture(gl, like);
    texture_rebind_2d(gl);
    if (end_driver_allocation(gl, call)) return name;

    gl->driver.DeleteTextures(1, &name);
    return 0;
}

GLuint allocate_carrier(wg_context *gl, const char *call, const image *like) {
    GLuint name = 0;
    begin_driver_allocation(gl);
    gl->driver.GenBuffers(1, &name);
    gl->driver.BindBuffer(GL_PIXEL_PACK_BUFFER, name);
    gl->driver.BufferData(GL_PIXEL_PACK_BUFFER, (GLsizeiptr)4 * like->width * like->height, NULL,
                          GL_STREAM_COPY);
    gl->driver.BindBuffer(GL_PIXEL_PACK_BUFFER, native_name(gl->buffers.pixel_pack));
    if (end_driver_allocation(gl, call)) return name;

    gl->driver.DeleteBuffers(1, &name);
    return 0;
}

void attach_picture(const wg_context *gl, GLuint name) {
    gl->driver.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name,
                                    0);
}

GLint attachment_parameter(const wg_context *gl, GLenum point, GLenum pname) {
    GLint value = 0;
    gl->driver.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, point, pname, &value);
    return value;
}

void copy_to_texture(wg_context *gl, GLuint source, GLuint name) {
    bind_scratch_framebuffer(gl);
    attach_picture(gl, name);
    drawing_buffer_copy_from(gl, source);
}

bool begin_reading_picture(wg_context *gl, const char *call, GLuint *converted) {
    // A float buffer cannot be read as bytes, but it can be blitted to them.
    image wanted = gl->canvas.color.image;
    *converted = 0;
    if (wanted.format->component_type == WG_FLOAT) {
        wanted.format = format_find(WG_RGBA8);
        *converted = allocate_picture(gl, call, &wanted);
        if (!*converted) return false;
    }

    const GLuint source = drawing_buffer_resolve(gl);
    begin_own_work(gl);
    if (*converted) copy_to_texture(gl, source, *converted);
    gl->driver.BindFramebuffer(GL_READ_FRAMEBUFFER, *converted ? gl->framebuffers.scratch : source);
    return true;
}

void end_reading_picture(wg_context *gl, GLuint converted) {
    if (converted) {
        attach_picture(gl, 0);
        gl->driver.DeleteTextures(1, &converted);
    }
    end_own_work(gl);
}
