#!/usr/bin/env bash
# Tests of the counts that end ./dev test and CI. Usage: tally.sh OUTCOMES

outcomes=$(realpath "$1")

# shellcheck source=tests/support/script.sh
source "$(dirname "$0")/../support/script.sh"

# tally_of COMMANDS: runs them with a tally of their own, and prints that.
tally_of() {
    bash -euo pipefail -c "source '$root/tools/dev/tally.sh'; $1; print_tally"
}

# expect_ending LINES...
expect_ending() {
    diff <(printf '%s\n' "$@") <(tail -n $# <<<"$output")
}

# start_meson_project TESTS
start_meson_project() {
    cd "$(mktemp -d -p "$scratch")"
    printf "project('counted')\n%s\n" "$1" >meson.build
    expect_status 0 meson setup build
}

test_c_tests_are_counted_with_their_reasons() {
    start_meson_project "test('outcomes', find_program('$outcomes'))"
    WEBGLES_TEST_MAY_LACK=OES_texture_half_float expect_status 1 tally_of 'tally_meson_tests build'
    expect_ending 'Failed: the C tests' \
        'Skipped 2: It says "why".' \
        'Skipped 1: No OES_texture_half_float. The hidden_extensions option hides it.' \
        '3 passed, 1 failed, 3 skipped'
}

test_an_extension_may_lack_only_by_its_whole_name() {
    CK_RUN_CASE=lacks_an_extension WEBGLES_TEST_MAY_LACK=OES_texture_half_float_linear \
        expect_status 1 "$outcomes"
    expect_line '^0 passed, 1 failed, 0 skipped$'
}

test_other_programs_count_as_they_report_or_as_one() {
    start_meson_project "sh = find_program('sh')
        test('passes', sh, args: ['-c', 'true'])
        test('fails', sh, args: ['-c', 'false'])
        test('skips', sh, args: ['-c', 'echo No screen.; exit 77'])
        test('checks', sh,
            args: ['-c', 'echo \"skipped  float: absent\"; echo 6 passed, 0 failed, 1 skipped'])"
    expect_status 1 tally_of 'tally_meson_tests build'
    expect_ending 'Skipped 1: No screen.' 'Skipped 1: float: absent' '7 passed, 1 failed, 2 skipped'
}

test_javascript_tests_are_counted_with_their_reasons() {
    command -v node >/dev/null || skip_step "There is no Node.js."
    cat >counted.test.js <<'END'
const { test } = require('node:test');
test('passes', () => {});
test('skips', (t) => t.skip('No GPU.'));
test('skips without a reason', { skip: true }, () => {});
END

    local reporter
    for reporter in tap spec; do
        node --test --test-reporter=$reporter counted.test.js >log
        expect_status 0 tally_of 'count node 0 < <(read_log node log)'
        expect_line '^Skipped 1: No GPU\.$'
        expect_ending '1 passed, 0 failed, 2 skipped'
    done
}

test_a_run_of_runs_adds_up_and_names_each() {
    cat >inner <<'END'
Skipped 9: From a log that a failure printed.
1 passed, 0 failed, 9 skipped

Skipped 2: No GPU.
5 passed, 0 failed, 2 skipped
END
    expect_status 0 tally_of 'tally_command weak cat inner; tally_step lint skip_step "No tool."'
    expect_ending '' 'Skipped 1: No tool.' 'Skipped 2: weak: No GPU.' '5 passed, 0 failed, 3 skipped'
}

test_a_runner_that_reports_nothing_or_dies_has_failed() {
    expect_status 1 tally_of 'tally_command silent true
        tally_command dies sh -c "echo 4 passed, 0 failed, 0 skipped; exit 1"'
    expect_ending 'Failed: silent' 'Failed: dies' '4 passed, 2 failed, 0 skipped'
}

run_test_functions
