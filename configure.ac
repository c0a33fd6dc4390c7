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
