#!/usr/bin/env bash
# ddinterval roots, on systems and with --near.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

half='[0.70710678, 0.70710679]' minus='[-0.70710679, -0.70710678]'
prints "$minus $minus proved
$half $half proved" roots 'x^2 + y^2 - 1; x - y' x=-2:2 y=-inf:inf --digits 8
prints 'b_lower,b_upper,a_lower,a_upper,status
2,2,1,1,proved' roots --csv 'a - 1;
    b - 2;' b=0:3 a=0:3
check 0 '' 'there is no solution' roots 'x^2 + y^2 + 1; x' x=-2:2 y=-2:2
check 1 '[0, 0] [1, 1] unresolved' 'line 1: the Jacobian is singular' \
    roots 'x^2 + y^2 - 1; y - 1' x=-2:2 y=-2:2
check 1 '[3.14, 3.15] [0, 0] unresolved' 'just outside' roots 'sin(x); y' x=1:pi y=-1:1 --digits 3
check 1 '[-1, 1] [-1, 1] unresolved' 'limit of 50 boxes' \
    roots 'x^2 + y^2 - 1; 2*x^2 + 2*y^2 - 2' x=-2:2 y=-2:2 --work-limit 50

prints "$half $half proved" roots --near 'x^2 + y^2 - 1; x - y' x=1 y=0.3 --digits 8
prints '[0.73908, 0.73909] proved' roots --near 'cos(x) - x' 1 --digits 5
check 1 '' 'no solution was proved' roots --near 'x^2 + 1; y' x=2 y=1
refuses 'finite guess' roots --near 'x - 1'
refuses 'for formulas' roots --near -c 1,2 0

refuses '2 formulas for 1 variable' roots 'x; x' x=0:1
refuses '2 formulas for 3 variables' roots 'x; y' x=0:1 y=0:1 z=0:1
refuses 'formula 2, column 4' roots 'x; y +' x=0:1 y=0:1
refuses 'formula 2, column 1' roots 'x;; y' x=0:1 y=0:1 z=0:1
refuses 'formula, column 2' range 'x; y' x=0:1 y=0:1

finish systems
