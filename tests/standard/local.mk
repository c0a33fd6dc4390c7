check_PROGRAMS += tests/standard/itl_test
TESTS += tests/standard/itl_test
tests_standard_itl_test_SOURCES = tests/standard/itl/call.c tests/standard/itl/call.h \
    tests/standard/itl/read.c tests/standard/itl/read.h tests/standard/itl/run.c
tests_standard_itl_test_CPPFLAGS = $(test_cppflags) \
    -DDIFFERENCES_FOLDER='"$(abs_top_srcdir)/tests/standard/itl"'
tests_standard_itl_test_LDADD = $(test_ldadd)
tests_standard_itl_test_LDFLAGS = $(test_ldflags)
EXTRA_DIST += tests/standard/itl/differences.itl tests/standard/itl/differences-avx512.itl
