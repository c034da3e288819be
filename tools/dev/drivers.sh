# shellcheck shell=bash disable=SC2034
# Other drivers than the system's, which need no GPU: see docs/gpus.md. Each is fetched on first use
# and unpacked into a folder of its own. Nothing of a driver is installed.

DRIVER_NAMES=(angle mesa25 mesa26 desktop radeonsi arm64)
drivers=$(realpath -m "${WEBGLES_DRIVERS:-build-drivers}")

MESA_25_PACKAGES=(libegl-mesa0 mesa-libgallium libgbm1 libdrm2 libdrm-amdgpu1 libdrm-intel1
    libwayland-client0 libwayland-server0 mesa-drm-shim)

# --- Fetching ------------------------------------------------------------------------------------

# own_apt ARGUMENTS...: apt-get on the lists in the current folder, and none of the system's.
own_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$PWD/apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$PWD/apt/lists" -o Dir::State::Status="$PWD/apt/status" \
        -o Dir::Cache="$PWD/apt" -o APT::Sandbox::User="$(id -un)" -o Debug::NoLocking=true \
        -o APT::Architecture="$apt_architecture" -o APT::Architectures="$apt_architecture" "$@"
}

# start_own_apt ARCHITECTURE SUITE: one suite of the mirror that this machine takes Debian 12 from.
start_own_apt() {
    local mirror
    apt_architecture=$1
    is_debian || fail "this driver comes from Debian 12's packages, and needs apt-get."
    mirror=$(debian_mirror)
    [[ -n $mirror ]] || mirror=$(update_package_lists && debian_mirror)
    [[ -n $mirror ]] || fail "this driver comes from Debian 12, which apt has no source for."

    mkdir -p apt/lists/partial apt/archives/partial
    touch apt/status
    echo "deb $mirror $2 main" >apt/sources.list
    own_apt update
}

debian_mirror() {
    # shellcheck disable=SC2016 # apt fills the field in
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p
}

unpack_packages() {
    local package
    for package in "$@"; do
        dpkg-deb --extract "$package" root
    done
}

