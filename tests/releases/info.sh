#!/usr/bin/env bash
# Prints all of webgles-info that a script relies on: its flags and its JSON keys.
# Usage: info.sh WEBGLES_INFO

set -euo pipefail
export LC_ALL=C WEBGLES_DEVICE=software
info=$1

# A flag counts only if the program takes it, which the status 2 denies.
list_flags() {
    local flag argument status
    while read -r flag argument; do
        status=0
        "$info" "$flag" ${argument:+software} >/dev/null 2>&1 || status=$?
        [[ $status -eq 2 ]] || echo "flag $flag${argument:+ ARGUMENT}"
    done < <(printf '%s\n' -h --help && "$info" --help | grep -oE '^  --[a-z-]+( [A-Z]+)?')
}

# The keys of "absent" are the extensions that this driver lacks, so they are data.
list_keys() {
    python3 -c '
import json, sys

def describe(path, value):
    print("key", path or ".", type(value).__name__)
    if isinstance(value, list):
        for item in value:
            describe(path + "[]", item)
    elif isinstance(value, dict):
        for key, item in value.items():
            describe(path + ("[]" if path.endswith(".absent") else "." + key), item)

describe("", json.load(sys.stdin))'
}

{
    list_flags
    "$info" --json --check | list_keys
} | sort -u
