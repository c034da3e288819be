#!/usr/bin/env bash
# Tests of the lint on the floors, each on a copy of the source. Usage: floors.sh ARCHIVE

archive=$(realpath "$1")

# shellcheck source=tests/support/script.sh
source "$(dirname "$0")/../support/script.sh"

copy_tree() {
    cd "$(mktemp -d -p "$scratch")"
    mkdir docs
    cp -r "$root/src" .
    cp "$root/docs/architecture.md" docs
}

# expect_lint STATUS MORE_OBJECTS...
expect_lint() {
    expect_status "$1" "$root/tools/dev/floors.sh" . "$archive" "${@:2}"
}

# add_include FILE WHAT
add_include() {
    mkdir -p "$(dirname "src/$1")"
    echo "#include $2" >"src/$1"
}

# compile_call OBJECT FUNCTION: it declares the function itself, so no include gives it away.
compile_call() {
    cc -c -x c -o "$1" - <<<"void $2(void); void added(void) { $2(); }"
}

test_what_goes_down_or_stays_in_its_folder_passes() {
    copy_tree
    add_include draw/added.c '"state/blend.h"'
    add_include glsl/deep/added.c '"glsl/other/added.h"'
    compile_call draw_added.c.o wg_blendFunc
    expect_lint 0 draw_added.c.o
}

test_an_upward_include_fails() {
    copy_tree
    add_include state/added.c '"draw/verdict.h"'
    add_include base/added.h '<shadow/context.h>'
    add_include glsl/deep/added.c '"shadow/context.h"'
    expect_lint 1
    expect_line '^src/state/added.c:1 includes draw/verdict.h, but draw/ \(floor 7\) is not below'
    expect_line '^src/base/added.h:1 includes shadow/context.h'
    expect_line '^src/glsl/deep/added.c:1 includes shadow/context.h'
}

test_an_upward_call_fails() {
    copy_tree
    compile_call shadow_added.c.o context_lose
    expect_lint 1 shadow_added.c.o
    expect_line '^shadow_added.c.o uses context_lose, but context/ \(floor 8\) is not below shadow/'
}

test_a_gl_call_through_libepoxy_fails() {
    copy_tree
    compile_call draw_added.c.o epoxy_glFlush
    expect_lint 1 draw_added.c.o
    expect_line '^draw_added.c.o calls glFlush through libepoxy'
}

test_a_neighbour_on_the_same_floor_is_out_of_reach() {
    copy_tree
    add_include state/added.c '"buffers/buffer.h"'
    compile_call programs_added.c.o wg_bindBuffer
    expect_lint 1 programs_added.c.o
    expect_line '^src/state/added.c:1 includes buffers/buffer.h'
    expect_line '^programs_added.c.o uses wg_bindBuffer'
}

test_a_relative_path_fails() {
    copy_tree
    add_include state/added.c '"../draw/verdict.h"'
    expect_lint 1
    expect_line 'Write the path from src/'
}

test_another_folders_internal_header_fails() {
    copy_tree
    add_include draw/added.c '"textures/internal.h"'
    expect_lint 1
    expect_line 'which is private'
}

test_a_folder_without_a_floor_fails() {
    copy_tree
    mkdir src/attic
    expect_lint 1
    expect_line '^src/attic has no floor'
}

test_the_table_in_the_manual_decides() {
    copy_tree
    sed -i 's/^| 1 |/| 9 |/' docs/architecture.md
    expect_lint 1
    expect_line 'base/ \(floor 9\) is not below'
}

test_missing_object_files_fail() {
    copy_tree
    compile_call draw_added.c.o wg_blendFunc
    expect_status 1 "$root/tools/dev/floors.sh" . draw_added.c.o
    expect_line '^No object file comes from src/state'
}

run_test_functions
