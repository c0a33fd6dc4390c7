EXTRA_PROGRAMS += tests/bench/bench
CLEANFILES += tests/bench/bench$(EXEEXT)

tests_bench_bench_SOURCES = \
    tests/bench/arithmetic.c \
    tests/bench/bench.h \
    tests/bench/complex.c \
    tests/bench/doubleword.c \
    tests/bench/elementary.c \
    tests/bench/inline.c \
    tests/bench/integrals.c \
    tests/bench/issue_rate.c \
    tests/bench/loops.h \
    tests/bench/main.c \
    tests/bench/matrices.c \
    tests/bench/ode.c \
    tests/bench/operands.c \
    tests/bench/paper.c \
    tests/bench/peers.c \
    tests/bench/poly.c \
    tests/bench/report.c \
    tests/bench/standard.c \
    tests/bench/text.c \
    tests/bench/timing.c \
    tests/bench/variants.h \
    tests/bench/systems.c \
    tests/bench/vectors.c \
    tests/bench/searches.c \
    tests/bench/verified.c
tests_bench_bench_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_bench_bench_LDADD = $(bench_variants) libddinterval.la $(BENCH_LIBS) $(MPFR_LIBS)
tests_bench_bench_LDFLAGS = -no-install

# The paper's variants of the multiply-add, compiled as the library's kernels are.
EXTRA_LIBRARIES = $(bench_variants)
CLEANFILES += $(bench_variants)
bench_variants =
if X86_64
bench_variants += tests/bench/libavx2.a tests/bench/libavx512.a tests/bench/libtwosum.a
tests_bench_libavx2_a_SOURCES = tests/bench/variants.c
tests_bench_libavx2_a_CPPFLAGS = $(lib_libavx2_la_CPPFLAGS)
tests_bench_libavx2_a_CFLAGS = $(lib_libavx2_la_CFLAGS)
tests_bench_libavx512_a_SOURCES = tests/bench/variants.c
tests_bench_libavx512_a_CPPFLAGS = $(lib_libavx512_la_CPPFLAGS)
tests_bench_libavx512_a_CFLAGS = $(lib_libavx512_la_CFLAGS)
tests_bench_libtwosum_a_SOURCES = tests/bench/variants.c
tests_bench_libtwosum_a_CPPFLAGS = $(lib_libavx512_la_CPPFLAGS) -DWITHOUT_VRANGEPD
tests_bench_libtwosum_a_CFLAGS = $(lib_libavx512_la_CFLAGS)
endif
if AARCH64
bench_variants += tests/bench/libneon.a
tests_bench_libneon_a_SOURCES = tests/bench/variants.c
tests_bench_libneon_a_CPPFLAGS = $(lib_libneon_la_CPPFLAGS)
tests_bench_libneon_a_CFLAGS = $(lib_libneon_la_CFLAGS)
endif

# Users' loops, compiled as theirs would be. The file that does not exist selects the C++ linker.
nodist_EXTRA_tests_bench_bench_SOURCES = tests/bench/none.cpp
user_cxxflags = -std=c++17 -Wall -Wextra
if X86_64
bench_variants += tests/bench/libloops2.a tests/bench/libloops512.a
tests_bench_libloops2_a_SOURCES = tests/bench/loops.cpp
tests_bench_libloops2_a_CXXFLAGS = $(user_cxxflags) -DLOOP_BUILD=bench_loops_avx2 \
    -march=native -mavx2 -mfma -mno-avx512f
tests_bench_libloops512_a_SOURCES = tests/bench/loops.cpp
tests_bench_libloops512_a_CXXFLAGS = $(user_cxxflags) -DLOOP_BUILD=bench_loops_avx512 \
    -march=native -mavx512f -mavx512dq
endif
if AARCH64
bench_variants += tests/bench/libloops.a
tests_bench_libloops_a_SOURCES = tests/bench/loops.cpp
tests_bench_libloops_a_CXXFLAGS = $(user_cxxflags) -DLOOP_BUILD=bench_loops_neon
endif

# make bench SECTIONS="poly arithmetic" runs only those.
.PHONY: bench
bench:
	@test -z "$(BENCH_MISSING)" || \
	    { echo "make bench needs:$(BENCH_MISSING). Install, then run configure again." >&2; exit 1; }
	@$(MAKE) $(AM_MAKEFLAGS) tests/bench/bench$(EXEEXT)
	OMP_NUM_THREADS=1 tests/bench/bench$(EXEEXT) $(SECTIONS)
