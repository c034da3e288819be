// Words, tokens and the lexer.

#ifndef TOKENS_H
#define TOKENS_H

#include <string.h>

#include "context/base.h"

typedef struct gate_job gate_job;

typedef enum word_kind {
    WORD_END, // of the source, of a line or of a list; its text is empty
    WORD_NAME,
    WORD_NUMBER,
    WORD_SIGN,
    WORD_STRAY // a byte outside GLSL's character set, or a '#'
} word_kind;

// What a name means in this shader's version and stage, with its extensions.
typedef enum word_role {
    ROLE_FREE, // the shader may declare it
    ROLE_FUNCTION,
    ROLE_VARIABLE,
    ROLE_KEYWORD,
    ROLE_QUALIFIER,
    ROLE_TYPE,
    ROLE_SAMPLER,
    ROLE_RESERVED
} word_role;

// Each spelling exists once, so that looking up a macro or a declaration is following a pointer.
typedef struct word {
    struct word *next_in_bucket;
    struct macro *macro;
    struct declaration *declaration;    // the innermost one in scope
    const struct vocabulary_row *alien; // what it means in another version, stage or extension
    const char *native;                 // the driver's spelling; NULL until the word is checked
    uint32_t hash;
    uint32_t length;
    word_kind kind;
    word_role role;
    uint16_t parameter; // while a #define is read: its place among the parameters, from 1
    char text[];
} word;

typedef struct token {
    word *word;
    struct token *partner;           // of a bracket
    struct declaration *declaration; // of a name, where the scan found one
    const char *replacement;         // what the driver gets instead, or NULL
    int32_t line;
    uint16_t parameter; // in a macro's body: which parameter this is, from 1
    bool spaced : 1;    // white space comes before it
    bool starts_line : 1;
    bool frozen : 1;    // it named a macro inside that macro, so it never expands
    bool any_index : 1; // a '[' that may hold any expression in version 100
    bool not_a_use : 1; // a name in `invariant name;`
} token;

typedef struct token_list {
    token *items;
    size_t count, capacity;
} token_list;

typedef struct word_table {
    word **buckets;
    size_t bucket_count, count;
} word_table;

typedef struct lexer {
    const char *at, *end;
    int32_t line;
    bool in_line; // a token has been read on this line
    char *spelling;
    size_t spelling_capacity;
} lexer;

static inline bool is(const token *at, const char *text) {
    return at->word->text[0] == text[0] && strcmp(at->word->text, text) == 0;
}

static inline bool is_end(const token *at) {
    return at->word->kind == WORD_END;
}

// A name that a shader may give to something of its own.
static inline bool is_identifier(const token *at) {
    return at->word->kind == WORD_NAME && at->word->role <= ROLE_FUNCTION;
}

static inline bool opens_brackets(const token *at) {
    return at->partner && at->partner > at;
}

// The next token at the same depth of brackets.
static inline token *step_over(token *at) {
    return (opens_brackets(at) ? at->partner : at) + 1;
}

static inline const char *native_spelling(const token *at) {
    return at->replacement ? at->replacement : at->word->native;
}

static inline bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool is_digit(int byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool is_name_byte(int byte) {
    return is_digit(byte) || byte == '_' || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

// --- words.c -------------------------------------------------------------------------------------

word *gate_intern(gate_job *job, word_kind kind, const char *text, size_t length);
word *gate_intern_number(gate_job *job, int32_t value);

// NULL if the shader never spells it.
word *gate_find_word(const gate_job *job, const char *text, size_t length);

// Whether a list of words, with one space between them, holds this one.
bool gate_list_holds(const char *list, const char *text, size_t length);

static inline bool is_one_of(const token *at, const char *list) {
    return gate_list_holds(list, at->word->text, at->word->length);
}

void gate_push_token(gate_job *job, token_list *list, token item);

// --- lexer.c -------------------------------------------------------------------------------------

void gate_start_lexer(gate_job *job, const char *source, size_t length);

// The next token, or an end token at the end of the source.
token gate_lex(gate_job *job);

// The same, but the end of the line gives an end token too.
token gate_lex_in_line(gate_job *job);

#endif
