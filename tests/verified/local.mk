tests_verified_libreference_a_SOURCES = \
    tests/verified/polynomials.c tests/verified/polynomials.h \
    tests/verified/reference.c tests/verified/reference.h
check_LIBRARIES += tests/verified/libreference.a
tests_verified_libreference_a_CPPFLAGS = $(test_cppflags)

check_PROGRAMS += tests/verified/expr_test
TESTS += tests/verified/expr_test
tests_verified_expr_test_SOURCES = tests/verified/expr.c
tests_verified_expr_test_CPPFLAGS = $(test_cppflags)
tests_verified_expr_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_expr_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/derivatives_test
TESTS += tests/verified/derivatives_test
tests_verified_derivatives_test_SOURCES = tests/verified/derivatives.c
tests_verified_derivatives_test_CPPFLAGS = $(test_cppflags)
tests_verified_derivatives_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_derivatives_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/ode_test
TESTS += tests/verified/ode_test
tests_verified_ode_test_SOURCES = tests/verified/ode.c
tests_verified_ode_test_CPPFLAGS = $(test_cppflags)
tests_verified_ode_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_ode_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/ode_random_test
TESTS += tests/verified/ode_random_test
tests_verified_ode_random_test_SOURCES = tests/verified/ode_random.c tests/verified/flows.c tests/verified/flows.h
tests_verified_ode_random_test_CPPFLAGS = $(test_cppflags)
tests_verified_ode_random_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_ode_random_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/ode_parts_test
TESTS += tests/verified/ode_parts_test
tests_verified_ode_parts_test_SOURCES = tests/verified/ode_parts.c \
    lib/calculus/ode_basis.c lib/calculus/ode_series.c lib/calculus/ode_set.c lib/interval/split.c
tests_verified_ode_parts_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib
tests_verified_ode_parts_test_LDADD = $(test_ldadd)
tests_verified_ode_parts_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/range_test
TESTS += tests/verified/range_test
tests_verified_range_test_SOURCES = tests/verified/range.c
tests_verified_range_test_CPPFLAGS = $(test_cppflags)
tests_verified_range_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_range_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/roots_test
TESTS += tests/verified/roots_test
tests_verified_roots_test_SOURCES = tests/verified/roots.c
tests_verified_roots_test_CPPFLAGS = $(test_cppflags)
tests_verified_roots_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_roots_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/minima_test
TESTS += tests/verified/minima_test
tests_verified_minima_test_SOURCES = tests/verified/minima.c
tests_verified_minima_test_CPPFLAGS = $(test_cppflags)
tests_verified_minima_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_minima_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/singular_test
TESTS += tests/verified/singular_test
tests_verified_singular_test_SOURCES = tests/verified/singular.c
tests_verified_singular_test_CPPFLAGS = $(test_cppflags)
tests_verified_singular_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_singular_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/awkward_test
TESTS += tests/verified/awkward_test
tests_verified_awkward_test_SOURCES = tests/verified/awkward.c
tests_verified_awkward_test_CPPFLAGS = $(test_cppflags)
tests_verified_awkward_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_awkward_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/verified/memory_test
TESTS += tests/verified/memory_test
tests_verified_memory_test_SOURCES = tests/verified/memory.c tests/support/allocator.c tests/support/allocator.h
tests_verified_memory_test_CPPFLAGS = $(test_cppflags)
tests_verified_memory_test_LDADD = tests/verified/libreference.a $(test_ldadd) -lgmp
tests_verified_memory_test_LDFLAGS = $(test_ldflags)

TESTS += tests/verified/examples.sh
EXTRA_DIST += tests/verified/examples.sh
