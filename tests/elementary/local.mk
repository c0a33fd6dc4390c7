check_PROGRAMS += tests/elementary/elementary_test
TESTS += tests/elementary/elementary_test
tests_elementary_elementary_test_SOURCES = \
    tests/elementary/aims.c tests/elementary/aims.h \
    tests/elementary/examples.c tests/elementary/examples.h \
    tests/elementary/oracles.c tests/elementary/oracles.h \
    tests/elementary/rows.c tests/support/allocator.c tests/support/allocator.h
tests_elementary_elementary_test_CPPFLAGS = $(test_cppflags)
tests_elementary_elementary_test_LDADD = $(test_ldadd)
tests_elementary_elementary_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/elementary/internals_test
TESTS += tests/elementary/internals_test
tests_elementary_internals_test_SOURCES = lib/kernel/elementary/tables.c \
    tests/elementary/internals.c tests/elementary/internals.h tests/elementary/tables.c
tests_elementary_internals_test_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib -DDDI_BACKEND_PORTABLE
tests_elementary_internals_test_CFLAGS = $(library_cflags)
tests_elementary_internals_test_LDADD = $(test_ldadd)
tests_elementary_internals_test_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/elementary/generate_tables
tests_elementary_generate_tables_SOURCES = tests/elementary/generate_tables.c
tests_elementary_generate_tables_CPPFLAGS = $(test_cppflags) -I$(top_srcdir)/lib
tests_elementary_generate_tables_LDADD = $(MPFR_LIBS)

tables: tests/elementary/generate_tables$(EXEEXT)
	tests/elementary/generate_tables$(EXEEXT) >tables.new
	mv tables.new $(top_srcdir)/lib/kernel/elementary/tables.c
