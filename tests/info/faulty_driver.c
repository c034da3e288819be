// Preloaded, this makes the driver go wrong in the way that FAULT names.
//
// A fault in drawing changes the state for the draw alone, so that only pixels can reveal it.

#include "replacing.h"

#include <stdlib.h>
#include <string.h>

static const char *fault;

static GLint get(GLenum name) {
    GLint value;
    glGetIntegerv(name, &value);
    return value;
}

static void draw(GLenum mode, GLint first, GLsizei count) {
    REAL(glDrawArrays)(mode, first, count);
}

// Draws with buffer 0's alpha factors the same as its colour factors, or with buffer 1's factors
// the same as buffer 0's.
static void draw_with_copied_factors(GLenum mode, GLint first, GLsizei count) {
    static const GLenum NAMES[] = {GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA,
                                   GL_BLEND_DST_ALPHA};
    const GLuint buffer = strcmp(fault, "indexed") == 0;
    GLint right[4];
    for (int place = 0; place < 4; place++) {
        glGetIntegeri_v(NAMES[place], buffer, &right[place]);
    }

    glBlendFuncSeparatei(buffer, get(NAMES[0]), get(NAMES[1]), get(NAMES[buffer ? 2 : 0]),
                         get(NAMES[buffer ? 3 : 1]));
    draw(mode, first, count);
    glBlendFuncSeparatei(buffer, right[0], right[1], right[2], right[3]);
}

static void draw_with_one_equation(GLenum mode, GLint first, GLsizei count) {
    const GLint rgb = get(GL_BLEND_EQUATION_RGB), alpha = get(GL_BLEND_EQUATION_ALPHA);
    glBlendEquationi(0, rgb);
    draw(mode, first, count);
    glBlendEquationSeparatei(0, rgb, alpha);
}

static void draw_without_float32_blending(GLenum mode, GLint first, GLsizei count) {
    GLint bits;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0,
                                          GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, &bits);
    const bool drops = bits == 32 && glIsEnabled(GL_BLEND);
    if (drops) glDisable(GL_BLEND);
    draw(mode, first, count);
    if (drops) glEnable(GL_BLEND);
}

static void draw_with_swapped_faces(GLenum mode, GLint first, GLsizei count) {
    glFrontFace(GL_CW);
    draw(mode, first, count);
    glFrontFace(GL_CCW);
}

// The opposite kind: the pixels are right, and only the audit can tell.
static void draw_and_disturb_state(GLenum mode, GLint first, GLsizei count) {
    draw(mode, first, count);
    glCullFace(GL_FRONT);
}

__attribute__((constructor)) static void install_fault(void) {
    static const struct {
        const char *name;
        PFNGLDRAWARRAYSPROC draw;
    } FAULTS[] = {
        {"factors", draw_with_copied_factors}, {"indexed", draw_with_copied_factors},
        {"equations", draw_with_one_equation}, {"float32", draw_without_float32_blending},
        {"faces", draw_with_swapped_faces},    {"state", draw_and_disturb_state},
    };

    fault = getenv("FAULT");
    for (size_t index = 0; fault && index < sizeof FAULTS / sizeof FAULTS[0]; index++) {
        if (strcmp(fault, FAULTS[index].name) == 0)
            replace_call("glDrawArrays", FAULTS[index].draw);
    }
}
