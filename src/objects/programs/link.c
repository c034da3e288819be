// linkProgram. The driver links in the background where it can, so the outcome is fetched when
// something first needs it.

#include "context/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "objects/programs/link.h"
#include "objects/programs/names.h"

enum {
    LOG_LINE_BYTES = 512
};

bool link_set_log(program_link *link, const char *pattern, ...) {
    char *log = malloc(LOG_LINE_BYTES);
    if (!log) return false;

    va_list arguments;
    va_start(arguments, pattern);
    (void)vsnprintf(log, LOG_LINE_BYTES, pattern, arguments);
    va_end(arguments);

    free(link->log);
    link->log = log;
    return true;
}

static void release_stages(program_link *link) {
    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        compilation_release(link->stages[stage]);
        link->stages[stage] = NULL;
    }
}

void link_free(program_link *link) {
    if (!link) return;

    if (link->native) glDeleteProgram(link->native);
    release_stages(link);
    reflection_free(&link->found);
    free(link->log);
    free(link);
}

// --- Starting ------------------------------------------------------------------------------------

#define NOT_COMPILED "The %s shader is not compiled. Compile it, and read its info log.\n"

// Mesa takes desktop GL's gl_NextBuffer and gl_SkipComponents here.
static bool may_be_captured(const char *name) {
    return !starts_with(name, "gl_") || strcmp(name, "gl_Position") == 0 ||
           strcmp(name, "gl_PointSize") == 0;
}

// The reasons for a link to fail that need no driver. False with a line for the log.
static bool may_link(const wg_context *gl, const program *self, char *log, size_t log_size) {
    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        const shader *attached = self->shaders[stage];
        if (!attached) {
            (void)snprintf(log, log_size, "The program has no %s shader. Attach one.\n",
                           stage_name(stage));
            return false;
        }
        if (!attached->compilation || !attached->compilation->native) {
            (void)snprintf(log, log_size, NOT_COMPILED, stage_name(stage));
            return false;
        }
    }

    for (uint32_t index = 0; index < self->varyings.count; index++) {
        if (may_be_captured(self->varyings.names[index])) continue;

        (void)snprintf(log, log_size, "Transform feedback cannot capture %.200s.\n",
                       self->varyings.names[index]);
        return false;
    }

    return gate_check_link(&self->shaders[STAGE_VERTEX]->compilation->gated,
                           &self->shaders[STAGE_FRAGMENT]->compilation->gated, &gl->limits, log,
                           log_size);
}

// Mesa refuses this for any program while the bound feedback object is active, as desktop GL does.
// OpenGL ES allows it, so step aside to the idle object 0.
static void send_varyings(const wg_context *gl, GLuint native, const varying_list *varyings) {
    const transform_feedback *bound = gl->feedback.bound;
    const bool running = feedback_is_running(&gl->feedback);
    if (running) glPauseTransformFeedback();
    if (bound->active) glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);

    glTransformFeedbackVaryings(native, (GLsizei)varyings->count,
                                (const char *const *)varyings->names, varyings->mode);

    if (bound->active) glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, bound->base.native);
    if (running) glResumeTransformFeedback();
}

static void send_link(const wg_context *gl, const program *self, program_link *link) {
    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        link->stages[stage] = self->shaders[stage]->compilation;
        link->stages[stage]->references++;
        glAttachShader(link->native, link->stages[stage]->native);
    }

    for (size_t index = 0; index < self->attribute_bindings.capacity; index++) {
        const name_entry *binding = &self->attribute_bindings.entries[index];
        if (binding->name) glBindAttribLocation(link->native, binding->value, binding->name);
    }

    if (self->varyings.count) send_varyings(gl, link->native, &self->varyings);
    glLinkProgram(link->native);
    link->pending = true;
}

