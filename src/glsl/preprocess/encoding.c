// Shader files as people save them, and the characters that nobody can see in an editor.

#include <stdio.h>

#include "glsl/preprocess/preprocessor.h"

enum {
    BYTES_THAT_SHOW_UTF16 = 12
};

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

// What word processors and web pages put in the place of ASCII.
// clang-format off
static const struct {
    uint32_t first, last;
    const char *name, *advice;
} LOOK_ALIKES[] = {
    {0x0000, 0x0000, "a zero byte",            "Remove it"},
    {0x00a0, 0x00a0, "a no-break space",       "Use a plain space"},
    {0x00ad, 0x00ad, "a soft hyphen",          "Remove it"},
    {0x00d7, 0x00d7, "a multiplication sign",  "Use *"},
    {0x2000, 0x200a, "a typographic space",    "Use a plain space"},
    {0x200b, 0x200f, "a zero-width character", "Remove it"},
    {0x2010, 0x2015, "a typographic dash",     "Use -"},
    {0x2028, 0x2029, "a Unicode line end",     "Use a plain line end"},
    {0x202f, 0x202f, "a narrow no-break space", "Use a plain space"},
    {0x2212, 0x2212, "a typographic minus",    "Use -"},
    {0x3000, 0x3000, "an ideographic space",   "Use a plain space"},
    {0xfeff, 0xfeff, "a byte-order mark",      "Only the start of the source may have one"},
    {0xff01, 0xff5e, "a full-width character", "Use its ASCII form"},
    {0xfffd, 0xfffd, "a replacement character", "Save the file as UTF-8"},
};
// clang-format on

static bool has_prefix(const lexer *source, const char *prefix) {
    const size_t length = strlen(prefix);
    return (size_t)(source->end - source->at) >= length && memcmp(source->at, prefix, length) == 0;
}

static bool is_utf16(const lexer *source) {
    if (has_prefix(source, "\xff\xfe") || has_prefix(source, "\xfe\xff")) return true;

    size_t zeros = 0;
    const size_t length = MIN_OF((size_t)(source->end - source->at), BYTES_THAT_SHOW_UTF16);
    for (size_t index = 0; index < length; index++)
        zeros += source->at[index] == 0;
    return zeros >= 3;
}

// A browser would refuse the mark, but never meets it: fetch takes it off, and fread does not.
void glsl_trim_source(glsl_job *job, lexer *source) {
    if (has_prefix(source, BYTE_ORDER_MARK)) source->at += strlen(BYTE_ORDER_MARK);

    for (const char *at = source->end; at > source->at && strchr(" \t\r\n", at[-1]); at--) {
        if (at[-1] == '\0') source->end = at - 1;
    }

    if (is_utf16(source)) {
        glsl_refuse(job, 1, "", "the source is UTF-16 or UTF-32. Save it as UTF-8.");
    }
    if (source->end - source->at > MOST_SOURCE_BYTES) {
        glsl_refuse(job, 1, "", "the source is longer than %d bytes. Make it smaller.",
                    MOST_SOURCE_BYTES);
    }
}

// Bytes that are not UTF-8 count as Latin-1.
static uint32_t code_point_of(const word *stray) {
    const unsigned char *bytes = (const unsigned char *)stray->text;
    const uint32_t length = 1U + (bytes[0] >= 0xc0) + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    if (length == 1 || length > stray->length) return bytes[0];

    uint32_t point = bytes[0] & (0x7fU >> length);
    for (uint32_t index = 1; index < length; index++)
        point = point << 6 | (bytes[index] & 0x3fU);
    return point;
}

void glsl_refuse_stray(glsl_job *job, const token *stray) {
    const uint32_t point = code_point_of(stray->word);
    if (point == '#') {
        refuse_at(job, stray,
                  "invalid character. A directive must start its line, and GLSL ES "
                  "has neither # nor ## in macros.");
    }
    if (point > ' ' && point <= '~') refuse_at(job, stray, "invalid character. Remove it.");

    char culprit[16];
    snprintf(culprit, sizeof culprit, "U+%04X", point);
    for (size_t index = 0; index < COUNT_OF(LOOK_ALIKES); index++) {
        if (point < LOOK_ALIKES[index].first || point > LOOK_ALIKES[index].last) continue;

        glsl_refuse(job, stray->line, culprit, "invalid character: %s. %s.",
                    LOOK_ALIKES[index].name, LOOK_ALIKES[index].advice);
    }
    glsl_refuse(job, stray->line, culprit, "invalid character. Outside comments, use ASCII.");
}
