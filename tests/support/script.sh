# shellcheck shell=bash
# What the test scripts share. Each defines test_* functions and ends with run_test_functions.

set -euo pipefail
export LC_ALL=C

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# shellcheck source=tools/dev/tally.sh
source "$root/tools/dev/tally.sh"

complain() {
    echo "$*"
    return 1
}

# expect_status STATUS COMMAND...: leaves both of the command's streams in $output.
expect_status() {
    local expected=$1 status=0
    shift
    output=$("$@" 2>&1) || status=$?
    [[ $status -eq $expected ]] || complain "$* ended with $status, not $expected:"$'\n'"$output"
}

# expect_line PATTERN: an extended regular expression that a line of $output matches.
expect_line() {
    grep -Eq -- "$1" <<<"$output" || complain "No line matches '$1' in:"$'\n'"$output"
}

run_test_functions() {
    local name
    for name in $(compgen -A function test_); do
        tally_step "${name#test_}" "$name"
    done
    print_tally
}
