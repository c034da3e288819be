// The gate survives the failure of each of its allocations. The linker routes them through here.

#include <stdlib.h>

#include "glsl/gate.h"

#undef COUNT_OF
#include "cases.h"

static int allocations_until_failure = -1;

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap sets these names.
void *__real_malloc(size_t bytes);
void *__real_calloc(size_t count, size_t bytes);
void *__real_realloc(void *memory, size_t bytes);
void *__wrap_malloc(size_t bytes);
void *__wrap_calloc(size_t count, size_t bytes);
void *__wrap_realloc(void *memory, size_t bytes);

static bool fails_now(void) {
    return allocations_until_failure >= 0 && allocations_until_failure-- == 0;
}

// An optimiser turns realloc of NULL into malloc.
void *__wrap_malloc(size_t bytes) {
    return fails_now() ? NULL : __real_malloc(bytes);
}

void *__wrap_calloc(size_t count, size_t bytes) {
    return fails_now() ? NULL : __real_calloc(count, bytes);
}

void *__wrap_realloc(void *memory, size_t bytes) {
    return fails_now() ? NULL : __real_realloc(memory, bytes);
}
// NOLINTEND(bugprone-reserved-identifier)

static const char *const SOURCES[] = {
    ES3 "#extension GL_NONE : warn\n#define ADD(a, b) a + b\n#if ADD(1, 2)\n" MEDIUMP
        "struct S { vec4 a[2]; }; uniform S buffer; in vec4 v; out vec4 color;\n#endif\n"
        "void main() { S s; color = ADD(v, ADD(s.a[0], buffer.a[1])); }",
    "uniform lowp float u; lowp float a = u;" MAIN,
    "#error refused",
};

TEST_EACH(each_allocation_may_fail, COUNT_OF(SOURCES)) {
    const limits most = {.draw_buffers = 4, .fragment_uniform_vectors = 16, .varying_vectors = 8};
    const gate_settings settings = {.stage = FRAGMENT, .features = WEBGL2, .limits = &most};

    for (int failing = 0;; failing++) {
        gated_shader shader;
        allocations_until_failure = failing;
        const bool had_memory = gate_shader(&settings, SOURCES[row], strlen(SOURCES[row]), &shader);
        const bool one_failed = allocations_until_failure < 0;
        allocations_until_failure = -1;

        ck_assert(had_memory != one_failed);
        ck_assert(had_memory == (shader.text || shader.log));
        gated_shader_free(&shader);
        if (!had_memory) continue;

        ck_assert_int_gt(failing, 3);
        return;
    }
}

TEST(converting_names_may_fail) {
    allocations_until_failure = 0;
    ck_assert_ptr_null(gate_to_native_names("layout"));
    allocations_until_failure = 0;
    ck_assert_ptr_null(gate_to_user_names("layout"));
}
