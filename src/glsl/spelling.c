// The rules that one token of live code decides, and the pairing of brackets.

#include "glsl/vocabulary.h"

static const char DIGITS[] = "0123456789";

static bool is_suffix(const char *rest, char letter, int version) {
    return !rest[0] || (version == 300 && (rest[0] | 0x20) == letter && !rest[1]);
}

static bool is_integer(const char *number, int version) {
    const bool is_hexadecimal = number[0] == '0' && (number[1] | 0x20) == 'x';
    if (is_hexadecimal) number += 2;

    const char *digits = number[0] == '0' ? "01234567" : DIGITS;
    const size_t count = strspn(number, is_hexadecimal ? "0123456789abcdefABCDEF" : digits);
    return count > 0 && is_suffix(number + count, 'u', version);
}

static bool is_float(const char *number, int version) {
    const char *after_whole = number + strspn(number, DIGITS);
    const char *at = after_whole;
    if (*at == '.') at += 1 + strspn(at + 1, DIGITS);

    if ((*at | 0x20) == 'e') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        if (!is_digit(*at)) return false;
        at += strspn(at, DIGITS);
    }
    return at != after_whole && is_suffix(at, 'f', version);
}

static void check_number(gate_job *job, const token *at) {
    const char *number = at->word->text;
    if (is_integer(number, job->version) || is_float(number, job->version)) return;

    const bool has_suffix = is_integer(number, 300) || is_float(number, 300);
    gate_refuse(job, at->line, "'%.64s' is not a number%s.", number,
                has_suffix ? " in version 100. Drop the suffix" : "");
}

static _Noreturn void refuse_stray(gate_job *job, const token *at) {
    const unsigned char byte = (unsigned char)at->word->text[0];
    if (byte > ' ' && byte <= '~') {
        gate_refuse(job, at->line, "'%c' cannot stand in GLSL code. Remove it.", byte);
    }

    const bool is_mark = byte == 0xef && is(at + 1, "\xbb") && is(at + 2, "\xbf");
    if (is_mark) gate_refuse(job, at->line, "there is a byte-order mark here. Remove it.");
    gate_refuse(job, at->line, "the byte 0x%02x is allowed only in comments. Use ASCII in code.",
                byte);
}

static void check_name(gate_job *job, const token *at) {
    word *name = at->word;
    if (name->role == ROLE_RESERVED && name->alien && name->alien->extension) {
        gate_refuse(job, at->line,
                    "'%s' is a reserved word. Choose another name, or enable its extension.",
                    name->text);
    }
    if (name->role == ROLE_RESERVED) {
        gate_refuse(job, at->line, "'%s' is a reserved word in version %d. Choose another.",
                    name->text, job->version);
    }
    if (name->role != ROLE_FREE) return;

    if (starts_with(name->text, "gl_")) gate_refuse_alien(job, at);
    if (starts_with(name->text, "webgl_") || starts_with(name->text, "_webgl_")) {
        gate_refuse(job, at->line, "'%.64s' has a prefix that WebGL reserves. Rename it.",
                    name->text);
    }

    const bool has_two_underscores = strstr(name->text, "__");
    const bool is_suspect = name->alien || has_two_underscores || starts_with(name->text, "GL_");
    if (is_suspect && gate_driver_may_reserve(name->text, name->length)) {
        name->native = gate_disguise(job, name);
    }
}

void gate_check_words(gate_job *job) {
    gate_assign_roles(job);

    for (token *at = job->code; at < job->code_end; at++) {
        if (at->word->native) continue;

        // The driver's own values could exceed what getParameter reports.
        int32_t value;
        if (starts_with(at->word->text, "gl_M") && gate_built_in_constant(job, at->word, &value)) {
            at->word = gate_intern_number(job, value);
            continue;
        }

        at->word->native = at->word->text;
        if (at->word->kind == WORD_STRAY) refuse_stray(job, at);
        if (at->word->kind == WORD_NUMBER) check_number(job, at);
        if (at->word->kind == WORD_NAME) check_name(job, at);
    }
}

// --- Brackets ------------------------------------------------------------------------------------

typedef struct open_bracket {
    token *token;
    int operators_before;
} open_bracket;

static char closer_of(const token *open) {
    return is(open, "(") ? ')' : is(open, "[") ? ']' : '}';
}

// Drivers walk an expression by recursion, so its depth is limited as well as that of brackets.
void gate_pair_brackets(gate_job *job) {
    open_bracket open[MOST_NESTING + 1] = {{0}};
    open_bracket *inner = open;
    int operators = 0;

    for (token *at = job->code; at < job->code_end; at++) {
        if (at->word->kind != WORD_SIGN) continue;

        const char sign = at->word->text[0];
        if (strchr("([{", sign)) {
            if (inner == open + MOST_NESTING) {
                gate_refuse(job, at->line, "brackets are nested more than %d deep. Flatten them.",
                            MOST_NESTING);
            }
            *++inner = (open_bracket){at, operators};
        } else if (strchr(")]}", sign)) {
            if (!inner->token || closer_of(inner->token) != sign) {
                gate_refuse(job, at->line, "this '%c' matches no bracket before it.", sign);
            }
            at->partner = inner->token;
            inner->token->partner = at;
            operators = (inner--)->operators_before;
        } else if (strchr(",;", sign)) {
            operators = inner->operators_before;
        } else if (++operators > MOST_CHAINED_OPERATORS) {
            gate_refuse(job, at->line, "an expression chains more than %d operators. Split it.",
                        MOST_CHAINED_OPERATORS);
        }
    }

    if (inner->token) {
        gate_refuse(job, inner->token->line, "this '%s' is never closed.",
                    inner->token->word->text);
    }
}
