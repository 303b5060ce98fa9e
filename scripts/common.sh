# What the scripts share: installing packages and building. Sourced, not run.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$ROOT/build

PROGRAM_PACKAGES=(
    g++ cmake ninja-build pkgconf ccache
    qt6-base-dev libqt6opengl6-dev qt6-charts-dev qt6-svg-dev qt6-tools-dev qt6-l10n-tools qt6-qpa-plugins
    libvtk9-dev libgmsh-dev libeigen3-dev libsuitesparse-dev libopenblas-dev
    libtomlplusplus-dev nlohmann-json3-dev libcli11-dev libfmt-dev libmuparser-dev libpugixml-dev libdeflate-dev
    libslvs1-dev libzip-dev libxlsxwriter-dev libuchardet-dev
    libgl1-mesa-dri fonts-dejavu-core xdg-utils ffmpeg
)
TEST_PACKAGES=(xvfb xauth python3 python3-numpy python3-meshio python3-matplotlib locales poppler-utils)

# Installs those of the named Debian packages that are missing.
install_missing() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so make sure that you have the equivalents of: $*" >&2
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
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

# Builds the named targets. Standard output is left to the program.
build() {
    [[ -f $BUILD/build.ninja ]] || cmake -S "$ROOT" -B "$BUILD" -G Ninja >&2
    cmake --build "$BUILD" --parallel "$(nproc)" --target "$@" >&2
}
