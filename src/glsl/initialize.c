// WebGL starts every variable at zero, and lets version 100 set a global from uniforms and other
// globals. What a declaration cannot say goes into a function that main calls first.

#include "glsl/declarations.h"

#define START "webgl_start"

enum {
    LONGEST_UNROLLED_ARRAY = 16
};

static void add_after(gate_job *job, token *at, const char *addition) {
    at->replacement = gate_format(job, "%s %s", native_spelling(at), addition);
}

static void zero_elements(gate_job *job, text_buffer *out, const char *name, const char *type,
                          int32_t count) {
    for (int32_t index = 0; index < count; index++) {
        gate_print(job, out, "%s[%d] = %s(0); ", name, index, type);
    }
}

// Prints statements that zero a variable or a field. They name no structure, since its name may be
// hidden or missing.
static void print_zeroing(gate_job *job, text_buffer *out, const declaration *variable,
                          const char *path, int depth) {
    gate_spend(job, variable->name->line, 1);
    if (is_sampler(variable) || is_void(variable)) return;
    if (variable->array_size == UNKNOWN_SIZE && job->version == 100) return;

    // A variable index can keep a short array out of registers, and zink fails on one of bools.
    if (!variable->structure && variable->array_size > 0 &&
        variable->array_size <= LONGEST_UNROLLED_ARRAY) {
        zero_elements(job, out, path, variable->type->word->text, variable->array_size);
        return;
    }

    if (variable->array_size) {
        const char *size = job->version == 100 ? gate_format(job, "%d", variable->array_size)
                                               : gate_format(job, "%s.length()", path);
        const char *index = gate_format(job, "webgl_i%d", depth);
        gate_print(job, out, "for (highp int %s = 0; %s < %s; %s++) { ", index, index, size, index);
        path = gate_format(job, "%s[%s]", path, index);
    }

    if (variable->structure) {
        for (const declaration *field = variable->structure->fields; field; field = field->next) {
            const char *inner = gate_format(job, "%s.%s", path, native_spelling(field->name));
            print_zeroing(job, out, field, inner, depth + 1);
        }
    } else {
        gate_print(job, out, "%s = %s(0); ", path, variable->type->word->text);
    }
    if (variable->array_size) gate_append(job, out, "} ");
}

static void print_tokens(gate_job *job, text_buffer *out, const token *first, const token *end) {
    for (const token *at = first; at < end; at++) {
        gate_append(job, out, native_spelling(at));
        gate_append(job, out, " ");
    }
}

// --- Local arrays and structures -----------------------------------------------------------------

// A loop's header has no room for statements, so `for (a; b; c) d` becomes `{ a; for (; b; c) d }`.
static void hoist_from_header(gate_job *job, const declaration *variable) {
    token *keyword = variable->first - 2;
    token *last = variable->end;
    while (is(last, ",")) {
        last = gate_end_of_item(last + 1);
    }
    if (keyword->replacement || !is(last, ";")) return;

    keyword[0].replacement = "{";
    keyword[1].replacement = "";
    last[1].replacement = gate_format(job, "for (; %s", native_spelling(last + 1));
    add_after(job, variable->loop_end, "}");
}

// The statements go after the declaration. If it goes on, it is split, so that later initializers
// see the zeros. `struct {...} a, b;` cannot be split and is left alone.
static void zero_local(gate_job *job, const declaration *variable) {
    const bool goes_on = is(variable->end, ",");
    if (!is_one_of(variable->first - 1, "{ } ; :") && !variable->is_loop_index) return;
    if (!is_one_of(variable->end, ", ;")) return;
    if (goes_on && (is(variable->type, "struct") || variable->type->word == variable->name->word)) {
        return;
    }

    if (variable->is_loop_index) hoist_from_header(job, variable);

    text_buffer statements = {0};
    gate_append(job, &statements, "; ");
    print_zeroing(job, &statements, variable, native_spelling(variable->name), 0);
    if (goes_on) print_tokens(job, &statements, variable->first, variable->type_end);

    variable->end->replacement = gate_format(job, "%s", statements.bytes);
    gate_release(job, statements.bytes);
}

