#!/usr/bin/env bash
# Files as Octave, pandas, R and SciPy write them.
# shellcheck source=tests/cli/lists.sh
source "$(dirname "${BASH_SOURCE[0]}")/lists.sh"

# holds CONTENT VALUES [NAME]: the entries, row by row.
holds() {
    printf '%b' "$1" >f
    same "$1" "$(ddinterval poly -c 0,1 "f${3:+:$3}" --flatten --mid-rad 2>/dev/null | xargs)" "$2"
}

# solves CONTENT: the matrix has the rows 2, 1 and 0, 4.
solves() {
    printf '%b' "$1" >f
    matches 0 $'^1\n2$' solve f -b '4 8' --mid-rad
}

# octave NAME TYPE LINE...
octave() {
    printf '%s\\n' "# name: $1" "# type: $2" "${@:3}" '' ''
}

# market 'OBJECT FORMAT FIELD SYMMETRY' LINE...
market() {
    printf '%s\\n' "%%MatrixMarket $1" % "${@:2}"
}

# Row labels.
for content in ',load\n0,1.5\n1,-2\n2,0.25' ',0\n3,1.5\n7,-2\n5,0.25' '\tx1\n0\t1.5\n1\t-2\n2\t0.25' \
    ';0\na;1,5\ne;-2\nc;0,25' '0\n0,1.5\n1,-2\n2,0.25' 'k,0\n0,1.5\n1,-2\n2,0.25' \
    'index,x\n0,1.5\n1,-2\n2,0.25' 'name,x\nb c,1.5\ne,-2\nd;f,0.25' ',,0\na,1,1.5\na,2,-2\nb,1,0.25' \
    'day,x\n2024-01-01,1.5\n2024-01-02,-2\n2024-01-03,0.25' '"","V1"\n"1",1.5\n"2",-2\n"3",0.25' \
    '"x"\n"New York City" 1.5\n"Mazda RX4" -2\n"7" 0.25' 'x\n1 1.5\n2 -2\n3 0.25' \
    'year,0\n2001,1.5\n2005,-2\n2006,0.25' 'g,h,x\na,u,1.5\na,v,-2\nb,u,0.25'; do
    reads "$content\n" 'as row labels'
done
for content in ',0,1\n0,2,1\n1,0,4' '"","1","2"\n"1",2,1\n"2",0,4' '"V1" "V2"\n"1" 2 1\n"2" 0 4' \
    'V1 V2\n1 2 1\n2 0 4' 'a\tb\n3\t2\t1\n7\t0\t4' ' 0 1\n0 2 1\n1 0 4' 'k,a,b\nx,2,1\ny,0,4' \
    'k,0,1\nx,2,1\ny,0,4'; do
    solves "$content\n"
done
reads '"a" "b"\n"1" 9 1.5\n"2" 9 -2\n"3" 9 0.25\n' '' --column b
reads ',0\n0,1.5\n1,-2\n2,0.25\n' "skipped ',0'" --column 2
printf ',b\n0,4\n1,8\n' >b
matches 0 $'^1\n2$' solve - b --mid-rad <<<$'2 1\n0 4'

# What only looks like them.
reads 'Coefficients of p\n1.5 -2 0.25\n' 'skipped'
reads 'My results\n1.5 -2 0.25\n' 'skipped'
reads '\t1.5\t-2\n\t0.25\n' '' --flatten
check 0 $'1\n1' 'skipped' solve - -b '3 7' --mid-rad <<<$'Matrix\n1 2\n2 5'
printf '1 0\n0 1\n' >identity
check 0 $'0 4\n1 8' 'if it is an index' solve identity - --mid-rad <<<$'k,b\n0,4\n1,8'
check 0 $'2001 4\n2005 8' 'if it is an index' solve identity - --mid-rad <<<$'year b\n2001 4\n2005 8'
check 0 $'7 4.5\n3 8' 'if it is an index' solve identity - --mid-rad <<<$'load\n7,4.5\n3,8'
check 0 $'1 4.5\n2 8' 'skipped' solve identity - --mid-rad <<<$'Loads,\n1,4.5\n2,8'
check 0 $'2 4 1\n-3.5 8 1' 'skipped' solve identity - --mid-rad <<<$'x;y\n2;4;1\n-3.5;8;1'
holds 'row count\n0 \n1 \n' '0 1'
check 0 $'0\n0.5\n1.5' '' poly -c '0 1' - --mid-rad --decimal-comma <<<$'0\n0,5\n1,5'
rejects ',5\n1,2\n' "the cell before '5' is empty"
rejects ',NaN\n1,2\n' "the cell before 'NaN' is empty"
rejects 'x,y\nNaN,1\nNaN,2\n' 'missing value'
rejects 'x,y\nabc,1\n3,2\n' "'abc' is not a number"
rejects 'k,a,b\nx,unknown,1\ny,1/3,2\n' "'unknown' is not a number" --flatten
rejects ',x\n0,\n1,2\n' 'f:2: the row has only empty cells' --flatten
rejects ',x\n0,1\n1,\n' 'f:3: the row has only empty cells'

