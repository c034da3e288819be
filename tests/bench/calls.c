// The cost of a call from C, beside the raw driver's and ANGLE's.
//
//   bench_calls [ANGLE's libEGL]       prints the table
//   bench_calls --device               prints the index of the device that it would use
//   bench_calls --count WHO ROW COUNT  runs one row of webgles or raw, for callgrind

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <webgles/webgles.h>

#include "bench.h"

// Timings drift, so the contenders take many short turns and each keeps its best.
enum {
    ROUNDS = 150,
    IMAGE_ROUNDS = 30
};

static const struct {
    const char *name;
    int count;
    double target; // the most that webgles may cost, as a ratio to the raw driver
} rows[WORKLOADS] = {
    [INDEXED_QUERY] = {"getIndexedParameter", 400000, 0.6},
    [QUERY] = {"getParameter", 400000, 0.6},
    [REPEATED_SETTER] = {"blendFuncSeparateiOES, repeated", 400000, 1.0},
    [CHANGED_SETTER] = {"blendFuncSeparateiOES, changed", 200000, 1.2},
    [DRAW] = {"drawArrays", 10000, 1.05},
    [CHANGE_AND_DRAW] = {"a blend change, then a draw", 4000, 1.1},
    [UPLOAD] = {"upload 2048 x 2048 RGBA8", 2, 1.1},
    [CONVERTED_UPLOAD] = {"the same, flipped and premultiplied", 2, 2},
    [READ] = {"read 2048 x 2048 RGBA8", 2, 1.1},
};

static double take_turn(contender *self, workload work) {
    self->enter(self);
    self->run(self, work, 1 + rows[work].count / 20);

    const double start = now_ns();
    self->run(self, work, rows[work].count);
    const double each = (now_ns() - start) / rows[work].count;
    self->leave(self);
    return each;
}

static void print_time(double ns) {
    if (isinf(ns)) {
        printf(" %12s", "-");
    } else if (ns >= 1e5) {
        printf(" %9.2f ms", ns / 1e6);
    } else {
        printf(" %9.1f ns", ns);
    }
}

static void print_row(contender *const contenders[3], workload work) {
    double best[3] = {INFINITY, INFINITY, INFINITY};
    for (int round = 0; round < (work >= UPLOAD ? IMAGE_ROUNDS : ROUNDS); round++) {
        for (int index = 0; index < 3; index++) {
            if (contenders[index])
                best[index] = fmin(best[index], take_turn(contenders[index], work));
        }
    }

    printf("%-36s", rows[work].name);
    for (int index = 0; index < 3; index++) {
        print_time(best[index]);
    }

    const double ratio = best[0] / best[1];
    printf(" %8.2f %7.2f  %s\n", ratio, rows[work].target,
           ratio <= rows[work].target ? "met" : "MISSED");
    (void)fflush(stdout);
}

// Draws once with a contender that was just opened, and puts it aside.
static contender *checked(contender *self) {
    insist(self->draw_first_pixel(self), "a contender drew nothing");
    self->leave(self);
    return self;
}

int main(int argc, char **argv) {
    const wg_device device = chosen_device();

    if (argc == 2 && strcmp(argv[1], "--device") == 0) return printf("%d\n", device.index) < 0;

    if (argc == 5 && strcmp(argv[1], "--count") == 0) {
        const workload work = (workload)strtol(argv[3], NULL, 10);
        insist(work < WORKLOADS, "there is no such row");
        contender *self =
            strcmp(argv[2], "raw") == 0 ? open_raw_driver(device.index) : open_webgles();
        self->run(self, work, (int)strtol(argv[4], NULL, 10));
        return EXIT_SUCCESS;
    }

    contender *contenders[3] = {NULL};
    contenders[0] = checked(open_webgles());
    contenders[1] = checked(open_raw_driver(device.index));
    if (argc == 2) contenders[2] = checked(open_angle(argv[1]));

    printf("From C, on %s, %s\n", device.renderer, device.version);
    printf("%-36s %12s %12s %12s %8s %7s\n", "", "webgles", "raw driver", "ANGLE", "to raw",
           "target");
    for (workload work = 0; work < WORKLOADS; work++) {
        print_row(contenders, work);
    }
    return EXIT_SUCCESS;
}
