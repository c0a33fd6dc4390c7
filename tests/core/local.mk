check_PROGRAMS += tests/core/arithmetic_test
TESTS += tests/core/arithmetic_test
tests_core_arithmetic_test_SOURCES = tests/core/arithmetic.c
tests_core_arithmetic_test_CPPFLAGS = $(test_cppflags)
tests_core_arithmetic_test_LDADD = $(test_ldadd)
tests_core_arithmetic_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/core/poly_test
TESTS += tests/core/poly_test
tests_core_poly_test_SOURCES = tests/core/poly.c tests/core/poly.h tests/core/poly_cases.c \
    tests/core/poly_horner.c tests/core/poly_search.c tests/core/poly_tight.c
tests_core_poly_test_CPPFLAGS = $(test_cppflags)
tests_core_poly_test_LDADD = $(test_ldadd)
tests_core_poly_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/core/poly_steps_test
TESTS += tests/core/poly_steps_test
tests_core_poly_steps_test_SOURCES = tests/core/poly_steps.c
tests_core_poly_steps_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib -DDDI_BACKEND_PORTABLE
tests_core_poly_steps_test_CFLAGS = $(library_cflags)
tests_core_poly_steps_test_LDADD = $(test_ldadd)
tests_core_poly_steps_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/core/values_test
TESTS += tests/core/values_test
tests_core_values_test_SOURCES = tests/core/construct.c tests/core/examples.c \
    tests/core/numeric.c tests/core/values.c tests/core/values.h
tests_core_values_test_CPPFLAGS = $(test_cppflags)
tests_core_values_test_LDADD = $(test_ldadd)
tests_core_values_test_LDFLAGS = $(test_ldflags) -pthread

check_PROGRAMS += tests/core/backend_test
TESTS += tests/core/backend_test
tests_core_backend_test_SOURCES = tests/core/backend.c
tests_core_backend_test_CPPFLAGS = $(test_cppflags)
tests_core_backend_test_LDADD = $(test_ldadd)
tests_core_backend_test_LDFLAGS = $(test_ldflags) -pthread

check_PROGRAMS += tests/core/overhead_test
TESTS += tests/core/overhead_test
tests_core_overhead_test_SOURCES = tests/core/allocations.c tests/core/overhead.c \
    tests/core/overhead.h tests/core/switches.c tests/support/allocator.c tests/support/allocator.h
tests_core_overhead_test_CPPFLAGS = $(test_cppflags)
tests_core_overhead_test_LDADD = $(test_ldadd)
tests_core_overhead_test_LDFLAGS = $(test_ldflags)
