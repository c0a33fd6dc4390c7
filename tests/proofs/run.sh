#!/usr/bin/env bash
# run.sh [CHECK...] checks the kernels by machine, and shows that each kind of check can fail.
# docs/proofs/machine.md says what they prove. It works in build/proofs/, or under DDI_BUILD_DIR.
set -euo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/scripts/packages.sh
source "$here/../scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../scripts/build.sh"
# shellcheck source=tests/proofs/checks.sh
source "$here/checks.sh"

work=$build_dir/proofs
export PYTHONDONTWRITEBYTECODE=1

# Each check has a folder and a log of its own.
if [[ ${1-} == --one ]]; then
    mkdir "$work/$2" && cd "$work/$2"
    start=$SECONDS
    set +e
    (set -e && "check_$2") >log 2>&1
    status=$?
    ((status == 0)) && verdict=passed || verdict=FAILED
    ((status == 0)) || tail -n 30 log
    printf '%s %s, in %d s\n' "$2" "$verdict" $((SECONDS - start))
    ((status != 0)) || sed -n 's/^proved: /    /p' log
    touch "$verdict"
    exit
fi

checks=("$@")
(($# > 0)) || checks=("${all_checks[@]}")
for check in "${checks[@]}"; do
    declare -F "check_$check" >/dev/null || { echo "The checks are: ${all_checks[*]}" >&2 && exit 2; }
done

require_packages build proofs
rm -rf "$work"
mkdir -p "$work/lemmas"
(cd "$work/lemmas" && prove Rounding Exact Tactics)
printf '%s\n' "${checks[@]}" | xargs -n 1 -P "$build_jobs" "$here/run.sh" --one
passed=$(find "$work" -name passed | wc -l)
echo "proofs: $passed passed, $((${#checks[@]} - passed)) failed"
((passed == ${#checks[@]}))
