# shellcheck shell=bash
# What the scripts share: installing packages and building. Sourced, not run.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$ROOT/build

PROGRAM_PACKAGES=(
    g++ cmake ninja-build pkgconf ccache
    qt6-base-dev libqt6opengl6-dev qt6-charts-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-qpa-plugins
    libvtk9-dev libgmsh-dev libeigen3-dev libsuitesparse-dev libopenblas-dev
    libtomlplusplus-dev nlohmann-json3-dev libcli11-dev libfmt-dev libmuparser-dev libpugixml-dev libdeflate-dev
    libslvs1-dev libzip-dev libxlsxwriter-dev libicu-dev libnlopt-dev
    libgl1-mesa-dri fonts-dejavu-core fonts-wqy-microhei qt6-translations-l10n xdg-utils ffmpeg
)
TEST_PACKAGES=(xvfb xauth python3 python3-numpy python3-scipy python3-vtk9 python3-matplotlib locales poppler-utils)
# shellcheck disable=SC2034 # The scripts that source this use it.
SLURM_PACKAGES=(slurmctld slurmd slurm-client munge)

# A package that another provides counts too: after Debian 12, qt6-base-dev provides libqt6opengl6-dev.
is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status} ' "$1" 2>/dev/null) =~ (^| )installed ]] ||
        dpkg-query -W -f '${db:Status-Status}, ${Provides},\n' | grep "^installed,\(.*,\)\? $1[, ]" >/dev/null
}

# Installs those of the named Debian packages that are missing.
install_missing() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so make sure that you have the equivalents of: $*" >&2
        return
    fi
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# The same for packages with a service of their own name, which is neither started nor left to start at boot. A
# package that was there before is left as it is.
install_without_services() (
    local package fresh=() as_root=() policy=/usr/sbin/policy-rc.d
    for package in "$@"; do
        is_installed "$package" || fresh+=("$package")
    done
    ((${#fresh[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    if command -v dpkg-query >/dev/null && command -v "${as_root[0]:-env}" >/dev/null && [[ ! -e $policy ]]; then
        trap '"${as_root[@]}" rm -f "$policy"' EXIT
        printf '#!/bin/sh\nexit 101\n' | "${as_root[@]}" install -m 755 /dev/stdin "$policy"
    fi
    install_missing "${fresh[@]}"
    for package in "${fresh[@]}"; do
        [[ -e /lib/systemd/system/$package.service ]] || continue
        "${as_root[@]}" rm -f "/etc/systemd/system/multi-user.target.wants/$package.service"
        [[ ! -e /etc/init.d/$package ]] || "${as_root[@]}" /usr/sbin/update-rc.d "$package" disable >&2
    done
)

# Builds the named targets. Standard output is left to the program. With PLATECRACK_STRICT set, warnings are errors in
# that build folder from then on.
build() {
    [[ -f $BUILD/build.ninja ]] || cmake -S "$ROOT" -B "$BUILD" -G Ninja >&2
    if [[ -n ${PLATECRACK_STRICT:-} ]] && ! grep -q '^CMAKE_COMPILE_WARNING_AS_ERROR.*=ON' "$BUILD/CMakeCache.txt"; then
        cmake "$BUILD" -DCMAKE_COMPILE_WARNING_AS_ERROR=ON >&2
    fi
    cmake --build "$BUILD" --parallel "$(nproc)" --target "$@" >&2
}

# From here on, builds go to a folder of their own and use clang with a sanitizer: address or thread.
use_sanitizer() {
    local flags="-w -gline-tables-only -DPLATECRACK_SANITIZED"
    case $1 in
    address)
        flags+=" -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
        flags+=" -fsanitize-coverage-allowlist=$ROOT/tests/fuzz/coverage.txt"
        export CCACHE_EXTRAFILES=$ROOT/tests/fuzz/coverage.txt
        ;;
    thread) flags+=" -fsanitize=thread" ;;
    *)
        echo "There is no sanitizer \"$1\". Choose address or thread." >&2
        return 2
        ;;
    esac
    install_missing "${PROGRAM_PACKAGES[@]}" "${TEST_PACKAGES[@]}" clang llvm libclang-rt-dev libomp-dev
    BUILD=$ROOT/build-$1
    [[ -f $BUILD/build.ninja ]] || CC=clang CXX=clang++ cmake -S "$ROOT" -B "$BUILD" -G Ninja \
        -DCMAKE_CXX_FLAGS="$flags" -DCMAKE_CXX_FLAGS_RELEASE=-O1 >&2
    # Gmsh and Mesa keep memory to the end, and no library is instrumented.
    export ASAN_OPTIONS="detect_leaks=0 hard_rss_limit_mb=6000"
    # A race is dropped if its first access has left the thread's history, and the solver soon fills the default one.
    export TSAN_OPTIONS="ignore_noninstrumented_modules=1 halt_on_error=1 history_size=256"
    export UBSAN_OPTIONS=print_stacktrace=1 QTEST_FUNCTION_TIMEOUT=1800000
}
