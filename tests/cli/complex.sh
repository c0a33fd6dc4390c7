#!/usr/bin/env bash
# ddinterval roots --complex, and ddinterval integrate.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

cube_roots='[-0.63, -0.629] [-1.1, -1.09] proved
[-0.63, -0.629] [1.09, 1.1] proved
[1.25, 1.26] [0, 0] proved'
prints "$cube_roots" roots --complex --digits 3 -c -2,0,0,1,0
prints "$cube_roots" roots --complex --digits 3 'x^3 - 2'

third='[-0.334, -0.333] [-0.667, -0.666] proved'
prints "$third" roots --complex --digits 3 -c 1+2i,3
prints "$third" roots --complex --digits 3 --descending -c '3i -2+i'
printf '%s\n' ' (1.0e+00+2.0e+00j)' ' (3.0e+00+0.0e+00j)' >numpy.txt
prints "$third" roots --complex --digits 3 --poly numpy.txt
refuses "'1+2i'" roots -c 1+2i,3

check 1 '[0, 0] [0, 0] unresolved (3 roots)' 'count of roots' roots --complex -c 0,0,0,1
check 1 $'re_lower,re_upper,im_lower,im_upper,status,roots\n0,0,0,0,unresolved,2' 'count of roots' \
    roots --complex --csv 'x^2'
check 0 '' 'no root' roots --complex -c 5
refuses 'zero polynomial' roots --complex -c 0,0
refuses 'degree is unknown' roots --complex -c '1,[-1,1]'
refuses 'degree 1 is empty, unbounded' roots --complex -c '1,[1,inf],1'
refuses 'needs a polynomial' roots --complex 'sin(x)'
refuses 'takes no interval' roots --complex -c 1,1 0:1

prints '[1.8519370519824661703610533, 1.8519370519824661703610534]' \
    integrate --digits 26 'sin(x)/x' x=0:pi
prints $'lower,upper\n-0.66667,-0.66666' integrate --csv --digits 5 'sqrt(t)' 't=[1, 0]'
check 0 '[2.396, 2.397]' 'rounding hides' integrate --digits 4 'sqrt(sin(x))' 0:pi
check 1 '[-inf, inf]' 'unbounded, or too large for a double, near x = 0' integrate 1/x -1:1
check 1 '[-inf, inf]' 'near t = 1.5707963267949' integrate 'tan(t)' t=0:2
check 1 '[-inf, inf]' 'is undefined near x = -' integrate 'sqrt(x)' -1:1
check 1 '[0.459, 0.46]' 'wider than the tolerance' integrate --digits 3 --tol 1e-40 'sin(x)' 0:1
check 1 '[-30, 30]' 'limit of 1 boxes' integrate --work-limit 1 'sin(x^2)' 0:30
refuses 'must be finite' integrate 'exp(-x)' 0:inf
refuses 'two ends' integrate x x=1
refuses "one variable's ends" integrate 'x*y' x=0:1 y=0:1
refuses "accountant's negative" roots --complex --poly - <<<$'1\n(2)\n1'

finish complex
