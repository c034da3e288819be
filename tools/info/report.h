// The two forms of the report. Its parts come in this order: begin, devices, checks, end.

#ifndef REPORT_H
#define REPORT_H

#include "check.h"

typedef struct report_format report_format;

typedef struct report {
    const report_format *format;
    int chosen;            // the device that a program would get, or -1
    bool lists_extensions; // in text; JSON always does

    // What has been printed so far.
    int devices;
    int outcomes[OUTCOME_COUNT];
} report;

struct report_format {
    void (*begin)(const report *out);

    // `contexts` is NULL, or a WebGL 1 and a WebGL 2 context on the device.
    void (*device)(const report *out, const wg_device *device, wg_context *const *contexts);
    void (*check)(const report *out, const char *name, const check_result *result);

    // `problem` says why no device was chosen, or is NULL.
    void (*end)(const report *out, const char *problem);
};

extern const report_format TEXT_FORMAT;
extern const report_format JSON_FORMAT;

#endif
