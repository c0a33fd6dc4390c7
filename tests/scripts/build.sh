# shellcheck shell=bash
# Sourced. build_project [TARGET...] configures and builds into $build_dir: build/, or
# DDI_BUILD_DIR. It shows the build's output only if it fails.

project_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=$project_dir/build
# A source folder that was configured in place can build nowhere else.
[[ ! -f $project_dir/config.status ]] || build_dir=$project_dir
build_dir=${DDI_BUILD_DIR:-$build_dir}
build_jobs=${DDI_JOBS:-$(getconf _NPROCESSORS_ONLN)}

logged() {
    local log=$build_dir/build.log
    "$@" >"$log" 2>&1 && return
    tail -n 60 "$log" >&2
    echo "Failed: $* (the full output is in $log)" >&2
    return 1
}

configure_project() (
    cd "$build_dir" || exit
    [[ -x $project_dir/configure ]] || logged autoreconf -i "$project_dir" || exit
    logged "$project_dir/configure" --disable-static CFLAGS="${CFLAGS:--O2}"
)

build_project() {
    echo "Building in $build_dir" >&2
    mkdir -p "$build_dir" || return
    if [[ ! -f $build_dir/Makefile ]]; then
        configure_project || return
    elif grep -q '^TEST_MISSING = .*[a-z]' "$build_dir/Makefile"; then
        # Those packages may have been installed since.
        rm -f "$build_dir/config.cache"
        (cd "$build_dir" && logged ./config.status --recheck) || return
    fi
    logged make -C "$build_dir" -j"$build_jobs" "$@"
}
