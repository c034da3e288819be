# Turns a runner's log into the lines "passed N", "failed N" and "skipped N REASON", for tally.sh.
# `format` is meson (its testlog.json), node (TAP or spec) or tally (as print_tally ends).

function note_skips(number, reason) {
    skip_lines = skip_lines "skipped " number " " reason "\n"
    explained += number
}

function forget_skips() {
    skip_lines = ""
    explained = 0
}

function print_counts(passed, failed, skipped) {
    printf "passed %d\nfailed %d\n%s", passed, failed, skip_lines
    if (skipped > explained) print "skipped", skipped - explained, "No reason was given."
    forget_skips()
}

function is_tally(line) {
    return line ~ /^[0-9]+ passed, [0-9]+ failed, [0-9]+ skipped$/
}

# Prints the counts that end a runner's output. Returns 0 if it does not end with any.
function read_tally(lines, last,    at, words) {
    while (last > 0 && lines[last] == "") last--
    if (!is_tally(lines[last])) return 0

    # Reasons further up belong to an inner run, whose log a failure has printed.
    for (at = last - 1; match(lines[at], /^Skipped [0-9]+: /); at--) {
        note_skips(substr(lines[at], 9, RLENGTH - 10), substr(lines[at], RLENGTH + 1))
    }

    # webgles-info --check gives each reason beside its check.
    for (at = 1; format == "meson" && at < last; at++) {
        if (match(lines[at], /^skipped  /)) note_skips(1, substr(lines[at], RLENGTH + 1))
    }

    split(lines[last], words, " ")
    print_counts(words[1], words[3], words[5])
    return 1
}

function output_of_meson_test(text) {
    if (!match(text, /"stdout": "/)) return ""

    text = substr(text, RSTART + RLENGTH)
    gsub(/\\\\/, "\001", text)
    gsub(/\\"/, "\002", text)
    text = substr(text, 1, index(text, "\"") - 1)
    gsub(/\\n/, "\n", text)
    gsub(/\002/, "\"", text)
    gsub(/\001/, "\\", text)
    return text
}

format == "meson" {
    line_count = split(output_of_meson_test($0), output, "\n")
    if (read_tally(output, line_count)) next

    if (/"result": "SKIP"/) {
        if (output[1] != "") note_skips(1, output[1])
        print_counts(0, 0, 1)
    } else {
        print (/"result": "OK"/ ? "passed" : "failed"), 1
    }
}

format == "node" {
    if (match($0, /^ *(ok [0-9]+ - .* # SKIP|﹣ .*\) #) /)) note_skips(1, substr($0, RLENGTH + 1))
    if (NF == 3 && $3 ~ /^[0-9]+$/) totals[$2] = $3
}

format == "tally" { output[NR] = $0 }

END {
    if (format == "tally") read_tally(output, NR)
    if (format == "node") {
        print_counts(totals["pass"], totals["fail"] + totals["cancelled"],
            totals["skipped"] + totals["todo"])
    }
}
