#!/usr/bin/env bash
# Shows that the tests can fail. In a copy of the project, it flips each upward rounding in the given
# kernel files, and drops each product among them, one at a time. The test programs must catch each
# change, unless harmless_mutants.txt says why it breaks no bound.
# With -x it changes nothing, and asserts that each rounding which that file calls exact is so.
set -euo pipefail
here=$(dirname "$(realpath "${BASH_SOURCE[0]}")")
# shellcheck source=tests/scripts/packages.sh
source "$here/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/build.sh"

usage() {
    echo "usage: $0 [-x] [-t TEST_PROGRAM]... [-m NAME_PATTERN] [KERNEL_FILE...]" >&2
    echo "Paths start at the project's top. By default, the core kernels and their tests." >&2
    exit 2
}

programs=() pattern='' exact_only=false
while getopts xt:m: option; do
    case $option in
    x) exact_only=true ;;
    t) programs+=("$OPTARG") ;;
    m) pattern=$OPTARG ;;
    *) usage ;;
    esac
done
shift $((OPTIND - 1))
files=("$@")
excuses=$here/harmless_mutants.txt
if $exact_only; then
    ((${#programs[@]} > 0)) ||
        programs=(tests/{core/arithmetic,core/poly,elementary/elementary,linalg/matrices}_test
            tests/complex/polynomials_test)
    ((${#files[@]} > 0)) || mapfile -t files < <(awk -F '[: ]' '$5 == "Exact" { print $1 }' "$excuses" | sort -u)
fi
((${#programs[@]} > 0)) ||
    programs=(tests/core/{arithmetic,poly,values}_test tests/elementary/internals_test tests/complex/steps_test)
((${#files[@]} > 0)) ||
    mapfile -t files < <(cd "$project_dir" && ls include/ddinterval/inline/steps.h lib/kernel/{word,arithmetic,poly}/*.[ch])

original=$project_dir
work=$original/build-mutants
project_dir=$work/source build_dir=$work/build
sites=$work/sites
skipped_status=77

# Numbers the roundings of one file from $2 + 1 on, and appends "NUMBER NAME LINE" to $sites. A name
# is FILE:FUNCTION:PRIMITIVE:OCCURRENCE, which survives edits elsewhere.
instrument() {
    awk -v file="$1" -v site="$2" -v sites="$sites" '
        file ~ /^include/ { gsub(/ddip_/, "") } # the names that kernels use
        /^([A-Za-z]|#define)/ && match($0, /[A-Za-z_0-9]+\(/) { scope = substr($0, RSTART, RLENGTH - 1) }
        /^ *(\/\*|\* )/ { print; next }
        {
            done = ""
            while (match($0, /(^|[^A-Za-z_0-9])vec_(add|sub|mul|div|fma|fms|fnma|add_by_fma|sub_by_fma)_up\(/)) {
                start = RSTART + (substr($0, RSTART, 1) != "v")
                end = RSTART + RLENGTH
                primitive = substr($0, start, end - start - 1)
                name = file ":" scope ":" primitive
                print ++site, name ":" (++seen[name]), NR >> sites
                done = done substr($0, 1, start - 1) "mutant_" primitive "(" site ", "
                $0 = substr($0, end)
            }
            print done $0
        }' "$original/$1"
}

# Rewrites only what changed, so that a second run rebuilds little.
copy_project() {
    local file staged=$work/staged
    rm -rf "$staged"
    mkdir -p "$staged" "$project_dir"
    : >"$sites"
    (cd "$original" && git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$staged")
    for file in "${files[@]}"; do
        instrument "$file" "$(wc -l <"$sites")" >"$staged/$file"
    done
    cat "$here/mutant.h" >>"$staged/lib/backend/primitives.h"
    while IFS= read -r file; do
        cmp -s "$staged/$file" "$project_dir/$file" || install -D "$staged/$file" "$project_dir/$file"
    done < <(cd "$staged" && find . -type f)
}

# Prints the first failure under a mutant, if any. One backend runs at a time, so that a mere
# difference between backends catches nothing.
first_failure() {
    local backend program
    for backend in "${backends[@]}"; do
        for program in "${programs[@]}"; do
            (
                cd "$build_dir"
                DDI_MUTANT=$1 DDI_TEST_BACKENDS=$backend DDI_TEST_ONE_STATE=1 "$program" 2>&1 ||
                    (($? == skipped_status)) || echo "FAULT: $program failed on $backend"
            ) 2>/dev/null | grep -m 1 -E '^FAULT|^[^ ]+:[0-9]+:[FE]:' | cut -c 1-110 | grep . && return
        done
    done
    return 0
}

try_mutant() {
    local number=$1 name=$2 line=$3 failure reason
    [[ $name =~ $pattern ]] || return 0
    failure=$(set +o pipefail && first_failure "$number")
    reason=$(awk -v name="$name" '$1 == name { sub(/^[^ ]+ +/, ""); print }' "$excuses")
    if [[ -n $failure ]]; then
        echo "caught    $name (line $line): ${failure#FAULT }"
        caught=$((caught + 1))
    elif [[ -n $reason ]]; then
        echo "harmless  $name (line $line): $reason"
        harmless=$((harmless + 1))
    else
        echo "SURVIVED  $name (line $line)"
        survived=$((survived + 1))
    fi
}

# Prints NUMBER:LIMIT for each rounding that is said to be "Exact", or "Exact below 2^LIMIT".
exact_sites() {
    awk 'FILENAME == ARGV[1] { number[$2] = $1; split($2, part, ":"); seen[part[1]]; next }
        { split($1, part, ":") }
        $2 !~ /^Exact/ || !(part[1] in seen) { next }
        !($1 in number) { print "There is no rounding " $1 >"/dev/stderr"; exit 1 }
        { printf "%d:%d ", number[$1], $3 == "below" ? substr($4, 3) : 1020 }' "$sites" "$excuses"
}

require_packages build test git
copy_project
CFLAGS="-O1 -fno-inline -U__OPTIMIZE__" build_project "${programs[@]}"

backends=(portable)
if grep -qw avx2 /proc/cpuinfo 2>/dev/null; then
    backends=(avx2 avx512-model)
fi
if $exact_only; then
    DDI_EXACT_SITES=$(exact_sites)
    export DDI_EXACT_SITES DDI_TEST_CASES=${DDI_TEST_CASES:-2000}
fi
failure=$(set +o pipefail && first_failure 0)
if [[ -n $failure ]]; then
    echo "The tests fail without any mutant: $failure" >&2
    ! $exact_only || echo "$sites has the name of each number" >&2
    exit 1
fi

if $exact_only; then
    echo "exact roundings: $(wc -w <<<"$DDI_EXACT_SITES") passed, 0 failed"
    exit
fi

caught=0 harmless=0 survived=0
while read -r -u 3 number name line; do
    try_mutant "$number" "$name" "$line"
    [[ ! $name =~ :vec_(mul|fma)_up: ]] || try_mutant "-$number" "$name:dropped" "$line"
done 3<"$sites"
echo "$caught caught, $harmless harmless, $survived survived"
((survived == 0 && caught + harmless > 0))
