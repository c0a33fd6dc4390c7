check_PROGRAMS += tests/standard/itl_test
TESTS += tests/standard/itl_test
tests_standard_itl_test_SOURCES = tests/standard/itl/call.c tests/standard/itl/call.h \
    tests/standard/itl/read.c tests/standard/itl/read.h tests/standard/itl/run.c
tests_standard_itl_test_CPPFLAGS = $(test_cppflags) \
    -DDIFFERENCES_FOLDER='"$(abs_top_srcdir)/tests/standard/itl"'
tests_standard_itl_test_LDADD = $(test_ldadd)
tests_standard_itl_test_LDFLAGS = $(test_ldflags)
EXTRA_DIST += tests/standard/itl/differences.itl tests/standard/itl/differences-avx512.itl

check_PROGRAMS += tests/standard/standard_test
TESTS += tests/standard/standard_test
tests_standard_standard_test_SOURCES = tests/standard/conversions.c \
    tests/standard/decorated_text.c tests/standard/decorations.c \
    tests/standard/elementary_reverse.c tests/standard/numbers.c \
    tests/standard/piecewise.c tests/standard/reverse.c tests/standard/sets.c \
    tests/standard/standard.c tests/standard/standard.h
tests_standard_standard_test_CPPFLAGS = $(test_cppflags)
tests_standard_standard_test_LDADD = $(test_ldadd) -lgmp
tests_standard_standard_test_LDFLAGS = $(test_ldflags)

# The one example that needs MPFI is built with the tests.
check_PROGRAMS += examples/sign
examples_sign_SOURCES = examples/sign.c
examples_sign_CPPFLAGS = $(AM_CPPFLAGS) $(MPFR_CFLAGS)
examples_sign_LDADD = libddinterval.la -lmpfi $(MPFR_LIBS) -lgmp

TESTS += tests/standard/example.sh
EXTRA_DIST += tests/standard/example.sh