static bool start_link(wg_context *gl, const char *call, const program *self, program_link *link) {
    link->feedback_mode = self->varyings.mode;

    char log[LOG_LINE_BYTES] = "";
    if (!may_link(gl, self, log, sizeof log)) {
        return link_set_log(link, "%s", log) || refuse_memory(gl, call);
    }

    begin_driver_allocation(gl);
    link->native = glCreateProgram();
    if (link->native) send_link(gl, self, link);
    return end_driver_allocation(gl, call) && (link->native || refuse_memory(gl, call));
}

// --- Finishing -----------------------------------------------------------------------------------

// False without memory.
static bool read_link_log(program_link *link, bool linked) {
    for (unsigned stage = 0; stage < STAGE_COUNT && !linked; stage++) {
        GLint compiled = GL_FALSE;
        glGetShaderiv(link->stages[stage]->native, GL_COMPILE_STATUS, &compiled);
        if (!compiled) return link_set_log(link, NOT_COMPILED, stage_name(stage));
    }

    free(link->log);
    link->log = read_native_log(link->native, glGetProgramiv, glGetProgramInfoLog, NULL);
    return link->log != NULL;
}

// Waits for the driver. Without memory the link stays pending, for a later call to try again.
static bool finish_link(wg_context *gl, const char *call, program_link *link) {
    if (!link->pending) return true;

    GLint linked = GL_FALSE;
    glGetProgramiv(link->native, GL_LINK_STATUS, &linked);
    if (!read_link_log(link, linked)) return refuse_memory(gl, call);

    const reflect_result result = linked ? reflect(gl, link) : REFLECT_REJECTED;
    if (result != REFLECTED) reflection_free(&link->found);
    if (result == REFLECT_NO_MEMORY) return refuse_memory(gl, call);

    for (unsigned stage = 0; stage < STAGE_COUNT; stage++) {
        glDetachShader(link->native, link->stages[stage]->native);
    }
    release_stages(link);
    link->pending = false;

    if (result == REFLECT_REJECTED) {
        glDeleteProgram(link->native);
        link->native = 0;
    }
    return true;
}

// Copies what the rest of the library reads.
static void publish_link(program *self) {
    self->base.native = self->link->native;
    self->linked = self->link->native && !self->link->pending;
    self->interface = self->link->found.interface;
}

void wg_linkProgram(wg_context *gl, wg_program handle) {
    program *self = find_program(gl, __func__, handle);
    if (!self) return;

    if (self->feedback_users) {
        refuse(gl, WG_INVALID_OPERATION, __func__,
               "transform feedback is active with the program. Call endTransformFeedback first.");
        return;
    }
    if (!make_current(gl)) return;

    program_link *link = calloc(1, sizeof *link);
    if (!link) {
        refuse_memory(gl, __func__);
        return;
    }

    // Draws and uniform setters never wait, so the current program's link is finished at once.
    const bool is_current = self == gl->programs.current;
    if (!start_link(gl, __func__, self, link) || (is_current && !finish_link(gl, __func__, link))) {
        link_free(link);
        return;
    }

    program_link *previous = self->link;
    self->link = link;
    self->validated = false;
    publish_link(self);
    if (is_current) install_current_program(gl);
    link_free(previous);
}

program *find_settled_program(wg_context *gl, const char *call, wg_program handle) {
    program *self = find_program(gl, call, handle);
    if (!self || !self->link || !self->link->pending) return self;
    if (!make_current(gl) || !finish_link(gl, call, self->link)) return NULL;

    publish_link(self);
    return self;
}

program *find_linked_program(wg_context *gl, const char *call, wg_program handle) {
    program *self = find_settled_program(gl, call, handle);
    if (!self || self->linked) return self;

    refuse(gl, WG_INVALID_OPERATION, call, "the program %s.",
           self->link ? "failed to link. Read getProgramInfoLog, mend it and link again"
                      : "is not linked. Call linkProgram first");
    return NULL;
}

const reflection *reflection_of(const program *self) {
    static const reflection nothing;
    return self->link ? &self->link->found : &nothing;
}
