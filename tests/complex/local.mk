check_PROGRAMS += tests/complex/examples_test
TESTS += tests/complex/examples_test
tests_complex_examples_test_SOURCES = tests/complex/examples.c
tests_complex_examples_test_CPPFLAGS = $(test_cppflags)
tests_complex_examples_test_LDADD = $(test_ldadd)
tests_complex_examples_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/complex/steps_test
TESTS += tests/complex/steps_test
tests_complex_steps_test_SOURCES = lib/kernel/poly/root_pairs.c tests/complex/steps.c
tests_complex_steps_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib -DDDI_BACKEND_PORTABLE
tests_complex_steps_test_CFLAGS = $(library_cflags)
tests_complex_steps_test_LDADD = $(test_ldadd)
tests_complex_steps_test_LDFLAGS = $(test_ldflags)

EXTRA_DIST += tests/complex/without_arb.sh

if HAVE_ARB
check_PROGRAMS += tests/complex/functions_test
TESTS += tests/complex/functions_test
tests_complex_functions_test_SOURCES = tests/complex/functions.c \
    tests/complex/balls.c tests/complex/balls.h
tests_complex_functions_test_CPPFLAGS = $(test_cppflags)
tests_complex_functions_test_LDADD = $(test_ldadd) $(ARB_LIBS)
tests_complex_functions_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/complex/polynomials_test
TESTS += tests/complex/polynomials_test
tests_complex_polynomials_test_SOURCES = tests/complex/polynomials.c \
    tests/complex/balls.c tests/complex/balls.h
tests_complex_polynomials_test_CPPFLAGS = $(test_cppflags)
tests_complex_polynomials_test_LDADD = $(test_ldadd) $(ARB_LIBS)
tests_complex_polynomials_test_LDFLAGS = $(test_ldflags)
else
TESTS += tests/complex/without_arb.sh
endif
