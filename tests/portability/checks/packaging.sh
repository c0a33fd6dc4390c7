# shellcheck shell=bash disable=SC2154
# Releases, installs, and programs built against them.

# build_with_pkg_config SOURCE [--static]
build_with_pkg_config() {
    local flags
    read -ra flags < <(pkg-config --cflags --libs "${@:2}" ddinterval)
    cc -Wall -Wextra -Werror ${2:+-static} -o program "$1" "${flags[@]}"
}

# build_with_cmake SOURCE TARGET VERSION PREFIX
build_with_cmake() {
    rm -rf cmake
    cat >CMakeLists.txt <<EOF
cmake_minimum_required(VERSION 3.16)
project(user C)
find_package(ddinterval $3 REQUIRED)
add_executable(program $1)
target_link_libraries(program ddinterval::$2)
EOF
    cmake -S . -B cmake -DCMAKE_PREFIX_PATH="$4" && cmake --build cmake
}

# The installed headers are all there, and make a program in C++ and with inline arithmetic.
use_headers() {
    local flags
    diff -r -x local.mk "$project_dir/include" "$1/include"
    read -ra flags < <(pkg-config --cflags --libs ddinterval)
    c++ -std=c++17 -O2 -march=native -Wall -Wextra -Werror -o caller -x c++ "$here/caller.c" "${flags[@]}"
    LD_LIBRARY_PATH=$1/lib ./caller
}

# Builds and runs the README's program in every way that the libraries under the prefix $1 allow.
use_installation() (
    local prefix=$1 version source
    export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    mkdir user
    cd user || exit
    extract_examples . "$project_dir/README.md"
    source=$(compgen -G 'README-*.c' | head -n 1) || fail "The README has no program"
    version=$(pkg-config --modversion ddinterval)
    [[ $("$prefix/bin/ddinterval" --version) == *"$version"* ]] || fail "The command is not $version"
    [[ -s $prefix/share/man/man1/ddinterval.1 ]] || fail "There is no man page"

    if [[ -f $prefix/lib/libddinterval.so ]]; then
        build_with_pkg_config "$source"
        run_program "$source" env LD_LIBRARY_PATH="$prefix/lib" ./program
        use_headers "$prefix"
        if readelf -d "$prefix/lib/libddinterval.so" | grep NEEDED |
            grep -vE '\[(lib(mpfr|gmp|g?omp|m|c|pthread)\.so|ld-)'; then
            fail "The library needs more than MPFR and OpenMP"
        fi
    fi
    if [[ -f $prefix/lib/libddinterval.a ]]; then
        build_with_pkg_config "$source" --static
        run_program "$source" ./program
        build_with_cmake "$source" static "$version EXACT" "$prefix"
        run_program "$source" cmake/program
    fi
    must_fail "requested version" build_with_cmake "$source" ddinterval "$version.1" "$prefix"
    mv "$prefix" "$prefix-moved"
    build_with_cmake "$source" ddinterval "${version%.*}" "$prefix-moved"
    run_program "$source" cmake/program
    mv "$prefix-moved" "$prefix"
)

# Unpacks a release into source/.
unpack_tarball() {
    local tarball
    run_make -C "$build_dir" dist
    tarball=$(find "$build_dir" -maxdepth 1 -name 'libddinterval-*.tar.gz' -newer "$scratch")
    mkdir source
    tar -xzf "$tarball" -C source --strip-components=1
}

# The whole way from a release to a program, on a machine without Check, MPFI, Arb or C++.
check_tarball() {
    local file summary
    require_packages git cmake cpp
    enter_scratch
    unpack_tarball
    while read -r file; do
        [[ $file == .* || -e source/$file ]] || fail "The tarball lacks $file"
    done < <(git -C "$project_dir" ls-files)

    # Files that fail every use stand in for the missing packages.
    mkdir absent build
    for file in mpfi.h check.h arb.h; do echo '#error absent' >"absent/$file"; done
    for file in mpfi flint-arb arb check check_pic; do echo absent >"absent/lib$file.so"; done
    ln -s "$(pkg-config --variable=pcfiledir mpfr)/mpfr.pc" absent/
    summary=$(cd build && ../source/configure --prefix="$scratch/prefix" CFLAGS="${CFLAGS:--O0}" \
        CXX=no CPPFLAGS="-I$scratch/absent" LDFLAGS="-L$scratch/absent" PKG_CONFIG_LIBDIR="$scratch/absent")
    grep 'tests: *left out.* check libmpfi-dev' <<<"$summary"
    grep 'benchmark: *left out.* libmpfi-dev libflint-arb-dev.* g++' <<<"$summary"
    run_make -C build install
    must_fail "check libmpfi-dev" make -C build check
    must_fail "libflint-arb-dev" make -C build bench

    use_installation "$scratch/prefix"
    run_make -C build uninstall
    [[ -z $(find prefix ! -type d) ]] || fail "make uninstall left $(find prefix ! -type d)"
}

# The README's commands, on the last commit.
check_clone() {
    require_packages git cmake cpp
    git -C "$project_dir" rev-parse --git-dir || skip "this is not a git checkout"
    enter_scratch
    git clone --quiet "file://$project_dir" source
    (
        cd source || exit
        autoreconf -i
        ./configure --quiet --prefix="$scratch/prefix"
        run_make
        run_make install
        run_suite installcheck
        [[ -z $(git status --porcelain) ]] || fail "git does not ignore $(git status --porcelain)"
    )
    rm -rf source
    use_installation "$scratch/prefix"
}

check_distcheck() {
    DDI_TEST_CASES=$short_cases run_make -C "$build_dir" distcheck \
        DISTCHECK_CONFIGURE_FLAGS="--quiet CFLAGS=-O1"
}
