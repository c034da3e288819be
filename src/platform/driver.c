#include "platform/driver.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "context/errors.h"

static const char *native_string(GLenum name) {
    const char *text = (const char *)glGetString(name);
    return text ? text : "";
}

// 32 for "OpenGL ES 3.2 ...", 11 for "OpenGL ES-CM 1.1", and 0 for desktop OpenGL.
static int parse_es_version(const char *version) {
    if (strncmp(version, "OpenGL ES", strlen("OpenGL ES")) != 0) return 0;

    char *end = NULL;
    const long major = strtol(version + strcspn(version, "0123456789"), &end, 10);
    return (int)(10 * major + (*end == '.' ? strtol(end + 1, NULL, 10) : 0));
}

// A layer such as zink or virgl names the renderer under it.
static bool is_software(const char *renderer) {
    static const char *const names[] = {"llvmpipe", "softpipe", "SwiftShader", "swrast"};

    for (size_t index = 0; index < COUNT_OF(names); index++) {
        if (strstr(renderer, names[index])) return true;
    }
    return false;
}

static void read_robustness(driver *facts) {
    const bool is_core = facts->device.es_version >= 32;
    if (!is_core && !driver_has_any(facts, "KHR_robustness EXT_robustness")) return;

    GLint strategy = GL_NO_RESET_NOTIFICATION;
    glGetIntegerv(GL_RESET_NOTIFICATION_STRATEGY, &strategy);
    facts->reports_reset = strategy == GL_LOSE_CONTEXT_ON_RESET;

    // Robust access alone only rules out a crash. This extension also keeps others' data out.
    if (!driver_has(facts, "KHR_robust_buffer_access_behavior")) return;

    GLint robust = 0;
    if (is_core) {
        glGetIntegerv(GL_CONTEXT_FLAGS, &robust);
        robust &= GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT;
    } else {
        glGetIntegerv(GL_CONTEXT_ROBUST_ACCESS, &robust);
    }
    facts->device.robust_access = robust != 0;
}

bool driver_read(driver *facts, wg_failure *why) {
    *facts = (driver){.device.index = -1};
    wg_device *about = &facts->device;
    (void)snprintf(about->vendor, sizeof about->vendor, "%s", native_string(GL_VENDOR));
    (void)snprintf(about->renderer, sizeof about->renderer, "%s", native_string(GL_RENDERER));
    (void)snprintf(about->version, sizeof about->version, "%s", native_string(GL_VERSION));
    about->software = is_software(about->renderer);
    about->es_version = parse_es_version(about->version);

    if (!about->version[0]) {
        return fail(why, WG_FAILURE_DRIVER, "it does not answer, as after a reset. Make a new one");
    }
    if (!about->es_version) return fail(why, WG_FAILURE_DRIVER, DESKTOP_GL_PROBLEM);
    if (about->es_version < 30) {
        return fail(why, WG_FAILURE_DRIVER,
                    "it is \"%s\", and webgles needs OpenGL ES 3.0 or later", about->version);
    }

    const char *extensions = native_string(GL_EXTENSIONS);
    const size_t bytes = strlen(extensions) + 1;
    facts->extensions = malloc(bytes);
    if (!facts->extensions) return fail(why, WG_FAILURE_MEMORY, "there is not enough memory");

    memcpy(facts->extensions, extensions, bytes);
    read_robustness(facts);

    // Resolves the entry point while the context still tells libepoxy its version.
    if (driver_was_reset(facts)) {
        driver_free(facts);
        return fail(why, WG_FAILURE_DRIVER, "the driver has reset it. Make a new one");
    }

    about->usable = true;
    return true;
}

void driver_free(driver *facts) {
    free(facts->extensions);
    facts->extensions = NULL;
}

static bool lists(const driver *facts, const char *name, size_t length) {
    for (const char *entry = facts->extensions; entry && *entry;) {
        const size_t entry_length = strcspn(entry, " ");
        if (entry_length == length + 3 && memcmp(entry + 3, name, length) == 0) return true;

        entry += entry_length + strspn(entry + entry_length, " ");
    }
    return false;
}

bool driver_has(const driver *facts, const char *name) {
    return lists(facts, name, strlen(name));
}

bool driver_has_any(const driver *facts, const char *names) {
    while (*names) {
        const size_t length = strcspn(names, " ");
        if (lists(facts, names, length)) return true;

        names += length + strspn(names + length, " ");
    }
    return false;
}

bool driver_was_reset(const driver *facts) {
    return facts->reports_reset && glGetGraphicsResetStatus() != GL_NO_ERROR;
}
