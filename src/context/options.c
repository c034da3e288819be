#include "context/options.h"

#include "shadow/context.h"

// No program has a smaller struct than the first release's.
#define FIRST_OPTIONS_SIZE (offsetof(wg_options, user) + sizeof(void *))

const char *wg_version(void) {
    return WEBGLES_VERSION;
}

void wg_init_options(wg_options *options, size_t size) {
    const wg_options defaults = {
        .size = (uint32_t)size,
        .version = 2,
        .width = 300,
        .height = 150,
        .alpha = true,
        .depth = true,
        .antialias = true,
        .premultipliedAlpha = true,
    };
    memset(options, 0, size);
    memcpy(options, &defaults, MIN_OF(size, sizeof defaults));
}

static bool check_size(const wg_options *given, wg_failure *why) {
    if (given->size < FIRST_OPTIONS_SIZE || given->size > 4096) {
        return fail(why, WG_FAILURE_OPTIONS,
                    "options.size is %u, which no release has. Start from wg_default_options().",
                    given->size);
    }

    for (size_t offset = sizeof *given; offset < given->size; offset++) {
        if (!((const unsigned char *)given)[offset]) continue;

        return fail(why, WG_FAILURE_OPTIONS,
                    "The program sets an option that webgles %s lacks. Install a later release.",
                    wg_version());
    }
    return true;
}

bool options_read(const wg_options *given, wg_options *options, wg_failure *why) {
    *options = wg_default_options();
    if (!given) return true;
    if (!check_size(given, why)) return false;

    memcpy(options, given, MIN_OF(given->size, sizeof *options));
    options->size = sizeof *options;

    if (options->version != 1 && options->version != 2) {
        return fail(why, WG_FAILURE_OPTIONS, "options.version is %u. Use 1 or 2.",
                    options->version);
    }
    if (options->width < 0 || options->height < 0) {
        return fail(why, WG_FAILURE_OPTIONS,
                    "options.width and height are %d and %d. Neither may be negative.",
                    options->width, options->height);
    }
    if (options->native > WG_NATIVE_SHARE) {
        return fail(why, WG_FAILURE_OPTIONS, "options.native is %u. Use a WG_NATIVE_ constant.",
                    options->native);
    }
    if (options->powerPreference > WG_POWER_HIGH_PERFORMANCE) {
        return fail(why, WG_FAILURE_OPTIONS,
                    "options.powerPreference is %u. Use a WG_POWER_ constant.",
                    options->powerPreference);
    }
    return true;
}

bool wg_getContextAttributes(wg_context *gl, wg_options *attributes) {
    if (gl->lost) return false;

    if (!attributes || attributes->size < FIRST_OPTIONS_SIZE) {
        return refuse(gl, WG_INVALID_VALUE, __func__,
                      "attributes has no size. Start from wg_default_options().");
    }

    const uint32_t size = attributes->size;
    memcpy(attributes, &gl->options, MIN_OF(size, sizeof gl->options));
    attributes->size = size;
    return true;
}
