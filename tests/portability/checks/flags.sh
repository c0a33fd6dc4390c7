# shellcheck shell=bash disable=SC2154
# The library under other compilers and flags.

runs_here() {
    DDI_TEST_CASES=0 reference_bits "$1" >/dev/null 2>&1
}

# try_flags COMPILER FLAGS CONFIGURE_ARGUMENT...
try_flags() {
    local backend
    require_packages compilers
    configure_variant CC="$1" CFLAGS="$2" "${@:3}"
    run_make "$fingerprint"
    ! $with_suite || run_suite check
    for backend in avx512 avx2 neon portable; do
        if runs_here "$backend"; then
            same_bits "$backend" "$backend" env DDI_BACKEND="$backend" "$fingerprint"
        fi
    done
    DDI_TEST_CASES=$tiny_cases same_bits portable soft env DDI_BACKEND=soft "$fingerprint"
}

sanitizers="-O1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"

check_gcc_O0() { try_flags gcc -O0 --disable-shared; }
check_gcc_O2() { try_flags gcc -O2 --disable-shared --disable-openmp; }
check_gcc_native() { try_flags gcc "-O3 -march=native" --disable-shared; }
check_gcc_sanitizers() { try_flags gcc "$sanitizers" --disable-shared; }
check_clang_O0() { try_flags clang -O0 --disable-shared; }
check_clang_O2() { try_flags clang -O2 --disable-static; }
check_clang_native() { try_flags clang "-O3 -march=native" --disable-shared; }
check_clang_sanitizers() { try_flags clang "$sanitizers" --disable-shared; }

# At link time the optimizer sees the library together with a caller's -Ofast.
try_link_time_optimization() {
    local libs
    try_flags "$1" "-O2 -flto" --disable-shared "${@:2}"
    read -ra libs < <(pkg-config --libs mpfr)
    try_fast_math_caller "$1" -flto -I"$project_dir/include" .libs/libddinterval.a "${libs[@]}" \
        -fopenmp
    # The scope, too, is now open to the optimizer.
    [[ $(uname -m) != x86_64 ]] || try_fast_math_caller "$1" -flto -mno-avx512f \
        -I"$project_dir/include" .libs/libddinterval.a "${libs[@]}" -fopenmp
}

check_gcc_lto() { try_link_time_optimization gcc AR=gcc-ar RANLIB=gcc-ranlib NM=gcc-nm; }
check_clang_lto() { try_link_time_optimization clang AR=llvm-ar RANLIB=llvm-ranlib NM=llvm-nm; }

# try_fast_math_caller COMPILER ARGUMENT...
try_fast_math_caller() {
    local language=c standard=c11
    [[ $1 != *++ ]] || language=c++ standard=c++17
    "$1" -std="$standard" -Ofast -march=native -Wall -Wextra -Werror -o caller -x "$language" "$here/caller.c" \
        -x none "${@:2}" -lm
    ./caller
}

check_fast_math_callers() {
    local compiler
    require_packages compilers
    for compiler in gcc g++ clang clang++; do
        try_fast_math_caller "$compiler" -I"$project_dir/include" -L"$build_dir/.libs" \
            -Wl,-rpath,"$build_dir/.libs" -lddinterval
    done
}

check_fast_math_refused() {
    local setting compiler refusal="cannot keep its bounds under"
    require_packages compilers
    for setting in CFLAGS="-O2 -ffast-math" CFLAGS=-Ofast LDFLAGS=-ffast-math \
        CC="clang -funsafe-math-optimizations" CPPFLAGS=-ffp-contract=fast; do
        must_fail "$refusal" "$project_dir/configure" "$setting"
    done
    # Flags given to make do not pass through configure.
    configure_variant --disable-static
    for compiler in gcc clang; do
        must_fail "$refusal" make CC="$compiler" CFLAGS=-Ofast lib/libcommon.la
    done
    must_fail "$refusal" make CC=gcc CFLAGS=-funsafe-math-optimizations lib/libcommon.la
}