# Octave.
sizes=('# rows: 2' '# columns: 2')
dense=$(octave A matrix "${sizes[@]}" ' 2 1' ' 0 4')
solves "# Created by Octave 7.3.0\n$dense"
solves "$(octave A 'global float matrix' "${sizes[@]}" ' 2 1' ' 0 4')"
solves "$(octave A 'int32 matrix' '# ndims: 2' ' 2 2' ' 2' ' 0' ' 1' ' 4')"
solves "$(octave A 'sparse matrix' '# nnz: 3' "${sizes[@]}" '1 1 2' '1 2 1' '2 2 4')"
holds "$(octave A 'sparse bool matrix' '# nnz: 1' "${sizes[@]}" '2 1 1')" '0 0 1 0'
holds "$(octave A 'sparse matrix' '' '# nnz: 1' "${sizes[@]}" '2 1 7')" '0 0 7 0'
holds "$(octave A 'diagonal matrix' '# rows: 2' '# columns: 3' 5 6)" '5 0 0 0 6 0'
holds "$(octave A 'permutation matrix' '# size: 3' '# orient: c' 2 3 1)" '0 0 1 1 0 0 0 1 0'
holds "$(octave A 'permutation matrix' '# size: 3' '# orient: r' 2 3 1)" '0 1 0 0 0 1 1 0 0'
holds "$(octave x 'uint8 scalar' 3)" 3
holds "$(octave x bool 1)" 1
holds "$(octave x double_range '# base, limit, increment' '2 8 2')" '2 4 6 8'
holds "$(octave x range '# base, limit, increment' '5 0 -2')" '5 3 1'
holds "$(octave x range '# base, length, increment' '7 3 0')" '7 7 7'
printf '%b' "$(octave x double_range '# base, limit, increment' '0 1 0.10000000000000001')" >f
same 'the end of 0:0.1:1' "$(ddinterval eval x x=@f | sed -n '11,$p')" '[1, 1]'
{ printf '# name: x\n# type: matrix\n# rows: 1\n# columns: 200000\n' && seq -s ' ' 200000; } >f
same 'a row longer than the window' "$(ddinterval eval x x=@f | sed -n '200000,$p')" '[200000, 200000]'
reads '# name: p\n# type: coefficients\n1.5\n-2\n0.25\n'
reads '# name: p\n# type: matrix\n1.5\n-2\n0.25\n'

several=$(octave s 'scalar struct' '# ndims: 2' ' 1 1' '# length: 1')$(octave b scalar 9)
several+=$(octave t string '# elements: 1' '# length: 9' '# name: b')$dense
several+=$(octave b matrix '# rows: 2' '# columns: 1' ' 4' ' 8')
holds "$several" '4 8' b
prints $'1\n2' solve f:A f:b --mid-rad
prints $'4\n8' eval x x=@f:b --mid-rad
prints $'1\n4' eval x x=@f:A:2 --mid-rad
refuses "no variable 'c'; the file has s, t, A, b" poly f:c -x 1
refuses "type 'string' cannot be read" poly f:t -x 1
refuses 'only an Octave file has variables' poly b:x -x 1
rejects "$dense$(octave b scalar 1)" 'several variables (A, b)' --flatten
rejects "$dense" 'this is a table'
rejects "$dense" 'there is no column 3' --column 3
rejects "${dense}5\n" "'5' follows the values"
rejects "$(octave z 'complex scalar' '(1,2)')" "type 'complex scalar'"
rejects "$(octave A matrix '# ndims: 3' ' 1 1 2' 1 2)" '3 dimensions'
rejects "$(octave A matrix "${sizes[@]}" ' 2 1')" 'ends in the middle'
rejects "$(octave A matrix "${sizes[@]}" ' 2 1 3' ' 0 4')" 'this line has 3 values'
rejects "$(octave x range '# base, limit, increment' '1 0 1')" 'the range must have'
rejects "$(octave x range '# base, limit, increment' '1 1e300 1')" 'the range must have'

# Matrix Market.
reads "$(market 'matrix array real general' '3 1' 1.5 -2 2.5E-1)"
reads "$(market 'matrix coordinate real general' '1 3 3' '1 3 .25' '1 1 1.5' '1 2 -2')"
reads "$(market 'matrix array real general' '3 2' 9 9 9 1.5 -2 0.25)" '' --column 2
reads "$(market 'vector array real general' 3 0.15+001 -2 25.-002)"
reads "$(market 'vector coordinate real general' 3 '1 1.5' '2 -2' '3 0.25')"
holds "$(market 'vector coordinate pattern' '3 1' 2)" '0 1 0'
solves "$(market 'matrix array unsigned-integer general' '2 2' 2 0 1 4)"
solves "$(market 'matrix coordinate integer general' '2 2 5' '1 1 1' '1 2 1' '2 2 5' '1 1 1' '2 2 -1')"
holds "$(market 'matrix coordinate real skew-symmetric' '2 2 2' '2 1 1' '2 1 2')" '0 -3 3 0'
holds "$(market 'matrix array real skew-symmetric' '3 3' 1 2 3)" '0 -1 -2 1 0 -3 2 3 0'
holds "$(market 'matrix array real skew-symmetric' '3 3' 0 1 2 0 3 0)" '0 -1 -2 1 0 -3 2 3 0'
printf '%b' "$(market 'matrix coordinate real general' '5000 1 1' '5000 1 7')" >f
prints '[7, 7]' poly f -x 1
rejects "$(market 'matrix array real skew-symmetric' '2 2' 1 2 0)" 'zeros on its diagonal'
rejects "$(market 'matrix array real skew-symmetric' '2 2' 0 2)" 'call for 1, or 3 with the diagonal'
rejects "$(market 'matrix coordinate real general' '9000 9000 0')" 'more than 16777216 entries'
rejects "$(market 'matrix array real general' '1 1' 1)" "no column 'x'" --column x

finish writers
