#!/usr/bin/env bash
# Builds the project and runs every test. docs/development/testing.md lists the settings.
set -euo pipefail
here=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=tests/scripts/packages.sh
source "$here/scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/scripts/build.sh"

# Prints "PASSED FAILED SKIPPED" for one test: the sums of the counts in its log, or else the test
# itself as one. A test that failed counts at least one failure.
count_results() {
    awk -v result="$2" '
        match($0, /: [0-9]+ passed, [0-9]+ failed(, [0-9]+ skipped)?$/) {
            split(substr($0, RSTART + 2), word, " ")
            passed += word[1]; failed += word[3]; skipped += word[5]
        }
        END {
            if (result != "PASS" && result != "SKIP" && !failed) failed = 1
            if (passed + failed + skipped == 0) { if (result == "PASS") passed = 1; else skipped = 1 }
            print passed + 0, failed + 0, skipped + 0
        }' "$1"
}

require_packages build test
build_project
build_project check TESTS=
find "$build_dir" -name '*.trs' -delete

echo "Running the tests" >&2
status=0
make -C "$build_dir" -j"$build_jobs" check >"$build_dir/check.log" 2>&1 || status=$?

passed=0 failed=0 skipped=0
while IFS= read -r record; do
    log=${record%.trs}.log
    result=$(sed -n 's/^:global-test-result: //p' "$record")
    printf '\n== %s: %s\n' "${record#"$build_dir/"}" "$result" | sed 's/\.trs:/:/'
    sed '$d' "$log"
    read -r p f s < <(count_results "$log" "$result")
    passed=$((passed + p)) failed=$((failed + f)) skipped=$((skipped + s))
done < <(find "$build_dir" -name '*.trs' | sort)

if ((failed == 0 && (status != 0 || passed == 0))); then
    tail -n 40 "$build_dir/check.log"
    failed=1
fi
printf '\n%d passed, %d failed, %d skipped\n' "$passed" "$failed" "$skipped"
((failed == 0))
