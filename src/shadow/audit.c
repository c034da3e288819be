#include "shadow/audit.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/enum_names.h"

void audit_equal(audit *report, double shadow, double native, const char *pattern, ...) {
    // OpenGL ES leaves open what a driver makes of a NaN.
    if (shadow == native || isnan(shadow)) return;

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
    report->driver->GetIntegerv(pname, &native);
    if (native != shadow) audit_equal(report, (double)shadow, native, "%s", NAME(pname));
}

void audit_indexed(audit *report, GLenum pname, unsigned index, int64_t shadow) {
    GLint native = 0;
    report->driver->GetIntegeri_v(pname, index, &native);
    if (native != shadow) audit_equal(report, (double)shadow, native, "%s[%u]", NAME(pname), index);
}
