# shellcheck shell=bash
# Debian's arm64 packages, unpacked into a folder. apt gets lists of its own there, so the system's
# packages and sources stay as they are.

# arm64_apt FOLDER ARGUMENT...
arm64_apt() {
    mkdir -p "$1/lists/partial" "$1/cache/archives/partial"
    (cd "$1/cache/archives" && apt-get -qq -y -o APT::Sandbox::User="$(id -un)" \
        -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State::Lists="$1/lists" \
        -o Dir::State::status=/dev/null -o Dir::Cache="$1/cache" "${@:2}")
}

# unpack_for_arm64 FOLDER PACKAGE...: without what they depend on.
unpack_for_arm64() {
    local package
    [[ ! -f $1/complete ]] || return 0
    command -v apt-get >/dev/null || skip "it needs Debian's packages"
    arm64_apt "$1" update
    arm64_apt "$1" download "${@:2}"
    for package in "$1"/cache/archives/*.deb; do
        dpkg-deb -x "$package" "$1"
    done
    rm -r "$1/lists" "$1/cache"
    touch "$1/complete"
}
