#include "context/audit.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "context/context.h"
#include "context/lifecycle.h"
#include "state/parameters.h"

struct audit {
    unsigned differences;
    char text[900];
};

void audit_equal(audit *report, double shadow, double native, const char *pattern, ...) {
    if (shadow == native || (isnan(shadow) && isnan(native))) return;

    char name[160];
    va_list arguments;
    va_start(arguments, pattern);
    (void)vsnprintf(name, sizeof name, pattern, arguments);
    va_end(arguments);

    const size_t used = strlen(report->text);
    (void)snprintf(report->text + used, sizeof report->text - used,
                   " %s is %.10g in the shadow and %.10g in the driver.", name, shadow, native);
    report->differences++;
}

// These two look a name up only for a difference, since that is the slow part.
void audit_integer(audit *report, GLenum pname, int64_t shadow) {
    GLint native = 0;
    glGetIntegerv(pname, &native);
    if (native != shadow) audit_equal(report, (double)shadow, native, "%s", NAME(pname));
}

void audit_indexed(audit *report, GLenum pname, unsigned index, int64_t shadow) {
    GLint native = 0;
    glGetIntegeri_v(pname, index, &native);
    if (native != shadow) audit_equal(report, (double)shadow, native, "%s[%u]", NAME(pname), index);
}

bool wg_audit(wg_context *gl, wg_failure *why) {
    if (why) *why = (wg_failure){WG_FAILURE_NONE, ""};

    // A lost context has no state that could differ.
    if (!make_current(gl) || notice_reset(gl)) return true;

    audit report = {0};
    audit_parameters(gl, &report);
    for (const state_group *const *group = state_groups; *group; group++) {
        if ((*group)->audit) (*group)->audit(gl, &report);
    }

    collect_driver_errors(gl);
    const GLenum error = gl->errors.driver_error;
    gl->errors.driver_error = GL_NO_ERROR;
    if (error) {
        return fail(why, WG_FAILURE_AUDIT, "The driver raised %s since the last audit.%s",
                    NAME(error), report.text);
    }

    return !report.differences ||
           fail(why, WG_FAILURE_AUDIT, "The shadow and the driver differ in %u %s.%s",
                report.differences, report.differences == 1 ? "place" : "places", report.text);
}
