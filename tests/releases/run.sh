#!/usr/bin/env bash
# The headers and webgles-info still have all that each release had, and no release's record has
# changed. Usage: run.sh [WEBGLES_INFO]

info=${1:+$(realpath "$1")}

# shellcheck source=tests/support/script.sh
source "$(dirname "$0")/../support/script.sh"

releases=$root/tests/releases

# expect_kept PART PATTERN: the input has each line of each release's PART that matches.
expect_kept() {
    local record gone
    cat >present
    for record in "$releases"/[0-9]*/; do
        grep -E "$2" "$record$1.txt" >promised
        gone=$(grep -vxFf present promised) || continue
        complain "Programs written for $(basename "$record") rely on these. Put them back:" \
            $'\n'"$gone"
        return
    done
}

check_declarations() {
    "$root/tests/packaging/abi.sh" "$1" |
        expect_kept c '^(header|function|inline|macro|type|constant) '
}

# Each record that the history has ever held is still as the commit that added it wrote it. So a
# change cannot pass by editing or deleting the record along with the code.
check_records_are_frozen() {
    local line commit file changed=0
    local -A seen=()
    while read -r line; do
        case $line in
        '') continue ;;
        tests/*) file=$line ;;
        *) commit=$line && continue ;;
        esac
        [[ -z ${seen[$file]:-} ]] || continue
        seen[$file]=1

        git -C "$1" show "$commit:./$file" | cmp -s - "$1/$file" && continue
        echo "$file is frozen. Restore it with: git checkout ${commit:0:12} -- $file"
        changed=1
    done < <(git -C "$1" log --reverse --topo-order --full-history --no-renames --diff-filter=A \
        --relative --name-only --format=%H -- 'tests/releases/[0-9]*')
    return $changed
}

test_this_version_has_a_record() {
    local version part
    version=$(sed -n 's/^  "version": "\(.*\)",$/\1/p' "$root/package.json")
    for part in c info javascript; do
        [[ -s $releases/$version/$part.txt ]] ||
            complain "$version has no record. Run tests/releases/freeze.sh . build"
    done
}

test_the_headers_declare_all_that_each_release_did() {
    check_declarations "$root/include"
}

test_the_structs_keep_their_layouts() {
    [[ $(getconf LONG_BIT) -eq 64 ]] || skip_step "The recorded struct layouts are 64-bit ones."
    "$root/tests/packaging/abi.sh" | expect_kept c '^(struct|member) '
}

test_webgles_info_keeps_its_flags_and_keys() {
    [[ -n $info ]] || skip_step "webgles-info is not built."
    "$releases/info.sh" "$info" | expect_kept info .
}

test_no_record_has_changed() {
    [[ $(git -C "$root" rev-parse --is-shallow-repository 2>&1) == false ]] ||
        skip_step "Checking that the release records are unchanged needs the whole git history."
    check_records_are_frozen "$root"
}

# The rest show that those checks can fail.

# expect_missed SED_SCRIPT PATTERN
expect_missed() {
    rm -rf include
    cp -r "$root/include" .
    sed -i "$1" include/webgles/*.h
    expect_status 1 check_declarations include
    expect_line "$2"
    [[ $output != *wg_create* ]] || complain "The headers could not be read at all."
}

test_a_removed_or_changed_declaration_is_noticed() {
    expect_missed '/ wg_flush(/d' '^function void wg_flush\('
    expect_missed '/^#define WG_DITHER /d' '^constant WG_DITHER '
    expect_missed 's/^    WG_POWER_LOW,/    WG_POWER_NEW, WG_POWER_LOW,/' '^constant WG_POWER_LOW 1'
    expect_missed 's/wg_bytes(/wg_octets(/' '^inline wg_data wg_bytes\('
    expect_missed '/^#define WG_NULL(/d' '^macro WG_NULL'
}

commit_all() {
    git add --all
    git -c user.name=test -c user.email=test@invalid -c commit.gpgsign=false commit -qm "$1"
}

test_an_edited_or_deleted_record_is_noticed() {
    command -v git >/dev/null || skip_step "There is no git."
    cd "$(mktemp -d -p "$scratch")"
    git init -q 2>/dev/null
    mkdir -p tests/releases/1.0.0
    printf 'one\ntwo\n' | tee original >tests/releases/1.0.0/c.txt
    commit_all "Freeze"
    expect_status 0 check_records_are_frozen .

    git rm -rq tests
    commit_all "Delete"
    expect_status 1 check_records_are_frozen .

    mkdir -p tests/releases/1.0.0
    echo one >tests/releases/1.0.0/c.txt
    commit_all "Write anew"
    expect_status 1 check_records_are_frozen .
    expect_line '^tests/releases/1.0.0/c.txt is frozen'

    cp original tests/releases/1.0.0/c.txt
    expect_status 0 check_records_are_frozen .
}

run_test_functions
