# Draws multiple-root.png. With ddinterval on the PATH: cd docs && gnuplot multiple-root.gp
set terminal pngcairo size 840,320 font "sans,10"
set output "multiple-root.png"
set datafile separator ","

# (x - 2)^9, expanded.
poly = "ddinterval poly -c -512,2304,-4608,5376,-4032,2016,-672,144,-18,1 "

# The columns are x_lower, x_upper, lower and upper.
set print $enclosure
print system(poly . "--tight --grid 1.94:2.06:401 --with-points --csv | tail -n +2")
unset print

# Doubles that close in on the root, and a midpoint and a radius for each.
distance(i) = 10**(-0.1 * i - 0.02)
points = ""
do for [i = 0:150] { points = points . sprintf(" -x %a", 2 + distance(i)) }
balls = " --mid-rad | sed 's/[][]//g; s|^+/-|0 &|; s| +/- |,|'"
set print $horner
print system(poly . points . balls)
set print $tight
print system(poly . "--tight" . points . balls)
unset print
digits(mid, rad) = abs(mid) > rad ? log10(abs(mid) / rad) : 0

# gnuplot computes in plain double.
horner(x) = ((((((((x - 18)*x + 144)*x - 672)*x + 2016)*x - 4032)*x + 5376)*x - 4608)*x + 2304)*x - 512

set multiplot layout 1,2 title "(x − 2)^9, expanded"
set border 3
set xtics nomirror
set ytics nomirror

set title "Its values"
set xrange [1.94:2.06]
set yrange [-2e-11:2e-11]
set xtics 0.02
set ytics 1e-11
set xlabel "x"
set key top left reverse Left
plot $enclosure using 1:(horner($1)) with lines linecolor "#c8442f" title "plain double", \
     $enclosure using 1:3 with lines linewidth 2 linecolor "#1f6fb4" title "our enclosure", \
     $enclosure using 1:4 with lines linewidth 2 linecolor "#1f6fb4" notitle

set title "Guaranteed digits"
set xrange [0:15]
set yrange [0:36]
set xtics 3, 3
set format x "10^{−%g}"
set ytics 10
set xlabel "x − 2"
set key center right noreverse Right
plot $tight using (-log10(distance($0))):(digits($1, $2)) with lines linewidth 2 linecolor "#1f6fb4" \
         title 'ddi_poly_eval_tight' noenhanced, \
     $horner using (-log10(distance($0))):(digits($1, $2)) with lines linewidth 2 linecolor "#777777" \
         title 'ddi_poly_eval' noenhanced
unset multiplot
