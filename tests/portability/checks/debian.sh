# shellcheck shell=bash
# Debian packages of another architecture or release, unpacked into a folder. apt gets lists of its
# own there, so the system's packages and sources stay as they are.

# private_apt FOLDER ARGUMENT...
private_apt() {
    mkdir -p "$1/lists/partial" "$1/cache/archives/partial"
    (cd "$1/cache/archives" && apt-get -qq -y -o APT::Sandbox::User="$(id -un)" \
        -o Dir::State::Lists="$1/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$1/cache" "${@:2}")
}

# unpack_packages FOLDER APT_ARGUMENT...: the options of the form -oNAME=VALUE also apply to the lists.
unpack_packages() {
    local argument package options=()
    [[ ! -f $1/complete ]] || return 0
    command -v apt-get >/dev/null || skip "it needs Debian's packages"
    for argument in "${@:2}"; do
        [[ $argument != -o* ]] || options+=("$argument")
    done
    private_apt "$1" "${options[@]}" update
    private_apt "$@"
    for package in "$1"/cache/archives/*.deb; do
        dpkg-deb -x "$package" "$1"
    done
    rm -r "$1/lists" "$1/cache"
    touch "$1/complete"
}

# unpack_for_arm64 FOLDER PACKAGE...: without what they depend on.
unpack_for_arm64() {
    unpack_packages "$1" -oAPT::Architecture=arm64 -oAPT::Architectures=arm64 download "${@:2}"
}

# unpack_from_release FOLDER RELEASE PACKAGE...: with what they depend on, from the system's mirror.
unpack_from_release() {
    local mirror
    [[ ! -f $1/complete ]] || return 0
    # shellcheck disable=SC2016 # apt expands it
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [[ -n $mirror ]] || skip "it needs Debian's packages, and apt has no list of them"
    mkdir -p "$1"
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $2 main" >"$1/sources.list"
    unpack_packages "$1" -oDir::Etc::SourceList="$1/sources.list" -oDir::Etc::SourceParts=/dev/null \
        install --download-only --no-install-recommends "${@:3}"
}
