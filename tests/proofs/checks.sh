# shellcheck shell=bash disable=SC2034,SC2154
# Sourced by run.sh. Each check_NAME runs in an empty folder, and stops at the first failure.

# Longest first.
all_checks=(series words_static words_mode cases_static cases_mode reductions excuses
    without_low_product remainder_any_way half_the_slack wrong_sign_case with_an_axiom)

theorem_files=(Bounds Compare Sqrt Form Horner)

# The sources under proof. alter points this at a changed copy.
sources=$project_dir

compile() {
    "${CC:-gcc}" -std=c11 -I"$sources/lib" -I"$sources/include" -ffp-contract=off -frounding-math \
        -fno-math-errno -ffunction-sections -Wl,--gc-sections "$@" -lm
}

# record PROGRAM [FLAG] writes the file `record`.
record() {
    compile -O1 "${@:2}" "$here/record/record.c" "$here/record/$1.c" -o recorder
    ./recorder >record
}

prove() {
    local name
    for name; do
        [[ -f $name.v ]] || cp "$here/coq/$name.v" .
        coqc -q -Q "$work/lemmas" "" "$name.v" || return
    done
}

# state_words static|mode makes the recorded programs known to Coq.
state_words() {
    local any=faithful flags=()
    [[ $1 == mode ]] || any=nearest flags=(-DRECORD_STATIC)
    record words "${flags[@]}"
    python3 "$here/record/to_coq.py" "$any" <record >Recorded.v
    prove Recorded
}

# The axioms of the standard library's real numbers, and the excluded middle.
standard_axioms=(ClassicalDedekindReals.sig_forall_dec ClassicalDedekindReals.sig_not_dec
    Classical_Prop.classic FunctionalExtensionality.functional_extensionality_dep)

# Lists what the theorems of those files rest on. Anything admitted shows there as an axiom.
uses_standard_axioms() {
    local theorems
    theorems=$(sed -n 's/^Theorem \([A-Za-z_0-9]*\).*/\1/p' "${@/%/.v}" | paste -sd ,)
    printf 'Require Import %s.\nDefinition all := (%s).\nPrint Assumptions all.\n' "$*" "$theorems" >All.v
    prove All >assumptions || return
    grep -q '^Axioms:$' assumptions || return
    ! grep -v '^Axioms:$\|^ ' assumptions | cut -d ' ' -f 1 |
        grep -vxFf <(printf '%s\n' "${standard_axioms[@]}")
}

prove_words() {
    state_words "$1"
    prove "${theorem_files[@]}"
    uses_standard_axioms "${theorem_files[@]}"
    echo "proved: $(cat "${theorem_files[@]/%/.v}" | grep -c '^Theorem') theorems"
}

check_words_static() { prove_words static; }
check_words_mode() { prove_words mode; }

certify() {
    python3 "$here/record/certify.py" "$@" <record
}

check_series() { record elementary && certify series; }
check_reductions() { record elementary && certify reductions; }

# A processor's own fma and roundings make this several times as fast.
build_toy() {
    local native=()
    [[ $(uname -m) != x86_64 ]] || native=(-march=native)
    compile -O2 "${native[@]}" "$@" "$here/toy/cases.c" -o toy
}

check_cases_static() { build_toy -DTOY_STATIC && ./toy; }
check_cases_mode() { build_toy && ./toy; }

# An excuse for a surviving mutant may cite only a fact that is checked here.
check_excuses() {
    local name
    grep -o 'Proved: [a-z_0-9]*' "$project_dir/tests/scripts/harmless_mutants.txt" >cited
    while read -r _ name; do
        grep -qE "^(Lemma|Theorem) $name |^    \"$name\": |\"$name\": \[" "$here"/{coq/*.v,record/*.py} ||
            { echo "Nothing proves $name" && return 1; }
    done <cited
}

# The rest put a fault into a copy of the sources, and require that it is found.

# alter FILE SED_SCRIPT
alter() {
    cp -r "$project_dir/lib" "$project_dir/include" .
    sources=$PWD
    sed -i "$2" "$1"
    ! cmp -s "$1" "$project_dir/$1" || { echo "The change no longer applies to $1" && return 1; }
}

# fails_with PATTERN COMMAND...
fails_with() {
    ! "${@:2}" >failure 2>&1 || { echo "The fault was not found" && return 1; }
    cat failure
    grep -q "$1" failure
}

# Coq names only the line, so this finds the theorem that it belongs to.
breaks_theorem() {
    fails_with "^File \"./$1.v\"" prove "$1"
    head -n "$(sed -n 's/^File .*, line \([0-9]*\),.*/\1/p' failure)" "$1.v" | grep '^Theorem' |
        tail -n 1 | grep "^Theorem $2 "
}

check_without_low_product() {
    alter include/ddinterval/inline/steps.h '/vec_fma_up(x.lo, y.lo, p.lo);/d'
    state_words static
    breaks_theorem Bounds product_bounds
}

check_remainder_any_way() {
    alter include/ddinterval/inline/steps.h 's/vec_sub_up(a, s)/vec_sub_any(a, s)/'
    state_words mode
    breaks_theorem Bounds fast_two_sum_bounds
}

check_half_the_slack() {
    alter lib/kernel/elementary/tables.c '/ddip_expm1_series/,/^};/s/^    \(0x.*\),$/    \1 \/ 2,/'
    record elementary
    fails_with '^UNPROVED: expm1' certify expm1
}

check_wrong_sign_case() {
    alter lib/kernel/word/factor.h 's/(x.hi, y->sup, y->inf)/(x.hi, y->inf, y->sup)/'
    build_toy
    fails_with '^ival_[a-z]*(.*) gave' ./toy
}

check_with_an_axiom() {
    echo 'Lemma gap : False. Admitted. Theorem wrong : 0 = 1. Proof. destruct gap. Qed.' |
        sed 's/\. Theorem/.\nTheorem/' >Doubtful.v
    prove Doubtful
    fails_with '^gap$' uses_standard_axioms Doubtful
}
