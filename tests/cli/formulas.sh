#!/usr/bin/env bash
# ddinterval eval, range and roots.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

prints '[7, 7]' eval '1 + 2*3'
prints '[-9, -9]' eval -x^2 3
prints '[2, 4]' eval 'a * b' 'a = 2' 'b=[1, 2]'
prints '[0.707106, 0.707107]' eval 'sin(x)' x=pi/4 --digits 6
prints '[0.001, 0.00100001]' eval x x=1.000001D-3 --digits 6
prints $'[0, 0]\n[1, 1]\n[4, 4]' eval 'x^2' x=0:2:3
prints $'[0, 0]\n[3.14, 3.15]' eval x x=0:pi:2 --digits 3
prints $'x_lower,x_upper,y_lower,y_upper,lower,upper,d/dx_lower,d/dx_upper,d/dy_lower,d/dy_upper\n2,2,3,3,12,12,12,12,4,4' \
    eval 'x^2*y' x=2 y=3 --csv --with-points --gradient
prints $'[-8.99e+307, -8.98e+307]\n[-4.5e+307, -4.49e+307]\n[0, 0]\n[4.49e+307, 4.5e+307]\n[8.98e+307, 8.99e+307]' \
    eval x x=-0x1p1023:0x1p1023:5 --digits 3
# The derivative is 1 in each, although a step has none.
for formula in 'cbrt(x)^3' 'cbrt(x^3)' 'sign(x)^2 * x' '(x^[0.5, 2])^2'; do
    matches 0 '^\[0, 0\].\[-inf, inf\]$' eval "$formula" x=0 --gradient
done
matches 0 '^\[0, 1\].\[-inf, inf\].\[0.333+, inf\]$' eval 'cbrt(x^3 + y)' x=0 'y=[0, 1]' --gradient --digits 5
check 1 '[0, 2]' 'not proved defined' eval 'sqrt(x)' 'x=[-1, 4]'
check 1 '[empty]' 'in 1 of 1 cases' eval 1/0

printf '1\n2\n' >list
printf 'b,a\n1,10\n2,20\n' >table.csv
prints $'[2, 2]\n[4, 4]' eval 'k*x' k=2 x=@list
prints $'[1, 1]\n[3, 3]' eval 'x + t' x=@- t=0:1:2 <list
matches 0 $'^\\[9, 9]\n\\[18, 18]$' eval 'a - b' a=@table.csv:a b=@table.csv:1
same 'cases past one batch' "$(ddinterval eval 'x + k' x=1:2048:2048 k=1 | sed -n '1025p;$p')" \
    $'[1026, 1026]\n[2049, 2049]'
refuses 'x has 2 values, but t has more' eval 'x + t' x=@list t=0:1:3
refuses 'only one variable' eval 'x + y' x=@- y=@- <list
refuses 'A:B:N' eval x x=0:1
refuses 'absent' eval x x=@absent

refuses $'column 7: expected a number, a name or \'(\'\n  1 \xe2\x88\x92 2+*x\n        ^' \
    eval $'1 \xe2\x88\x92 2+*x' x=1
refuses 'column 5: unknown variable' eval 'x + y' x=1
refuses 'value of x, column 4' eval x 'x=pi/'
refuses 'decimal comma' eval x x=1,5
refuses 'cannot be proved defined' eval x 'x=log(0)'
refuses 'same name' eval x x=1 x=2
refuses 'no formula' eval
refuses 'nested more than 200' eval "$(printf '(%.0s' {1..5000})"
refuses 'longer than 100000' eval "$(printf '1+%.0s' {1..50000})1"

prints $'range   [-1, 3]\nminimum [-1, -1]\nmaximum [3, 3]' range 'x^2 - 1' '[-2, 2]'
prints $'quantity,lower,upper\nmaximum,6,6\nargmax.x,2,2\nargmax.y,3,3' \
    range 'x*y' x=1:2 'y=[-1, 3]' --max --where --csv
