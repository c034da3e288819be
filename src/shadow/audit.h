// Comparing the shadow with the driver.

#ifndef AUDIT_H
#define AUDIT_H

#include "platform/driver.h"
#include "shadow/state_group.h"

struct audit {
    const driver *driver;
    unsigned differences;
    char text[900];
};

// Notes a difference unless the two are equal. The pattern names the piece of state.
PRINTF_LIKE(4)
void audit_equal(audit *report, double shadow, double driver, const char *pattern, ...);

// The same against glGetIntegerv, and against glGetIntegeri_v.
void audit_integer(audit *report, GLenum pname, int64_t shadow);
void audit_indexed(audit *report, GLenum pname, unsigned index, int64_t shadow);

#endif
