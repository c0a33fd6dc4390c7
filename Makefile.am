# One non-recursive build. Each folder lists its files in a local.mk, by adding to these variables.
ACLOCAL_AMFLAGS = -I .autotools/m4

AM_CPPFLAGS = -I$(top_srcdir)/include
AM_CFLAGS = -std=c11 -Wall -Wextra

bin_PROGRAMS =
check_PROGRAMS =
check_LTLIBRARIES =
noinst_LTLIBRARIES =
noinst_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
CLEANFILES =
EXTRA_DIST = README.md docs

include_HEADERS = include/ddinterval.h
topicdir = $(includedir)/ddinterval
topic_HEADERS =
inlinedir = $(topicdir)/inline
inline_HEADERS =

# Sources compiled once, and sources compiled once for each backend.
common_sources =
kernel_sources =

include lib/base/local.mk
include lib/backend/local.mk
include lib/kernel/word/local.mk
include lib/kernel/arithmetic/local.mk
include lib/kernel/elementary/local.mk
include lib/kernel/poly/local.mk
include lib/kernel/linalg/local.mk
include lib/interval/local.mk
include lib/elementary/local.mk
include lib/text/local.mk
include lib/linalg/local.mk
include lib/decorated/local.mk
include lib/complex/local.mk
include lib/search/local.mk
include lib/search/system/local.mk
include lib/poly/local.mk
include lib/expr/local.mk
include lib/calculus/local.mk
include lib/package/local.mk
include lib/python/local.mk
include include/local.mk

include lib/local.mk
include examples/local.mk
include tests/local.mk
include tests/cpp/local.mk
include tests/fuzz/local.mk
include tests/bench/local.mk
