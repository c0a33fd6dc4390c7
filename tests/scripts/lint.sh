#!/usr/bin/env bash
# lint.sh [FILE...] checks those files, or every file that git tracks: clang-format and clang-tidy
# on C, shellcheck on scripts, and gcc's and clang's warnings as errors outside tests/.
# It also checks the direction of every include in lib/.
set -euo pipefail
self=$(realpath "${BASH_SOURCE[0]}")
# shellcheck source=tests/scripts/packages.sh
source "${self%/*}/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "${self%/*}/build.sh"

# Without optimization, gcc's intrinsics are macros that fail -Wconversion.
strict=(-O2 -fsyntax-only -Wall -Wextra -Wconversion -Werror)
strict_c=("${strict[@]}" -Wstrict-prototypes -Wmissing-prototypes)

backends=(PORTABLE SOFT)
[[ $(uname -m) != x86_64 ]] || backends+=(AVX2 AVX512)

# Sets `flags` for a C file, and for one backend if it is a kernel source.
set_flags() {
    flags=(-std=c11 -fopenmp -Iinclude -Ilib -Iexamples -I"$build_dir")
    case $1 in
    tests/model/*) flags+=(-Itests -mavx2 -mfma -Wno-psabi) ;;
    tests/*) flags+=(-Itests -D_GNU_SOURCE) ;;
    esac
    case $1 in
    */mpi.h | */mpi_*.c)
        flags+=(-DOMPI_SKIP_MPICXX -isystem "$(pkg-config --variable=includedir ompi-c)")
        ;;
    esac
    case ${2-} in
    AVX2) flags+=(-mavx2 -mfma) ;;
    AVX512) flags+=(-mavx512f -mavx512dq -mfma) ;;
    esac
    [[ -z ${2-} ]] || flags+=("-DDDI_BACKEND_$2")
}

is_kernel_source() {
    set_flags "$1" PORTABLE
    [[ $(gcc "${flags[@]}" -MM -MG "$1" 2>/dev/null) == *backend/primitives.h* ]]
}

# Parsing <immintrin.h> takes most of a kernel's time, so it is done once.
precompile_intrinsics() {
    local backend compiler header
    for backend in "${backends[@]}"; do
        [[ $backend == AVX* ]] || continue
        set_flags lib/ "$backend"
        for compiler in gcc clang; do
            header=$DDI_LINT_HEADERS/$compiler-$backend.h
            echo '#include <immintrin.h>' >"$header"
            "$compiler" "${flags[@]}" -O2 -x c-header "$header" -o "$header.gch" &
        done
    done
    wait
}

lint_c_source() {
    local file=$1 backend compiler header status=0 variants=("")
    ! is_kernel_source "$file" || variants=("${backends[@]}")
    for backend in "${variants[@]}"; do
        set_flags "$file" "$backend"
        if [[ $file != tests/* ]]; then
            for compiler in gcc clang; do
                header=$DDI_LINT_HEADERS/$compiler-$backend.h
                [[ -f $header ]] || header=/dev/null
                "$compiler" "${flags[@]}" "${strict_c[@]}" -include "$header" "$file" || status=1
            done
        fi
        # Kernels differ only in their primitives, and lib/backend shows those to clang-tidy.
        if [[ $backend == "${variants[0]}" || $file == lib/backend/* ]]; then
            clang-tidy --quiet "$file" -- "${flags[@]}" || status=1
        fi
    done
    return $status
}

# A public header stands alone, as C and as C++.
lint_public_header() {
    set_flags "$1"
    gcc "${flags[@]}" "${strict_c[@]}" -x c "$1" &&
        g++ "${flags[@]:1}" -std=c++11 "${strict[@]}" -x c++ "$1"
}

lint_file() {
    local status=0
    case $1 in
    *.c | *.h | *.cpp) clang-format --dry-run --Werror "$1" || status=1 ;;
    *) shellcheck -x "$1" || status=1 ;;
    esac
    case $1 in
    *.c) lint_c_source "$1" || status=1 ;;
    include/ddinterval/inline/*) ;; # parts of inline.h
    include/*.h) lint_public_header "$1" || status=1 ;;
    esac
    return $status
}

if [[ ${1-} == --one ]]; then
    if output=$(lint_file "$2" 2>&1); then
        echo "lint passed: $2"
    else
        printf '%s\nlint failed: %s\n' "$(grep -v ' generated\.$' <<<"$output")" "$2"
    fi
    exit
fi

require_packages build test bench lint mpi
if (($# > 0)); then
    mapfile -t files < <(realpath --relative-to="$project_dir" "$@")
else
    tracked=$(git -C "$project_dir" ls-files)
    mapfile -t files <<<"$tracked"
fi
cd "$project_dir"
mapfile -t files < <(printf '%s\n' "${files[@]}" | grep -E '\.(c|h|cpp|sh)$|^\.ci/run$')
DDI_LINT_HEADERS=$(mktemp -d)
export DDI_LINT_HEADERS
trap 'rm -rf "$DDI_LINT_HEADERS"' EXIT
(($# > 0)) || precompile_intrinsics
report=$(printf '%s\n' "${files[@]}" | xargs -r -d '\n' -n 1 -P "$build_jobs" "$self" --one)
passed=$(grep -c '^lint passed: ' <<<"$report" || true)
grep -v '^lint passed: ' <<<"$report" || true
! tests/scripts/layers.sh || passed=$((passed + 1))
failed=$((${#files[@]} + 1 - passed))
echo "lint: $passed passed, $failed failed"
((failed == 0))
