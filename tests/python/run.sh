#!/usr/bin/env bash
# Builds a source archive and a wheel from it, installs that in a new virtual environment, and tests
# it from outside the checkout.
#
#     run.sh [PYTEST-ARGUMENT...]
#     run.sh --routes [ROUTE...]     installs from a clone, a git URL and a source archive instead
#     run.sh --bench                 runs the benchmark instead
#
# With DDI_LIBRARY_DIR set, the package uses the library there and builds none.
# shellcheck disable=SC2317 # check calls its commands by name
set -uo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/scripts/packages.sh
source "$here/../scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../scripts/build.sh"
# shellcheck source=tests/scripts/python.sh
source "$here/../scripts/python.sh"

require_packages build git && require_python_tools || exit
[[ -z ${DDI_LIBRARY_DIR-} ]] || DDI_LIBRARY_DIR=$(realpath "$DDI_LIBRARY_DIR")
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
tools=$python_tools/bin/python
passed=0 failed=0 skipped=0

# check NAME COMMAND... counts as one test, and shows its output only if it fails.
check() {
    local start=$SECONDS
    if "${@:2}" >log 2>&1 </dev/null; then
        passed=$((passed + 1))
        echo "$1 passed after $((SECONDS - start)) s"
    else
        failed=$((failed + 1))
        tail -n 60 log
        echo "$1 failed"
        return 1
    fi
}

finish() {
    echo "$passed passed, $failed failed, $skipped skipped"
    exit $((failed > 0))
}

# build_package OPTION... makes dist/, with the pinned setuptools and NumPy.
build_package() {
    "$tools" -m build --no-isolation --outdir dist "$@" "$project_dir/lib/python"
}

# Installs into a new environment, venv/, which then has only the package and NumPy.
install_and_run() {
    python3 -m venv --clear --without-pip venv &&
        "$tools" -m pip --python venv/bin/python install --no-compile --no-cache-dir "$1" &&
        venv/bin/python -c '
import ddinterval, fractions
assert fractions.Fraction(1, 3) in ddinterval.solve([[3]], [1])[0]' || return
    [[ -n ${DDI_LIBRARY_DIR-} ]] || ! ldd venv/lib/*/site-packages/ddinterval/_core*.so | grep libddinterval
}

route_wheel() {
    build_package && install_and_run dist/*.whl
}

route_archive() {
    build_package --sdist && install_and_run dist/*.tar.gz
}

# This and the next install what is committed.
route_clone() {
    git clone -q "$project_dir" clone && install_and_run ./clone/lib/python &&
        ! git -C clone status --porcelain | grep .
}

route_git() {
    install_and_run "git+file://$project_dir#subdirectory=lib/python"
}

refuses_fast_math() {
    ! CFLAGS=-ffast-math DDI_LIBRARY_DIR='' build_package --wheel >refusal 2>&1 &&
        grep 'cannot keep its bounds under -ffast-math' refusal
}

count_of() {
    tail -n 1 pytest.log | grep -oE "[0-9]+ ($1)" | awk '{ n += $1 } END { print n + 0 }'
}

if [[ ${1-} == --routes ]]; then
    shift
    (($# > 0)) || set -- clone git archive
    for route in "$@"; do check "installing from $route" "route_$route"; done
    check "refusing -ffast-math" refuses_fast_math
    finish
fi

check "installing a wheel" route_wheel || finish
site_packages='import sysconfig; print(sysconfig.get_path("purelib"))'
"$tools" -c "$site_packages" >"$(venv/bin/python -c "$site_packages")/tools.pth"
if [[ ${1-} == --bench ]]; then
    venv/bin/python "$here/bench.py"
    exit
fi

venv/bin/python -m pytest -q -p no:cacheprovider "$here" "$@" | tee pytest.log
status=$?
passed=$((passed + $(count_of passed))) skipped=$(count_of skipped) failed=$(count_of 'failed|error')
((status == 0 || failed > 0)) || failed=1
finish
