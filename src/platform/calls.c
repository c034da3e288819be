// A window system may give an address for any name, so the context's version and extensions say
// which names to ask for. They are asked for at once, because a reset context tells neither.

#include "platform/calls.h"

#include <stdio.h>
#include <string.h>

#include "base/failure.h"
#include "platform/desktop.h"

typedef struct call_row {
    const char *name;
    const char *extensions;
    uint16_t offset;
    uint8_t core_in;
} call_row;

static const call_row rows[] = {
#define X(name, core_in, extensions) {"gl" #name, extensions, offsetof(driver, name), core_in},
    CALL_TABLE(X)
#undef X
};

static bool is_core(const driver *facts, const call_row *row) {
    return row->core_in && facts->device.es_version >= row->core_in;
}

static bool refuse_driver(const char *name, wg_failure *why) {
    return fail(why, WG_FAILURE_DRIVER,
                "its driver has no %s, though its version includes that. Check that "
                "libEGL and libGLESv2 belong to the same driver",
                name);
}

// The form of the first extension that gives one. Drops each listed extension that does not.
static any_call find_extension_form(driver *facts, const call_source *source, const call_row *row) {
    any_call first = NULL;

    for (const char *entry = row->extensions; *entry;) {
        const size_t length = strcspn(entry, " ");
        if (driver_lists(facts, entry, length)) {
            char name[64];
            const int vendor_length = (int)strcspn(entry, "_");
            (void)snprintf(name, sizeof name, "%s%.*s", row->name, vendor_length, entry);

            const any_call form = source->get_address(name);
            if (!form) driver_drop(facts, entry, length);
            if (!first) first = form;
        }
        entry += length + strspn(entry + length, " ");
    }
    return first;
}

bool resolve_first_call(driver *facts, const call_source *source, wg_failure *why) {
    if (!load_core_calls(source, why)) return false;

    facts->GetString = (PFNGLGETSTRINGPROC)find_core_call(source, "glGetString");
    return facts->GetString || refuse_driver("glGetString", why);
}

static bool resolve_desktop_calls(driver *facts, const call_source *source, wg_failure *why) {
    for (const call_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        bool is_needed = false;
        const any_call call = find_desktop_call(facts, source, row->name, &is_needed);
        if (!call && is_needed) return refuse_driver(row->name, why);

        memcpy((char *)facts + row->offset, &call, sizeof call);
    }
    return true;
}

bool resolve_calls(driver *facts, const call_source *source, wg_failure *why) {
    if (facts->desktop_version) return resolve_desktop_calls(facts, source, why);

    // First drop the incomplete extensions, so that no call comes from one.
    for (const call_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        if (!is_core(facts, row)) find_extension_form(facts, source, row);
    }

    for (const call_row *row = rows; row < rows + COUNT_OF(rows); row++) {
        const any_call call = is_core(facts, row) ? find_core_call(source, row->name)
                                                  : find_extension_form(facts, source, row);
        if (!call && is_core(facts, row)) return refuse_driver(row->name, why);

        memcpy((char *)facts + row->offset, &call, sizeof call);
    }
    return true;
}
