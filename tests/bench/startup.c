// Time and memory from nothing to a first pixel: bench_startup WEBGLES_PROGRAM RAW_PROGRAM DEVICE
//
// A child's peak memory starts at its parent's, so this program opens no driver itself.

#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for wait4

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

enum {
    ROUNDS = 25
};
static const double TARGET = 1.2;

static void run_once(const char *program, const char *device, double *ms, double *megabytes) {
    const double start = now_ns();
    const pid_t child = fork();
    if (child == 0) {
        execl(program, program, device, (char *)NULL);
        _exit(EXIT_FAILURE);
    }

    int status = 0;
    struct rusage usage = {0};
    insist(child > 0 && wait4(child, &status, 0, &usage) == child && status == 0, program);
    *ms = fmin(*ms, (now_ns() - start) / 1e6);
    *megabytes = fmin(*megabytes, (double)usage.ru_maxrss / 1024);
}

static void print_row(const char *name, const double best[2], const char *unit) {
    const double ratio = best[0] / best[1];
    printf("%-36s %9.1f %s %9.1f %s %12s %8.2f %7.2f  %s\n", name, best[0], unit, best[1], unit,
           "-", ratio, TARGET, ratio <= TARGET ? "met" : "MISSED");
}

int main(int argc, char **argv) {
    insist(argc == 4, "the arguments are the two first-pixel programs and a device's index");

    double ms[2] = {INFINITY, INFINITY};
    double megabytes[2] = {INFINITY, INFINITY};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        run_once(argv[1 + round % 2], argv[3], &ms[round % 2], &megabytes[round % 2]);
    }

    print_row("time to a first pixel", ms, "ms");
    print_row("memory at a first pixel", megabytes, "MB");
    return EXIT_SUCCESS;
}