prints 'minimum [-1, -1]' range '-cos(x)' 0:1 --min
prints 'minimum [2, 2]' range -c 1,0,2 --descending '[-inf, ]' --min
matches 0 '^minimum \[-1\.0316284534898773504[0-9]*, -1\.0316284534898773504' \
    range '(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2' x=-3:3 y=-2:2 --min --tol 1e-20
# The extremes are those over the interval as written, and not as rounded.
matches 0 $'minimum \\[0\\.09{30}[0-9]*, 0\\.10{30}[0-9]*]\nmaximum \\[0\\.29{30}[0-9]*, 0\\.30{30}' \
    range x 0.1:0.3 --digits 60
matches 0 '^minimum \[0\.09{30}[0-9]*, 0\.10{30}' range a a=0.1 --min --digits 60
check 0 'maximum [2, 2]' 'not proved defined' range 'sqrt(x)' -1:4 --max
matches 1 'range +\[-inf, inf]' range 1/x -1:1
check 1 'minimum [-1, 0.25]' 'limit of 1 boxes' range 'abs(x) - abs(x) + 0.25' -1.25:0 --min --work-limit 1
check 0 'minimum [empty]' 'defined nowhere' range 'sqrt(x)' -2:-1 --min
matches 0 '^minimum \[-[0-9.]*e-3[0-9], [0-9.]*e-3[0-9]]$' range --min 'exp(x^2)-cos(x)+pi-pi' x=-1:1
check 0 'minimum [0, 4.95e-324]' 'every value is above 0' range --positive 'exp(-x)' 0:inf --digits 3
check 1 $'minimum [0, 0]\nargmin.x [1, 1]' 'not positive' range --positive '(x - 1)^2' 0:2
matches 1 '^minimum \[-' range --positive 'x^2 + pi - pi' -1:1
check 1 'minimum [empty]' 'defined nowhere' range --positive 'sqrt(x)' -2:-1
refuses 'does not go with' range --positive --min x
refuses 'reversed' range x 2:1
refuses 'two ends' range x '[0,5, 1,5]'
refuses 'two ends' range x 0:1:10
refuses 'positive number' range x 0:1 --tol 0
refuses 'no function' range

printf -- '-2\n0\n1\n' >two.txt
prints $'[-1.415, -1.414] proved\n[1.414, 1.415] proved' roots --poly two.txt --digits 4
prints $'lower,upper,status\n1.414,1.415,proved' roots 't^2 - 2' t=0:inf --digits 4 --csv
same 'roots of sin(x) - x/10' "$(ddinterval roots 'sin(x) - x/10' -20:20 | grep -c proved)" 7
check 0 '' 'no root' roots 1/x -1:1
matches 1 $'^\\[0\\.9999, 1\\.001] unresolved\n\\[(2\\.999|3), 3(\\.001)?] proved$' roots -c -3,7,-5,1 --digits 4
check 1 $'[0, 0] proved\n[3.14, 3.15] unresolved' 'at an end' roots 'sin(x)' 0:pi --digits 3
check 1 '[1.4, 1.5] proved' 'tolerance' roots 'x^2 - 2' 0:2 --tol 1e-50 --digits 2
check 1 '[5, 5] unresolved' 'at an end' roots 'x - 5' 1e400-1e400
prints '[5, 5] proved' roots 'x - 5' '[entire]'
prints '[0, 0] proved' roots 'x*exp(-x)'
check 0 '' 'no root' roots '1/(x-3)'
check 1 '[0.0999, 0.101] unresolved' '1]: the function is undefined or not continuous' roots 'sqrt(x - 0.1)' 0:2 --digits 3
same 'causes past the tenth' "$(ddinterval roots 'sin(x)^2' 1:40 2>&1 | grep -c -e 'in \[.*multiple' -e 'in 2 more: a multiple')" 11
refuses "'2' needs a name" roots 'x^2 - 2' 0 2
refuses 'is written A:B' roots 'x^2 - 2' 0..2
refuses 'as NAME=VALUE' roots 't^2 - 2'
refuses 'one variable' roots 'x - y' x=0:1 y=0:1
refuses 'use --poly' roots two.txt 0:2
refuses 'not both' roots -c 1 --poly two.txt
refuses 'not a formula' roots x --descending

finish formulas
