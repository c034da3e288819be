// The qualifiers before a type: their order, and where each may stand.

#include "glsl/parse/parser.h"

// Both versions want this order, and each at most once. A layout may stand before or after the
// interpolation.
typedef enum qualifier_rank {
    RANK_NONE,
    RANK_INVARIANT,
    RANK_INTERPOLATION,
    RANK_SAMPLING,
    RANK_CONST,
    RANK_STORAGE,
    RANK_PRECISION
} qualifier_rank;

precision precision_named(const token *at) {
    if (is(at, "highp")) return HIGHP;
    if (is(at, "mediump")) return MEDIUMP;
    return is(at, "lowp") ? LOWP : NO_PRECISION;
}

static qualifier_rank rank_of(const token *at) {
    if (precision_named(at)) return RANK_PRECISION;
    if (is(at, "const")) return RANK_CONST;
    if (is(at, "invariant")) return RANK_INVARIANT;
    if (is_one_of(at, "smooth flat noperspective")) return RANK_INTERPOLATION;
    return is_one_of(at, "centroid sample") ? RANK_SAMPLING : RANK_STORAGE;
}

// --- layout(...) ---------------------------------------------------------------------------------

static int32_t parse_layout_value(parser *in, const token *name, uint32_t lowest,
                                  uint32_t highest) {
    expect(in, "=");
    if (in->at->word->kind != WORD_NUMBER) refuse_token(in, "a whole number");

    const node *number = parse_number(in);
    if (!is_integral(number->type) || number->value->u < lowest || number->value->u > highest) {
        refuse_at(in->job, name, "the value must be a whole number from %u to %u.", lowest,
                  highest);
    }
    return number->value->i;
}

static void parse_layout_item(parser *in, qualifiers *read) {
    glsl_job *job = in->job;
    const token *name = expect_name(in);
    const bool has_index = glsl_has_row(job, V300 | FRAGMENT, WITH(WEBGL_blend_func_extended));
    const bool has_depth = glsl_has_row(job, V300 | FRAGMENT, WITH(EXT_conservative_depth));
    const bool has_views = glsl_has_row(job, V300 | VERTEX, WITH(OVR_multiview2));

    const bool has_location = read->decorations.location != NO_LOCATION;
    if ((is(name, "location") && has_location) || (is(name, "index") && read->index)) {
        refuse_at(job, name, "the layout has this qualifier twice.");
    }

    if (is(name, "location")) {
        read->decorations.location = parse_layout_value(in, name, 0, INT32_MAX);
    } else if (is(name, "index") && has_index) {
        read->index = name;
        read->decorations.is_secondary = parse_layout_value(in, name, 0, 1);
    } else if (is_one_of(name, "depth_any depth_greater depth_less") && has_depth) {
        read->depth = name;
    } else if (is(name, "num_views") && has_views) {
        read->views = parse_layout_value(in, name, 1, job->settings->limits->views);
    } else if (is(name, "std140")) {
        read->block_layout = name;
    } else if (is_one_of(name, "row_major column_major")) {
        read->order = name;
    } else {
        refuse_at(job, name, "WebGL has no layout qualifier of this name here. %s.",
                  is_one_of(name, "shared packed std430") ? "Use std140" : "Remove it");
    }
}

static void parse_layout(parser *in, qualifiers *read, qualifier_rank rank) {
    if (read->layout || read->decorations.is_invariant || rank > RANK_INTERPOLATION) {
        refuse_at(in->job, in->at, "a declaration has one layout, before its other qualifiers.");
    }

    read->layout = in->at++;
    expect(in, "(");
    do {
        parse_layout_item(in, read);
    } while (take_if(in, ","));
    expect(in, ")");
}

// --- The others ----------------------------------------------------------------------------------

static void check_storage(parser *in, const token *at) {
    glsl_job *job = in->job;
    if (is(at, "inout")) refuse_at(job, at, "only a function's parameter can have this qualifier.");

    if (is(at, "attribute") && !is_vertex_shader(job)) {
        refuse_at(job, at, "only a vertex shader has attributes. Pass it on as a varying.");
    }
    if (job->version == 100 && is_one_of(at, "in out")) {
        refuse_at(job, at,
                  "version 100 has this qualifier only for parameters. Use 'attribute' or "
                  "'varying', or start with '#version 300 es'.");
    }
}

static void check_place(parser *in, const token *at, qualifier_place place) {
    if (precision_named(at)) return;

    if (place == ON_PARAMETER) {
        if (is_one_of(at, "const in out inout")) return;
        refuse_at(in->job, at, "a parameter cannot have this qualifier.");
    }
    if (place == ON_FIELD) {
        if (is_one_of(at, "layout uniform")) return; // parse_fields knows whether it is a block's
        refuse_at(in->job, at, "a field cannot have this qualifier.");
    }

    if (!at_global_scope(in) && !is(at, "const")) {
        refuse_at(in->job, at, "this qualifier is only allowed at global scope.");
    }
    check_storage(in, at);
}

static void record(qualifiers *read, const token *at, qualifier_rank rank) {
    switch (rank) {
    case RANK_INVARIANT: read->decorations.is_invariant = true; break;
    case RANK_INTERPOLATION:
        read->interpolation = at;
        read->decorations.interpolation = is(at, "smooth") ? NULL : at->word;
        break;
    case RANK_SAMPLING:
        read->interpolation = at;
        read->decorations.sampling = at->word;
        break;
    case RANK_CONST: read->constant = at; break;
    case RANK_STORAGE: read->storage = at; break;
    default: read->precision = precision_named(at); break;
    }
}

qualifiers parse_qualifiers(parser *in, qualifier_place place) {
    qualifiers read = {.decorations.location = NO_LOCATION};
    qualifier_rank last = RANK_NONE;

    while (in->at->word->role == ROLE_QUALIFIER) {
        if (!read.first) read.first = in->at;
        check_place(in, in->at, place);
        if (is(in->at, "layout")) {
            parse_layout(in, &read, last);
            continue;
        }

        const qualifier_rank rank = rank_of(in->at);
        if (rank <= last) {
            refuse_at(in->job, in->at,
                      "the qualifier is repeated or out of order. The order is invariant, "
                      "interpolation, const, storage, precision.");
        }
        record(&read, in->at++, last = rank);
    }

    // Each of these has one use, which the next tokens must begin.
    if (read.views && (place != ON_VARIABLE || !is(in->at, ";"))) {
        refuse_at(in->job, read.layout, "num_views stands alone: 'layout(num_views = n) in;'.");
    }
    if (read.depth && (place != ON_VARIABLE || is_end(in->at) || !is(in->at + 1, "gl_FragDepth"))) {
        refuse_at(in->job, read.depth, "only gl_FragDepth has this layout qualifier.");
    }

    if (read.constant && read.storage && (place != ON_PARAMETER || !is(read.storage, "in"))) {
        refuse_at(in->job, read.storage, "this qualifier does not go with 'const'.");
    }
    return read;
}
