// The forms and values of literals.

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

#include "glsl/parse/parser.h"

enum {
    LONGEST_TOKEN = 1024,
    EXPONENT_PAST_FLOATS = 10 * LONGEST_TOKEN // whatever the digits before it
};

static const char DIGITS[] = "0123456789";

// Where the digits of an integer end, or NULL if it does not start as one.
static const char *end_of_integer(const char *number) {
    const bool is_hexadecimal = number[0] == '0' && (number[1] | 0x20) == 'x';
    if (is_hexadecimal) number += 2;

    const char *digits = number[0] == '0' ? "01234567" : DIGITS;
    const size_t count = strspn(number, is_hexadecimal ? "0123456789abcdefABCDEF" : digits);
    return count ? number + count : NULL;
}

static const char *end_of_float(const char *number) {
    const char *after_whole = number + strspn(number, DIGITS);
    const char *at = after_whole;
    if (*at == '.') at += 1 + strspn(at + 1, DIGITS);

    if ((*at | 0x20) == 'e') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        if (!is_digit(*at)) return NULL;
        at += strspn(at, DIGITS);
    }
    return at != after_whole ? at : NULL;
}

// Whether a number ends here, or after this suffix.
static bool ends_with(glsl_job *job, const token *number, const char *end, char suffix) {
    if (!end || (end[0] && ((end[0] | 0x20) != suffix || end[1]))) return false;

    if (end[0] && job->version == 100) {
        refuse_at(job, number, "a number has no suffix in version 100. Drop the suffix.");
    }
    return true;
}

// strtof wants the decimal point of the host's locale. So it gets none, and an exponent for it.
static float value_of_float(const char *number) {
    char plain[LONGEST_TOKEN + sizeof "e-2147483648"];
    size_t length = 0;
    long exponent = 0;
    for (bool in_fraction = false; is_digit(*number) || *number == '.'; number++) {
        if (*number == '.') {
            in_fraction = true;
        } else {
            plain[length++] = *number;
            exponent -= in_fraction;
        }
    }

    const long written = (*number | 0x20) == 'e' ? strtol(number + 1, NULL, 10) : 0;
    exponent += MAX_OF(MIN_OF(written, EXPONENT_PAST_FLOATS), -EXPONENT_PAST_FLOATS);
    snprintf(plain + length, sizeof plain - length, "e%d", (int)exponent);
    return strtof(plain, NULL);
}

static node *read_float(glsl_job *job, const token *number) {
    scalar *value = glsl_allocate(job, sizeof(scalar));
    value->f = value_of_float(number->word->text);
    if (value->f > FLT_MAX) warn_at(job, number, "the number is too large for a float.");
    return new_constant(job, scalar_type(TYPE_FLOAT), number->line, value);
}

static node *read_integer(glsl_job *job, const token *number, type_kind kind) {
    const unsigned long long value = strtoull(number->word->text, NULL, 0);
    if (value > UINT32_MAX) {
        const char *problem = "integer overflow: the number does not fit in 32 bits.";
        if (job->version == 300) refuse_at(job, number, "%s", problem);
        warn_at(job, number, "%s", problem);
    }
    return new_integer(job, kind, number->line, (int32_t)(uint32_t)MIN_OF(value, UINT32_MAX));
}

node *parse_number(parser *in) {
    glsl_job *job = in->job;
    const token *number = in->at++;
    if (ends_with(job, number, end_of_float(number->word->text), 'f'))
        return read_float(job, number);

    const char *end = end_of_integer(number->word->text);
    if (!ends_with(job, number, end, 'u')) refuse_at(job, number, "this is not a number.");
    return read_integer(job, number, *end ? TYPE_UINT : TYPE_INT);
}
