// Finding the quirk that mends a failed check, by trying. It only turns quirks on, since turning
// one off can crash the driver.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

enum {
    MOST_QUIRKS = 64,
    NAME_BYTES = 64
};

typedef struct search {
    const check *which;
    int device;
    char *users_list; // WEBGLES_QUIRKS as it was, or NULL
    char names[MOST_QUIRKS][NAME_BYTES];
    int count;
} search;

static void list_all_quirks(search *self) {
    setenv("WEBGLES_QUIRKS", "all", 1);
    wg_context *gl = open_on_device(wg_default_options(), self->device, NULL);
    const char *const *names = gl ? wg_get_quirks(gl) : NULL;

    for (; names && names[self->count] && self->count < MOST_QUIRKS; self->count++) {
        (void)snprintf(self->names[self->count], NAME_BYTES, "%s", names[self->count]);
    }
    wg_destroy(gl);
}

// Whether the check no longer fails with the quirks from `first` to before `end` on as well.
static bool is_mended_by(const search *self, int first, int end) {
    char list[2 * sizeof self->names];
    size_t used = snprintf(list, sizeof list, "%.*s", (int)sizeof self->names - 1,
                           self->users_list ? self->users_list : "");
    for (int index = first; index < end; index++) {
        used += snprintf(list + used, sizeof list - used, ",%s", self->names[index]);
    }

    setenv("WEBGLES_QUIRKS", list, 1);
    return run_check(self->which, self->device).outcome != FAILED;
}

// One quirk, "all" if it takes several, or "" if none helps.
static const char *bisect(const search *self) {
    if (!is_mended_by(self, 0, self->count)) return "";

    int first = 0;
    int end = self->count;
    while (end - first > 1) {
        const int middle = (first + end) / 2;
        if (is_mended_by(self, first, middle)) {
            end = middle;
        } else {
            first = middle;
        }
    }
    return is_mended_by(self, first, end) ? self->names[first] : "all";
}

void find_mending_quirk(const check *which, int device, check_result *failure) {
    const char *given = getenv("WEBGLES_QUIRKS");
    search self = {.which = which, .device = device, .users_list = given ? strdup(given) : NULL};
    if (given && !self.users_list) return;

    // A failure that does not repeat would seem mended by any quirk.
    list_all_quirks(&self);
    if (!is_mended_by(&self, 0, 0)) {
        (void)snprintf(failure->quirk, sizeof failure->quirk, "%s", bisect(&self));
    }

    setenv("WEBGLES_QUIRKS", self.users_list ? self.users_list : "", 1);
    free(self.users_list);
}
