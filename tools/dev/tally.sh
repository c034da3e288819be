# shellcheck shell=bash
# Counts tests across runners, so that a run goes on after a failure and ends with one line.

passed=0
failed=0
failures=()

# count NAME STATUS PASSED FAILED: a runner that failed without naming a test counts as one failure.
count() {
    local name=$1 status=$2 more_passed=$3 more_failed=$4
    if [[ $more_failed -eq 0 && ($status -ne 0 || $more_passed -eq 0) ]]; then more_failed=1; fi

    passed=$((passed + more_passed))
    failed=$((failed + more_failed))
    [[ $more_failed -eq 0 ]] || failures+=("$name")
}

# tally_step NAME COMMAND...: one check, which stops at its first failing command.
tally_step() {
    local name=$1 status
    shift
    echo "== $name"

    # Bash would ignore `set -e` inside a command that `if` or `||` tests.
    set +e
    (
        set -e
        "$@"
    )
    status=$?
    set -e
    count "$name" "$status" $((status == 0)) 0
}

# tally_meson_tests FOLDER ARGUMENTS...: a program counts as the tests that it reports, or as one.
tally_meson_tests() {
    local folder=$1 log=$1/meson-logs/testlog.json status=0 counts
    shift
    mkdir -p "$folder/meson-logs"
    : >"$log"
    meson test -C "$folder" --no-rebuild --print-errorlogs "$@" || status=$?

    read -ra counts < <(awk '
        match($0, /Checks: [0-9]+, Failures: [0-9]+, Errors: [0-9]+/) {
            split(substr($0, RSTART, RLENGTH), figures, /[^0-9]+/)
            passed += figures[2] - figures[3] - figures[4]
            failed += figures[3] + figures[4]
            next
        }
        match($0, /[0-9]+ passed, [0-9]+ failed\\n"/) {
            split(substr($0, RSTART, RLENGTH), figures, /[^0-9]+/)
            passed += figures[1]
            failed += figures[2]
            next
        }
        /"result": "OK"/ { passed++; next }
        !/"result": "SKIP"/ { failed++ }
        END { print passed + 0, failed + 0 }' "$log")
    count "the C tests" "$status" "${counts[@]}"
}

# tally_npm_tests FOLDER: runs `npm test`, with its log in the build folder.
tally_npm_tests() {
    local log=$1/meson-logs/npm-test.txt status=0 counts
    npm test 2>&1 | tee "$log" || status=$?

    read -ra counts < <(awk '
        NF == 3 && $2 == "pass" { passed += $3 }
        NF == 3 && $2 == "fail" { failed += $3 }
        END { print passed + 0, failed + 0 }' "$log")
    count "the JavaScript tests" "$status" "${counts[@]}"
}

# tally_command NAME COMMAND...: a command that ends with print_tally's line itself.
tally_command() {
    local name=$1 log status=0 counts
    shift
    log=$(mktemp)
    echo "== $name"
    "$@" | tee "$log" || status=$?

    read -ra counts < <(awk '
        /^[0-9]+ passed, [0-9]+ failed$/ { passed = $1; failed = $3 }
        END { print passed + 0, failed + 0 }' "$log")
    rm "$log"
    count "$name" "$status" "${counts[@]}"
}

print_tally() {
    echo
    [[ $failed -eq 0 ]] || printf 'Failed: %s\n' "${failures[@]}"
    echo "$passed passed, $failed failed"
    [[ $failed -eq 0 ]]
}
