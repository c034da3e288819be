// Cuts the source into tokens, and drops comments, white space and line continuations.

#include "glsl/job.h"

enum {
    NO_BYTE = -1,
    BYTES_THAT_SHOW_UTF16 = 12
};

// The bytes of the line end at `at`: LF, CR or CR LF. 0 if there is none.
static size_t line_end_bytes(const lexer *from, const char *at) {
    if (at == from->end || (*at != '\n' && *at != '\r')) return 0;
    return *at == '\r' && at + 1 < from->end && at[1] == '\n' ? 2 : 1;
}

// The next byte, with '\n' for any line end. WebGL has line continuation in version 100 too.
static int peek(lexer *from) {
    while (from->at < from->end && *from->at == '\\' && line_end_bytes(from, from->at + 1)) {
        from->at += 1 + line_end_bytes(from, from->at + 1);
        from->line++;
    }
    if (from->at == from->end) return NO_BYTE;
    return *from->at == '\r' ? '\n' : (unsigned char)*from->at;
}

static int take(lexer *from) {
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

static void skip_block_comment(gate_job *job) {
    lexer *from = &job->lexer;
    const int32_t line = from->line;
    take(from);
    take(from);

    for (int byte = take(from); byte != '*' || peek(from) != '/'; byte = take(from)) {
        if (byte == NO_BYTE) gate_refuse(job, line, "this comment never ends. Close it with */.");
    }
    take(from);
}

// Stops at a token or a line end. Returns whether it skipped anything.
static bool skip_space(gate_job *job) {
    lexer *from = &job->lexer;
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
    default: return false;
    }
}

static word_kind kind_of_next(lexer *from) {
    const int byte = peek(from);
    if (is_digit(byte) || (byte == '.' && is_digit(peek_second(from)))) return WORD_NUMBER;
    if (is_name_byte(byte)) return WORD_NAME;
    return byte && strchr(".+-/*%<>[](){}^|&~=!:;,?", byte) ? WORD_SIGN : WORD_STRAY;
}

static word *read_word(gate_job *job) {
    lexer *from = &job->lexer;
    const word_kind kind = kind_of_next(from);
    size_t length = 0;
    do {
        from->spelling = gate_grow(job, from->spelling, &from->spelling_capacity, length + 1, 1);
        from->spelling[length++] = (char)take(from);
    } while (extends(kind, from->spelling, length, peek(from)));

    return gate_intern(job, kind, from->spelling, length);
}

token gate_lex_in_line(gate_job *job) {
    lexer *from = &job->lexer;
    token next = {.word = job->end_word, .spaced = skip_space(job)};
    next.line = from->line;
    if (peek(from) == '\n' || peek(from) == NO_BYTE) return next;

    next.starts_line = !from->in_line;
    from->in_line = true;
    next.word = read_word(job);
    return next;
}

token gate_lex(gate_job *job) {
    for (;;) {
        const token next = gate_lex_in_line(job);
        if (!is_end(&next) || take(&job->lexer) == NO_BYTE) return next;
        job->lexer.in_line = false;
    }
}

// WebGL refuses these like any stray byte, but nobody can see them in an editor.
static void check_encoding(gate_job *job, const char *source, size_t length) {
    const bool marked_utf16 =
        length >= 2 && (!memcmp(source, "\xff\xfe", 2) || !memcmp(source, "\xfe\xff", 2));
    size_t zeros = 0;
    for (size_t index = 0; index < MIN_OF(length, (size_t)BYTES_THAT_SHOW_UTF16); index++) {
        zeros += source[index] == 0;
    }

    if (marked_utf16 || zeros >= 3) {
        gate_refuse(job, 1, "the source is UTF-16 or UTF-32. Save it as UTF-8.");
    }
    if (length >= 3 && !memcmp(source, "\xef\xbb\xbf", 3)) {
        gate_refuse(job, 1, "the source starts with a byte-order mark. Save it without one.");
    }
}

void gate_start_lexer(gate_job *job, const char *source, size_t length) {
    if (length > MOST_SOURCE_BYTES) {
        gate_refuse(job, 1, "the source is longer than %d bytes. Make it smaller.",
                    MOST_SOURCE_BYTES);
    }
    check_encoding(job, source, length);

    job->lexer = (lexer){.at = source, .end = source + length, .line = 1};
    job->end_word = gate_intern(job, WORD_END, "", 0);
    job->end_word->native = "";
}
