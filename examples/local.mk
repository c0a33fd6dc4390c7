# The command and the examples use only the public interface.
bin_PROGRAMS += ddinterval
dist_man_MANS = docs/ddinterval.1

ddinterval_SOURCES = \
    examples/cli/algebra.c \
    examples/cli/algebra.h \
    examples/cli/commands.h \
    examples/cli/det.c \
    examples/cli/eig.c \
    examples/cli/complex_roots.c \
    examples/cli/complex_roots.h \
    examples/cli/eval.c \
    examples/cli/formula.c \
    examples/cli/formula.h \
    examples/cli/grid.c \
    examples/cli/grid.h \
    examples/cli/info.c \
    examples/cli/input/cells.c \
    examples/cli/input/cells.h \
    examples/cli/input/coefficients.c \
    examples/cli/input/coefficients.h \
    examples/cli/input/commas.c \
    examples/cli/input/commas.h \
    examples/cli/input/declared.c \
    examples/cli/input/declared.h \
    examples/cli/input/decode.c \
    examples/cli/input/decode.h \
    examples/cli/input/header.c \
    examples/cli/input/labels.c \
    examples/cli/input/labels.h \
    examples/cli/input/lists.c \
    examples/cli/input/lists.h \
    examples/cli/input/literal.c \
    examples/cli/input/literal.h \
    examples/cli/input/market.c \
    examples/cli/input/marks.c \
    examples/cli/input/matrix.c \
    examples/cli/input/matrix.h \
    examples/cli/input/octave.c \
    examples/cli/input/octave.h \
    examples/cli/input/octave_values.c \
    examples/cli/input/reader.c \
    examples/cli/input/reader.h \
    examples/cli/input/source.c \
    examples/cli/input/source.h \
    examples/cli/input/spelling.c \
    examples/cli/input/spelling.h \
    examples/cli/input/table.c \
    examples/cli/input/table.h \
    examples/cli/input/title.c \
    examples/cli/input/title.h \
    examples/cli/input/value.c \
    examples/cli/input/value.h \
    examples/cli/integrate.c \
    examples/cli/interrupt.c \
    examples/cli/interrupt.h \
    examples/cli/inverse.c \
    examples/cli/main.c \
    examples/cli/ode.c \
    examples/cli/options.c \
    examples/cli/options.h \
    examples/cli/output.c \
    examples/cli/output.h \
    examples/cli/poly.c \
    examples/cli/problem.c \
    examples/cli/problem.h \
    examples/cli/range.c \
    examples/cli/roots.c \
    examples/cli/solve.c \
    examples/cli/span.c \
    examples/cli/span.h \
    examples/cli/system.c \
    examples/cli/system.h \
    examples/cli/report.c \
    examples/cli/report.h
ddinterval_LDADD = libddinterval.la

noinst_PROGRAMS += examples/polynomials
examples_polynomials_SOURCES = examples/polynomials.c
examples_polynomials_LDADD = libddinterval.la

noinst_PROGRAMS += examples/formula
examples_formula_SOURCES = examples/formula.c
examples_formula_LDADD = libddinterval.la

noinst_PROGRAMS += examples/range
examples_range_SOURCES = examples/range.c
examples_range_LDADD = libddinterval.la

noinst_PROGRAMS += examples/roots
examples_roots_SOURCES = examples/roots.c
examples_roots_LDADD = libddinterval.la

noinst_PROGRAMS += examples/periodic_orbit
examples_periodic_orbit_SOURCES = examples/periodic_orbit.c
examples_periodic_orbit_LDADD = libddinterval.la

noinst_PROGRAMS += examples/boundary_value
examples_boundary_value_SOURCES = examples/boundary_value.c
examples_boundary_value_LDADD = libddinterval.la

noinst_PROGRAMS += examples/solve
examples_solve_SOURCES = examples/solve.c
examples_solve_LDADD = libddinterval.la

noinst_PROGRAMS += examples/complex
examples_complex_SOURCES = examples/complex.c
examples_complex_LDADD = libddinterval.la

noinst_PROGRAMS += examples/integral
examples_integral_SOURCES = examples/integral.c
examples_integral_LDADD = libddinterval.la

EXTRA_DIST += examples/mpi_range.c examples/newton.cpp examples/run.sh
