#include "shadow/context.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "glsl/compiler.h"
#include "programs/driver_log.h"
#include "programs/names.h"

// How often the text has `wanted`, which is in lower case.
static size_t mentions(const char *text, const char *wanted) {
    size_t count = 0;
    for (; *text; text++) {
        size_t length = 0;
        while (wanted[length] && tolower((unsigned char)text[length]) == wanted[length])
            length++;
        count += !wanted[length];
    }
    return count;
}

// Some drivers report success in the log. Mesa warns that older compilers may lack row_major on a
// structure, which GLSL ES 3.00 has, and for which there is no other spelling.
static bool warns(const char *said) {
    return mentions(said, "warning") > mentions(said, "applied to non-matrix types");
}

// Drivers agree on no form, but all use such words when they run out of something.
static bool tells_of_limit(const char *said) {
    static const char *const WORDS[] = {
        "too many", "too large",  "too long", "too complex",    "too big",      "exceed",   "limit",
        "out of",   "not enough", "maximum",  "could not pack", "insufficient", "resource",
    };
    for (size_t index = 0; index < COUNT_OF(WORDS); index++) {
        if (mentions(said, WORDS[index])) return true;
    }
    return false;
}

// A string to free, or NULL without memory.
static char *read_words(const wg_context *gl, GLuint native, log_subject subject) {
    GLint size = 0;
    (subject == OF_SHADER ? gl->driver.GetShaderiv
                          : gl->driver.GetProgramiv)(native, GL_INFO_LOG_LENGTH, &size);

    char *said = calloc((size_t)MAX_OF(size, 0) + 1, 1);
    if (!said || size <= 0) return said;

    (subject == OF_SHADER ? gl->driver.GetShaderInfoLog
                          : gl->driver.GetProgramInfoLog)(native, size, NULL, said);
    glsl_restore_names(said);
    return said;
}

static char *explain(const char *own_log, log_subject subject, bool accepted, const char *said) {
    static const char FORM[] = "%s%sThe %s is valid, and the driver %s. That is %s. Its line "
                               "numbers are those of getTranslatedShaderSource:\n%s";
    enum {
        ROOM_FOR_WORDS = 128
    };

    const char *severity = accepted ? "WARNING: 0:0: '' : " : "ERROR: 0:0: '' : ";
    const size_t size = sizeof FORM + ROOM_FOR_WORDS + strlen(own_log) + strlen(said);
    char *log = malloc(size);
    if (!log) return NULL;

    (void)snprintf(log, size, FORM, own_log, subject == OF_SHADER ? severity : "",
                   subject == OF_SHADER ? "shader" : "program", accepted ? "warns" : "refuses it",
                   tells_of_limit(said) ? "a limit of the device" : "a fault of webgles", said);
    return log;
}

bool read_driver_log(const wg_context *gl, GLuint native, log_subject subject, bool accepted,
                     const char *own_log, char **log) {
    *log = NULL;
    char *said = read_words(gl, native, subject);
    if (!said) return false;

    const bool complains = !accepted || warns(said);
    if (complains) *log = explain(or_empty(own_log), subject, accepted, said);

    free(said);
    return !complains || *log;
}
