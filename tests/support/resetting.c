#include "resetting.h"

#include <string.h>

#include "replacing.h"

bool reset_truly(void) {
    const char *extensions = (const char *)REAL(glGetString)(GL_EXTENSIONS);
    if (!extensions || !strstr(extensions, "GL_CHROMIUM_lose_context")) return false;

    void (*lose)(GLenum own, GLenum others) =
        (void (*)(GLenum, GLenum))find_real_call("glLoseContextCHROMIUM");
    lose(GL_GUILTY_CONTEXT_RESET, GL_INNOCENT_CONTEXT_RESET);
    return true;
}

static bool has_told, has_error;

// Stands in for calls of every signature.
static uintptr_t do_nothing(void) {
    has_error = true;
    return 0;
}

static GLenum tell_error(void) {
    const bool had_error = has_error;
    has_error = false;
    return had_error ? GL_CONTEXT_LOST : GL_NO_ERROR;
}

static GLenum tell_reset_once(void) {
    const bool had_told = has_told;
    has_told = true;
    return had_told ? GL_NO_ERROR : GL_GUILTY_CONTEXT_RESET;
}

// Mesa leaks the program of feedback that is active when its context goes. Names count up from 1.
static void end_all_feedback(void) {
    REAL(glEndTransformFeedback)();
    for (GLuint name = 0; name < 1024; name++) {
        if (name && !REAL(glIsTransformFeedback)(name)) continue;

        REAL(glBindTransformFeedback)(GL_TRANSFORM_FEEDBACK, name);
        REAL(glEndTransformFeedback)();
    }
}

void reset_context(wg_context *gl) {
    REAL(glFinish)();
    if (reset_truly()) return;

    end_all_feedback();
    driver *calls = driver_of(gl);
#define X(name, ...)                                                                               \
    if (calls->name) calls->name = (__typeof__(calls->name))(any_call)do_nothing;
    CALL_TABLE(X)
#undef X

    calls->GetError = tell_error;
    calls->GetGraphicsResetStatus = tell_reset_once;
    has_told = has_error = false;
}
