#!/usr/bin/env bash
# The shared library exports exactly the names in lib/package/exported.txt, the public headers
# declare each of them once, and the static library keeps to the prefixes ddi_ and ddip_.
# With --update, it adds the headers' new names to the list. It never drops one.
set -euo pipefail
export LC_ALL=C
here=$(dirname "${BASH_SOURCE[0]}")
listed=$here/../../lib/package/exported.txt

declared_names() {
    bash "$here/declarations.sh" | sed 's/(.*//; s/.*[ *]//' | sort
}

# Compilers and linkers add names of their own, which start with _ or a dot.
defined_names() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 && $3 ~ /^[a-zA-Z]/ { print $3 }' | sort -u
}

if [[ ${1-} == --update ]]; then
    declared_names | sort -u -o "$listed" "$listed" -
    exit
fi

if ! declared_names | diff -u --label listed --label declared "$listed" -; then
    echo "To list a new function, run tests/portability/symbols.sh --update"
    exit 1
fi
if [[ -f .libs/libddinterval.so ]]; then
    defined_names --dynamic .libs/libddinterval.so | diff -u --label listed --label exported "$listed" -
elif [[ ! -f .libs/libddinterval.a ]]; then
    echo "There is no ELF library in $PWD/.libs"
    exit 77
fi
if [[ -f .libs/libddinterval.a ]] && defined_names .libs/libddinterval.a | grep -v '^ddip\?_'; then
    echo "The static library defines those names without a prefix"
    exit 1
fi
