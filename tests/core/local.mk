check_PROGRAMS += tests/core/arithmetic_test
TESTS += tests/core/arithmetic_test
tests_core_arithmetic_test_SOURCES = tests/core/arithmetic.c
tests_core_arithmetic_test_CPPFLAGS = $(test_cppflags)
tests_core_arithmetic_test_LDADD = $(test_ldadd)
tests_core_arithmetic_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/core/poly_test
TESTS += tests/core/poly_test
tests_core_poly_test_SOURCES = tests/core/poly.c
tests_core_poly_test_CPPFLAGS = $(test_cppflags)
tests_core_poly_test_LDADD = $(test_ldadd)
tests_core_poly_test_LDFLAGS = $(test_ldflags)
