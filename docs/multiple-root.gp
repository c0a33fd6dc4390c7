# Draws multiple-root.png. With ddinterval on the PATH: cd docs && gnuplot multiple-root.gp
set terminal pngcairo size 840,320 font "sans,10"
set output "multiple-root.png"
set datafile separator ","

# (x - 2)^9, expanded. The columns are x_lower, x_upper, lower and upper.
set print $enclosure
print system("ddinterval poly -c -512,2304,-4608,5376,-4032,2016,-672,144,-18,1 " . \
             "--grid 1.94:2.06:401 --with-points --csv | tail -n +2")
unset print

# gnuplot computes in plain double.
horner(x) = ((((((((x - 18)*x + 144)*x - 672)*x + 2016)*x - 4032)*x + 5376)*x - 4608)*x + 2304)*x - 512

set multiplot layout 1,2 title "(x − 2)^9, expanded and evaluated by Horner's rule"
set xrange [1.94:2.06]
set yrange [-2e-11:2e-11]
set xtics 0.02 nomirror
set ytics 1e-11 nomirror
set format y "%g"
set border 3
set xzeroaxis linetype 1 linecolor "#bbbbbb"
unset key

set title "Plain double: rounding noise"
plot $enclosure using 1:(horner($1)) with lines linecolor "#c8442f"

set title "Our enclosure: thinner than this line"
plot for [bound = 3:4] $enclosure using 1:bound with lines linewidth 2 linecolor "#1f6fb4"
unset multiplot
