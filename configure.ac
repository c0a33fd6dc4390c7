AC_PREREQ([2.69])
AC_INIT([libddinterval], [0.1.0])
AC_CONFIG_SRCDIR([include/ddinterval.h])
AC_CONFIG_AUX_DIR([.autotools])
AC_CONFIG_MACRO_DIRS([.autotools/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG

AC_SEARCH_LIBS([fma], [m])
PKG_CHECK_MODULES([MPFR], [mpfr >= 4.0], [],
    [AC_MSG_ERROR([MPFR 4.0 or later is required (Debian: libmpfr-dev)])])
AC_OPENMP

AM_CONDITIONAL([X86_64], [test "$host_cpu" = x86_64])

# Only the tests need Check and MPFI.
TEST_MISSING=
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [], [TEST_MISSING=" check"])
AC_CHECK_LIB([mpfi], [mpfi_init2], [:], [TEST_MISSING="$TEST_MISSING libmpfi-dev"], [$MPFR_LIBS])
AS_IF([test -n "$TEST_MISSING"],
    [AC_MSG_WARN([the tests are left out, for want of these Debian packages:$TEST_MISSING])])
AC_SUBST([TEST_MISSING])
AM_CONDITIONAL([HAVE_TEST_PACKAGES], [test -z "$TEST_MISSING"])

# The benchmark's peers. Debian names Arb's library flint-arb.
BENCH_MISSING=
AC_CHECK_LIB([mpfi], [mpfi_init2], [BENCH_LIBS=-lmpfi], [BENCH_MISSING=" libmpfi-dev"])
AC_CHECK_LIB([flint-arb], [arb_dot], [BENCH_LIBS="$BENCH_LIBS -lflint-arb -lflint"],
    [AC_CHECK_LIB([arb], [arb_dot], [BENCH_LIBS="$BENCH_LIBS -larb -lflint"],
        [BENCH_MISSING="$BENCH_MISSING libflint-arb-dev"])])
AC_SUBST([BENCH_LIBS])
AC_SUBST([BENCH_MISSING])

AC_CONFIG_FILES([Makefile ddinterval.pc:lib/ddinterval.pc.in])
AC_OUTPUT
