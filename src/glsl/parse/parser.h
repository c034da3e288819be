// Recursive descent over the tokens of live code. It keeps the scopes, and has typing/ check each
// expression as soon as it is read, so the first fault in the source is the one reported.

#ifndef PARSER_H
#define PARSER_H

#include "glsl/language/language.h"
#include "glsl/typing/typing.h"

typedef struct scope {
    struct scope *outer;
    symbol *symbols;
    uint32_t depth;                               // 1 for the global scope
    uint8_t default_precisions[BASIC_TYPE_COUNT]; // for float, int and each sampler
} scope;

typedef struct parser {
    glsl_job *job;
    const token *at;
    scope *scope;
    int expression_depth, statement_depth;

    symbol **interface_end;
    function **functions_end;
    bool blocks_are_row_major;
    bool in_structure;

    // Of the function under way.
    function *function;
    bool returns_value;
    int loop_depth, switch_depth;
} parser;

typedef enum qualifier_place {
    ON_VARIABLE,
    ON_PARAMETER,
    ON_FIELD
} qualifier_place;

// The tokens are NULL where there is no such qualifier.
typedef struct qualifiers {
    const token *first;
    const token *constant, *storage, *interpolation, *layout;
    const token *block_layout, *order; // std140; row_major or column_major
    const token *index;
    const token *depth; // depth_any, depth_greater or depth_less
    int32_t views;      // num_views, or 0
    precision precision;
    decorations decorations;
} qualifiers;

typedef struct specifier {
    const token *first;
    const type *type;
    bool defines_structure;
} specifier;

// Parses the job's code into its globals and functions.
void parse_shader(glsl_job *job);

// --- cursor.c ------------------------------------------------------------------------------------

// A sign, or a word that is a keyword in this version.
static inline bool is_symbol(const token *at, const char *text) {
    return is(at, text) && !is_identifier(at) && at->word->role != ROLE_RESERVED;
}

// These pass the token. take_if returns it, or NULL if there is another.
const token *take_if(parser *in, const char *text);
const token *expect(parser *in, const char *text);
const token *expect_name(parser *in);

// Refuses the current token. `wanted` completes "expected ...".
_Noreturn void refuse_token(parser *in, const char *wanted);

// Goes one level down in `depth`, which the caller takes back. Refuses to pass MOST_NESTING.
void descend(parser *in, int *depth, const char *what);

// --- scopes.c ------------------------------------------------------------------------------------

void open_scope(parser *in, scope *inner);
void close_scope(parser *in);

static inline bool at_global_scope(const parser *in) {
    return in->scope->depth == 1;
}

// What a name means here, or NULL.
symbol *look_up(parser *in, const token *name);

void check_not_reserved(parser *in, const token *name);
void declare_symbol(parser *in, symbol *declared);

void set_default_precision(parser *in, const token *at, const type *of, precision level);

// The precision of a declaration: `given` or the default. Refuses one that is missing or misplaced.
precision precision_for(parser *in, const specifier *specified, precision given);

// --- numbers.c -----------------------------------------------------------------------------------

node *parse_number(parser *in);

// --- qualifiers.c --------------------------------------------------------------------------------

qualifiers parse_qualifiers(parser *in, qualifier_place place);

// NO_PRECISION for any other token.
precision precision_named(const token *at);

// --- specifiers.c --------------------------------------------------------------------------------

bool starts_type(parser *in, const token *at);
specifier parse_specifier(parser *in);

// `element`, or an array of it if brackets follow.
const type *parse_array_suffix(parser *in, const type *element);

// Version 100 puts the brackets only after a name.
void check_array_specifier(parser *in, const specifier *specified);

void check_has_size(parser *in, const token *name, const type *of);

// From "{" to "}". For a block, `block` holds its qualifiers; for a structure it is NULL.
void parse_fields(parser *in, symbol *definition, const qualifiers *block);

// --- variables.c ---------------------------------------------------------------------------------

// What the declarators of one declaration share.
typedef struct declaration_head {
    qualifiers qualified;
    specifier specified;
    symbol_class as;
    precision precision;
} declaration_head;

// The type, after its qualifiers.
declaration_head parse_declaration_head(parser *in, const qualifiers *qualified);

// A name, its brackets and its initializer.
node *parse_declarator(parser *in, const declaration_head *head);

void add_to_interface(parser *in, symbol *variable);

// --- declarations.c ------------------------------------------------------------------------------

bool starts_declaration(parser *in);
void parse_declaration(parser *in, node_list *out);

// --- blocks.c ------------------------------------------------------------------------------------

void parse_uniform_block(parser *in, const qualifiers *qualified, node_list *out);

// `layout(...) uniform;`
void set_block_defaults(parser *in, const qualifiers *qualified);

// --- redeclarations.c ----------------------------------------------------------------------------

// Whether the name at the cursor is that of a built-in variable which this shader may redeclare.
bool starts_redeclaration(const parser *in);

// From the name to ";".
void parse_redeclaration(parser *in, const declaration_head *head);

// `layout(num_views = n) in;`
void set_view_count(parser *in, const qualifiers *qualified);

// --- functions.c ---------------------------------------------------------------------------------

// A prototype or a definition, from its name on.
void parse_function(parser *in, const declaration_head *head);

// --- statements.c --------------------------------------------------------------------------------

// From "{" to "}", in the scope that is open.
node *parse_braces(parser *in);

// --- expressions.c -------------------------------------------------------------------------------

node *parse_expression(parser *in);
node *parse_assignment(parser *in);

// A constant int or uint. `what` names it in a refusal.
node *parse_constant_integer(parser *in, const char *what);

#endif
