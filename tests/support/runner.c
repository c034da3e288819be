// Runs the tests that a suite's file registered, each in a process of its own, and counts them.

#include "support.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_TESTS = 512,
    SECONDS_FOR_A_TEST = 300
};

static struct {
    const TTest *test;
    int count;
} tests[MOST_TESTS];
static int test_count;

// Check knows no skips, so each test's process adds its reason to this file as a line.
static FILE *skip_notes;
static char skip_reason[400];
static jmp_buf end_of_test;

void register_test(const TTest *test, int count) {
    if (test_count == MOST_TESTS) abort();

    tests[test_count].test = test;
    tests[test_count++].count = count;
}

void skip_test(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    (void)vsnprintf(skip_reason, sizeof skip_reason, pattern, arguments);
    va_end(arguments);
    longjmp(end_of_test, 1);
}

void skip_test_later(const char *reason) {
    (void)snprintf(skip_reason, sizeof skip_reason, "%s", reason);
}

void run_test(void (*body)(int row), int row) {
    skip_reason[0] = '\0';
    if (setjmp(end_of_test) == 0) body(row);

    // A test that fails here is not also skipped.
    close_contexts();
    if (skip_reason[0])
        ck_assert(fprintf(skip_notes, "%s\n", skip_reason) > 0 && fflush(skip_notes) == 0);
}

// Prints the lines that tools/dev/tally.sh reads, and returns whether the run passed.
static bool print_tally(SRunner *runner) {
    int skipped = 0;
    char line[sizeof skip_reason + 1];
    for (rewind(skip_notes); fgets(line, sizeof line, skip_notes); skipped++) {
        printf("Skipped 1: %s", line);
    }

    const int run = srunner_ntests_run(runner);
    const int failed = srunner_ntests_failed(runner);
    printf("%d passed, %d failed, %d skipped\n", run - failed - skipped, failed, skipped);
    return run > 0 && failed == 0;
}

int main(int argc, char **argv) {
    (void)argc;
    skip_notes = tmpfile();
    if (!skip_notes) return perror("tmpfile"), EXIT_FAILURE;

    const char *slash = strrchr(argv[0], '/');
    Suite *suite = suite_create(slash ? slash + 1 : argv[0]);

    // A case for each test, so that CK_RUN_CASE=name runs just that one.
    for (int index = 0; index < test_count; index++) {
        TCase *test_case = tcase_create(tests[index].test->name);
        tcase_set_timeout(test_case, SECONDS_FOR_A_TEST);
        tcase_add_loop_test(test_case, tests[index].test, 0, tests[index].count);
        suite_add_tcase(suite, test_case);
    }

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = print_tally(runner);
    srunner_free(runner);
    (void)fclose(skip_notes);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
