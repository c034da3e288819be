// Runs the tests that a suite's file registered, each in a process of its own.

#include "support.h"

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

void register_test(const TTest *test, int count) {
    if (test_count == MOST_TESTS) abort();

    tests[test_count].test = test;
    tests[test_count++].count = count;
}

int main(int argc, char **argv) {
    (void)argc;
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
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
