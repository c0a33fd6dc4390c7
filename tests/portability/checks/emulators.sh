# shellcheck shell=bash disable=SC2154
# Other processors under qemu-user, and Valgrind.

# try_aarch64 COMPILER CONFIGURE_ARGUMENT...
try_aarch64() {
    local sysroot=$PWD/sysroot
    local libdir=$sysroot/usr/lib/aarch64-linux-gnu
    require_x86_64
    require_packages qemu aarch64
    unpack_for_arm64 "$sysroot" libgmp10 libgmp-dev libmpfr6 libmpfr-dev libmpfi0 libmpfi-dev \
        libmpfi-dev-common check libsubunit0 libsubunit-dev
    configure_variant --host=aarch64-linux-gnu --disable-shared CC="$1" CFLAGS=-O2 "${@:2}" \
        CPPFLAGS="-I$sysroot/usr/include -I$sysroot/usr/include/aarch64-linux-gnu" \
        LDFLAGS="-L$libdir -Wl,-rpath,$libdir" PKG_CONFIG_LIBDIR="$libdir/pkgconfig" \
        PKG_CONFIG="env PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$libdir/pkgconfig pkg-config"

    # The lint sees only the host's backends.
    eval "$1" -std=c11 -O2 -fsyntax-only -Wall -Wextra -Wconversion -Werror -DDDI_BACKEND_NEON \
        "-I'$project_dir/include' -I'$project_dir/lib' '$project_dir/lib/backend/services.c'"

    export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu QEMU_CPU=cortex-a72
    export QEMU_SET_ENV=LD_LIBRARY_PATH=$libdir
    run_make "$fingerprint"
    if $with_suite; then
        short_cases=$tiny_cases DDI_TEST_BACKENDS=neon DDI_TEST_EMULATOR=qemu-aarch64 \
            run_suite check-programs LOG_COMPILER=qemu-aarch64
    fi
    run_make tests/inline/inline_test
    DDI_TEST_CASES=$short_cases qemu-aarch64 tests/inline/inline_test
    same_bits portable neon qemu-aarch64 "$fingerprint"
    DDI_TEST_CASES=$short_cases same_bits portable portable env DDI_BACKEND=portable qemu-aarch64 "$fingerprint"
}

check_aarch64_gcc() {
    try_aarch64 aarch64-linux-gnu-gcc
}

# Debian has no cross build of clang's OpenMP library.
check_aarch64_clang() {
    require_packages compilers
    try_aarch64 "clang --target=aarch64-linux-gnu" --disable-openmp
}

# One model with AVX2 and FMA, one with AVX2 alone, and one with nothing past SSE2.
check_older_x86() {
    require_x86_64
    require_packages qemu
    export DDI_TEST_CASES=$short_cases
    same_bits avx2 avx2 qemu-x86_64 -cpu Haswell "$build_dir/$fingerprint"
    same_bits portable portable qemu-x86_64 -cpu Haswell,-fma "$build_dir/$fingerprint"
    same_bits portable portable qemu-x86_64 -cpu Opteron_G1 "$build_dir/$fingerprint"
    must_fail "DDI_BACKEND" env DDI_BACKEND=avx512 qemu-x86_64 -cpu Haswell "$build_dir/$fingerprint"
}

# Valgrind's x86 ignores the rounding mode, so the library must choose soft.
check_valgrind() {
    local valgrind=(valgrind -q --error-exitcode=1 --leak-check=full
        '--errors-for-leak-kinds=definite,indirect,possible')
    require_x86_64
    require_packages valgrind
    # OpenMP never ends its workers, whose stacks would count as leaks.
    export OMP_NUM_THREADS=1 DDI_TEST_CASES=$tiny_cases
    same_bits portable soft "${valgrind[@]}" "$build_dir/$fingerprint"
    must_fail "DDI_BACKEND" env DDI_BACKEND=portable "${valgrind[@]}" "$build_dir/$fingerprint"

    # So must inline code. Valgrind has no AVX-512.
    gcc -Ofast -march=native -mno-avx512f -I"$project_dir/include" -o caller "$here/caller.c" \
        -L"$build_dir/.libs" -Wl,-rpath,"$build_dir/.libs" -lddinterval -lm
    "${valgrind[@]}" ./caller
}
