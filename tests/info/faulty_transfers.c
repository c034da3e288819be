// The faults of the preloaded driver that are not in a draw's blending or stencil.

#include "replacing.h"

#include <stdlib.h>
#include <string.h>

static GLint get(GLenum name) {
    GLint value = 0;
    REAL(glGetIntegerv)(name, &value);
    return value;
}

static void define_without_shared_exponents(GLenum target, GLint level, GLint internalformat,
                                            GLsizei width, GLsizei height, GLint border,
                                            GLenum format, GLenum type, const void *pixels) {
    static const float black[3];
    REAL(glTexImage2D)
    (target, level, internalformat, width, height, border, format, type,
     internalformat == GL_RGB9_E5 ? black : pixels);
}

// As PowerVR is said to.
static void drop_astc_above_level_0(GLenum target, GLint level, GLint x, GLint y, GLsizei width,
                                    GLsizei height, GLenum format, GLsizei size, const void *data) {
    GLint base = 0;
    REAL(glGetTexParameteriv)(target, GL_TEXTURE_BASE_LEVEL, &base);
    if (base && format == GL_COMPRESSED_RGBA_ASTC_4x4) return;

    REAL(glCompressedTexSubImage2D)(target, level, x, y, width, height, format, size, data);
}

// As NVIDIA is said to.
static void read_only_with_room_for_padding(GLint x, GLint y, GLsizei width, GLsizei height,
                                            GLenum format, GLenum type, void *offset) {
    if (get(GL_PIXEL_PACK_BUFFER_BINDING)) {
        GLint size = 0;
        REAL(glGetBufferParameteriv)(GL_PIXEL_PACK_BUFFER, GL_BUFFER_SIZE, &size);
        const GLint alignment = get(GL_PACK_ALIGNMENT);
        const GLint stride = (4 * width + alignment - 1) / alignment * alignment;
        if ((intptr_t)offset + (intptr_t)height * stride > size) return;
    }
    REAL(glReadPixels)(x, y, width, height, format, type, offset);
}

static void make_no_mipmaps(GLenum target) {
    (void)target;
}

// As a strict driver does.
static void draw_without_filtered_depth(GLenum mode, GLint first, GLsizei count) {
    GLint bits = 0, filter = 0, compares = 0;
    const GLint bound = get(GL_TEXTURE_BINDING_2D);
    REAL(glGetTexLevelParameteriv)(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_SIZE, &bits);
    REAL(glGetTexParameteriv)(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, &filter);
    REAL(glGetTexParameteriv)(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, &compares);

    if (bits && filter == GL_LINEAR && !compares) REAL(glBindTexture)(GL_TEXTURE_2D, 0);
    REAL(glDrawArrays)(mode, first, count);
    REAL(glBindTexture)(GL_TEXTURE_2D, bound);
}

static void never_clear_depth(GLbitfield mask) {
    REAL(glClear)(mask & ~GL_DEPTH_BUFFER_BIT);
}

static void draw_without_depth_test(GLenum mode, GLint first, GLsizei count) {
    const GLint function = get(GL_DEPTH_FUNC);
    REAL(glDepthFunc)(GL_ALWAYS);
    REAL(glDrawArrays)(mode, first, count);
    REAL(glDepthFunc)(function);
}

static void copy_from_elsewhere(GLenum target, GLint level, GLint to_x, GLint to_y, GLint x,
                                GLint y, GLsizei width, GLsizei height) {
    REAL(glCopyTexSubImage2D)(target, level, to_x, to_y, x + 100, y, width, height);
}

static void blit_no_colour(GLint x0, GLint y0, GLint x1, GLint y1, GLint to_x0, GLint to_y0,
                           GLint to_x1, GLint to_y1, GLbitfield mask, GLenum filter) {
    REAL(glBlitFramebuffer)
    (x0, y0, x1, y1, to_x0, to_y0, to_x1, to_y1, mask & ~GL_COLOR_BUFFER_BIT, filter);
}

static void soil_textures(GLenum buffer, GLint index, const GLfloat *color) {
    static const GLfloat grey[] = {0.5F, 0.5F, 0.5F, 0.5F};
    GLint kind = 0;
    REAL(glGetFramebufferAttachmentParameteriv)
    (GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &kind);
    REAL(glClearBufferfv)(buffer, index, kind == GL_TEXTURE ? grey : color);
}

static void fetch_foreign_values(GLenum mode, GLint first, GLsizei count) {
    const bool is_outside = first > 100;
    if (is_outside) REAL(glDisableVertexAttribArray)(0);
    if (is_outside) REAL(glVertexAttrib1f)(0, 0.7F);
    REAL(glDrawArrays)(mode, first, count);
    if (is_outside) REAL(glVertexAttrib1f)(0, 0);
    if (is_outside) REAL(glEnableVertexAttribArray)(0);
}

static void halve_floats(GLint location, GLfloat value) {
    REAL(glUniform1f)(location, value / 2);
}

__attribute__((constructor)) static void install_transfer_fault(void) {
    // clang-format off
    static const struct {
        const char *fault, *name;
        any_call call;
    } FAULTS[] = {
        {"formats",     "glTexImage2D",              (any_call)define_without_shared_exponents},
        {"astc",        "glCompressedTexSubImage2D", (any_call)drop_astc_above_level_0},
        {"padding",     "glReadPixels",              (any_call)read_only_with_room_for_padding},
        {"mipmaps",     "glGenerateMipmap",          (any_call)make_no_mipmaps},
        {"filters",     "glDrawArrays",              (any_call)draw_without_filtered_depth},
        {"depth",       "glClear",                   (any_call)never_clear_depth},
        {"depth_test",  "glDrawArrays",              (any_call)draw_without_depth_test},
        {"copies",      "glCopyTexSubImage2D",       (any_call)copy_from_elsewhere},
        {"blits",       "glBlitFramebuffer",         (any_call)blit_no_colour},
        {"zeros",       "glClearBufferfv",           (any_call)soil_textures},
        {"fetches",     "glDrawArrays",              (any_call)fetch_foreign_values},
        {"uniforms",    "glUniform1f",               (any_call)halve_floats},
    };
    // clang-format on

    // A run may have several faults, separated by commas.
    const char *list = getenv("FAULT");
    for (list = list ? list : ""; *list; list += strspn(list, ",")) {
        const size_t length = strcspn(list, ",");
        for (size_t index = 0; index < COUNT_OF(FAULTS); index++) {
            if (strlen(FAULTS[index].fault) == length &&
                memcmp(FAULTS[index].fault, list, length) == 0) {
                replace_call(FAULTS[index].name, FAULTS[index].call);
            }
        }
        list += length;
    }
}
