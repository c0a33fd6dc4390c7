# shellcheck shell=bash disable=SC2154
# Sourced by run.sh. The function part_some_name is the part some-name. Each starts in a folder of
# its own, under set -e.

common=(-Wall -Wextra -Werror -I"$project_dir/include")
cxx=(-std=c++17 "${common[@]}")
link=(-L"$library_dir" "-Wl,-rpath,$library_dir" -lddinterval)

avx2="-mavx2 -mfma" avx512="-mavx512f -mavx512dq"

# The flags that turn on the inline code which needs a scope.
scoped=()
if grep -qw avx2 /proc/cpuinfo && grep -qw fma /proc/cpuinfo; then
    read -ra scoped <<<"$avx2"
fi

require_x86_64() {
    [[ $(uname -m) == x86_64 ]] || exit "$exit_skipped"
}

# run_tests COMPILER FLAG...: builds $topics as one file, so that the headers are read once.
run_tests() {
    printf '#include "%s"\n' "$here/main.cpp" "${topics[@]}" >all.cpp
    "$1" "${cxx[@]}" "${@:2}" all.cpp -o all "${link[@]}"
    ./all
}

part_topics() { run_tests g++ -O0; }
part_topics_gcc_fast() { run_tests g++ -Ofast "${scoped[@]}"; }
part_topics_clang_fast() { run_tests clang++ -std=c++20 -Ofast -march=native; }

part_eigen() {
    local flags topics=("$here/eigen.cpp")
    read -ra flags < <(pkg-config --cflags eigen3 | sed 's/-I/-isystem /g')
    run_tests g++ -O0 "${flags[@]}"
}

# The manual's programs print what it shows, whichever arithmetic they run on.
part_manual() {
    local source
    extract_examples . "$project_dir"/*.md "$project_dir"/docs/{,*/}*.md
    cp "$project_dir"/examples/*.cpp .
    for source in ./*.cpp; do
        g++ "${cxx[@]}" -O1 -march=native "$source" -o program "${link[@]}"
        run_program "$source" ./program
        DDI_BACKEND=portable run_program "$source" ./program
    done
}

# try_variants COMPILER FLAGS...: builds tests/inline/ with each set of flags for each backend.
try_variants() {
    local flags target name names=() tests=$project_dir/tests targets=("")
    [[ $(uname -m) != x86_64 ]] || targets=("$avx2" "$avx512")
    for flags in "${@:2}"; do
        for target in "${targets[@]}"; do
            name=with${flags//[^a-zA-Z0-9]/_}${target//[^a-z0-9]/_}
            names+=("$name")
            # shellcheck disable=SC2086 # each holds several flags
            "$1" "${common[@]}" $flags $target -DVARIANT="$name" -c "$tests/inline/variant.c" -o "$name.o"
        done
    done
    "$1" "${common[@]}" -I"$tests" -D_GNU_SOURCE -DVARIANTS="$(IFS=, && echo "${names[*]}")" -flto \
        "$tests"/inline/compare.c "$tests"/support/{caller,generate,oracle,random}.c ./*.o \
        -o compare "${link[@]}" -lmpfi -lmpfr -lm
    DDI_TEST_CASES=${DDI_TEST_CASES:-1000} ./compare
}

intel=-masm=intel
[[ $(uname -m) == x86_64 ]] || intel=

part_inline_gcc() {
    try_variants gcc "-std=c11 -Wpedantic -O1" "-Ofast -flto" "-xc++ -std=c++11 -Os $intel" \
        "-O3 -funroll-loops -fPIC -fsingle-precision-constant"
}

part_inline_clang() {
    try_variants clang "-std=c11 -Wpedantic -O1" "-Ofast -flto" "-xc++ -std=c++11 -O2 $intel"
}

part_mixed_flags() {
    local build=(g++ "${cxx[@]}" -fno-exceptions -O1 "$here/mixed_flags.cpp")
    require_x86_64
    "${build[@]}" -mavx512f -mavx512dq -DNAME=for_avx512 -c -o avx512.o
    "${build[@]}" -mavx2 -mfma -DNAME=for_avx2 -c -o avx2.o
    "${build[@]}" avx2.o avx512.o -o program "${link[@]}"
    ./program
}
