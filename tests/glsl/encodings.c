// Shader files as people save them.

#include "cases.h"

// The lines of one shader, with a comment and a line end to choose.
#define SHADER(comment, end)                                                                       \
    "#version 300 es" end "// " comment end "#define A 1 + \\" end "1" end "/* " comment end       \
    "*/ int a[A];" end "void main() { a[1] = __LINE__; }"

static const char *const SAME_AS_CLEAN[] = {
    SHADER("plain", "\n") "\n",
    SHADER("plain", "\r\n") "\r\n",
    SHADER("plain", "\r"),
    SHADER("Größe, цвет, 色, 🎨", "\n"),
    SHADER("Gr\xf6\xdf, caf\xe9", "\r\n"),    // Latin-1
    SHADER("\x90\x46\x95\x5c", "\r\n"),       // Shift JIS, ending in a backslash's byte
    SHADER("\xa6\xa8\xa5\x5c", "\n"),         // Big5, the same
    SHADER("\xf6\xe2\xe5\xf2 \xff\x1a", "\n") // Windows-1251, and a control character
};

static const char *translated(wg_context *gl, const char *source) {
    expect_shader(gl, VERTEX, source, COMPILES);
    return wg_getTranslatedShaderSource(gl, compile_shader(gl, VERTEX, source));
}

TEST_EACH(line_ends_and_comments_change_nothing, COUNT_OF(SAME_AS_CLEAN)) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_debug_shaders");

    const char *clean = translated(gl, SHADER("plain", "\n"));
    ck_assert_ptr_nonnull(strstr(clean, "a[1] = 7;"));
    ck_assert_str_eq(translated(gl, SAME_AS_CLEAN[row]), clean);
}

TEST(a_backslash_after_utf8_still_continues_a_comment) {
    expect_shader(open_context(1), VERTEX, "// 色\\\n$\n" MAIN, COMPILES);
}

#define expect_bytes(gl, bytes, refusal)                                                           \
    expect_outcome(gl, VERTEX, bytes, sizeof(bytes) - 1, refusal)

// A page's fetch strips the mark, and fread does not. C's sizeof counts the zero.
TEST_EACH(a_byte_order_mark_or_a_last_zero_changes_nothing, 2) {
    static const char MARKED[] = "\xef\xbb\xbf" SHADER("plain", "\n");
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_debug_shaders");

    const size_t skipped = row ? strlen("\xef\xbb\xbf") : 0;
    const wg_shader shader = wg_createShader(gl, VERTEX);
    wg_shaderSource_length(gl, shader, MARKED + skipped, sizeof MARKED - skipped);
    wg_compileShader(gl, shader);
    ck_assert_str_eq(wg_getShaderInfoLog(gl, shader), "");
    ck_assert_str_eq(wg_getTranslatedShaderSource(gl, shader),
                     translated(gl, SHADER("plain", "\n")));

    wg_context *webgl1 = open_context(1);
    expect_bytes(webgl1, "\xef\xbb\xbf" MAIN, COMPILES);
    expect_bytes(webgl1, MAIN "\0", COMPILES);
    expect_bytes(webgl1, MAIN "\n\0\0\0", COMPILES);
}

TEST(what_an_editor_hides_is_named) {
    wg_context *gl = open_context(2);
    expect_bytes(gl, ES3 "\xef\xbb\xbf" MAIN,
                 "0:2: 'U+FEFF' : invalid character: a byte-order mark");
    expect_bytes(gl, "\xff\xfev", "UTF-16");
    expect_bytes(gl, "\xfe\xff", "UTF-16");
    expect_bytes(gl, "v\0o\0i\0d\0", "UTF-16");
    expect_bytes(gl, "\0v\0o\0i\0d", "UTF-16");
    expect_bytes(gl, "\xef\xbf\xbd\xef\xbf\xbdv\0o\0i\0d\0", "UTF-16"); // after decoding as UTF-8
    expect_bytes(gl, "void\xc2\xa0main() {}", "'U+00A0' : invalid character: a no-break space");
    expect_bytes(gl, ES3 "\xc2\xa0\xc2\xa0" MAIN, "0:2: 'U+00A0'");
    expect_bytes(gl, "void\xe2\x80\x8b main() {}", "'U+200B'");
    expect_bytes(gl, IN_MAIN("1.0 \xe2\x88\x92 2.0;"), "'U+2212'");
    expect_bytes(gl, MAIN "\0" MAIN, "invalid character");
    expect_bytes(gl, MAIN "// \0\n", COMPILES);
}
