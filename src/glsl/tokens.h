// Words and tokens.

#ifndef TOKENS_H
#define TOKENS_H

#include <string.h>

#include "base/base.h"

typedef struct glsl_job glsl_job;

typedef enum word_kind {
    WORD_END, // of the source, of a line or of a list; its text is empty
    WORD_NAME,
    WORD_NUMBER,
    WORD_SIGN,
    WORD_STRAY // a character outside GLSL's set, or a '#'
} word_kind;

// What a name means in this shader's version, with its extensions.
typedef enum word_role {
    ROLE_FREE, // the shader may declare it
    ROLE_KEYWORD,
    ROLE_QUALIFIER,
    ROLE_TYPE,
    ROLE_RESERVED
} word_role;

// Each spelling exists once, so that looking up a macro or a symbol is following a pointer.
typedef struct word {
    struct word *next_in_bucket;
    struct macro *macro;
    struct symbol *symbol;   // the innermost one in scope
    const struct type *type; // of a ROLE_TYPE
    uint32_t hash;
    uint32_t length;
    uint8_t kind;       // a word_kind
    uint8_t role;       // a word_role
    uint8_t op;         // of a sign: its operator_id, or that of the "+" in "+="
    bool assigns;       // "=", "+=" and their like
    uint16_t parameter; // while a #define is read: its place among the parameters, from 1
    char text[];
} word;

typedef struct token {
    word *word;
    int32_t line;
    uint16_t parameter; // in a macro's body: which parameter this is, from 1
    bool spaced : 1;    // white space comes before it
    bool starts_line : 1;
    bool frozen : 1; // it named a macro inside that macro, so it never expands
} token;

typedef struct token_list {
    token *items;
    size_t count, capacity;
} token_list;

typedef struct word_table {
    word **buckets;
    size_t bucket_count, count;
} word_table;

static inline bool is_spelled(const word *name, const char *text) {
    return name->text[0] == text[0] && strcmp(name->text, text) == 0;
}

static inline bool is(const token *at, const char *text) {
    return is_spelled(at->word, text);
}

static inline bool is_end(const token *at) {
    return at->word->kind == WORD_END;
}

// A name that a shader may give to something of its own.
static inline bool is_identifier(const token *at) {
    return at->word->kind == WORD_NAME && at->word->role == ROLE_FREE;
}

static inline bool is_digit(int byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool is_name_byte(int byte) {
    return is_digit(byte) || byte == '_' || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

word *glsl_intern(glsl_job *job, word_kind kind, const char *text, size_t length);
word *glsl_intern_name(glsl_job *job, const char *text);
word *glsl_intern_number(glsl_job *job, int32_t value);

// NULL if the shader never spells it.
word *glsl_find_word(const glsl_job *job, const char *text, size_t length);

// FNV-1a. DIGEST_START begins a digest, and an earlier digest goes on with one.
#define DIGEST_START UINT64_C(0xcbf29ce484222325)
uint64_t glsl_digest(uint64_t digest, const void *bytes, size_t length);

// Whether a list of words, with one space between them, holds this one.
bool glsl_list_holds(const char *list, const word *wanted);

static inline bool is_one_of(const token *at, const char *list) {
    return glsl_list_holds(list, at->word);
}

void glsl_push_token(glsl_job *job, token_list *list, token item);

#endif
