#!/usr/bin/env bash
# ddinterval poly and info: options, output, failures and streaming.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

printf '1\n2\n3\n' >coef
printf '2\n-1\n' >points
prints $'[17, 17]\n[2, 2]' poly coef points
prints $'[17, 17]\n[2, 2]' poly - points <coef
prints $'[17, 17]\n[2, 2]' poly coef - <points
prints $'[17, 17]\n[2, 2]' poly -c 1,2,3 points
prints $'[17, 17]\n[2, 2]' poly coef -x 2 --point=-1
prints '[11, 11]' poly coef --descending -x2
prints '[11, 11]' poly -c 1,5 -x 2
check 0 '[5.5, 5.5]' 'decimal comma' poly -c '1,5;2' -x 2
prints '[7, 7]' poly -c '[1, 1] 3' -x 2
prints '[3, 5]' poly -c 1,2 -x '[1,2]'
cp points ./--csv
prints $'[17, 17]\n[2, 2]' poly -- coef --csv

# (x - 2)^9 is 1e-18 at 2.01, where plain double gives -3.8e-12.
prints '[9.9999e-19, 1.0001e-18]' poly -c -512,2304,-4608,5376,-4032,2016,-672,144,-18,1 -x 2.01 --digits 5
power=-512,2304,-4608,5376,-4032,2016,-672,144,-18,1
prints '[9.9999999999999999999999999e-19, 1.0000000000000000000000001e-18]' \
    poly --tight -c $power -x 2.01 --digits 26
prints $'[0, 0]\n[9.99e-181, 1.01e-180]' poly --tight -c $power -x 2 -x 2.00000000000000000001 --digits 3
prints '[0.333, 0.334]' poly -c 1/3 -x 0 --digits 3
prints '[0x1.8p+0, 0x1.8p+0]' poly -c 1.5 -x 0 --hex
prints $'lower,upper\n17,17\n2,2' poly coef points --csv
prints $'lower,upper\ninf,-inf\n-inf,inf' poly -c 0,1 -x '[empty] [entire]' --csv
prints $'x_lower,x_upper,lower,upper\n0x1p+1,0x1p+1,0x1.1p+4,0x1.1p+4' poly coef -x 2 --csv --hex --with-points
prints '[2, 2] [17, 17]' poly coef -x 2 --with-points
prints '[1.7e+308, inf]' poly -c 1e999999999 -x 0 --digits 2
ddinterval poly -c 0.1 -x 0 --hex >stored
prints "$(<stored)" poly stored -x 0 --hex

prints $'[-1, -1]\n[-0.5, -0.5]\n[0, 0]\n[0.5, 0.5]\n[1, 1]' poly -c 0,1 --grid -1:1:5
prints $'[1, 1]\n[0.66, 0.67]\n[0.33, 0.34]\n[0, 0]' poly -c 0,1 --grid 1:0:4 --digits 2
prints '[3, 3]' poly -c 0,1 --grid 3:4:1
matches 0 $'\n''\[1\.49e\+308, 1\.51e\+308\]'$'\n' poly -c 0,1 --grid 1.4e308:1.6e308:3 --digits 3
refuses 'needs A:B:N' poly -c 1 --grid 0:1
refuses "'a' is not a number" poly -c 1 --grid a:1:2
refuses 'no value' poly -c 1 --grid :1:2
refuses 'decimal comma' poly -c 1 --grid 0,5:1:2
refuses 'whole number' poly -c 1 --grid 0:0.1:1.5
refuses 'whole number' poly -c 1 --grid 0:1:0

matches 0 '^Usage: ddinterval COMMAND.*poly' --help
matches 0 '^Usage: ddinterval poly.*--descending' poly --help
matches 0 '^ddinterval [0-9]+\.[0-9]+\.[0-9]+$' --version
DDI_BACKEND=soft matches 0 'backend: soft.*available:.* soft' info
DDI_BACKEND=abacus check 0 '[1, 1]' 'DDI_BACKEND=abacus names no backend' poly -c 1 -x 0
refuses 'Usage:'
refuses "unknown command 'ploy'" ploy
refuses "unknown option '--hexx'" poly coef points --hexx
refuses '-x needs a value' poly coef -x
refuses '--csv takes no value' poly coef points --csv=1
refuses 'no coefficients' poly -x 1
refuses 'no points' poly coef
refuses "extra operand 'points'" poly coef points -x 1
refuses 'given twice' poly -c 1 -c 2 -x 1
refuses 'not both' poly coef -x 1 --grid 0:1:2
refuses 'only one of' poly - -
refuses 'takes no --digits' poly coef points --hex --digits 5
refuses 'from 0 to 1400' poly coef points --digits -1
refuses '--coef-column' poly coef -x 1 --column 1
refuses '-c: there are no values' poly -c '' -x 1
refuses "-c: 'one' is not a number" poly -c one,2 -x 1
refuses "-x: '1,5' is ambiguous" poly coef -x 1,5
refuses "-c: '1,5' is ambiguous" poly -c 1,5 points --decimal-comma
refuses 'absent: cannot open' poly absent points
refuses '.: cannot read' poly . points

for arguments in 'poly coef points' 'poly coef --grid 0:1:1e15' info; do
    read -ra words <<<"$arguments"
    message=$(LC_ALL=C ddinterval "${words[@]}" 2>&1 >/dev/full)
    same "$arguments on a full disk" "$? $message" \
        '3 ddinterval: cannot write to standard output: No space left on device'
done

# Held in memory, these points would take 48 MB. Sanitizers cannot start under the limit.
limit='ulimit -d 24000'
(eval "$limit" && ddinterval --version) &>/dev/null || limit=:
for separator in $'\n' ','; do
    last=$(seq -s "$separator" 1500000 | (eval "$limit" && ddinterval poly -c 0,1 - --csv) |
        awk -F, 'NR > 1 && ($1 != NR - 1 || $2 != NR - 1) { exit } END { print NR, $0 }')
    same 'streamed points' "$last" '1500001 1500000,1500000'
done

on_terminal=$(script -qec "'$command_path' poly -c 1 --grid 0:1:70000 >/dev/null" /dev/null)
same 'progress on a terminal' "${on_terminal:0:22}" $'\r65536 of 70000 points'
same 'no progress elsewhere' "$(ddinterval poly -c 1 --grid 0:1:70000 2>&1 >/dev/null)" ''

finish poly
