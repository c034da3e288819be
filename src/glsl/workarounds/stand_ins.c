// Built-in functions that a driver gets wrong, and the helpers that are called in their place.

#include "glsl/workarounds/workarounds.h"

static bool calls_built_in(const node *at, const char *name) {
    return at->kind == NODE_CALL && at->function->is_built_in &&
           is_spelled(at->function->name, name);
}

static void call_instead(glsl_job *job, node *call, const char *helper, bool *is_needed) {
    node *replacement = new_native_call(job, helper, call->type, call->first);
    replacement->precision = HIGHP;
    replace_node(call, replacement);
    *is_needed = true;
}

// --- Adreno's clamp of integers ------------------------------------------------------------------

static void replace_clamp(glsl_job *job, node *at, void *is_needed) {
    if (at->kind == NODE_INDEX && calls_built_in(second(at), "clamp")) {
        call_instead(job, second(at), "webgl_clamp", is_needed);
    }
}

// A float holds the last index of any array exactly.
void clamp_indices_as_floats(glsl_job *job) {
    bool is_needed = false;
    walk_shader(job, replace_clamp, &is_needed);

    for (type_kind kind = TYPE_INT; is_needed && kind <= TYPE_UINT; kind++) {
        const char *name = scalar_type(kind)->name;
        glsl_print(job, &job->helpers,
                   "%s webgl_clamp(%s index, %s first, %s last) {\n"
                   "  return %s(clamp(float(index), float(first), float(last)));\n}\n",
                   name, name, name, name, name);
    }
}

// --- NVIDIA's atan of two arguments --------------------------------------------------------------

static const char ATAN_HELPERS[] =
    "float webgl_atan(float y, float x) {\n"
    "  if (x == 0.0) return sign(y) * 1.57079637;\n"
    "  float half_turns = x > 0.0 ? 0.0 : y < 0.0 ? -1.0 : 1.0;\n"
    "  return atan(y / x) + half_turns * 3.14159274;\n}\n"
    "vec2 webgl_atan(vec2 y, vec2 x) {\n"
    "  return vec2(webgl_atan(y.x, x.x), webgl_atan(y.y, x.y));\n}\n"
    "vec3 webgl_atan(vec3 y, vec3 x) {\n"
    "  vec2 head = webgl_atan(y.xy, x.xy);\n"
    "  return vec3(head.x, head.y, webgl_atan(y.z, x.z));\n}\n"
    "vec4 webgl_atan(vec4 y, vec4 x) {\n"
    "  vec3 head = webgl_atan(y.xyz, x.xyz);\n"
    "  return vec4(head.x, head.y, head.z, webgl_atan(y.w, x.w));\n}\n";

static void replace_atan(glsl_job *job, node *at, void *is_needed) {
    if (calls_built_in(at, "atan") && second(at)) call_instead(job, at, "webgl_atan", is_needed);
}

void replace_atan2(glsl_job *job) {
    bool is_needed = false;
    walk_shader(job, replace_atan, &is_needed);
    if (is_needed) glsl_append(job, &job->helpers, ATAN_HELPERS);
}
