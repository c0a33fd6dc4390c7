#!/usr/bin/env bash
# run.sh [NAME...] fuzzes those harnesses, or all of them, under the address and
# undefined-behaviour sanitizers, for DDI_FUZZ_SECONDS each. A harness is these files:
#   NAME.c      defines LLVMFuzzerTestOneInput
#   NAME.seeds  one input a line, with the escapes of printf's %b
#   NAME.flags  optional: more sources and flags, one a line, from the project's root
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
DDI_BUILD_DIR=${DDI_BUILD_DIR:-$here/../../build-fuzz}
# shellcheck source=tests/scripts/packages.sh
source "$here/../scripts/packages.sh"
# shellcheck source=tests/scripts/build.sh
source "$here/../scripts/build.sh"

sanitize=(-g '-fsanitize=address,undefined' -fno-sanitize-recover=all)

build_library() {
    mkdir -p "$build_dir"
    build_dir=$(realpath "$build_dir")
    [[ -x $project_dir/configure ]] || logged autoreconf -i "$project_dir"
    # Unoptimized, because the unrolled kernels take minutes to instrument.
    [[ -f $build_dir/Makefile ]] ||
        (cd "$build_dir" && logged "$project_dir/configure" --disable-shared --disable-openmp \
            CC=clang CFLAGS="-O0 ${sanitize[*]} -fsanitize=fuzzer-no-link")
    logged make -C "$build_dir" -j"$build_jobs" libddinterval.la
}

fuzz() {
    local name=$1 work=$build_dir/fuzz-$1 flags=() seed count=0
    [[ ! -f $here/$name.flags ]] || mapfile -t flags <"$here/$name.flags"
    mkdir -p "$work/corpus"
    while IFS= read -r seed; do
        count=$((count + 1))
        printf '%b' "$seed" >"$work/corpus/seed-$count"
    done <"$here/$name.seeds"

    (cd "$project_dir" && clang -std=c11 -O1 "${sanitize[@]}" -fsanitize=fuzzer -D_GNU_SOURCE \
        -Iinclude -Iexamples -Itests -I"$build_dir" "$here/$name.c" "${flags[@]}" \
        "$build_dir/.libs/libddinterval.a" -lmpfr -lgmp -lm -o "$work/fuzzer") || return
    if "$work/fuzzer" -max_total_time="${DDI_FUZZ_SECONDS:-600}" -timeout=60 -close_fd_mask=3 \
        -artifact_prefix="$work/" "$work/corpus" 2>"$work/log"; then
        echo "$name: $(tail -n 1 "$work/log")"
    else
        tail -n 40 "$work/log"
        return 1
    fi
}

require_packages build fuzz
names=("$@")
if (($# == 0)); then
    for seeds in "$here"/*.seeds; do
        names+=("$(basename "$seeds" .seeds)")
    done
fi
build_library

failed=0
for name in "${names[@]}"; do
    fuzz "$name" || failed=$((failed + 1))
done
echo "fuzz: $((${#names[@]} - failed)) passed, $failed failed"
((failed == 0))