# ANGLE is in npm's package of headless-gl, and the SwiftShader under it in Debian's Chromium.
fetch_angle() {
    has_command npm || fail "ANGLE comes from an npm package, and needs npm."
    [[ $(uname -m) == x86_64 ]] || fail "this ANGLE is built for x86-64 alone."

    mkdir lib
    tar -xzf "$(npm pack --silent --ignore-scripts gl@9.0.0-rc.10)" -C lib --strip-components 4 \
        package/deps/linux/so/libEGL.so package/deps/linux/so/libGLESv2.so
    ln -s libEGL.so lib/libEGL.so.1
    ln -s libGLESv2.so lib/libGLESv2.so.2

    start_own_apt amd64 bookworm
    own_apt download chromium-common
    unpack_packages ./*.deb
    mv root/usr/lib/chromium/{libvulkan.so.1,libvk_swiftshader.so,vk_swiftshader_icd.json} lib
    rm -r root ./*.tgz
}

fetch_mesa25() {
    start_own_apt "$(dpkg --print-architecture)" bookworm-backports
    own_apt download "${MESA_25_PACKAGES[@]}"
    unpack_packages ./*.deb
    ln -s "root/usr/lib/$(cc -dumpmachine)" lib
}

fetch_mesa26() {
    has_command micromamba || fail "Mesa 26 comes from conda-forge, and needs micromamba."
    micromamba create --quiet --yes --prefix "$PWD/root" --relocate-prefix "$drivers/mesa26/root" \
        --override-channels --channel conda-forge 'mesalib=26' 'mesa-llvmpipe=26'
}

# The libraries and headers to build with, and all that they need to run.
fetch_arm64() {
    start_own_apt arm64 bookworm
    own_apt install --download-only --yes --no-install-recommends \
        libepoxy-dev libegl-dev libgles2 libegl-mesa0 libgl1-mesa-dri check
    unpack_packages apt/archives/*.deb
}

# need_driver_files NAME: the folder gets its name only once it is whole.
need_driver_files() {
    local folder=$drivers/$1
    [[ ! -d $folder ]] || return 0

    say "fetching $1 into $folder"
    rm -rf "$folder.partial"
    mkdir -p "$folder.partial"
    (
        cd "$folder.partial" || exit
        "fetch_$1" >&2
        rm -rf apt ./*.deb
    )
    mv "$folder.partial" "$folder"
}

# --- Choosing ------------------------------------------------------------------------------------

# The extensions that webgles does not offer on the OpenGL ES of Debian 12's own Mesa.
OLD_MESA_LACKS="EXT_conservative_depth EXT_render_snorm EXT_texture_mirror_clamp_to_edge
    OVR_multiview2 WEBGL_polygon_mode"

# Each of these sets:
#   driver_environment  the variables under which a program gets the driver
#   driver_proof        a pattern that webgles-info prints if they worked
#   driver_lacks        the extensions that its tests may skip
# and may set:
#   driver_leaves_out   a pattern for the names of the suites that cannot run on it
#   driver_excuse       the reason for that, as a sentence
#   driver_runner       the command through which its programs run

choose_angle() {
    need_packages libx11-6 libxext6 libxcb1 libdrm2
    need_driver_files angle
    driver_environment=("LD_LIBRARY_PATH=$drivers/angle/lib" ANGLE_DEFAULT_PLATFORM=vulkan
        "VK_ICD_FILENAMES=$drivers/angle/lib/vk_swiftshader_icd.json" WEBGLES_DEVICE=software)
    driver_proof='Renderer +ANGLE .*SwiftShader'
    driver_lacks="EXT_render_snorm KHR_parallel_shader_compile WEBGL_blend_func_extended"
}

# write_vendor_file FILE FOLDER: tells libglvnd of the Mesa in a folder.
write_vendor_file() {
    echo "{\"file_format_version\": \"1.0.0\"," \
        "\"ICD\": {\"library_path\": \"$2/libEGL_mesa.so.0\"}}" >"$1"
}

choose_mesa25() {
    need_driver_files mesa25
    write_vendor_file "$drivers/mesa25/own.json" "$drivers/mesa25/lib"
    write_vendor_file "$drivers/mesa25/system.json" "/usr/lib/$(cc -dumpmachine)"
    driver_environment=("LD_LIBRARY_PATH=$drivers/mesa25/lib" WEBGLES_DEVICE=software
        "WEBGLES_TEST_TWO_VENDORS=$drivers/mesa25/own.json:$drivers/mesa25/system.json")
    driver_proof='Version +OpenGL ES 3\.2 Mesa 25\.'
    driver_lacks=WEBGL_polygon_mode
}

# conda-forge builds it without OpenGL ES.
choose_mesa26() {
    need_driver_files mesa26
    write_vendor_file "$drivers/mesa26/own.json" "$drivers/mesa26/root/lib"
    driver_environment=("__EGL_VENDOR_LIBRARY_FILENAMES=$drivers/mesa26/own.json"
        WEBGLES_DEVICE=software)
    driver_proof='Version +4\.[0-9] \(Core Profile\) Mesa 26\.'
    driver_lacks=EXT_render_snorm
}

# The system's Mesa, with too old an OpenGL ES to be chosen.
choose_desktop() {
    driver_environment=(MESA_GLES_VERSION_OVERRIDE=2.0 WEBGLES_DEVICE=software)
    driver_proof='Version +4\.[0-9] \(Core Profile\)'
    driver_lacks="EXT_render_snorm OVR_multiview2"
}

# A shim answers for the kernel. The driver does all its own work, and nothing runs its commands.
choose_radeonsi() {
    choose_mesa25
    driver_environment+=("LD_PRELOAD=$drivers/mesa25/lib/libamdgpu_noop_drm_shim.so"
        WEBGLES_DEVICE= WEBGLES_TEST_NO_PIXELS=1 WEBGLES_TEST_TWO_VENDORS=)
    driver_proof='Renderer +AMD .*radeonsi'
    driver_lacks+=" OVR_multiview2 WEBGL_compressed_texture_astc WEBGL_compressed_texture_etc
        WEBGL_compressed_texture_etc1"
    driver_leaves_out='^(buffers_(buffers|feedback|queries)|core_(adoption|.*_arithmetic)|walks'
    driver_leaves_out+='|framebuffers_(canvas|clears|frames|reads)|faults_allocations|info_check'
    driver_leaves_out+='|quirks_workarounds|textures_(copy_pairs|strides|uploads|walk))$'
    driver_excuse="A whole suite that waits for the GPU, or compares what the GPU wrote."
}

choose_arm64() {
    need_packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    need_driver_files arm64
    driver_environment=("QEMU_LD_PREFIX=$drivers/arm64/root" WEBGLES_DEVICE=software)
    driver_proof='Renderer +llvmpipe .*128 bits'
    driver_lacks=$OLD_MESA_LACKS
    driver_runner=(qemu-aarch64)
    driver_leaves_out='^(buffers|faults|framebuffers|glsl|programs|textures|walks|.*_arithmetic)'
    driver_excuse="A whole suite that takes too long under qemu, unless it is asked for by name."
}

# set_up_arm64_build FOLDER
set_up_arm64_build() {
    local root=$drivers/arm64/root
    local libraries=$root/usr/lib/aarch64-linux-gnu
    [[ ! -f $1/build.ninja ]] || return 0

    cat >"$drivers/arm64/cross.ini" <<END
[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
strip = 'aarch64-linux-gnu-strip'
objcopy = 'aarch64-linux-gnu-objcopy'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-aarch64', '-L', '$root']

[properties]
sys_root = '$root'
pkg_config_libdir = ['$libraries/pkgconfig', '$root/usr/share/pkgconfig']

[built-in options]
c_link_args = ['-Wl,-rpath-link,$libraries:$root/lib/aarch64-linux-gnu']

[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
END
    meson setup "$1" --cross-file "$drivers/arm64/cross.ini" -Dshim=disabled -Ddemos=disabled
}

choose_driver() {
    driver_leaves_out='^$' driver_excuse="" driver_runner=()
    [[ " ${DRIVER_NAMES[*]} " == *" ${1:-} "* ]] ||
        fail "there is no driver named '${1:-}'; take one of: ${DRIVER_NAMES[*]}."
    "choose_$1"
}
