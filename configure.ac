AC_PREREQ([2.69])
AC_INIT([libddinterval],
    m4_esyscmd_s([sed -n 's/.*define DDI_VERSION_STRING "\(.*\)"/\1/p' include/ddinterval/version.h]))
AC_SUBST([CONFIGURE_DEPENDENCIES], ['$(top_srcdir)/include/ddinterval/version.h'])
AC_CONFIG_SRCDIR([include/ddinterval.h])
AC_CONFIG_AUX_DIR([.autotools])
AC_CONFIG_MACRO_DIRS([.autotools/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

# The user's flags come last on a command line, so they would undo the library's own. At link time
# -ffast-math would also turn on flush-to-zero in every program that loads the library.
for flag in $CC $CPPFLAGS $CFLAGS $LDFLAGS; do
    AS_CASE([$flag],
        [-Ofast | -ffast-math | -funsafe-math-optimizations | -fassociative-math | \
         -freciprocal-math | -ffinite-math-only | -fno-signed-zeros | -fno-honor-* | \
         -fapprox-func | -fsingle-precision-constant | -ffp-contract=fast* | -ffp-contract=on | \
         -ffp-model=fast | -ffp-model=aggressive | -fno-rounding-math | -mdaz-ftz | -mfpmath=*387*],
        [AC_MSG_ERROR([libddinterval cannot keep its bounds under $flag.
Remove it from the library's flags. Programs that call the library may use it.])])
done

AC_PROG_CC
# Only the benchmark has C++, so finding no compiler for it is no error.
: "${CXXFLAGS=-O3}"
AC_PROG_CXX
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG

AC_SEARCH_LIBS([fma], [m])
PKG_CHECK_MODULES([MPFR], [mpfr >= 4.0], [],
    [AC_MSG_ERROR([MPFR 4.0 or later is required (Debian: libmpfr-dev)])])
AC_OPENMP

# OpenMP's threads outlive a call, so dlclose must not take their code away.
user_ldflags=$LDFLAGS
LDFLAGS="$LDFLAGS -Wl,-z,nodelete"
AC_LINK_IFELSE([AC_LANG_PROGRAM()], [AC_SUBST([NODELETE_LDFLAGS], [-Wl,-z,nodelete])])
LDFLAGS=$user_ldflags

# The compiler knows its target better than the host triplet does: think of -m32.
AC_CHECK_DECL([__x86_64__], [native_backends="avx512 avx2 "],
    [AC_CHECK_DECL([__aarch64__], [native_backends="neon "], [native_backends=])])
AM_CONDITIONAL([X86_64], [test "$ac_cv_have_decl___x86_64__" = yes])
AM_CONDITIONAL([AARCH64], [test "$ac_cv_have_decl___aarch64__" = yes])

# The tests swap their model of AVX-512 in for the shared library.
AM_CONDITIONAL([AVX512_MODEL], [test "$ac_cv_have_decl___x86_64__:$enable_shared" = yes:yes])

# Only the tests need Check and MPFI.
TEST_MISSING=
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [], [TEST_MISSING=" check"])
AC_CHECK_LIB([mpfi], [mpfi_init2], [:], [TEST_MISSING="$TEST_MISSING libmpfi-dev"], [$MPFR_LIBS])
AS_IF([test -n "$TEST_MISSING"],
    [AC_MSG_WARN([the tests are left out, for want of these Debian packages:$TEST_MISSING])])
AC_SUBST([TEST_MISSING])
AM_CONDITIONAL([HAVE_TEST_PACKAGES], [test -z "$TEST_MISSING"])

# Arb is the oracle of some tests, which are skipped without it. Debian names it flint-arb.
AC_CHECK_LIB([flint-arb], [arb_dot], [ARB_LIBS="-lflint-arb -lflint"],
    [AC_CHECK_LIB([arb], [arb_dot], [ARB_LIBS="-larb -lflint"], [ARB_LIBS=])])
AC_SUBST([ARB_LIBS])
AM_CONDITIONAL([HAVE_ARB], [test -n "$ARB_LIBS"])

# The benchmark's peers.
BENCH_MISSING=
AC_CHECK_LIB([mpfi], [mpfi_init2], [BENCH_LIBS=-lmpfi], [BENCH_MISSING=" libmpfi-dev"])
AS_IF([test -n "$ARB_LIBS"], [BENCH_LIBS="$BENCH_LIBS $ARB_LIBS"],
    [BENCH_MISSING="$BENCH_MISSING libflint-arb-dev"])
AC_CHECK_LIB([qd], [c_dd_mul], [BENCH_LIBS="$BENCH_LIBS -lqd"],
    [BENCH_MISSING="$BENCH_MISSING libqd-dev"])
AC_LANG_PUSH([C++])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([#include <cstddef>])], [], [BENCH_MISSING="$BENCH_MISSING g++"])
AC_LANG_POP([C++])
AC_SUBST([BENCH_LIBS])
AC_SUBST([BENCH_MISSING])

AC_CONFIG_FILES([Makefile ddinterval.pc:lib/package/ddinterval.pc.in])
AC_OUTPUT

# Takes a label and the packages that the part lacks.
report_part() {
    AS_IF([test -z "$2"], [AS_ECHO(["  $1 yes"])],
        [AS_ECHO(["  $1 left out, for want of these Debian packages:$2"])])
}
AS_ECHO(["$PACKAGE_STRING will be installed in $prefix"])
AS_ECHO(["  backends:   ${native_backends}portable soft"])
AS_CASE([$enable_openmp:$ac_cv_prog_c_openmp],
    [no:* | *:unsupported], [AS_ECHO(["  threads:    left out, as OpenMP is disabled or missing"])],
    [AS_ECHO(["  threads:    OpenMP"])])
report_part "tests:     " "$TEST_MISSING"
report_part "benchmark: " "$BENCH_MISSING"
