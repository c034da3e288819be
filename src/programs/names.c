#include "shadow/context.h"

#include "programs/names.h"

// GLSL ES 1.00, section 3.1.
static bool is_source_character(char character) {
    if (character >= '\t' && character <= '\r') return true;
    return character >= ' ' && character <= '~' && !strchr("\"$'@\\`", character);
}

bool check_name(wg_context *gl, const char *call, const char *name) {
    const size_t longest = has(gl, WEBGL2) ? 1024 : 256;

    for (size_t index = 0; name[index]; index++) {
        if (index == longest) {
            return refuse(gl, WG_INVALID_VALUE, call,
                          "name is longer than %zu characters. Use a shorter one.", longest);
        }
        if (!is_source_character(name[index])) {
            return refuse(gl, WG_INVALID_VALUE, call,
                          "name has byte 0x%02x at offset %zu, which GLSL does not allow. Spell it "
                          "as the shader does.",
                          (uint8_t)name[index], index);
        }
    }
    return true;
}

bool check_list(wg_context *gl, const char *call, const char *argument, const void *list,
                size_t length) {
    if ((list || !length) && length <= INT32_MAX / sizeof(uint32_t)) return true;

    return refuse(gl, WG_INVALID_VALUE, call,
                  "%s %s a length of %zu. Pass the list and its length.", argument,
                  list ? "cannot have" : "is null, with", length);
}

bool name_is_reserved(const char *name) {
    return starts_with(name, "gl_") || starts_with(name, "webgl_") || starts_with(name, "_webgl_");
}

bool split_subscript(const char *name, size_t *base_length, uint32_t *element) {
    const char *bracket = strrchr(name, '[');
    if (!bracket) return false;

    // Nine digits cannot overflow, and a leading zero would be octal in GLSL.
    const char *digits = bracket + 1;
    const size_t count = strspn(digits, "0123456789");
    if (count == 0 || count > 9 || (count > 1 && digits[0] == '0')) return false;
    if (strcmp(digits + count, "]") != 0) return false;

    *base_length = (size_t)(bracket - name);
    *element = 0;
    for (size_t index = 0; index < count; index++) {
        *element = 10 * *element + (uint32_t)(digits[index] - '0');
    }
    return true;
}
