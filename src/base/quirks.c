#include "base/quirks.h"

#include <stdlib.h>
#include <string.h>

#include "base/base.h"
#include "base/failure.h"

const char *const quirk_names[QUIRK_COUNT] = {
#define X(name, ...) #name,
    QUIRK_TABLE(X)
#undef X
};

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && memcmp(text, word, length) == 0;
}

// 0 for an unknown name.
static quirk_set find_quirks(const char *name, size_t length) {
    if (is_word(name, length, "all")) return (UINT64_C(1) << QUIRK_COUNT) - 1;

    for (quirk_id index = 0; index < QUIRK_COUNT; index++) {
        if (is_word(name, length, quirk_names[index])) return UINT64_C(1) << index;
    }
    return 0;
}

bool quirks_read_forced(forced_quirks *forced, wg_failure *why) {
    *forced = (forced_quirks){0};
    const char *list = getenv("WEBGLES_QUIRKS");
    if (!list) return true;

    for (list += strspn(list, " ,"); *list; list += strspn(list, " ,")) {
        const size_t length = strcspn(list, " ,");
        const bool turns_off = *list == '-';
        const quirk_set named = find_quirks(list + turns_off, length - turns_off);
        if (!named) {
            return fail(why, WG_FAILURE_OPTIONS,
                        "WEBGLES_QUIRKS names \"%.*s\", which is no quirk of webgles. To list "
                        "them, run: WEBGLES_QUIRKS=all webgles-info",
                        (int)MIN_OF(length, 100), list);
        }

        forced->on = turns_off ? forced->on & ~named : forced->on | named;
        forced->off = turns_off ? forced->off | named : forced->off & ~named;
        list += length;
    }
    return true;
}

quirk_set quirks_for(uint32_t families, forced_quirks forced) {
    static const uint32_t matched_by[QUIRK_COUNT] = {
#define X(name, drivers, ...) drivers,
        QUIRK_TABLE(X)
#undef X
    };

    quirk_set matched = 0;
    for (quirk_id index = 0; index < QUIRK_COUNT; index++) {
        if (matched_by[index] & families) matched |= UINT64_C(1) << index;
    }
    return (matched | forced.on) & ~forced.off;
}
