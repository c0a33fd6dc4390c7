EXTRA_DIST += tests/run.sh tests/scripts/build.sh tests/scripts/lint.sh tests/scripts/packages.sh \
    tests/scripts/layers.sh tests/scripts/python.sh tests/scripts/requirements.txt tests/proofs \
    tests/scripts/harmless_mutants.txt tests/scripts/mutant.h tests/scripts/mutate.sh

TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash

if HAVE_TEST_PACKAGES
# For a test program's CPPFLAGS, LDADD and LDFLAGS. See docs/development/testing.md.
test_cppflags = $(AM_CPPFLAGS) -I$(top_srcdir)/tests -D_GNU_SOURCE $(CHECK_CFLAGS) $(MPFR_CFLAGS)
test_libs = $(CHECK_LIBS) -lmpfi $(MPFR_LIBS)
test_ldadd = tests/libsupport.a libddinterval.la $(test_libs)
test_ldflags = -no-install

check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_CPPFLAGS = $(test_cppflags)
tests_libsupport_a_SOURCES = \
    tests/support/backends.c tests/support/backends.h \
    tests/support/caller.c tests/support/caller.h \
    tests/support/enclosure.c \
    tests/support/fenced.c tests/support/fenced.h \
    tests/support/generate.c tests/support/generate.h \
    tests/support/judge.c tests/support/judge.h \
    tests/support/operation.c tests/support/operation.h \
    tests/support/oracle.c tests/support/oracle.h \
    tests/support/random.c tests/support/random.h \
    tests/support/shorthand.c tests/support/shorthand.h \
    tests/support/suite.c tests/support/suite.h \
    tests/support/tally.c tests/support/tally.h

if AVX512_MODEL
include tests/model/local.mk
endif

include tests/core/local.mk
include tests/inline/local.mk
include tests/elementary/local.mk
include tests/standard/local.mk
include tests/linalg/local.mk
include tests/text/local.mk
include tests/cli/local.mk
include tests/verified/local.mk
include tests/complex/local.mk
include tests/calculus/local.mk
include tests/systems/local.mk
include tests/host/local.mk
include tests/manual/local.mk
include tests/portability/local.mk
else
check-local:
	@echo "Install these Debian packages, then configure again: $(TEST_MISSING)" >&2; exit 1
endif
