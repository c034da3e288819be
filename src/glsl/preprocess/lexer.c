// Cuts the source into tokens, and drops comments, white space and line continuations.

#include "glsl/preprocess/preprocessor.h"

enum {
    NO_BYTE = -1
};

// The bytes of the line end at `at`: LF, CR or CR LF. 0 if there is none.
static size_t line_end_bytes(const lexer *from, const char *at) {
    if (at == from->end || (*at != '\n' && *at != '\r')) return 0;
    return *at == '\r' && at + 1 < from->end && at[1] == '\n' ? 2 : 1;
}

// WebGL has line continuation in version 100 too.
static int peek_with_care(lexer *from) {
    while (from->at < from->end && *from->at == '\\' && line_end_bytes(from, from->at + 1)) {
        from->at += 1 + line_end_bytes(from, from->at + 1);
        from->line++;
    }
    if (from->at == from->end) return NO_BYTE;
    return *from->at == '\r' ? '\n' : (unsigned char)*from->at;
}

// The next byte, with '\n' for any line end.
static inline int peek(lexer *from) {
    const bool is_plain = from->at < from->end && *from->at != '\\' && *from->at != '\r';
    return is_plain ? (unsigned char)*from->at : peek_with_care(from);
}

static inline int take(lexer *from) {
    const int byte = peek(from);
    if (byte == '\n') {
        from->at += line_end_bytes(from, from->at);
        from->line++;
    } else if (byte != NO_BYTE) {
        from->at++;
    }
    return byte;
}

static int peek_second(const lexer *from) {
    lexer ahead = *from;
    take(&ahead);
    return peek(&ahead);
}

// In Shift JIS, GBK and Big5 the second byte of a character can equal a backslash. So in a comment
// that is not UTF-8, a backslash after a high byte does not continue the line.
static void skip_line_comment(lexer *from) {
    bool is_utf8 = true;
    int bytes_owed = 0;
    while (peek(from) != '\n' && peek(from) != NO_BYTE) {
        const int byte = take(from);
        const bool continues = (byte & 0xc0) == 0x80;
        if (continues != (bytes_owed > 0)) is_utf8 = false;
        bytes_owed = continues ? bytes_owed - 1 : (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);

        const bool may_lead = byte >= 0x80 && (!is_utf8 || bytes_owed > 0);
        if (may_lead && from->at < from->end && *from->at == '\\') from->at++;
    }
}

static void skip_block_comment(glsl_job *job) {
    lexer *from = &job->preprocessor->lexer;
    const int32_t line = from->line;
    take(from);
    take(from);

    for (int byte = take(from); byte != '*' || peek(from) != '/'; byte = take(from)) {
        if (byte != NO_BYTE) continue;
        glsl_refuse(job, from->line, "/*", "the comment of line %d never ends. Close it with */.",
                    line);
    }
    take(from);
}

// Stops at a token or a line end. Returns whether it skipped anything.
static bool skip_space(glsl_job *job) {
    lexer *from = &job->preprocessor->lexer;
    for (bool skipped = false;; skipped = true) {
        const int byte = peek(from);
        if (byte == ' ' || byte == '\t' || byte == '\v' || byte == '\f') {
            take(from);
        } else if (byte == '/' && peek_second(from) == '/') {
            skip_line_comment(from);
        } else if (byte == '/' && peek_second(from) == '*') {
            skip_block_comment(job);
        } else {
            return skipped;
        }
    }
}

// A number takes every byte that could belong to one; its form is checked if it reaches the code.
static bool extends_number(const char *spelling, size_t length, int byte) {
    if (is_name_byte(byte) || byte == '.') return true;

    const bool is_hexadecimal = length > 1 && (spelling[1] | 0x20) == 'x';
    return (byte == '+' || byte == '-') && (spelling[length - 1] | 0x20) == 'e' && !is_hexadecimal;
}

static bool extends_sign(const char *spelling, size_t length, int byte) {
    const char first = spelling[0];
    if (length == 1 && byte == first && strchr("+-<>&|^", first)) return true;
    if (length == 1) return byte == '=' && strchr("+-*/%<>=!&|^", first);
    return length == 2 && byte == '=' && spelling[1] == first && strchr("<>", first);
}

static bool extends(word_kind kind, const char *spelling, size_t length, int byte) {
    switch (kind) {
    case WORD_NAME: return is_name_byte(byte);
    case WORD_NUMBER: return extends_number(spelling, length, byte);
    case WORD_SIGN: return extends_sign(spelling, length, byte);
    // The rest of a character of UTF-8.
    default: return (spelling[0] & 0x80) && length < 4 && (byte & 0xc0) == 0x80;
    }
}

static word_kind kind_of_next(lexer *from) {
    const int byte = peek(from);
    if (is_digit(byte) || (byte == '.' && is_digit(peek_second(from)))) return WORD_NUMBER;
    if (is_name_byte(byte)) return WORD_NAME;
    return byte && strchr(".+-/*%<>[](){}^|&~=!:;,?", byte) ? WORD_SIGN : WORD_STRAY;
}

static word *read_word(glsl_job *job) {
    lexer *from = &job->preprocessor->lexer;
    const word_kind kind = kind_of_next(from);

    // Unless a line continues in it, the word can be read where it stands.
    const char *start = from->at, *end = start + 1;
    while (end < from->end && extends(kind, start, (size_t)(end - start), (unsigned char)*end))
        end++;
    if (end == from->end || *end != '\\') {
        from->at = end;
        return glsl_intern(job, kind, start, (size_t)(end - start));
    }

    size_t length = 0;
    do {
        from->spelling = glsl_grow(job, from->spelling, &from->spelling_capacity, length + 1, 1);
        from->spelling[length++] = (char)take(from);
    } while (extends(kind, from->spelling, length, peek(from)));

    return glsl_intern(job, kind, from->spelling, length);
}

token glsl_lex_in_line(glsl_job *job) {
    lexer *from = &job->preprocessor->lexer;
    token next = {.word = job->end_word, .spaced = skip_space(job)};
    next.line = from->line;
    if (peek(from) == '\n' || peek(from) == NO_BYTE) return next;

    next.starts_line = !from->in_line;
    from->in_line = true;
    next.word = read_word(job);
    return next;
}

void glsl_skip_words(lexer *from) {
    const char *at = from->at;
    while (at < from->end && *at != '\n' && *at != '\r' && *at != '/' && *at != '\\')
        at++;
    from->at = at;
}

token glsl_lex(glsl_job *job) {
    for (;;) {
        const token next = glsl_lex_in_line(job);
        if (!is_end(&next) || take(&job->preprocessor->lexer) == NO_BYTE) return next;
        job->preprocessor->lexer.in_line = false;
    }
}
