// What extensions let a shader say about built-in things: the size of the clip and cull distances,
// the direction of its depth, and its number of views.

#include "glsl/parse/parser.h"

bool starts_redeclaration(const parser *in) {
    if (is(in->at, "gl_FragDepth")) {
        return glsl_has_row(in->job, V300 | FRAGMENT, WITH(EXT_conservative_depth));
    }
    return is_distances(in->at->word) &&
           glsl_has_row(in->job, IN_300, WITH(WEBGL_clip_cull_distance));
}

static bool has_only_storage(const qualifiers *qualified, const char *storage) {
    return qualified->storage && is(qualified->storage, storage) && !qualified->interpolation &&
           !qualified->decorations.is_invariant && !qualified->index && !qualified->order &&
           !qualified->block_layout && qualified->decorations.location == NO_LOCATION;
}

static void resize_distances(parser *in, const token *name, symbol *variable, const type *of) {
    if (of->kind != TYPE_ARRAY || of->element != scalar_type(TYPE_FLOAT)) {
        refuse_at(in->job, name, "this is an array of float.");
    }

    check_has_size(in, name, of);
    if (of->length > variable->type->length) {
        refuse_at(in->job, name, "the size can be at most %u.", variable->type->length);
    }
    variable->type = of;
}

void parse_redeclaration(parser *in, const declaration_head *head) {
    glsl_job *job = in->job;
    const token *name = in->at++;
    const type *of = parse_array_suffix(in, head->specified.type);
    expect(in, ";");

    symbol *variable = look_up(in, name);
    if (variable->is_used || variable->is_redeclared) {
        refuse_at(job, name, "a built-in variable is redeclared once, before it is used.");
    }

    const bool is_depth = !is_distances(name->word);
    const char *storage = variable->as == AS_BUILT_IN_OUTPUT ? "out" : "in";
    const qualifiers *qualified = &head->qualified;
    if (!has_only_storage(qualified, storage) || qualified->views ||
        (qualified->depth && !is_depth)) {
        refuse_at(job, name, "redeclare it as '%s', with no other qualifier.", storage);
    }

    if (!is_depth) resize_distances(in, name, variable, of);
    if (is_depth && of != variable->type) refuse_at(job, name, "this is a float.");
    if (qualified->depth) job->depth_layout = qualified->depth->word;
    variable->is_redeclared = true;
}

void set_view_count(parser *in, const qualifiers *qualified) {
    glsl_job *job = in->job;
    if (!has_only_storage(qualified, "in") || qualified->precision) {
        refuse_at(job, qualified->first, "write 'layout(num_views = n) in;'.");
    }
    if (job->views && job->views != qualified->views) {
        refuse_at(job, qualified->first, "num_views has been declared as %d.", job->views);
    }
    job->views = qualified->views;
}
