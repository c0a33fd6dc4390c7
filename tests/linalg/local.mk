check_LIBRARIES += tests/linalg/libproducts.a
tests_linalg_libproducts_a_SOURCES = \
    tests/linalg/products.c tests/linalg/products.h \
    tests/linalg/rationals.c tests/linalg/rationals.h \
    tests/linalg/sums.c tests/linalg/sums.h
tests_linalg_libproducts_a_CPPFLAGS = $(test_cppflags)
linalg_test_ldadd = tests/linalg/libproducts.a $(test_ldadd)

check_PROGRAMS += tests/linalg/vectors_test
TESTS += tests/linalg/vectors_test
tests_linalg_vectors_test_SOURCES = tests/linalg/vectors.c
tests_linalg_vectors_test_CPPFLAGS = $(test_cppflags)
tests_linalg_vectors_test_LDADD = $(linalg_test_ldadd)
tests_linalg_vectors_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/matrices_test
TESTS += tests/linalg/matrices_test
tests_linalg_matrices_test_SOURCES = tests/linalg/matrices.c
tests_linalg_matrices_test_CPPFLAGS = $(test_cppflags)
tests_linalg_matrices_test_LDADD = $(linalg_test_ldadd)
tests_linalg_matrices_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/limbs_test
TESTS += tests/linalg/limbs_test
tests_linalg_limbs_test_SOURCES = tests/linalg/limbs.c
tests_linalg_limbs_test_CPPFLAGS = $(test_cppflags)
tests_linalg_limbs_test_LDADD = $(linalg_test_ldadd)
tests_linalg_limbs_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/solve_test
TESTS += tests/linalg/solve_test
tests_linalg_solve_test_SOURCES = \
    tests/linalg/solve.c \
    tests/linalg/systems.c tests/linalg/systems.h \
    tests/linalg/wide.c
tests_linalg_solve_test_CPPFLAGS = $(test_cppflags)
tests_linalg_solve_test_LDADD = $(linalg_test_ldadd) -lgmp
tests_linalg_solve_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/algebra_test
TESTS += tests/linalg/algebra_test
tests_linalg_algebra_test_SOURCES = \
    tests/linalg/algebra.c tests/linalg/algebra.h \
    tests/linalg/calls.c \
    tests/linalg/eigenvalues.c \
    tests/linalg/inverses.c \
    tests/linalg/lstsq.c
tests_linalg_algebra_test_CPPFLAGS = $(test_cppflags)
tests_linalg_algebra_test_LDADD = $(linalg_test_ldadd) -lgmp
tests_linalg_algebra_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/doubleword_test
TESTS += tests/linalg/doubleword_test
tests_linalg_doubleword_test_SOURCES = tests/linalg/doubleword.c
tests_linalg_doubleword_test_CPPFLAGS = $(test_cppflags)
tests_linalg_doubleword_test_LDADD = $(linalg_test_ldadd)
tests_linalg_doubleword_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/paper_test
TESTS += tests/linalg/paper_test
tests_linalg_paper_test_SOURCES = tests/linalg/paper.c
tests_linalg_paper_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib -DDDI_BACKEND_PORTABLE
tests_linalg_paper_test_CFLAGS = $(AM_CFLAGS) -ffp-contract=off -frounding-math
tests_linalg_paper_test_LDADD = $(linalg_test_ldadd)
tests_linalg_paper_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/threads_test
TESTS += tests/linalg/threads_test
tests_linalg_threads_test_SOURCES = tests/linalg/threads.c
tests_linalg_threads_test_CPPFLAGS = $(test_cppflags)
tests_linalg_threads_test_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_linalg_threads_test_LDADD = $(linalg_test_ldadd)
tests_linalg_threads_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/linalg/memory_test
TESTS += tests/linalg/memory_test
tests_linalg_memory_test_SOURCES = tests/linalg/memory.c tests/support/allocator.c
tests_linalg_memory_test_CPPFLAGS = $(test_cppflags)
tests_linalg_memory_test_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_linalg_memory_test_LDADD = $(linalg_test_ldadd)
tests_linalg_memory_test_LDFLAGS = $(test_ldflags)
