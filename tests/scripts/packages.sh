# shellcheck shell=bash
# Sourced. require_packages GROUP... installs the Debian packages that those groups lack; on another
# system it names them.

packages_script=$(realpath "${BASH_SOURCE[0]}")

packages_of() {
    case $1 in
    build) echo gcc libc6-dev make autoconf automake libtool pkg-config libmpfr-dev ;;
    test) echo check libflint-arb-dev libmpfi-dev locales ;;
    bench) echo g++ libmpfi-dev libflint-arb-dev libqd-dev ;;
    git) echo git ;;
    fuzz) echo clang libclang-rt-dev ;;
    lint) echo git g++ clang clang-format clang-tidy libomp-dev shellcheck ;;
    compilers) echo g++ clang llvm libomp-dev libclang-rt-dev ;;
    cpp) echo g++ clang libeigen3-dev ;;
    python) echo python3 python3-dev python3-venv ;;
    qemu) echo qemu-user ;;
    aarch64) echo gcc-aarch64-linux-gnu libc6-dev-arm64-cross ;;
    valgrind) echo valgrind ;;
    proofs) echo coq libcoq-flocq gappa sollya python3 ;;
    cmake) echo cmake ;;
    mpi) echo g++ libopenmpi-dev openmpi-bin ;;
    *)
        echo "unknown package group: $1" >&2
        return 1
        ;;
    esac
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null) =~ (^|$'\n')installed ]]
}

install_packages() {
    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Install them as root, then run this again: apt-get install $*" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    # apt fails if another runs, so scripts take turns, with this file as their lock.
    {
        flock 9 && "${as_root[@]}" apt-get update -qq &&
            "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
                apt-get install -qq -y --no-install-recommends "$@" >/dev/null
    } 9<"$packages_script"
}

require_packages() {
    local group names name wanted=() missing=()
    for group in "$@"; do
        names=$(packages_of "$group") || return 1
        for name in $names; do
            [[ " ${wanted[*]-} " == *" $name "* ]] || wanted+=("$name")
        done
    done
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This needs your system's equivalents of these Debian packages: ${wanted[*]}" >&2
        return 0
    fi
    for name in "${wanted[@]}"; do
        is_installed "$name" || missing+=("$name")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    install_packages "${missing[@]}"
}
