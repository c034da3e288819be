#include <stdarg.h>
#include <stdio.h>

#include "shadow/context.h"

enum {
    SENTENCE_BYTES = 768
};

// An error as one byte of the queue, never 0.
static uint8_t queue_code(wg_enum error) {
    return (uint8_t)(error == WG_CONTEXT_LOST_WEBGL ? 0xff : error - WG_INVALID_ENUM + 1);
}

static void set_flag(error_state *errors, wg_enum error) {
    unsigned shift = 0;
    for (uint64_t rest = errors->queue; rest; rest >>= 8, shift += 8) {
        if ((uint8_t)rest == queue_code(error)) return;
    }
    errors->queue |= (uint64_t)queue_code(error) << shift;
}

void suspect_reset(wg_context *gl) {
    if (driver_was_reset(&gl->driver)) set_flag(&gl->errors, WG_CONTEXT_LOST_WEBGL);
}

static __attribute__((noinline)) wg_enum take_flag(wg_context *gl) {
    finish_known_loss(gl);

    const uint8_t code = (uint8_t)gl->errors.queue;
    gl->errors.queue >>= 8;
    return code == 0xff ? WG_CONTEXT_LOST_WEBGL : WG_INVALID_ENUM + code - 1;
}

wg_enum wg_getError(wg_context *gl) {
    return LIKELY(!gl->errors.queue) ? WG_NO_ERROR : take_flag(gl);
}

// WebGL's name for a function: without "wg_", and without an overload's suffix.
static void tell_host(wg_context *gl, wg_enum error, const char *call, const char *sentence) {
    if (!gl->options.on_message) return;

    size_t length = strlen(call);
    if (strncmp(call, "wg_", 3) == 0) {
        const size_t stem = strcspn(call + 3, "_");
        const bool is_webgl = strcspn(call + 3, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") < stem;
        call += 3;
        length = is_webgl ? stem : length - 3;
    }

    char message[SENTENCE_BYTES + 64];
    (void)snprintf(message, sizeof message, "%.*s: %s", (int)length, call, sentence);
    gl->options.on_message(gl->options.user, error, message);
}

void raise_error(wg_context *gl, wg_enum error, const char *call, const char *sentence) {
    set_flag(&gl->errors, error);
    tell_host(gl, error, call, sentence);
}

void report_error(wg_context *gl, wg_enum error, const char *call, const char *pattern, ...) {
    if (gl->lost || gl->driver.is_reset) return;

    char sentence[SENTENCE_BYTES] = "";
    va_list arguments;
    va_start(arguments, pattern);
    if (gl->options.on_message) (void)vsnprintf(sentence, sizeof sentence, pattern, arguments);
    va_end(arguments);
    raise_error(gl, error, call, sentence);
}

void warn_host(wg_context *gl, const char *call, const char *pattern, ...) {
    char sentence[SENTENCE_BYTES];
    va_list arguments;
    va_start(arguments, pattern);
    (void)vsnprintf(sentence, sizeof sentence, pattern, arguments);
    va_end(arguments);
    tell_host(gl, WG_NO_ERROR, call, sentence);
}

// Takes the driver's flags and returns the first. A reset context reports its loss without end.
static GLenum take_driver_errors(wg_context *gl) {
    const GLenum first = gl->driver.GetError();
    if (first == GL_NO_ERROR) return first;

    GLenum next = first;
    for (int count = 0; next != GL_NO_ERROR && count < 8; count++) {
        gl->driver.is_reset |= next == GL_CONTEXT_LOST;
        next = gl->driver.GetError();
    }
    suspect_reset(gl);
    return first;
}

void collect_driver_errors(wg_context *gl) {
    const GLenum error = take_driver_errors(gl);
    if (!gl->errors.driver_error) gl->errors.driver_error = error;
}

void drop_hosts_errors(wg_context *gl) {
    const GLenum own_error = gl->errors.driver_error;
    collect_driver_errors(gl);
    gl->errors.driver_error = own_error;
}

void begin_driver_allocation(wg_context *gl) {
    collect_driver_errors(gl);
}

bool end_driver_allocation(wg_context *gl, const char *call) {
    const GLenum error = take_driver_errors(gl);
    if (error == GL_NO_ERROR) return true;

    // Any other error is a rule that the checks missed, which the audit must not overlook.
    if (error != GL_OUT_OF_MEMORY && !gl->errors.driver_error) gl->errors.driver_error = error;
    return refuse(gl, WG_OUT_OF_MEMORY, call,
                  "the driver could not allocate the storage (%s). Ask for less, or delete unused "
                  "objects.",
                  NAME(error));
}

bool refuse_feature(wg_context *gl, const char *call, feature_set needs) {
    const feature_set extensions = needs & ~BOTH;
    const feature_set obtainable = extensions & gl->extensions.supported;

    if (obtainable) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "%s is not enabled. Call getExtension with that name first.",
                      extension_names[__builtin_ctzll(obtainable)]);
    }
    if (extensions) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "this needs %s, which this context does not support. Check what getExtension "
                      "returns.",
                      extension_names[__builtin_ctzll(extensions)]);
    }
    return refuse(gl, WG_INVALID_OPERATION, call,
                  "this is a call of WebGL %d. Create the context with that version.",
                  needs & WEBGL2 ? 2 : 1);
}
