# Draws van-der-pol.png. With ddinterval on the PATH: cd docs && gnuplot van-der-pol.gp
set terminal pngcairo size 840,340 font "sans,10"
set output "van-der-pol.png"
set datafile separator ","

# The columns are the lower and upper bounds of t, x and y.
table(arguments) = system("ddinterval ode 'y; (1-x^2)*y - x' --csv " . arguments . " | tail -n +2")
set print $steps
print table("x=0.1 y=0 t=0:17 --steps")
set print $path
print table("x=0.1 y=0 t=0:17 --grid 600")
set print $band
print table("'x=[0.1, 0.102]' 'y=[0, 0.002]' t=0:30 --grid 600 2>/dev/null")
unset print

set multiplot layout 1,2 title "Van der Pol's equation"
set tics nomirror
set border 3
unset key

set title "From a point: each box holds a whole step"
set xlabel "x"
set ylabel "y"
plot $steps using 3:5:3:4:5:6 with boxxyerror fillstyle transparent solid 0.25 linecolor "#1f6fb4", \
     $path using 3:5 with lines linecolor "#222222"

set title "From a box of width 0.002, until the proof ends"
set xlabel "t"
set ylabel "x"
set yrange [-4:4]
plot $band using 1:3:4 with filledcurves fillstyle solid 0.4 linecolor "#1f6fb4", \
     for [bound = 3:4] $band using 1:bound with lines linecolor "#1f6fb4"
unset multiplot
