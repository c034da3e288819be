// Statements, one to a line.

#include "glsl/print/print.h"

enum {
    MOST_INDENT = 8 // so that the text stays in proportion to the source
};

static void start_line(printer *out) {
    for (int level = 0; level < MIN_OF(out->indent, MOST_INDENT); level++)
        put(out, "  ");
}

static void print_lines(printer *out, const node *first) {
    out->indent++;
    for (const node *statement = first; statement; statement = statement->next)
        print_statement(out, statement);
    out->indent--;
}

static void close_block(printer *out) {
    start_line(out);
    put(out, "}");
}

void print_block(printer *out, const node *block) {
    put(out, "{\n");
    print_lines(out, block->first);
    close_block(out);
}

// A declaration or an expression, without its semicolon.
static void print_simple(printer *out, const node *at) {
    if (is_expression(at)) print_expression(out, at, BINDS_COMMA);
    if (at->kind != NODE_DECLARATION) return;

    print_variable(out, at->symbol);
    if (!at->first) return;

    put(out, " = ");
    print_expression(out, at->first, BINDS_ASSIGNMENT);
}

static void print_head(printer *out, const char *keyword, const node *expression) {
    put(out, keyword);
    put(out, " (");
    print_expression(out, expression, BINDS_COMMA);
    put(out, ")");
}

static void print_if(printer *out, const node *at) {
    print_head(out, "if", at->first);
    put(out, " ");
    print_block(out, second(at));
    if (!second(at)->next->first) return;

    put(out, " else ");
    print_block(out, second(at)->next);
}

static void print_for(printer *out, loop_parts loop, const node *start) {
    put(out, "for (");
    if (start) print_simple(out, start);
    put(out, "; ");
    print_simple(out, loop.condition);
    put(out, "; ");
    print_simple(out, loop.step);
    put(out, ") ");
    print_block(out, loop.body);
}

// A start of several statements goes before the loop, in a block with it.
static void print_loop(printer *out, loop_parts loop) {
    const node *start = loop.start->first;
    if (!start || !start->next) {
        print_for(out, loop, start);
        return;
    }

    put(out, "{\n");
    print_lines(out, start);
    out->indent++;
    start_line(out);
    print_for(out, loop, NULL);
    put(out, "\n");
    out->indent--;
    close_block(out);
}

static void print_do(printer *out, loop_parts loop) {
    put(out, "do ");
    print_block(out, loop.body);
    print_head(out, " while", loop.condition);
    put(out, ";");
}

// Drivers want a label in a switch, and a statement after the last.
static void print_switch(printer *out, const node *at) {
    const node *last = last_child(second(at));
    print_head(out, "switch", at->first);
    put(out, last ? " {\n" : " { default: break;\n");
    print_lines(out, second(at)->first);

    if (last && last->kind == NODE_CASE) print_lines(out, &(node){.kind = NODE_BREAK});
    close_block(out);
}

// `keyword`, the value if there is one, and `end`.
static void print_keyword(printer *out, const char *keyword, const node *value, const char *end) {
    put(out, keyword);
    if (value) {
        put(out, " ");
        print_expression(out, value, BINDS_COMMA);
    }
    put(out, end);
}

void print_statement(printer *out, const node *at) {
    start_line(out);
    switch (at->kind) {
    case NODE_BLOCK: print_block(out, at); break;
    case NODE_IF: print_if(out, at); break;
    case NODE_FOR: print_loop(out, parts_of(at)); break;
    case NODE_DO: print_do(out, parts_of(at)); break;
    case NODE_SWITCH: print_switch(out, at); break;
    case NODE_CASE: print_keyword(out, at->first ? "case" : "default", at->first, ":"); break;
    case NODE_BREAK: put(out, "break;"); break;
    case NODE_CONTINUE: put(out, "continue;"); break;
    case NODE_DISCARD: put(out, "discard;"); break;
    case NODE_RETURN: print_keyword(out, "return", at->first, ";"); break;
    default:
        print_simple(out, at);
        put(out, ";");
        break;
    }
    put(out, "\n");
}
