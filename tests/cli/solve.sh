#!/usr/bin/env bash
# ddinterval solve: both kinds of file, each exit status, and the cause of each refusal.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

solution=$'[1, 1]\n[-2, -2]\n[0.5, 0.5]'

# solves CONTENT RHS [NOTE [OPTION...]]: the solution is 1, -2 and 0.5. CONTENT is for printf's %b.
solves() {
    printf '%b' "$1" >a
    check 0 "$solution" "${3-}" solve a -b "$2" "${@:4}"
}

# rejects CONTENT MESSAGE
rejects() {
    printf '%b' "$1" >a
    refuses "$2" solve a -b '1 1'
}

# market FORMAT FIELD SYMMETRY LINE...
market() {
    printf '%%%%MatrixMarket matrix %s %s %s\\n' "${@:1:3}"
    printf '%s\\n' "${@:4}"
}

# Tables. This matrix is not symmetric, so a transposed reading would show.
b='0 -7.5 1'
solves '2,1,0\n0.5,4,0\n0,0,2\n' "$b"
solves '\xef\xbb\xbfx;y;z\r\n2;1;0\r\n\r\n0,5;4;0\r\n0;0;2' "$b" 'decimal comma'
solves '# A\n2 1 0\n1/2\t4\t0\n0 0 [2, 2]\n' '0,-7.5,1'
printf '2,1,0\n0.5,4,0\n0,0,2\n' >a.csv
printf 'b\n0\n-7.5\n1\n' >column
printf '0 -7.5 1\n' >row
printf '0 2\n-7.5 0.5\n1 0\n' >two
check 0 "$solution" 'header' solve a.csv column
prints "$solution" solve a.csv row
prints "$solution" solve - row <a.csv
prints "$solution" solve a.csv - <row
prints $'[1, 1] [1, 1]\n[-2, -2] [0, 0]\n[0.5, 0.5] [0, 0]' solve a.csv two
prints $'lower,upper\n1,1\n-2,-2\n0.5,0.5' solve a.csv row --csv
prints $'lower1,upper1,lower2,upper2\n1,1,1,1\n-2,-2,0,0\n0.5,0.5,0,0' solve a.csv two --csv
prints '[0.33333, 0.33334]' solve - -b 0.1 --digits 5 <<<0.3
prints $'[-4, -4]\n[4.5, 4.5]' solve - -b 5,6 --digits 2 <<<$'1,2\n3,4'

# Matrix Market.
solves "$(market array real general '% comment' '3 3' 2 .5 0 1 4 0 0 0 2)" "$b"
solves "$(market coordinate real general '3 3 5' '3 3 2' '1 1 2D0' '' '1 2 1' ' 2  1\t0.5' '2 2 4')" "$b"
solves "$(market array real general '3 3' 2 0,5 0 1 4 0 0 0 2)" "$b" '' --decimal-comma
solves "$(market array integer symmetric '3 3' 2 1 0 4 0 2)" '0 -7 1'
solves "$(market coordinate real symmetric '3 3 4' '1 1 2' '2 1 1' '2 2 4' '3 3 2')" '0 -7 1'
solves "$(market COORDINATE Real Hermitian '3 3 4' '1 1 2' '1 2 1' '2 2 4' '3 3 2')" '0 -7 1'
solves "$(market coordinate pattern general '3 3 4' '1 1' '1 2' '2 2' '3 3')" '-1 -2 0.5'
solves '\n %MatrixMarket matrix coordinate pattern general\r\n3 3 3\r\n1 1\r\n2 2\r\n3 3' '1 -2 .5'
printf '%b' "$(market array real skew-symmetric '2 2' 4)" >skew
printf '%b' "$(market coordinate real general '2 1 1' '1 1 8')" | iconv -t UTF-16 >b.mtx
prints $'[0, 0]\n[-2, -2]' solve skew b.mtx

# Unproved.
check 1 '' 'no proof' solve - -b '1 1' <<<$'1 2\n2 4'
check 1 '' 'no proof' solve - -b 1 <<<'[-1, 2]'
check 1 $'[1, 1] [-inf, inf]\n[-2, -2] [-inf, inf]\n[0.5, 0.5] [-inf, inf]' 'work limit' \
    solve a.csv two --work-limit 7

# Bad usage and bad tables.
refuses 'one right-hand side' solve a.csv
refuses 'one right-hand side' solve a.csv row -b 1
refuses 'only one file' solve - -
refuses 'missing: cannot open' solve a.csv missing
refuses '-b: the right-hand side is 1 by 2, but the matrix is 3 by 3' solve a.csv -b 1,2
refuses 'is ambiguous' solve a.csv - <<<$'1,5\n2,5\n3,5'
rejects '' 'there are no values'
rejects '1 2 3\n4 5 6\n' 'a: the matrix is 2 by 3, but must be square'
rejects '0,1\n1,2\n3,4\n' 'header of numbers'
rejects '1 2\n3\n' 'a:2: this row has 1 values'
rejects '1,,2\n3,4,5\n' "a:1: the cell before '2' is empty; fill it"
rejects '1 2\n3 NaN\n' 'a:2:'
rejects '1 2\n[empty] 4\n' 'row 2, column 1 is the empty set'
refuses 'more than 4096 columns' solve - -b 1 < <(yes 1 | tr '\n' ' ')
refuses ':4097: the matrix has more than 4096 rows' solve - -b 1 < <(yes 1)

# Bad Matrix Market.
printf '3 3 2\n1 1 1\n2 2 1\n' >bare.mtx
refuses 'starts with a header' solve bare.mtx row
rejects 'Title\n%%MatrixMarket matrix array real general\n1 1\n1\n' 'starts with a header'
rejects '%%MatrixMarket matrix array real\n1 1\n1\n' 'starts with a header'
rejects "$(market array complex general '1 1' '1 0')" "a:1: the header has 'complex'"
rejects "$(market dense real general '1 1' 1)" "'dense'"
rejects "$(market array real upper '1 1' 1)" "'upper'"
rejects "$(market array pattern general '1 1')" 'needs the coordinate format'
rejects "$(market array real general)" 'numbers of rows and columns'
rejects "$(market coordinate real general '2 2')" 'rows, columns and entries'
rejects "$(market coordinate real general '4097 4097 0')" "'4097', but must be a whole number from 1 to 4096"
rejects "$(market array real general '2 18446744073709551618')" 'the number of columns'
rejects "$(market coordinate real general '2 2 -1')" 'the number of entries'
rejects "$(market array real symmetric '2 3')" 'must be square'
rejects "$(market array real general '2 2' 1 2 3)" 'ends after 3 of 4 entries'
rejects "$(market array real general '2 2' '1 2' '3 4')" 'column by column'
rejects "$(market array real symmetric '2 2' 1 2 2 3)" "a:6: '3' follows the 3 entries"
rejects "$(market array real general '1 1' 1,5)" 'decimal comma'
rejects "$(market coordinate real general '2 2 1' '0 1 5')" "a:3: the row is '0'"
rejects "$(market coordinate real general '2 2 1' '1 3 5')" "the column is '3'"
rejects "$(market coordinate real general '2 2 1' '1 1')" 'a row, a column and a value'
rejects "$(market coordinate pattern general '2 2 2' '1 1' '1 1')" 'given twice'
rejects "$(market coordinate real symmetric '2 2 2' '2 1 5' '1 2 5')" 'one triangle'
rejects "$(market coordinate real skew-symmetric '2 2 1' '1 1 5')" 'zeros on its diagonal'

finish solve
