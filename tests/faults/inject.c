#include "inject.h"
#include "replacing.h"

#include <stdlib.h>
#include <string.h>

// --- Choosing what fails -------------------------------------------------------------------------

// A place in the library that allocates, perhaps in a loop.
typedef struct site {
    const void *address;
    unsigned seen;   // in this attempt
    unsigned failed; // in all attempts of this call
} site;

static site sites[256];
static size_t site_count;
static fault_source chosen_source;
static bool armed;

void begin_call(void) {
    site_count = 0;
}

void begin_attempt(void) {
    for (size_t index = 0; index < site_count; index++) {
        sites[index].seen = 0;
    }
    armed = true;
}

bool end_attempt(void) {
    const bool fired = !armed;
    armed = false;
    return fired;
}

static site *site_at(const void *address) {
    for (size_t index = 0; index < site_count; index++) {
        if (sites[index].address == address) return &sites[index];
    }

    if (site_count == sizeof sites / sizeof sites[0]) abort();
    sites[site_count] = (site){.address = address};
    return &sites[site_count++];
}

static bool must_fail(fault_source source, const void *address) {
    if (!armed || source != chosen_source) return false;

    site *caller = site_at(address);
    if (caller->seen++ < caller->failed) return false;

    caller->failed++;
    armed = false;
    return true;
}

#define MUST_FAIL(source) must_fail(source, __builtin_return_address(0))

// --- The library's allocations -------------------------------------------------------------------

// The linker chooses these names.
// NOLINTBEGIN(bugprone-reserved-identifier)
__typeof__(malloc) __real_malloc, __wrap_malloc;
__typeof__(calloc) __real_calloc, __wrap_calloc;
__typeof__(realloc) __real_realloc, __wrap_realloc;
__typeof__(strdup) __real_strdup, __wrap_strdup;
__typeof__(free) __real_free, __wrap_free;

// Where Check is a static library its allocations come here too, and its strdups must be counted
// like its frees. No test makes an assertion during an attempt.
static long blocks;

long live_blocks(void) {
    return blocks;
}

static void *counted(void *block) {
    blocks += block != NULL;
    return block;
}

void *__wrap_malloc(size_t bytes) {
    return MUST_FAIL(FAULT_LIBRARY) ? NULL : counted(__real_malloc(bytes));
}

void *__wrap_calloc(size_t count, size_t bytes) {
    return MUST_FAIL(FAULT_LIBRARY) ? NULL : counted(__real_calloc(count, bytes));
}

void *__wrap_realloc(void *block, size_t bytes) {
    if (MUST_FAIL(FAULT_LIBRARY)) return NULL;
    return block ? __real_realloc(block, bytes) : counted(__real_realloc(NULL, bytes));
}

char *__wrap_strdup(const char *text) {
    return MUST_FAIL(FAULT_LIBRARY) ? NULL : counted(__real_strdup(text));
}

void __wrap_free(void *block) {
    blocks -= block != NULL;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

// --- The driver's allocations --------------------------------------------------------------------

// clang-format off
#define VOID_CALLS(X) \
    X(glBufferData, (GLenum a, GLsizeiptr b, const void *c, GLenum d), (a, b, c, d), real_glBufferData(a, 0, NULL, d)) \
    X(glCompileShader, (GLuint a), (a), (void)0) \
    X(glCompressedTexImage2D, (GLenum a, GLint b, GLenum c, GLsizei d, GLsizei e, GLint f, GLsizei g, const void *h), (a, b, c, d, e, f, g, h), (void)0) \
    X(glCompressedTexImage3D, (GLenum a, GLint b, GLenum c, GLsizei d, GLsizei e, GLsizei f, GLint g, GLsizei h, const void *i), (a, b, c, d, e, f, g, h, i), (void)0) \
    X(glGenerateMipmap, (GLenum a), (a), (void)0) \
    X(glLinkProgram, (GLuint a), (a), (void)0) \
    X(glRenderbufferStorageMultisample, (GLenum a, GLsizei b, GLenum c, GLsizei d, GLsizei e), (a, b, c, d, e), glRenderbufferStorage(a, GL_RGBA4, 0, 0)) \
    X(glTexImage2D, (GLenum a, GLint b, GLint c, GLsizei d, GLsizei e, GLint f, GLenum g, GLenum h, const void *i), (a, b, c, d, e, f, g, h, i), (void)0) \
    X(glTexImage3D, (GLenum a, GLint b, GLint c, GLsizei d, GLsizei e, GLsizei f, GLint g, GLenum h, GLenum i, const void *j), (a, b, c, d, e, f, g, h, i, j), (void)0) \
    X(glTexStorage2D, (GLenum a, GLsizei b, GLenum c, GLsizei d, GLsizei e), (a, b, c, d, e), (void)0) \
    X(glTexStorage3D, (GLenum a, GLsizei b, GLenum c, GLsizei d, GLsizei e, GLsizei f), (a, b, c, d, e, f), (void)0)

#define VALUE_CALLS(X) \
    X(glCreateProgram, (void), (), GLuint) \
    X(glCreateShader, (GLenum a), (a), GLuint) \
    X(glFenceSync, (GLenum a, GLbitfield b), (a, b), GLsync) \
    X(glMapBufferRange, (GLenum a, GLintptr b, GLsizeiptr c, GLbitfield d), (a, b, c, d), void *)
// clang-format on

static bool out_of_memory_is_pending;
static bool drops_old_storage;

void make_driver_drop_old_storage(void) {
    drops_old_storage = true;
}

#define X(name, parameters, arguments, drop_old_storage)                                           \
    static __typeof__(name) real_##name;                                                           \
    static void failing_##name parameters {                                                        \
        if (!MUST_FAIL(FAULT_DRIVER)) {                                                            \
            real_##name arguments;                                                                 \
            return;                                                                                \
        }                                                                                          \
        if (drops_old_storage) drop_old_storage;                                                   \
        out_of_memory_is_pending = true;                                                           \
    }
VOID_CALLS(X)
#undef X

#define X(name, parameters, arguments, type)                                                       \
    static __typeof__(name) real_##name;                                                           \
    static type failing_##name parameters {                                                        \
        if (!MUST_FAIL(FAULT_DRIVER)) return real_##name arguments;                                \
        out_of_memory_is_pending = true;                                                           \
        return 0;                                                                                  \
    }
VALUE_CALLS(X)
#undef X

static PFNGLGETERRORPROC real_glGetError;

static GLenum failing_glGetError(void) {
    if (!out_of_memory_is_pending) return real_glGetError();

    out_of_memory_is_pending = false;
    return GL_OUT_OF_MEMORY;
}

void inject_faults_into(fault_source source) {
    chosen_source = source;

#define X(name, ...)                                                                               \
    real_##name = (__typeof__(name))find_real_call(#name);                                         \
    replace_call(#name, failing_##name);
    VOID_CALLS(X)
    VALUE_CALLS(X)
    X(glGetError, )
#undef X
}

// Drivers count names up from 1.
int live_native_objects(void) {
    int count = 0;
    for (GLuint name = 1; name < 2048; name++) {
        count += glIsBuffer(name) + glIsTexture(name) + glIsRenderbuffer(name) + glIsShader(name) +
                 glIsProgram(name);
    }
    return count;
}
