// Uniform blocks. In WebGL every one has the layout std140.

#include "glsl/parse/parser.h"

static void check_block_qualifiers(parser *in, const qualifiers *qualified) {
    if (in->job->version == 100) {
        refuse_at(in->job, qualified->first, "uniform blocks need '#version 300 es'.");
    }
    if (!qualified->storage || !is(qualified->storage, "uniform")) {
        refuse_at(in->job, qualified->first, "WebGL has only uniform blocks.");
    }

    const decorations *decorated = &qualified->decorations;
    if (qualified->interpolation || qualified->index || qualified->precision ||
        decorated->is_invariant || decorated->location != NO_LOCATION) {
        refuse_at(in->job, qualified->first,
                  "a uniform block takes only std140, row_major and column_major.");
    }
}

void set_block_defaults(parser *in, const qualifiers *qualified) {
    if (!qualified->layout) refuse_token(in, "a type");

    check_block_qualifiers(in, qualified);
    if (qualified->order) in->blocks_are_row_major = is(qualified->order, "row_major");
}

static void declare_members(parser *in, symbol *instance) {
    for (symbol *field = instance->type->definition->fields; field; field = field->next) {
        field->as = AS_BLOCK_MEMBER;
        field->block = instance;
        declare_symbol(in, field);
    }
}

void parse_uniform_block(parser *in, const qualifiers *qualified, node_list *out) {
    glsl_job *job = in->job;
    check_block_qualifiers(in, qualified);

    const token *name = in->at++;
    check_not_reserved(in, name);
    symbol *definition = new_symbol(job, name->word, AS_BLOCK, NULL, name->line);
    parse_fields(in, definition, qualified);
    declare_symbol(in, definition);

    symbol *instance = new_symbol(job, job->end_word, AS_UNIFORM, definition->type, name->line);
    if (is_identifier(in->at) && !starts_type(in, in->at)) {
        const token *instance_name = in->at++;
        check_not_reserved(in, instance_name);
        instance->name = instance_name->word;
        instance->line = instance_name->line;
        instance->type = parse_array_suffix(in, definition->type);
        expect(in, ";");

        check_has_size(in, instance_name, instance->type);
        declare_symbol(in, instance);
    } else {
        expect(in, ";");
        declare_members(in, instance);
    }

    add_to_interface(in, instance);
    list_add(out, new_declaration(job, instance, NULL));
}
