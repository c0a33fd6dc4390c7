check_PROGRAMS += tests/calculus/integrals_test
TESTS += tests/calculus/integrals_test
tests_calculus_integrals_test_SOURCES = tests/calculus/integrals.c
tests_calculus_integrals_test_CPPFLAGS = $(test_cppflags)
tests_calculus_integrals_test_LDADD = $(test_ldadd)
tests_calculus_integrals_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/calculus/germs_test
TESTS += tests/calculus/germs_test
tests_calculus_germs_test_SOURCES = lib/calculus/germ_power.c lib/expr/power.c \
    lib/base/compare.c lib/interval/integers.c tests/calculus/germs.c
tests_calculus_germs_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib
tests_calculus_germs_test_LDADD = $(test_ldadd)
tests_calculus_germs_test_LDFLAGS = $(test_ldflags)

if HAVE_ARB
check_PROGRAMS += tests/calculus/quadrature_test
TESTS += tests/calculus/quadrature_test
tests_calculus_quadrature_test_SOURCES = lib/calculus/gauss_rules.c tests/calculus/quadrature.c \
    tests/complex/balls.c tests/complex/balls.h
tests_calculus_quadrature_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib
tests_calculus_quadrature_test_LDADD = $(test_ldadd) $(ARB_LIBS)
tests_calculus_quadrature_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/calculus/generate_gauss_rules
tests_calculus_generate_gauss_rules_SOURCES = tests/calculus/generate_gauss_rules.c
tests_calculus_generate_gauss_rules_LDADD = $(ARB_LIBS) $(MPFR_LIBS)

gauss-rules: tests/calculus/generate_gauss_rules$(EXEEXT)
	tests/calculus/generate_gauss_rules$(EXEEXT) >gauss_rules.new
	mv gauss_rules.new $(top_srcdir)/lib/calculus/gauss_rules.c
endif
