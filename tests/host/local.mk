# The host loads the library itself, so it is not linked to it.
check_PROGRAMS += tests/host/host
tests_host_host_SOURCES = tests/host/host.c
tests_host_host_CPPFLAGS = $(AM_CPPFLAGS) -D_GNU_SOURCE
tests_host_host_CFLAGS = $(AM_CFLAGS)
tests_host_host_LDADD = -ldl
tests_host_host_LDFLAGS = -pthread

check_PROGRAMS += tests/host/openmp_host
tests_host_openmp_host_SOURCES = tests/host/host.c
tests_host_openmp_host_CPPFLAGS = $(tests_host_host_CPPFLAGS)
tests_host_openmp_host_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_host_openmp_host_LDADD = -ldl
tests_host_openmp_host_LDFLAGS = -pthread

TESTS += tests/host/hosts.sh
EXTRA_DIST += tests/host/hosts.sh
