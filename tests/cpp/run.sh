#!/usr/bin/env bash
# Tests what is compiled with a user's compiler and flags: the C++ headers and <ddinterval/inline.h>.
#
#     run.sh            everything
#     run.sh NAME...    those parts; or those files of topics/, in one quick build
#
# With DDI_LIBRARY_DIR set, it uses the library there and builds none.
set -uo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/scripts/packages.sh
source "$here/../scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../scripts/build.sh"
# shellcheck source=tests/manual/blocks.sh
source "$here/../manual/blocks.sh"

require_packages build test cpp || exit
[[ -n ${DDI_LIBRARY_DIR-} ]] || build_project all || exit
library_dir=$(realpath "${DDI_LIBRARY_DIR:-$build_dir/.libs}")
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT

exit_skipped=77
topics=("$here"/topics/*.cpp)

# shellcheck source=tests/cpp/parts.sh
source "$here/parts.sh"

# Leaves the part's verdict in its folder.
run_part() {
    local start=$SECONDS verdict
    mkdir "$scratch/$1"
    cd "$scratch/$1" || return
    # Not under `if` or `||`, which would switch -e off inside.
    (
        set -e
        "part_${1//-/_}"
    ) >log 2>&1 </dev/null
    case $? in
    0) verdict=passed ;;
    "$exit_skipped") verdict=skipped ;;
    *) verdict=failed ;;
    esac
    [[ $verdict == passed ]] || head -n 60 log | cut -c 1-300
    echo "$1 $verdict after $((SECONDS - start)) s" | tee verdict
}

mapfile -t known < <(compgen -A function part_ | sed 's/^part_//; s/_/-/g')
parts=() chosen=()
for name in "$@"; do
    if [[ " ${known[*]} " == *" $name "* ]]; then
        parts+=("$name")
    elif [[ -f $here/topics/$name.cpp ]]; then
        chosen+=("$here/topics/$name.cpp")
    else
        echo "'$name' is neither a file of topics/ nor one of these parts: ${known[*]}" >&2
        exit 2
    fi
done
((${#chosen[@]} == 0)) || topics=("${chosen[@]}")
((${#chosen[@]} == 0 || ${#parts[@]} > 0)) || parts=(topics)
((${#parts[@]} > 0)) || parts=("${known[@]}")

for name in "${parts[@]}"; do
    while (($(jobs -rp | wc -l) >= build_jobs)); do wait -n; done
    run_part "$name" &
done
wait

count() { cat "$scratch"/*/verdict | grep -c " $1 after "; }
passed=$(count passed) skipped=$(count skipped)
failed=$((${#parts[@]} - passed - skipped))
echo "cpp: $passed passed, $failed failed, $skipped skipped"
((failed == 0))
