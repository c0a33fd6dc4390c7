#!/usr/bin/env bash
# ddinterval inverse, det, eig and solve --least-squares.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

printf '1,2\n3,4\n' >a.csv
printf '1 2\n2 4\n' >singular
printf '2 1\n1 3\n' >symmetric
printf '1 0\n1 1\n1 2\n' >tall

prints $'[-2, -2] [1, 1]\n[1.5, 1.5] [-0.5, -0.5]' inverse a.csv
prints $'lower1,upper1,lower2,upper2\n-2,-2,1,1\n1.5,1.5,-0.5,-0.5' inverse a.csv --csv
check 1 '' 'singular' inverse singular
check 1 $'[-2, -2] [-inf, inf]\n[1.5, 1.5] [-inf, inf]' 'work limit' inverse a.csv --work-limit 5

prints '[-2, -2]' det a.csv
prints '[-3, -3]' det - <<<$'1 2 3\n4 5 6\n7 8 10'
prints '[2, 9]' det - <<<$'[2,3] [0,1]\n[1,2] [2,3]'
check 1 '[0, 0]' 'the matrix is singular' det singular
check 1 '[-1, 2]' 'may be zero' det - <<<'[-1, 2]'
printf '1e300 0\n0 -1e300/3\n' >huge
prints '[-3.334e+599, -3.333e+599]' det huge --digits 4
prints $'lower,upper\n-3.334e+599,-3.333e+599' det huge --digits 4 --csv
prints '[-3.333e+599 +/- 3.34e+595]' det huge --digits 4 --mid-rad
prints '[3.333e-601, 3.334e-601]' det - --digits 4 <<<$'1e-200 0 0\n0 1e-200 0\n0 0 1e-200/3'
matches 0 '^\[0x1.8p\+2001, 0x1.8p\+2001\]$' det - --hex <<<$'0x1p1000 0\n0 0x3p1000'

prints $'[1.381966, 1.381967]\n[3.618033, 3.618034]' eig symmetric --digits 7
prints $'[1, 2]\n[5, 5]\n[5, 5]' eig - <<<$'5 0 0\n0 [1,2] 0\n0 0 5'
prints $'[0.6666, 0.6667]\n[1.333, 1.334]' eig - --digits 4 <<<$'1 1/3\n1-2/3 1'
prints 'positive definite' eig symmetric --positive-definite
check 1 '' 'not positive definite' eig singular --positive-definite
check 1 '' 'unbounded' eig - <<<'[1, inf]'
refuses 'not symmetric: row 1, column 2' eig a.csv
refuses 'not symmetric' eig - <<<$'1 [0,2]\n[1,3] 1'

prints $'[0.8333, 0.8334]\n[1.166, 1.167]' solve --least-squares tall -b 1,5/3,10/3 --digits 4
prints $'[0.3333, 0.3334]\n[0.3333, 0.3334]\n[0.3333, 0.3334]' \
    solve --least-squares - -b 1 --digits 4 <<<'1 1 1'
check 1 '' 'rank-deficient' solve --least-squares - -b 1,2,3 <<<$'1 2\n2 4\n3 6'
refuses 'the matrix is 3 by 2' solve --least-squares tall -b 1,2
refuses 'give --least-squares' solve - -b 1,2,3 <<<$'1\n2\n3'
refuses 'is ambiguous' solve --least-squares - -b 1,2,3 <<<$'1,5\n2,5\n3,5'

for name in inverse det eig; do
    refuses 'takes one matrix' "$name"
    refuses 'must be square' "$name" tall
done

finish algebra
