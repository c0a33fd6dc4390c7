EXTRA_DIST += \
    tests/portability/caller.c \
    tests/portability/checks \
    tests/portability/declarations.sh \
    tests/portability/declared_works.sh \
    tests/portability/mpi_reductions.c \
    tests/portability/run.sh \
    tests/portability/symbols.sh

TESTS += tests/portability/symbols.sh

check_LIBRARIES += tests/portability/libworkload.a
tests_portability_libworkload_a_CPPFLAGS = $(test_cppflags)
tests_portability_libworkload_a_SOURCES = \
    tests/portability/complex_works.c \
    tests/portability/composite_works.c \
    tests/portability/linalg_works.c \
    tests/portability/workload.c tests/portability/workload.h
nodist_tests_portability_libworkload_a_SOURCES = tests/portability/declared_works.c
CLEANFILES += tests/portability/declared_works.c

tests/portability/declared_works.c: tests/portability/declared_works.sh $(topic_HEADERS)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && bash $< >$@.new && mv $@.new $@

workload_ldadd = tests/portability/libworkload.a $(test_ldadd)

check_PROGRAMS += tests/portability/fingerprint
tests_portability_fingerprint_SOURCES = tests/portability/fingerprint.c
tests_portability_fingerprint_CPPFLAGS = $(test_cppflags)
tests_portability_fingerprint_LDADD = $(workload_ldadd)
tests_portability_fingerprint_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/portability/callers_test
TESTS += tests/portability/callers_test
tests_portability_callers_test_SOURCES = tests/portability/callers.c
tests_portability_callers_test_CPPFLAGS = $(test_cppflags)
tests_portability_callers_test_LDADD = $(workload_ldadd)
tests_portability_callers_test_LDFLAGS = $(test_ldflags) -pthread
EXTRA_tests_portability_callers_test_DEPENDENCIES = tests/text/locales/stamp

check_PROGRAMS += tests/portability/stack_test
TESTS += tests/portability/stack_test
tests_portability_stack_test_SOURCES = tests/portability/stack.c
tests_portability_stack_test_CPPFLAGS = $(test_cppflags)
tests_portability_stack_test_LDADD = $(workload_ldadd)
tests_portability_stack_test_LDFLAGS = $(test_ldflags) -pthread

# --wrap reaches only what is linked in, so this takes the library as one archive.
check_LTLIBRARIES += tests/portability/libwhole.la
tests_portability_libwhole_la_SOURCES = $(libddinterval_la_SOURCES)
tests_portability_libwhole_la_CPPFLAGS = $(library_cppflags)
tests_portability_libwhole_la_LIBADD = $(libddinterval_la_LIBADD)

check_PROGRAMS += tests/portability/allocation_test
TESTS += tests/portability/allocation_test
tests_portability_allocation_test_SOURCES = tests/portability/allocation.c
tests_portability_allocation_test_CPPFLAGS = $(test_cppflags)
tests_portability_allocation_test_LDADD = tests/portability/libworkload.a tests/libsupport.a \
    tests/portability/libwhole.la $(test_libs)
tests_portability_allocation_test_LDFLAGS = $(test_ldflags) $(OPENMP_CFLAGS) \
    -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free

test_programs = $(filter %_test$(EXEEXT),$(TESTS))

# The compiled tests alone, which an emulator can run: make check-programs LOG_COMPILER=qemu-aarch64
check-programs:
	$(MAKE) $(AM_MAKEFLAGS) check TESTS='$(test_programs)'

# Links the tests to the installed library, and removes them after so that make check relinks.
installed_ldadd = $(subst libddinterval.la,$(DESTDIR)$(libdir)/libddinterval.la,$(test_ldadd))
installcheck-local:
	rm -f $(test_programs)
	DDINTERVAL='$(DESTDIR)$(bindir)/ddinterval' DDI_TEST_BACKENDS=avx512,avx2,neon,portable,soft \
	    $(MAKE) $(AM_MAKEFLAGS) check test_ldadd='$(installed_ldadd)' \
	    TESTS='$(test_programs) $(filter tests/cli/%,$(TESTS))'; \
	status=$$?; rm -f $(check_PROGRAMS); exit $$status
