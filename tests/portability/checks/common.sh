# shellcheck shell=bash disable=SC2034,SC2154
# What the checks share. Each check starts in a folder of its own, under set -e.

# Slow builds and machines get a part of the suite's usual cases.
short_cases=${DDI_TEST_CASES:-1000}
tiny_cases=${DDI_TEST_CASES:-200}

fail() {
    echo "$*"
    exit 1
}

skip() {
    echo "$*"
    exit "$exit_skipped"
}

require_x86_64() {
    [[ $(uname -m) == x86_64 ]] || skip "it needs an x86-64 host"
}

# must_fail TEXT COMMAND...: the command fails, and its output holds the text.
must_fail() {
    local output
    if output=$("${@:2}" 2>&1); then
        fail "This should have failed: ${*:2}"
    fi
    [[ $output == *"$1"* ]] || fail "$output"$'\n'"That does not say '$1'"
}

run_make() {
    make -s -j"$build_jobs" "$@"
}

# Moves to a new folder outside the checkout, which goes when the check ends.
enter_scratch() {
    scratch=$(mktemp -d)
    trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
    cd "$scratch" || exit
}

# configure_variant ARGUMENT...: configures here, unless it was last done in the same way.
configure_variant() {
    [[ ! -f Makefile || $(cat arguments) != "$*" ]] || return 0
    [[ ! -f Makefile ]] || run_make clean
    "$project_dir/configure" --quiet "$@"
    echo "$*" >arguments
}

# run_suite MAKE_ARGUMENT...: a short run, which shows the logs of the tests that fail.
run_suite() {
    DDI_TEST_CASES=$short_cases run_make VERBOSE=1 "$@"
}

# The default build's digests for a backend. Its model stands in for a missing AVX-512.
reference_bits() {
    local library=$build_dir/.libs
    if [[ $1 == avx512-model ]]; then
        library=$build_dir/tests/model/.libs
    fi
    LD_LIBRARY_PATH=$library DDI_BACKEND=${1%-model} "$build_dir/$fingerprint"
}

# same_bits REFERENCE BACKEND COMMAND...: the command prints the fingerprint of that backend, and
# its digests are those of the default build's reference backend.
same_bits() {
    reference_bits "$1" >expected.txt
    "${@:3}" >actual.txt
    sed "1s/.*/backend $2/" expected.txt | diff - actual.txt ||
        fail "The bits of $2 differ from those of $1 in the default build"
    echo "$2 gives the bits of $1 in all $(($(wc -l <actual.txt) - 2)) works"
}
