// webgles-info: what webgles finds on this machine, and whether a device draws correctly.

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "report.h"

enum {
    EXIT_USAGE = 2
};

static const char USAGE[] =
    "Usage: webgles-info [--check] [--json] [--device DEVICE]\n"
    "\n"
    "Lists the EGL devices, the quirks and WebGL extensions of each, and why any is absent.\n"
    "\n"
    "  --check          test the chosen device pixel by pixel, and name a quirk for a failure\n"
    "  --json           print JSON, for a bug report\n"
    "  --device DEVICE  an index, \"hardware\", \"software\", or part of a vendor, renderer or\n"
    "                   device file name; the default is WEBGLES_DEVICE, then the first that "
    "works\n"
    "  --version        print the library's version\n"
    "\n"
    "WEBGLES_QUIRKS forces quirks: a list of NAME for on, -NAME for off, all and -all.\n"
    "The exit status is 1 if no device can be chosen or a check fails, and 2 for a wrong option.\n";

typedef struct request {
    bool check;
    const report_format *format;
    const char *device;
} request;

_Noreturn static void refuse_arguments(void) {
    (void)fputs("See webgles-info --help.\n", stderr);
    exit(EXIT_USAGE);
}

static request parse_arguments(int argc, char **argv) {
    static const struct option OPTIONS[] = {
        {"check", no_argument, NULL, 'c'},        {"json", no_argument, NULL, 'j'},
        {"device", required_argument, NULL, 'd'}, {"version", no_argument, NULL, 'v'},
        {"help", no_argument, NULL, 'h'},         {0},
    };
    request asked = {.format = &TEXT_FORMAT};

    int option;
    while ((option = getopt_long(argc, argv, "h", OPTIONS, NULL)) != -1) {
        switch (option) {
        case 'c': asked.check = true; break;
        case 'j': asked.format = &JSON_FORMAT; break;
        case 'd': asked.device = optarg; break;
        case 'v': puts(wg_version()); exit(EXIT_SUCCESS);
        case 'h': (void)fputs(USAGE, stdout); exit(EXIT_SUCCESS);
        default: refuse_arguments();
        }
    }
    if (optind < argc) {
        (void)fprintf(stderr, "webgles-info: '%s' is not an option\n", argv[optind]);
        refuse_arguments();
    }
    return asked;
}

static wg_context *open_context(const char *device, uint32_t version, wg_failure *why) {
    wg_options options = wg_default_options();
    options.version = version;
    options.width = options.height = 1;
    options.device = device;
    return wg_create(&options, why);
}

// The index of the device that a program would get, or -1.
static int choose_device(const char *name, wg_failure *why) {
    wg_context *gl = open_context(name, 2, why);
    if (!gl) return -1;

    wg_device device;
    wg_get_device(gl, &device);
    wg_destroy(gl);
    return device.index;
}

static void report_device(report *out, int index) {
    wg_device device;
    if (!wg_describe_device(index, &device)) return;

    char name[16];
    (void)snprintf(name, sizeof name, "%d", index);
    wg_context *contexts[2] = {NULL, NULL};
    for (int version = 1; version <= 2 && device.usable; version++) {
        wg_failure why;
        contexts[version - 1] = open_context(name, version, &why);
        if (contexts[version - 1]) continue;

        device.usable = false;
        (void)snprintf(device.problem, sizeof device.problem, "%.440s", why.message);
    }

    out->format->device(out, &device, contexts[0] && contexts[1] ? contexts : NULL);
    out->devices++;
    wg_destroy(contexts[0]);
    wg_destroy(contexts[1]);
}

static void report_checks(report *out) {
    for (const check *test = CHECKS; test->name; test++) {
        check_result result = run_check(test, out->chosen);
        if (result.outcome == FAILED) find_mending_quirk(test, out->chosen, &result);
        out->format->check(out, test->name, &result);
        out->outcomes[result.outcome]++;
        (void)fflush(stdout); // a faulty driver may crash in the next one
    }
}

int main(int argc, char **argv) {
    const request asked = parse_arguments(argc, argv);

    wg_failure why;
    report out = {.format = asked.format, .chosen = choose_device(asked.device, &why)};
    const bool found = out.chosen >= 0;
    out.format->begin(&out);

    // Where none could be chosen, the whole list shows what there is instead.
    const bool only_chosen = found && (asked.check || asked.device);
    out.lists_extensions = found && !asked.check;
    const int count = (int)wg_count_devices(NULL);
    for (int index = 0; index < count; index++) {
        if (!only_chosen || index == out.chosen) report_device(&out, index);
    }

    if (found && asked.check) report_checks(&out);
    out.format->end(&out, found ? NULL : why.message);

    if (fflush(stdout) != 0) perror("webgles-info");
    return found && !out.outcomes[FAILED] && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
