EXTRA_PROGRAMS += tests/bench/bench
CLEANFILES += tests/bench/bench$(EXEEXT)

tests_bench_bench_SOURCES = \
    tests/bench/arithmetic.c \
    tests/bench/bench.h \
    tests/bench/elementary.c \
    tests/bench/issue_rate.c \
    tests/bench/main.c \
    tests/bench/operands.c \
    tests/bench/peers.c \
    tests/bench/poly.c \
    tests/bench/report.c \
    tests/bench/timing.c \
    tests/bench/verified.c
tests_bench_bench_LDADD = libddinterval.la $(BENCH_LIBS) $(MPFR_LIBS)
tests_bench_bench_LDFLAGS = -no-install

# make bench SECTIONS="poly arithmetic" runs only those.
.PHONY: bench
bench:
	@test -z "$(BENCH_MISSING)" || \
	    { echo "make bench needs:$(BENCH_MISSING). Install, then run configure again." >&2; exit 1; }
	@$(MAKE) $(AM_MAKEFLAGS) tests/bench/bench$(EXEEXT)
	OMP_NUM_THREADS=1 tests/bench/bench$(EXEEXT) $(SECTIONS)
