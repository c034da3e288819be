#include "report.h"

#include <stdio.h>
#include <string.h>

static const char *const OUTCOME_NAMES[] = {"passed", "failed", "skipped"};

static int checks_printed(const report *out) {
    return out->outcomes[PASSED] + out->outcomes[FAILED] + out->outcomes[SKIPPED];
}

// --- Text ----------------------------------------------------------------------------------------

static void begin_text(const report *out) {
    (void)out;
    printf("webgles %s\n", wg_version());
}

static void print_field(const char *label, const char *value) {
    if (*value) printf("  %-15s%s\n", label, value);
}

static void print_extension(wg_context *const *contexts, const char *name) {
    const char *why_not_1 = wg_explain_extension(contexts[0], name);
    const char *why_not_2 = wg_explain_extension(contexts[1], name);
    printf("    %-39s", name);

    if (!why_not_1 || !why_not_2) {
        puts(why_not_1 ? "WebGL 2" : why_not_2 ? "WebGL 1" : "WebGL 1 and 2");
    } else if (strcmp(why_not_1, why_not_2) == 0) {
        printf("absent\n      %s\n", why_not_1);
    } else {
        printf("absent\n      WebGL 1: %s\n      WebGL 2: %s\n", why_not_1, why_not_2);
    }
}

static void print_quirks(wg_context *gl) {
    const char *const *names = wg_get_quirks(gl);
    if (names && !*names) print_field("Quirks", "none");

    for (int index = 0; names && names[index]; index++) {
        print_field(index == 0 ? "Quirks" : "", names[index]);
    }
}

static void device_text(const report *out, const wg_device *device, wg_context *const *contexts) {
    printf("\nDevice %d%s\n", device->index, device->index == out->chosen ? " (chosen)" : "");
    print_field("Vendor", device->vendor);
    print_field("Renderer", device->renderer);
    print_field("Version", device->version);
    print_field("File", device->file);
    if (!device->usable) {
        print_field("Not usable", device->problem);
        return;
    }

    print_field("Kind", device->software ? "software" : "hardware");
    print_field("Robust access", device->robust_access ? "yes" : "no");
    if (!contexts) return;

    print_quirks(contexts[0]);
    if (!out->lists_extensions) return;

    puts("  Extensions");
    for (const char *const *name = wg_known_extensions(); *name; name++) {
        print_extension(contexts, *name);
    }
}

static void check_text(const report *out, const char *name, const check_result *result) {
    if (checks_printed(out) == 0) putchar('\n');
    printf("%-9s%s%s%s\n", OUTCOME_NAMES[result->outcome], name, *result->detail ? ": " : "",
           result->detail);
    if (*result->quirk) {
        printf("%9sTry WEBGLES_QUIRKS=%s, with which this check does not fail.\n", "",
               result->quirk);
    } else if (result->outcome == FAILED) {
        printf("%9sNo quirk mends this.\n", "");
    }
}

static void end_text(const report *out, const char *problem) {
    if (checks_printed(out) > 0) {
        printf("\n%d passed, %d failed, %d skipped\n", out->outcomes[PASSED], out->outcomes[FAILED],
               out->outcomes[SKIPPED]);
    }
    if (!problem) return;

    (void)fflush(stdout);
    (void)fprintf(stderr, "\nwebgles-info: %s\n", problem);
}

const report_format TEXT_FORMAT = {begin_text, device_text, check_text, end_text};

// --- JSON ----------------------------------------------------------------------------------------

// A driver's strings have no stated encoding, so each byte beyond ASCII is read as Latin-1.
static void print_string(const char *before, const char *text) {
    printf("%s\"", before);
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        if (*byte < ' ' || *byte > '~') {
            printf("\\u%04x", *byte);
        } else {
            printf("%s%c", *byte == '"' || *byte == '\\' ? "\\" : "", *byte);
        }
    }
    putchar('"');
}

static void begin_json(const report *out) {
    print_string("{\n  \"version\": ", wg_version());
    printf(out->chosen < 0 ? ",\n  \"chosen\": null" : ",\n  \"chosen\": %d", out->chosen);
    printf(",\n  \"devices\": [");
}

static void print_extension_lists(wg_context *gl, int version) {
    printf(",\n      \"webgl%d\": {\n        \"extensions\": [", version);
    int count = 0;
    for (const char *const *name = wg_getSupportedExtensions(gl); name && *name; name++) {
        print_string(count++ ? ",\n          " : "\n          ", *name);
    }

    printf("\n        ],\n        \"absent\": {");
    count = 0;
    for (const char *const *name = wg_known_extensions(); *name; name++) {
        const char *reason = wg_explain_extension(gl, *name);
        if (!reason) continue;

        print_string(count++ ? ",\n          " : "\n          ", *name);
        print_string(": ", reason);
    }
    printf("\n        }\n      }");
}

static void print_quirk_list(wg_context *gl) {
    printf(",\n      \"quirks\": [");
    int count = 0;
    for (const char *const *name = wg_get_quirks(gl); name && *name; name++) {
        print_string(count++ ? ", " : "", *name);
    }
    putchar(']');
}

static void print_flag(const char *name, bool value) {
    printf(",\n      \"%s\": %s", name, value ? "true" : "false");
}

static void device_json(const report *out, const wg_device *device, wg_context *const *contexts) {
    printf("%s\n    {\n      \"index\": %d", out->devices ? "," : "", device->index);
    print_string(",\n      \"vendor\": ", device->vendor);
    print_string(",\n      \"renderer\": ", device->renderer);
    print_string(",\n      \"version\": ", device->version);
    print_string(",\n      \"file\": ", device->file);
    printf(",\n      \"es_version\": %d", device->es_version);
    print_flag("usable", device->usable);
    print_flag("software", device->software);
    print_flag("robust_access", device->robust_access);
    print_string(",\n      \"problem\": ", device->problem);
    if (contexts) print_quirk_list(contexts[0]);
    for (int version = 1; version <= 2 && contexts; version++) {
        print_extension_lists(contexts[version - 1], version);
    }
    printf("\n    }");
}

static void check_json(const report *out, const char *name, const check_result *result) {
    (void)fputs(checks_printed(out) ? "," : "\n  ],\n  \"checks\": [", stdout);
    print_string("\n    {\"name\": ", name);
    print_string(", \"outcome\": ", OUTCOME_NAMES[result->outcome]);
    print_string(", \"detail\": ", result->detail);
    print_string(", \"quirk\": ", result->quirk);
    putchar('}');
}

static void end_json(const report *out, const char *problem) {
    (void)out;
    print_string("\n  ],\n  \"problem\": ", problem ? problem : "");
    puts("\n}");
}

const report_format JSON_FORMAT = {begin_json, device_json, check_json, end_json};
