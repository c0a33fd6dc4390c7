#!/usr/bin/env bash
# ddinterval ode
set -uo pipefail
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

prints $'[0.5403, 0.5404]\n[-0.8415, -0.8414]' ode --digits 4 'y; -x' x=1 y=0 t=0:1
prints '[0.3678, 0.3679]' ode --digits 4 -x x=1 t=0:1
prints '[0.3678, 0.3679]' ode --digits 4 x 't=pi:pi-1' x=1
prints '[2.718, 2.719]' ode --digits 4 'k*s*t;' t=1 s=0:1 k=2
prints '[2.718, 5.437]' ode --digits 4 x x=1:2 t=0:1
prints $'variable,lower,upper,d/dx_lower,d/dx_upper\nx,5.43,5.44,2.71,2.72' \
    ode --digits 3 --csv --derivative x x=2 t=0:1
prints $'t_lower,t_upper,x_lower,x_upper\n0,0,1,1\n0.5,0.5,1.64,1.65\n1,1,2.71,2.72' \
    ode --digits 3 --csv --grid 3 x x=1 t=0:1
prints $'[-1, -1] [0.367, 0.368]\n[-2, -2] [0.135, 0.136]' ode --digits 3 --grid -1:-2:2 x x=1 t=0:-5
matches 0 '^\[0, .*, 3\] \[[0-9.]*, 20\.1\]$' \
    ode --digits 3 --steps x x=1 t=0:3

check 1 '' $'blows up or overflows\nddinterval: proved up to t = [0.99999999999999' ode x^2 x=1 t=0:2
check 1 '[0, 0] [1, 1]' 'corner' ode --grid 2 'abs(x)-2' x=1 t=0:2
check 1 '' 'limit of 40 steps; the problem is stiff' ode --work-limit 40 '1e6*(cos(t)-x)' x=1 t=0:1

refuses 'no formulas' ode
refuses 'as in t=0:10' ode x x=1 t=1
refuses '2 formulas for 1 variable' ode 'y; x' x=1 t=0:1
refuses 'unknown variable' ode 'k*x' x=1 t=0:1
refuses 't must be bounded' ode x x=1 't=0:[1, inf]'
refuses 'x must be bounded' ode x 'x=[empty]' t=0:1
refuses 'add --grid N' ode x x=1 t=0:1:5
refuses 'within the times' ode --grid 0:2:3 x x=1 t=0:1
refuses 'same direction' ode --grid 1:0:3 x x=1 t=0:1
refuses 'not both' ode --grid 3 --steps x x=1 t=0:1

finish ode
