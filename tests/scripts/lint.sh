#!/usr/bin/env bash
# lint.sh [FILE...] checks those files, or every file that git tracks: clang-format and clang-tidy
# on C and C++, shellcheck on scripts, and gcc's and clang's warnings as errors outside tests/.
# Python gets ruff, and the package strict mypy. It also checks the direction of every include in lib/.
set -euo pipefail
self=$(realpath "${BASH_SOURCE[0]}")
# shellcheck source=tests/scripts/packages.sh
source "${self%/*}/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "${self%/*}/build.sh"
# shellcheck source=tests/scripts/python.sh
source "${self%/*}/python.sh"

# Without optimization, gcc's intrinsics are macros that fail -Wconversion.
strict=(-O2 -fsyntax-only -Wall -Wextra -Wconversion -Werror)
strict_c=("${strict[@]}" -Wstrict-prototypes -Wmissing-prototypes)

backends=(PORTABLE SOFT)
[[ $(uname -m) != x86_64 ]] || backends+=(AVX2 AVX512)

# Sets `flags` for a C file, and for one backend if it is a kernel source.
set_flags() {
    flags=(-std=c11 -fopenmp -Iinclude -Ilib -Iexamples -I"$build_dir")
    case $1 in
    lib/python/*) flags+=(-isystem "$DDI_PYTHON_HEADERS" -isystem "$DDI_NUMPY_HEADERS") ;;
    tests/model/*) flags+=(-Itests -mavx2 -mfma -Wno-psabi) ;;
    tests/inline/*) flags+=(-Itests -D_GNU_SOURCE -DVARIANT=plain -DVARIANTS=plain) ;;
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

# Each processor has its own parts.
lint_inline_header() {
    local target compiler status=0 targets=(-O2)
    [[ $(uname -m) != x86_64 ]] || targets+=("-mavx2 -mfma" "-mavx512f -mavx512dq")
    for target in "${targets[@]}"; do
        read -ra flags <<<"-O2 -Iinclude $target"
        for compiler in gcc clang; do
            "$compiler" -std=c11 "${flags[@]}" "${strict_c[@]}" -include "$1" -x c /dev/null || status=1
        done
        clang-tidy --quiet "$1" -- -x c "${flags[@]}" || status=1
    done
    clang --target=aarch64-linux-gnu -ffreestanding -Iinclude "${strict_c[@]}" -include "$1" \
        -x c /dev/null && return $status
}

# The standard library takes seconds to read, so the topic headers and their tests are all read once,
# with tests/cpp/main.cpp.
lint_cpp() {
    local file=$1 compiler topic status=0
    # The first spends most of the time in system headers. A main may throw, and topics are included.
    local unfit=-bugprone-reserved-identifier,-bugprone-exception-escape,-bugprone-suspicious-include
    read -ra flags < <(pkg-config --cflags eigen3 | sed 's/-I/-isystem /g')
    flags+=(-std=c++17 -Iinclude -march=native -DLOOP_BUILD=bench_loops_avx2)
    if [[ $file == tests/cpp/main.cpp ]]; then
        for topic in tests/cpp/topics/*.cpp; do flags+=(-include "$topic"); done
    fi
    if [[ $file == tests/cpp/main.cpp || $file == include/* ]]; then
        for compiler in g++ clang++; do
            "$compiler" "${flags[@]}" "${strict[@]}" -include "$file" -x c++ /dev/null || status=1
        done
    fi
    [[ $file == *.hpp ]] || clang-tidy --quiet --checks="$unfit" "$file" -- "${flags[@]}" || status=1
    return $status
}

# Adds the file through which each given one is checked.
with_their_wholes() {
    sed -E -e 'p' -e 's#^(include/ddinterval(/cpp/.*|\.hpp)|tests/cpp/(topics/.*|check.hpp))$#tests/cpp/main.cpp#' \
        -e 's#^lib/python/src/.*#lib/python/pyproject.toml#' \
        -e 's#^include/ddinterval/eigen.hpp$#tests/cpp/eigen.cpp#' \
        -e 's#^include/ddinterval/inline/.*#include/ddinterval/inline.h#' | sort -u
}

lint_python() {
    local status=0
    "$python_tools/bin/ruff" check --quiet "$1" || status=1
    "$python_tools/bin/ruff" format --quiet --diff "$1" && return $status
}

lint_python_types() {
    "$python_tools/bin/mypy" --config-file "$1" --cache-dir "$python_tools/mypy-cache" \
        lib/python/src/ddinterval
}

prepare_for_python() {
    require_python_tools
    local python=$python_tools/bin/python
    DDI_PYTHON_HEADERS=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
    DDI_NUMPY_HEADERS=$("$python" -c 'import numpy; print(numpy.get_include())')
    export DDI_PYTHON_HEADERS DDI_NUMPY_HEADERS
}

lint_file() {
    local status=0
    case $1 in
    *.c | *.h | *.cpp | *.hpp) clang-format --dry-run --Werror "$1" || status=1 ;;
    *.py | *.pyi) lint_python "$1" || status=1 ;;
    */pyproject.toml) lint_python_types "$1" || status=1 ;;
    *) shellcheck -x "$1" || status=1 ;;
    esac
    case $1 in
    *.c) lint_c_source "$1" || status=1 ;;
    include/ddinterval/inline/* | include/ddinterval/cpp/* | include/ddinterval.hpp) ;;
    tests/cpp/topics/* | tests/cpp/check.hpp) ;;
    *.cpp | *.hpp) lint_cpp "$1" || status=1 ;;
    include/ddinterval/inline.h) lint_public_header "$1" && lint_inline_header "$1" || status=1 ;;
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

require_packages build test bench cpp lint mpi
if (($# > 0)); then
    mapfile -t files < <(realpath --relative-to="$project_dir" "$@")
else
    tracked=$(git -C "$project_dir" ls-files)
    mapfile -t files <<<"$tracked"
fi
cd "$project_dir"
mapfile -t files < <(printf '%s\n' "${files[@]}" | grep -E '\.(c|h|cpp|hpp|sh|pyi?)$|^\.ci/run$' | with_their_wholes)
[[ ! "${files[*]} " =~ \.pyi?\ |lib/python/ ]] || prepare_for_python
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
