#!/usr/bin/env bash
# Writes the record of a release, once. Usage: freeze.sh CHECKOUT BUILD, where BUILD has the
# checkout's webgles-info and addon. The release is the version in the checkout's package.json.

set -euo pipefail
here=$(dirname "$0")
checkout=$(realpath "$1")
build=$(realpath "$2")
record=$here/$(node -p 'require(process.argv[1]).version' "$checkout/package.json")

mkdir "$record"

# wg_options carries its size, so it may grow. A reserved member may be put to use.
"$here/../packaging/abi.sh" "$checkout/include" |
    grep -Ev '^struct wg_options size |^member .* reserved(\[|$)' >"$record/c.txt"
"$here/info.sh" "$build/tools/webgles-info" >"$record/info.txt"
WEBGLES_ADDON=$build/shim/webgles.node node "$here/javascript.js" "$checkout" \
    >"$record/javascript.txt"
