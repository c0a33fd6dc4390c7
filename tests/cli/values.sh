#!/usr/bin/env bash
# One value, in each spelling and each place; and --mid-rad.
# shellcheck source=tests/cli/lists.sh
source "$(dirname "${BASH_SOURCE[0]}")/lists.sh"

# means TEXT OUTPUT: as a variable, an option's list, a line of a file and a cell.
means() {
    prints "$2" eval x "x=$1" --digits 5
    prints "$2" poly -c 0,1 -x "$1" --digits 5
    printf '%s\n' "$1" >f
    prints "$2" poly -c 0,1 f --digits 5
    printf 'n,x,y\na,%s,b\n' "$1" >f
    prints "$2" eval x x=@f:x --digits 5
}

means -pi/20 '[-0.15708, -0.15707]'
means '(1 + sqrt(5)) / 2' '[1.618, 1.6181]'
means '2*atan2(1, 1)' '[1.5707, 1.5708]'
means '2*π' '[6.2831, 6.2832]'
means '[-pi, pi/2]' '[-3.1416, 1.5708]'
means '[hypot(3, 4), ]' '[5, inf]'
for ball in '[1.5 +/- 0.25]' '1.5 ± 0.25' '1.5± 0.25' '<  1.5,  0.25>' '(1.5 ± 0.25)_com' '3/2 +/- 2^-2'; do
    means "$ball" '[1.25, 1.75]'
done
means '[+/- 5e-1]' '[-0.5, 0.5]'
means '<pi, 1/8>' '[3.0165, 3.2666]'
means '[1, 2]_com' '[1, 2]'
means '[entire]_dac' '[-inf, inf]'
means '[-@Inf@,1.5@3]' '[-inf, 1500]'
for number in '1.25*^2' '1.25`20.*^2' '125.`' 1.25Q+02 1.25f2 '1D2 + 25'; do
    means "$number" '[125, 125]'
done
reads '3 / 2 -2 2^-2\n'
reads '1.5 ± 0 -2 ± 0 <0.25, 0>\n'
printf 'e\n' >f
check 0 '[2.7, 2.8]' 'put # before a header' poly -c 0,1 f --digits 2
reads 'sqrt(2),sqrt(3)\n1.5\n-2\n0.25\n' 'if it holds values, start it with 1*'
printf 'hypot(3,4),sqrt(4)\n' >f
prints '[25, 25]' poly f -x 10
prints $'[1, 1]\n[2, 2]' solve - -b '2^2,2*3' <<<$'2^2 0\n0 sqrt(9)'
prints $'[-3.2, -3.1]\n[0, 0]' poly -c 0,1 --grid -pi:0:1+1 --digits 4/2
prints 'minimum [0, 0]' range x 0:1 --min --tol '2^-30' --work-limit '2^10'

# A search covers the whole interval, and not one unknown point of it.
for span in '[1.5 +/- 0.5]' '<1.5, 0.5>' '1.5 ± 1/2' '[1, 2]_com' '1:2@0'; do
    prints $'range   [1, 2]\nminimum [1, 1]\nmaximum [2, 2]' range x "x=$span"
done
matches 0 $'minimum \\[0\\.09{30}[0-9]*, 0\\.10{30}[0-9]*]\nmaximum \\[0\\.29{30}[0-9]*, 0\\.30{30}' \
    range x '[0.2 +/- 0.1]' --digits 60
prints '[5, 5] proved' roots 'x - 5' '[+/- inf]'
prints '[5, 5] proved' roots 'x - 5' 'x=-@Inf@:@Inf@'

# What only looks like a formula.
for text in 2024-01-15 1/2/2024 10-20 '1.5 - 2'; do
    rejects "1\n$text\n" "f:2: '$text' may be a date, a range or a missing value"
done
rejects '1\n0.15-102\n' 'exponent without its letter'
rejects '1\n1.5+-0.25\n' 'a radius follows +/-'
rejects '1 -2, 3 -4\n' 'one kind of separator'
rejects '[-1 -2, 3 -4]\n' 'not one number'
rejects '[1-2]\n' 'brackets hold two bounds'
rejects '1f5\n' 'not a number'
rejects '1\n1/sin(0)\n' 'cannot be proved defined'
rejects '1\n@NaN@\n' 'missing value'
for text in '[pi, 3]' '<1, -pi>' '[nai]' '[1,]_com' '[[empty], 1]'; do
    refuses 'is no interval' eval x "x=$text"
done
prints '[-10, -10]' poly -c 0,1 -x 10-20

# Quoted cells.
reads 'n,x\n"two\nlines",1.5\n"a ""b""\r\n\r\n# 7,7\nc",-2\nd,0.25\n' '' --column x
reads 'n,x,m\n"a\nb",1.5,"c\n7,7,d"\ne,-2,"\nf,0.25,"\n' '' --column x
reads 'x,n\n1.5,"open\n-2,b\n0.25,"c"\n' '' --column x
reads 'n,x,m\n(a,1.5,b)\n<5,-2,>7\nf(a,0.25,b)\n' '' --column x
rejects 'n,x\n"a\nb",1\nc,l\n' "f:4: 'l'" --column x
rejects '"1\n-2"\n' 'not one number'
{ echo n,x && yes '"a b c d e f g h i j k l m n o p q r s t u v w x y z' | head -n 60000 | sed 's/$/\n",1/'; } >f
same 'quoted cells across windows' "$(ddinterval eval x x=@f:x | uniq -c | tr -s ' ')" ' 60000 [1, 1]'
printf '"1,250"\n"-1,250.5"\n"1,000,000"\n0.5\n' >f
prints $'1250\n-1250.5\n1000000\n0.5' poly -c 0,1 f --mid-rad
printf '"1.250,5"\n' >f
check 0 1250.5 'decimal comma' poly -c 0,1 f --mid-rad
rejects '"1,250.5"\n"2,5"\n' 'earlier values have a decimal point'
rejects '"1,25.5"\n' 'not one number'

prints '[3.14159 +/- 2.66e-6]' eval pi --mid-rad --digits 6
prints '[1.414 +/- 2.14e-4] proved' roots 'x^2 - 2' 0:2 --mid-rad --digits 4
prints $'[0.33 +/- 3.34e-3]' solve - -b 1 --mid-rad --digits 2 <<<3
refuses 'cannot go with --mid-rad' eval 1 --mid-rad --hex
refuses 'cannot go with --mid-rad' eval 1 --mid-rad --csv

finish values
