# shellcheck shell=bash
# Counts tests across runners, so that a run goes on after a failure and ends with one line.
#
# Every runner ends as print_tally does: a line "Skipped N: reason" for each reason, then
# "N passed, N failed, N skipped".

passed=0
failed=0
skipped=0
failures=()
declare -A skips_by_reason=()

# count_skips NUMBER REASON
count_skips() {
    skipped=$((skipped + $1))
    skips_by_reason[$2]=$((${skips_by_reason[$2]:-0} + $1))
}

# count NAME STATUS [LABEL]: adds the lines "passed N", "failed N" and "skipped N REASON" of its
# input. A runner that reports no test, or that failed without naming one, counts as one failure.
count() {
    local name=$1 status=$2 label=${3:+$3: } outcome number reason tests=0 more_failed=0
    while read -r outcome number reason; do
        tests=$((tests + number))
        case $outcome in
        passed) passed=$((passed + number)) ;;
        failed) more_failed=$((more_failed + number)) ;;
        skipped) count_skips "$number" "$label$reason" ;;
        esac
    done
    if [[ $more_failed -eq 0 && ($status -ne 0 || $tests -eq 0) ]]; then more_failed=1; fi

    failed=$((failed + more_failed))
    [[ $more_failed -eq 0 ]] || failures+=("$name")
}

# tally_step NAME COMMAND...: one check, which stops at its first failing command or at skip_step.
tally_step() {
    local name=$1 status skip_note
    shift
    skip_note=$(mktemp)
    echo "== $name"

    # Bash would ignore `set -e` inside a command that `if` or `||` tests.
    set +e
    (
        set -e
        "$@"
    )
    status=$?
    set -e

    if [[ -s $skip_note ]]; then
        count "$name" "$status" <"$skip_note"
    else
        count "$name" "$status" <<<"passed $((status == 0))"
    fi
    rm "$skip_note"
}

# skip_step REASON: leaves the check that tally_step is running.
skip_step() {
    echo "skipped 1 $*" >"$skip_note"
    exit 0
}

# read_log FORMAT FILE: a runner's log as lines for `count`.
read_log() {
    awk -v format="$1" -f "$(dirname "${BASH_SOURCE[0]}")/tally.awk" "$2"
}

# tally_meson_tests FOLDER ARGUMENTS...: a program counts as the tests that it reports, or as one.
tally_meson_tests() {
    local folder=$1 log=$1/meson-logs/testlog.json status=0
    shift
    mkdir -p "$folder/meson-logs"
    : >"$log"
    meson test -C "$folder" --no-rebuild --print-errorlogs "$@" || status=$?
    count "the C tests" "$status" < <(read_log meson "$log")
}

# tally_npm_tests FOLDER [FILES...]: runs `npm test`, or some of its files, with the log in the
# build folder.
tally_npm_tests() {
    local log=$1/meson-logs/npm-test.txt status=0 runner=(npm test)
    [[ $# -eq 1 ]] || runner=(node --test "${@:2}")
    "${runner[@]}" 2>&1 | tee "$log" || status=$?
    count "the JavaScript tests" "$status" < <(read_log node "$log")
}

# tally_command NAME COMMAND...: a command that ends with print_tally itself.
tally_command() {
    local name=$1 log status=0
    shift
    log=$(mktemp)
    echo "== $name"
    "$@" | tee "$log" || status=$?

    count "$name" "$status" "$name" < <(read_log tally "$log")
    rm "$log"
}

print_tally() {
    echo
    [[ $failed -eq 0 ]] || printf 'Failed: %s\n' "${failures[@]}"

    local reason
    for reason in "${!skips_by_reason[@]}"; do
        echo "Skipped ${skips_by_reason[$reason]}: $reason"
    done | sort -t : -k 2
    echo "$passed passed, $failed failed, $skipped skipped"
    [[ $failed -eq 0 ]]
}
