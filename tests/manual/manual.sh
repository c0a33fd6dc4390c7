#!/usr/bin/env bash
# Runs the manual's programs and shell sessions, which must print what the pages show on any
# backend. blocks.sh says which blocks count. Make supplies MANUAL_LINK and MANUAL_LIBS.
set -euo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/manual/blocks.sh
source "$here/blocks.sh"

top=$PWD
model=$top/tests/model/.libs
scratch=$(mktemp -d "$top/manual.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
extract_examples "$scratch" "$here"/../../*.md "$here"/../../docs/{,*/}*.md

# Libtool's wrapper would put the library ahead of the model.
ddinterval() {
    local command=$top/.libs/ddinterval
    [[ -x $command ]] || command=$top/ddinterval
    LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$top/.libs "$command" "$@"
}

# The mode backends agree with each other, so portable and the model stand for all.
on_each_backend() {
    "$@" && DDI_BACKEND=portable "$@" || return
    [[ ! -f $model/libddinterval.so ]] || LD_LIBRARY_PATH=$model "$@"
}

try_example() {
    local program=${1%.c}
    # A page's example of a test needs few cases.
    local -x DDI_TEST_CASES=100
    if [[ $1 == *.session ]]; then
        on_each_backend run_session "$1"
    else
        eval "$MANUAL_LINK -Werror -o '$program' '$1' $MANUAL_LIBS" &&
            on_each_backend run_program "$1" "$program"
    fi
}

passed=0 failed=0
for example in "$scratch"/*.c "$scratch"/*.session; do
    # The portability check `mpi` runs those.
    if grep -q '^#include <ddinterval/mpi.h>' "$example"; then
        continue
    elif try_example "$example"; then
        passed=$((passed + 1))
    else
        echo "FAILED: ${example##*/}"
        failed=$((failed + 1))
    fi
done
echo "manual: $passed passed, $failed failed"
((failed == 0))
