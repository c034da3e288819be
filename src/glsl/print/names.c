// The driver's name for each of the shader's. Every one has a prefix, so that none can be a word
// that a driver reserves.
//
// What two shaders share is "_", a letter for its kind, and the name. All else is "_", a serial
// number and the name, so no name hides another, and the scopes of the two versions agree.

#include <inttypes.h>

#include "glsl/interface/digests.h"
#include "glsl/print/print.h"

enum {
    MOST_PLAIN_LENGTH = 1000, // a driver may stop at 1,024
    MOST_HINT_LENGTH = 32
};

static const char KINDS[] = "abosuv";

// Drivers may reserve any name with two underscores in a row.
static bool is_safe(const word *name, size_t most_length) {
    return name->length <= most_length && !strstr(name->text, "__");
}

static const char *shared_name(glsl_job *job, char kind, const word *name) {
    if (is_safe(name, MOST_PLAIN_LENGTH)) return glsl_format(job, "_%c%s", kind, name->text);

    return glsl_format(job, "_h%c%016" PRIx64, kind,
                       glsl_digest(DIGEST_START, name->text, name->length));
}

static const char *private_name(glsl_job *job, const word *name) {
    return glsl_format(job, "_%u%s", ++job->last_serial,
                       is_safe(name, MOST_HINT_LENGTH) ? name->text : "");
}

// A driver compares the names of two shaders' structures, so nameless ones of one shape get one
// name.
static const char *structure_name(glsl_job *job, const symbol *structure) {
    if (structure->scope_depth > 1) return private_name(job, structure->name);
    if (structure->name->length) return shared_name(job, 's', structure->name);

    const type_digests digests = digests_of(job, structure->type, NO_PRECISION, false);
    return glsl_format(job, "_n%016" PRIx64, digests.shape);
}

static const char *choose_name(glsl_job *job, const symbol *named) {
    switch (named->as) {
    case AS_ATTRIBUTE: return shared_name(job, 'a', named->name);
    case AS_BLOCK: return shared_name(job, 'b', named->name);
    case AS_OUTPUT: return shared_name(job, 'o', named->name);
    case AS_STRUCT: return structure_name(job, named);
    case AS_UNIFORM:
    case AS_BLOCK_MEMBER:
    case AS_FIELD: return shared_name(job, 'u', named->name);
    case AS_VARYING_IN:
    case AS_VARYING_OUT: return shared_name(job, 'v', named->name);
    default: return private_name(job, named->name);
    }
}

const char *native_name_of(glsl_job *job, symbol *named) {
    if (!named->native) named->native = choose_name(job, named);
    return named->native;
}

const char *native_function_name(glsl_job *job, function *named) {
    if (!named->native)
        named->native = named == job->main ? "main" : private_name(job, named->name);
    return named->native;
}

// The length of the prefix of a name of the driver's, or 0.
static size_t prefix_length(const char *name) {
    if (name[0] != '_' || !name[1]) return 0;
    if (strchr(KINDS, name[1])) return 2;

    const size_t digits = strspn(name + 1, "0123456789");
    return digits && is_name_byte(name[1 + digits]) ? 1 + digits : 0;
}

void glsl_restore_names(char *log) {
    char *out = log;
    for (const char *at = log; *at;) {
        if (!is_name_byte(*at)) {
            *out++ = *at++;
            continue;
        }

        for (at += prefix_length(at); is_name_byte(*at);)
            *out++ = *at++;
    }
    *out = '\0';
}
