#!/usr/bin/env bash
# Fails if a file of src/ includes or calls anything but its own folder and lower floors, or
# leaves the choice of a GL entry point to libepoxy.
# Usage: floors.sh ROOT OBJECTS... The floors are the table in ROOT/docs/architecture.md. OBJECTS
# are the library's object files or their archive, with meson's names: FOLDER_FILE.c.o.

set -euo pipefail
export LC_ALL=C
root=$1
shift

# Each of these prints facts, one on a line, for `judge`.

list_floors() {
    awk -F '|' '/^## / { in_section = ($0 == "## Floors") } in_section && $2 ~ /^ [0-9]+ $/ {
        count = split($3, words, "`")
        for (at = 2; at < count; at += 2) print "floor", words[at], $2
    }' "$root/docs/architecture.md" | tr -d /
}

list_folders() {
    find "$root/src" -mindepth 1 -maxdepth 1 ! -name meson.build -printf 'folder %f\n'
}

list_includes() {
    (cd "$root/src" && grep -rnE '^\s*#\s*include' .) |
        sed -En 's|^\./([^:]+):([0-9]+):[^"<]*["<]([^">]+).*|include \1:\2 \3|p'
}

list_symbols() {
    nm --print-file-name --portability --extern-only "$@" |
        sed -E 's/^[^[]*\[(.*)\]:/\1:/; s|^[^:]*/||' |
        awk '{ sub(/:$/, "", $1); print ($3 ~ /^[Uvw]$/ ? "use" : "definition"), $1, $2 }'
}

judge() {
    awk '
        function complain(sentence) { print sentence; failed = 1 }
        function before(text, mark) { return substr(text, 1, index(text, mark) - 1) }

        function check_reach(from, to, deed) {
            if (from == to || floor[to] < floor[from]) return
            complain(deed ", but " to "/ (floor " floor[to] ") is not below " from "/ (floor " \
                floor[from] ").")
        }

        $1 == "floor" { floor[$2] = $3 + 0 }
        $1 == "folder" {
            exists[$2] = 1
            if (!($2 in floor)) complain("src/" $2 " has no floor in docs/architecture.md.")
        }
        $1 == "include" {
            from = before($2, "/"); to = before($3, "/"); deed = "src/" $2 " includes " $3
            if ($3 ~ /(^|\/)\.\.?\//) complain(deed ". Write the path from src/.")
            else if (to != from && $3 ~ /\/internal\.h$/) complain(deed ", which is private.")
            else if (to in exists) check_reach(from, to, deed)
        }
        $1 == "definition" { home[$3] = before($2, "_"); has_code[before($2, "_")] = 1 }
        $1 == "use" { uses[$2 " " $3] = 1 }

        END {
            for (use in uses) {
                split(use, part, " ")
                if (part[2] ~ /^epoxy_gl[A-Z]/) {
                    complain(part[1] " calls " substr(part[2], 7) " through libepoxy. Call the " \
                        "member of gl->driver.")
                }
                if (!(part[2] in home)) continue
                check_reach(before(part[1], "_"), home[part[2]], part[1] " uses " part[2])
            }
            for (folder in has_code) {
                if (!(folder in floor)) complain("An object file is named for no floor: " folder)
            }
            for (folder in floor) {
                if (!(folder in has_code)) complain("No object file comes from src/" folder ".")
            }
            exit failed
        }'
}

(list_floors && list_folders && list_includes && list_symbols "$@") | judge