// --- Globals -------------------------------------------------------------------------------------

static bool may_initialize_global(const token *at) {
    const declaration *named = at->declaration;
    if (named) return named->as != AS_INPUT && named->as != AS_OUTPUT && named->as != AS_FUNCTION;
    if (at->word->role == ROLE_FUNCTION && is(at + 1, "(")) {
        return !starts_with(at->word->text, "texture");
    }
    return at->word->role != ROLE_VARIABLE && !changes_its_operand(at);
}

static void defer_initializer(gate_job *job, const declaration *variable) {
    bool is_constant = true;
    for (const token *at = variable->initializer + 1; at < variable->end; at++) {
        is_constant &= !names_variable(at);
        if (may_initialize_global(at)) continue;

        gate_refuse(job, at->line, "a global's initializer may not use '%.64s'. Set it in main.",
                    at->word->text);
    }
    if (is_constant) return;

    gate_print(job, &job->epilogue, "\n#line %d\n%s ", variable->name->line,
               native_spelling(variable->name));
    print_tokens(job, &job->epilogue, variable->initializer, variable->end);
    gate_append(job, &job->epilogue, ";\n");
    for (token *at = variable->initializer; at < variable->end; at++)
        at->replacement = "";
}

// A fragment shader's outputs take only constant indices.
static void zero_global(gate_job *job, const declaration *variable) {
    const char *name = native_spelling(variable->name);
    if (variable->as == AS_OUTPUT && variable->array_size && !is_vertex_shader(job)) {
        zero_elements(job, &job->epilogue, name, variable->type->word->text,
                      MIN_OF(variable->array_size, DRAW_BUFFER_CAP));
    } else {
        print_zeroing(job, &job->epilogue, variable, name, 0);
    }
}

static bool is_used(const gate_job *job, const char *built_in) {
    for (const token *at = job->code; at < job->code_end; at++) {
        if (is(at, built_in) && !at->not_a_use) return true;
    }
    return false;
}

static void zero_built_in_outputs(gate_job *job, const gated_shader *shader) {
    if (is_vertex_shader(job)) gate_append(job, &job->epilogue, "gl_Position = vec4(0); ");
    if (!shader->color_outputs) return;

    if (is_used(job, "gl_FragColor")) {
        gate_append(job, &job->epilogue, "gl_FragColor = vec4(0); ");
    } else {
        zero_elements(job, &job->epilogue, "gl_FragData", "vec4",
                      __builtin_popcount(shader->color_outputs));
    }
}

// -------------------------------------------------------------------------------------------------

static void initialize(gate_job *job, const declaration *variable) {
    if (variable->as == AS_OUTPUT && variable->is_global && variable->is_used) {
        zero_global(job, variable);
    }
    if (variable->as != AS_VARIABLE) return;

    if (variable->initializer) {
        if (variable->is_global && job->version == 100) defer_initializer(job, variable);
        return;
    }
    if (!variable->is_used || is_sampler(variable)) return;

    if (!variable->array_size && !variable->structure) {
        add_after(job, variable->name, gate_format(job, "= %s(0)", variable->type->word->text));
    } else {
        (variable->is_global ? zero_global : zero_local)(job, variable);
    }
}

// The function is defined after all the code, where every global is in scope.
void gate_initialize_variables(gate_job *job, const gated_shader *shader) {
    gate_append(job, &job->prologue, "void " START "();\n");
    add_after(job, step_over(job->main->name + 1), START "();");

    gate_append(job, &job->epilogue, "void " START "() { ");
    zero_built_in_outputs(job, shader);
    for (const declaration *declared = job->declarations; declared; declared = declared->next) {
        initialize(job, declared);
    }
    gate_append(job, &job->epilogue, "}\n");
}
