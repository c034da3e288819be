#!/usr/bin/env bash
# Tests of webgles-info. Usage: run.sh WEBGLES_INFO FAULTY_DRIVER

info=$(realpath "$1")
faulty_driver=$(realpath "$2")

# shellcheck source=tests/support/script.sh
source "$(dirname "$0")/../support/script.sh"

# The faults and the hidden extensions below need Mesa's software driver, whatever else is here.
export WEBGLES_DEVICE=software
export ASAN_OPTIONS=${ASAN_OPTIONS:-}:verify_asan_link_order=0

# expect_json STATUS CONDITION ARGUMENTS...: the condition is Python, about `report`.
expect_json() {
    local expected=$1 condition=$2 status=0
    shift 2
    "$info" --json "$@" >report.json || status=$?
    [[ $status -eq $expected ]] || complain "The status is $status, not $expected."
    python3 -c "import json; report = json.load(open('report.json')); assert $condition, report"
}

# expect_caught FAULT PATTERN...
expect_caught() {
    expect_status 1 env "FAULT=$1" "LD_PRELOAD=$faulty_driver" "$info" --check
    local pattern
    for pattern in "${@:2}"; do
        expect_line "$pattern"
    done
}

test_the_list_names_devices_and_extensions() {
    expect_status 0 "$info"
    expect_line '^Device [0-9]+ \(chosen\)$'
    expect_line '^  Kind +software$'
    expect_line '^  Version +OpenGL ES 3\.'
    expect_line '^    OES_draw_buffers_indexed +WebGL 2$'
    expect_line '^    EXT_blend_minmax +WebGL 1$'
    expect_line '^    EXT_float_blend +WebGL 1 and 2$'
}

test_the_list_names_the_quirks_in_force() {
    expect_status 0 env WEBGLES_QUIRKS=-all,no_astc,no_etc "$info"
    expect_line '^  Quirks +no_astc$'
    expect_line '^ +no_etc$'
    expect_line 'The quirk no_etc hides it'
    expect_status 0 env WEBGLES_QUIRKS=-all "$info"
    expect_line '^  Quirks +none$'
    WEBGLES_QUIRKS=-all,no_astc,no_etc \
        expect_json 0 "report['devices'][0]['quirks'] == ['no_astc', 'no_etc']" --device software
}

test_an_unknown_quirk_is_explained() {
    expect_status 1 env WEBGLES_QUIRKS=no_such_quirk "$info"
    expect_line '^webgles-info: WEBGLES_QUIRKS names "no_such_quirk"'
}

test_the_list_says_why_an_extension_is_absent() {
    expect_status 0 env MESA_EXTENSION_OVERRIDE=-GL_EXT_float_blend "$info"
    expect_line '^    EXT_float_blend +absent$'
    expect_line '^      .*driver.*EXT_float_blend'
}

test_json_holds_the_same() {
    local device="report['devices'][0]"
    expect_json 0 "${device}['index'] == report['chosen'] and ${device}['software'] and \
        'OES_draw_buffers_indexed' in ${device}['webgl2']['extensions'] and \
        ${device}['webgl1']['absent']['OES_draw_buffers_indexed']" --device software
}

test_json_holds_the_checks() {
    expect_json 0 "[check['outcome'] for check in report['checks']] == ['passed'] * 21" --check
}

test_json_escapes_any_text() {
    expect_json 1 "report['chosen'] is None and 'a\"\\\\\t\xff' in report['problem']" \
        --device $'a"\\\t\xff'
}

test_the_option_overrides_the_environment() {
    expect_status 1 env WEBGLES_DEVICE=no-such-gpu "$info"
    expect_line 'no-such-gpu'
    expect_line '^  Renderer '
    expect_status 0 env WEBGLES_DEVICE=no-such-gpu "$info" --device software
}

test_no_driver_is_explained() {
    expect_status 1 env __EGL_VENDOR_LIBRARY_DIRS="$scratch" "$info" --check
    expect_line 'Install a driver'
}

test_wrong_arguments_are_refused() {
    expect_status 2 "$info" --chess
    expect_status 2 "$info" --device
    expect_status 2 "$info" check
    expect_line 'See webgles-info --help'
}

test_check_passes_while_the_fault_is_off() {
    expect_status 0 env "LD_PRELOAD=$faulty_driver" "$info" --check
    expect_line '^21 passed, 0 failed, 0 skipped$'
}

test_check_skips_what_the_driver_lacks() {
    expect_status 0 env MESA_EXTENSION_OVERRIDE=-GL_EXT_float_blend "$info" --check
    expect_line '^skipped +float32 blending: .*EXT_float_blend'
    expect_line '^20 passed, 0 failed, 1 skipped$'
}

test_check_catches_wrong_factors() {
    expect_caught factors '^failed +blend factors: .*the pixel'
}

test_check_catches_wrong_equations() {
    expect_caught equations '^failed +blend equations: .*the pixel' '^passed +blend factors'
}

test_check_catches_an_ignored_index() {
    expect_caught indexed '^failed +indexed blending: .*buffer 1' '^20 passed, 1 failed'
}

test_check_catches_missing_float32_blending() {
    expect_caught float32 '^failed +float32 blending: .*the pixel' '^20 passed, 1 failed'
}

test_check_catches_swapped_faces() {
    expect_caught faces '^failed +separate stencil functions' '^failed +separate stencil operations'
}

test_check_catches_drifting_state() {
    expect_caught state '^failed +blend factors: audit: '
}

test_check_catches_wrong_uploads() {
    expect_caught formats,mipmaps '^failed +texture formats: RGB9_E5: ' '^failed +mipmaps: ' \
        '^ +No quirk mends this' '^19 passed, 2 failed'
}

test_check_catches_wrong_depth() {
    expect_caught depth,depth_test '^failed +depth sampling: ' '^failed +redefined attachments: '
}

test_check_catches_wrong_copies() {
    expect_caught copies '^failed +copies: ' '^failed +float copies in WebGL 1: '
}

test_check_catches_lost_blits() {
    expect_caught blits '^failed +copies: a flipped blit' '^failed +multisampling: ' \
        '^failed +presenting: '
}

test_check_catches_foreign_values_and_wrong_shaders() {
    expect_caught fetches,uniforms '^failed +out-of-range fetches: a vertex past the end gave' \
        '^failed +shader passes: '
}

test_a_failure_names_the_quirk_that_mends_it() {
    expect_caught astc,padding,filters '^failed +compressed formats: ' '^failed +pixel buffers: ' \
        '^failed +filtered depth in WebGL 1: ' 'Try WEBGLES_QUIRKS=astc_from_level_0,' \
        'Try WEBGLES_QUIRKS=last_row_apart,' 'Try WEBGLES_QUIRKS=nearest_depth,'
    expect_status 0 env FAULT=astc,padding,filters "LD_PRELOAD=$faulty_driver" \
        WEBGLES_QUIRKS=astc_from_level_0,last_row_apart,nearest_depth "$info" --check
}

test_json_names_the_quirk_too() {
    FAULT=zeros LD_PRELOAD=$faulty_driver expect_json 1 "[check['quirk'] for check in \
        report['checks'] if check['name'] == 'zeroed resources'] == ['zero_by_upload']" --check
}

run_test_functions
