// Runs walks, each in a process of its own so that a crash or a hang still names its seed.

#include "walk.h"

#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const char usage[] =
    "Usage: walk [--seed N] [--walks N] [--steps N] [--rows]\n"
    "Takes random walks over the C API, with seeds from N up. The default is a quick run.\n"
    "  --seed N   the first seed (1)\n"
    "  --walks N  how many walks (4)\n"
    "  --steps N  the steps of each (2500)\n"
    "  --rows     also print how often each row was tried and accepted\n";

typedef struct plan {
    uint64_t seed, walks, steps;
    bool prints_rows;
} plan;

static bool read_number(const char *text, uint64_t *number) {
    char *end = NULL;
    *number = strtoull(text, &end, 10);
    return *text >= '0' && *text <= '9' && !*end;
}

static bool read_plan(int argc, char **argv, plan *into) {
    static const struct option options[] = {
        {"seed", required_argument, NULL, 's'},
        {"walks", required_argument, NULL, 'w'},
        {"steps", required_argument, NULL, 'n'},
        {"rows", no_argument, NULL, 'r'},
        {0},
    };

    for (int letter; (letter = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        uint64_t *number = letter == 's'   ? &into->seed
                           : letter == 'w' ? &into->walks
                                           : &into->steps;
        if (letter == 'r') {
            into->prints_rows = true;
        } else if (letter == '?' || !read_number(optarg, number)) {
            return false;
        }
    }
    return optind == argc && into->walks && into->steps;
}

static bool has_word(const char *list, const char *word) {
    const size_t size = strlen(word);
    for (const char *at = list; at && (at = strstr(at, word)); at += size) {
        if ((at == list || at[-1] == ' ') && (!at[size] || at[size] == ' ')) return true;
    }
    return false;
}

static bool is_walked(const char *function) {
    for (size_t index = 0; index < row_count; index++) {
        if (has_word(rows[index].name, function) || has_word(rows[index].covers, function)) {
            return true;
        }
    }

    printf("No row in tests/walks/calls has wg_%s. Add one.\n", function);
    return false;
}

static bool every_function_is_walked(void) {
    static const char *const functions[] = {
#define CONSTANT(name)
#define FUNCTION(name) #name,
#include "api_names.inc"
    };

    bool all = true;
    for (size_t index = 0; index < COUNT_OF(functions); index++) {
        all &= is_walked(functions[index]);
    }
    return all;
}

static bool walk_passes(uint64_t seed, uint64_t steps) {
    walk_journal->steps = 0;
    (void)fflush(stdout);

    const pid_t child = fork();
    if (child == 0) {
        run_walk(seed, steps);
        exit(EXIT_SUCCESS);
    }

    int status = 1;
    if (child > 0) (void)waitpid(child, &status, 0);
    if (status == 0) return true;

    print_journal();
    printf("Seed %" PRIu64 " failed at step %" PRIu64 " (%s). Repeat it with: walk --seed %" PRIu64
           " --walks 1 --steps %" PRIu64 "\n\n",
           seed, walk_journal->steps,
           WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "see the message above", seed,
           walk_journal->steps);
    return false;
}

static bool is_draw(const row *self) {
    return strstr(self->name, "rawArrays") || strstr(self->name, "rawElements") ||
           strstr(self->name, "drawRange");
}

// A walk whose calls are nearly all refused would pass and prove nothing.
static bool report(const plan *self, double seconds) {
    tally steps = {0};
    tally draws = {0};
    for (size_t index = 0; index < row_count; index++) {
        const tally *counts = &walk_journal->rows[index];
        steps = (tally){steps.tried + counts->tried, steps.accepted + counts->accepted};
        if (is_draw(&rows[index])) {
            draws = (tally){draws.tried + counts->tried, draws.accepted + counts->accepted};
        }
        if (self->prints_rows) {
            printf("%8" PRIu64 " of %8" PRIu64 "  %s\n", counts->accepted, counts->tried,
                   rows[index].name);
        }
    }

    printf("Accepted %" PRIu64 " of %" PRIu64 " steps and %" PRIu64 " of %" PRIu64
           " draws, at %.0f steps a second.\n",
           steps.accepted, steps.tried, draws.accepted, draws.tried, (double)steps.tried / seconds);

    const bool too_short_to_tell = steps.tried < 10000;
    if (too_short_to_tell ||
        (3 * steps.accepted > steps.tried && 5 * draws.accepted > draws.tried)) {
        return true;
    }
    puts("That is too few: a third of the steps and a fifth of the draws should be accepted.");
    return false;
}

static double now(void) {
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    plan self = {.seed = 1, .walks = 4, .steps = 2500};
    if (!read_plan(argc, argv, &self)) return (void)fputs(usage, stderr), 2;
    if (!every_function_is_walked()) return EXIT_FAILURE;

    walk_journal =
        mmap(NULL, sizeof(journal), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (walk_journal == MAP_FAILED) return perror("walk"), EXIT_FAILURE;

    const double start = now();
    bool passed = true;
    for (uint64_t index = 0; index < self.walks; index++) {
        passed &= walk_passes(self.seed + index, self.steps);
    }

    passed &= report(&self, now() - start);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
