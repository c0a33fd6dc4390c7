#!/usr/bin/env bash
# The example programs on formulas, ranges, roots and linear systems print what they promise.
set -euo pipefail

expect() {
    local output
    output=$("./examples/$1")
    [[ $output =~ $2 ]] || {
        printf 'examples/%s should match %s, but printed:\n%s\n' "$1" "$2" "$output"
        exit 1
    }
}

expect range 'range +\[-1(\.0{15}1)?, 1(\.0{15}1)?\]'
expect roots 'one root \[-1\.41421356237309504880.*unresolved +\[0\.9{13}.*one root \[1\.41421356237309504880'
expect formula 'minimum on the box \[-1\.0316284534898773504[0-9]*, -1\.0316284534898773504'
expect periodic_orbit 'period +\[6\.6632868593231301896996820[0-9], 6\.6632868593231301896996820'
expect boundary_value 'u\(250/501\) in \[0\.14053[0-9]{20,}, 0\.14053'
expect solve 'x\[ 0\] in \[-14\.0{7}[0-9]*, -13\.9{7}.*x\[13\] in \[280816199\.9[0-9]*, 280816200\.0'
