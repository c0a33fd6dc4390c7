#!/usr/bin/env bash
# Files as people save them give the values of a clean one, or the cause of their refusal.
# shellcheck source=tests/cli/lists.sh
source "$(dirname "${BASH_SOURCE[0]}")/lists.sh"

repeat() {
    head -c "$2" /dev/zero | tr '\0' "$1"
}

# Encodings and line ends.
reads '1.5\n-2\n0.25'
reads '\xef\xbb\xbf1.5\r\n-2\r\n0.25\r\n\x1a'
reads '1.5\r-2\r0.25\r'
for encoding in UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
    printf '\xef\xbb\xbf1.5\r\n\xe2\x88\x922\r\n0.25\r\n' | iconv -f UTF-8 -t $encoding >f
    reads_file
done
for encoding in UTF-16LE UTF-16BE; do
    printf '1.5\n-2\n0.25\n' | iconv -f UTF-8 -t $encoding >f
    reads_file
done
reads '1.5\xc2\xa0\n\xe2\x80\x932\n\xef\xbc\x90.25\n'
reads 'Gr\xf6\xdfe\n1.5\n\x962\n\xa00.25\n' "skipped 'Größe'"
rejects '\xff\xfe1\x00\n\x002' 'f:2: the file ends in the middle'
rejects '1\n2\n3\x00\n' 'f:3: this is not a text file'
rejects 'PK\x03\x04' 'spreadsheet'
rejects '1\r\n\r\n2x\r\n' "f:3: '2x' is not a number"

# Layout and spelling.
reads '# a comment\n\n  1.5  # more\n% another\n\t\n-2# too\n0.25\n\n'
for separator in ',' ', ' ';' ' ; ' '\t' ',\t' '   '; do
    reads "1.5$separator-2${separator}0.25\n"
    reads "\"1.5\"$separator\"-2\"$separator'0.25'$separator\n"
done
reads '1.5,,\n-2,,\n0.25,,\n,,\n'
reads '1.5\n""\n-2\n0.25\n' 'f:3: note: skipped a row of empty cells'
reads 'x\n""\n1.5\n-2\n0.25\n' 'f:3: note: skipped a row of empty cells'
reads '\t1.5\t-2\t0.25\t\n'
reads '0.15D+01 -2.d0 25d-2\n'
reads '[1.5, 15D-1],[-2],"[0x0.4p0,1/4]"\n'
printf '0x1d\n2.5?5d\n' >f
prints $'[29, 29]\n[2, 2.5]' poly -c '0 1' f
rejects '1,,3\n' "the cell before '3' is empty"
rejects '1\t\t3\n' "the cell before '3' is empty"
rejects ',5\n' "the cell before '5' is empty"
rejects '1, 2 3, 4\n' 'one kind of separator'
rejects '[1, 2, 3]\n' 'never a list'
rejects '[1, 2\n' 'closing bracket'
rejects '"1\n' 'stray quote'
rejects '[2, 1]\n' 'reversed'
rejects '1/0\n' 'divides by zero'
rejects '1\n#N/A\n' "f:2: '#N/A' marks a missing value"
for error in '#¡DIV/0!' '#¡VALOR!' '#¿NOMBRE?' '#ДЕЛ/0!' '#Н/Д' '#ÉRTÉK!' '#I/T' '#NV' '#HIÁNYZIK'; do
    rejects "1\n$error\n2\n" "f:2: '$error' marks a missing value"
done
reads '#####\n#NOTE\n#X/Yield\n#Größe!\n1.5\n-2\n0.25\n'
reads '1.5\n#####\n-2\n0.25\n' "f:2: note: skipped '#####'"
reads 'n,x\n#1,7\na,1.5\nb,-2\nc,0.25\n' "f:2: note: skipped '#1,7'" --column x
rejects '1.#INF\n' "'1.#INF' is not a number"
rejects '' 'f: there are no values'

# Titles and headers, and what only looks like one.
for title in x coefficient 'a0,a1,a2' '"c_0";"c_1"' 'Wilkinson, degree 20' 'Table 1' '-----' \
    'sep=;' '=== Results of 2024 ===' 'Коэффициенты'; do
    reads "$title\n1.5\n-2\n0.25\n" "f:1: note: skipped '$title'"
