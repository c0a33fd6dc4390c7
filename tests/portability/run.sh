#!/usr/bin/env bash
# run.sh [--quick] [CHECK...] tries other compilers, flags, machines and ways to install. With no
# check it runs them all; --list names them. docs/development/portability.md describes each.
# shellcheck disable=SC2034 # the checks read these variables
set -uo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/scripts/packages.sh
source "$here/../scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../scripts/build.sh"
for file in "$here/../manual/blocks.sh" "$here"/checks/*.sh; do
    # shellcheck source=/dev/null
    source "$file"
done

work_dir=$build_dir/portability
fingerprint=tests/portability/fingerprint
exit_skipped=77
with_suite=true

# Leaves the check's log and its one-line verdict in $work_dir.
run_check() {
    local name=$1 start=$SECONDS log=$work_dir/$1.log verdict
    # Not under `if` or `||`, which would switch -e off inside.
    (
        set -e
        mkdir -p "$work_dir/$name"
        cd "$work_dir/$name"
        "check_${name//-/_}"
    ) >"$log" 2>&1 </dev/null
    case $? in
    0) verdict=passed ;;
    "$exit_skipped") verdict="skipped ($(tail -n 1 "$log"))" ;;
    *)
        verdict="failed (see $log)"
        tail -n 40 "$log"
        ;;
    esac
    echo "$name $verdict after $((SECONDS - start)) s" | tee "$work_dir/$name.verdict"
}

# The function check_some_name is the check some-name.
mapfile -t known < <(compgen -A function check_ | sed 's/^check_//; s/_/-/g')
names=()
for argument in "$@"; do
    if [[ $argument == --list ]]; then
        printf '%s\n' "${known[@]}"
        exit
    elif [[ $argument == --quick ]]; then
        with_suite=false
    elif [[ " ${known[*]} " == *" $argument "* ]]; then
        names+=("$argument")
    else
        echo "There is no check '$argument'. The checks are: ${known[*]}" >&2
        exit 2
    fi
done
((${#names[@]} > 0)) || names=("${known[@]}")

require_packages build test || exit
# "all" starts a second make, which would race with another target.
build_project all || exit
build_project "$fingerprint" || exit
mkdir -p "$work_dir" || exit

# Checks run side by side, as much of each is serial.
for name in "${names[@]}"; do
    rm -f "$work_dir/$name.verdict"
    while (($(jobs -rp | wc -l) >= build_jobs)); do wait -n; done
    run_check "$name" &
done
wait

count() {
    (cd "$work_dir" && cat "${names[@]/%/.verdict}") | grep -c "^[^ ]* $1 "
}
passed=$(count passed) skipped=$(count skipped)
failed=$((${#names[@]} - passed - skipped))
echo "portability: $passed passed, $failed failed, $skipped skipped"
((failed == 0))
