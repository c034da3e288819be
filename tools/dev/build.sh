# shellcheck shell=bash
# Setting up a build folder, or reusing one.

# configure FOLDER OPTION=VALUE...: the folder keeps every option that is not named.
configure() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja ]]; then
        meson setup "$folder" "${@/#/-D}"
        return
    fi

    # An older folder learns of new options only by regenerating.
    ninja -C "$folder" build.ninja >/dev/null || meson setup --reconfigure "$folder"

    local option current changes=()
    current=$(tr -d ' \n"' <"$folder/meson-info/intro-buildoptions.json")
    for option in "$@"; do
        [[ $current == *"name:${option%%=*},value:${option#*=},"* ]] || changes+=("-D$option")
    done
    [[ ${#changes[@]} -eq 0 ]] || meson setup --reconfigure "$folder" "${changes[@]}"
}