done
for typo in l.5 O.5 1O l 1.5x x1 e5 1..2 --3 - '?' NaN inf N/A '#DIV/0!' '1/sin(0)' 'a0 = 1' \
    'x = 1' 'about 512' 'coef 1 2' 'coef,1' '1.5 constant term' '½' '€5' '(512)' '٣'; do
    rejects "$typo\n2\n3\n" 'f:1: '
done
rejects '1\ntotal\n' "f:2: 'total' is not a number"

# Decimal commas.
for content in '1,5;-2;0,25' '1,5\t-2\t0,25' '1,5 -2 0,25' '"1,5"\n-2\n"0,25"' '"1,5",-2,"0,25"' \
    '1,5;\n-2;\n0,25;' '1,500;-2;0,25' '1,5\n-2\n0,025E1'; do
    reads "$content\n" 'with a decimal comma'
done
reads '1,5\n-2\n0,25\n' '' --decimal-comma
reads '1,5, -2, 0,25\n' '' --decimal-comma
for content in '1,5' '1,5\n2,5' 'Wilkinson, degree 2\n1,5' '1,234.5' '1.234,5' '1,000' '1,000,000' \
    '1,5, 2,5' '1 234,5'; do
    rejects "$content\n" 'ambiguous: it may have a decimal comma'
done
printf '1,5\n' >f
prints $'[1, 1]\n[5, 5]' poly -c '0 1' f --decimal-point
rejects '"1,234"\n' 'decimal comma or a thousands separator'
rejects '1,5;2.5\n' 'earlier values have a decimal comma'
rejects '1.5\n2,5\n' 'unless a comma is a decimal comma'
rejects '1.500\n' 'the options ask for a decimal comma' --decimal-comma
rejects '1,2,3\n' 'not one number' --decimal-comma
rejects '1.234,5;2\n' 'thousands separators'
rejects '1\xc2\xa0234\n' 'thousands separators'
rejects '1 000\n' 'thousands separators'

# Tables.
rejects '0 1.5\n1 -2\n' 'f:2: this is a table'
rejects '1\n2 345\n' 'f:2: this is a table'
reads '1.5 -2\n0.25\n' '' --flatten
reads 'name,X\nalpha,1.5\n"b, c",-2\n,0.25\n' '' --column x
reads 'name,x\nalpha,1.5\nbeta,-2\ngamma,0.25\n' "skipped 'name,x'" --column 2
reads 'n\tx\n\t1,5\n1\t-2\n2\t0,25\n' 'decimal comma' --column x
reads 'n,x\na,1.5\nb,-2\nTotal,0.25\n' "f:4: note: the row 'Total'" --column x
printf 'k,c\n0,1\n1,2\n' >f
prints '[7, 7]' poly f --coef-column c -x 3
rejects 'a,b\n1,2\n' "no header names the column 'c'" --column c
rejects 'a,a\n1,2\n' 'two columns are named' --column a
rejects 'a,b\n1,2\n3,\n' 'f:3: column 2 has no value' --column b
rejects 'Table 1\n0,1.5\n' 'not split like' --column 2
reads 'n,x\nal\tpha,1.5\nb;c,-2\nd,0.25\n' '' --column x
reads 'My results\n\nn,x\na,1.5\nb,-2\nc,0.25\n' "skipped 'My results'" --column x
rejects 'al\tpha,1.5\n' 'f:1: ' --column 2
rejects 'a b\n7 0.5 10\n' 'f:2: this row has 3 cells, but the header has 2' --column b
rejects 'time (s) volts amps\n1 2 3\n' 'f:2: this row has 3 cells, but the header has 4' --column volts
rejects 'price,count\n950,8\n1,200,7\n' 'f:3: this row has 3 cells, but the header has 2' --column count
rejects 'a,1,2\nb,3\n' 'f:2: this row has 2 cells, but the first row has 3' --column 2
reads 'n,x,note\na,1.5\nb,-2,odd,\nc,0.25,\n' '' --column x
reads '1.5 first of three\n-2\n0.25 last\n' '' --column 1
reads 'part,x,mate,y\n5" pipe,1.5,6" pipe,9\n"a ""b, c""",-2,,9\nd,0.25,,9\n' '' --column x

# Limits, and lines longer than the reader's window.
reads "$(repeat 0 99997)1.5\n-2\n0.25\n"
rejects "$(repeat 0 99998)1.5\n" 'limit of 100000 characters'
repeat 7 3000000 >f
refuses 'f:1: '\''777' poly -c '0 1' f
{ printf '1.5 #' && repeat x 3000000 && printf '\n-2\n0.25\n'; } >f
reads_file

finish files
