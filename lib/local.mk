library_cppflags = $(AM_CPPFLAGS) -I$(top_srcdir)/lib $(MPFR_CFLAGS)
library_cflags = $(AM_CFLAGS) $(OPENMP_CFLAGS) -fvisibility=hidden -ffp-contract=off \
    -frounding-math -fno-math-errno -fno-semantic-interposition

noinst_LTLIBRARIES += lib/libcommon.la lib/libportable.la lib/libsoft.la

lib_libcommon_la_SOURCES = $(common_sources)
lib_libcommon_la_CPPFLAGS = $(library_cppflags)
lib_libcommon_la_CFLAGS = $(library_cflags)

lib_libportable_la_SOURCES = $(kernel_sources)
lib_libportable_la_CPPFLAGS = $(library_cppflags) -DDDI_BACKEND_PORTABLE
lib_libportable_la_CFLAGS = $(library_cflags)

# Every operation of soft is a call to MPFR, so inlining the kernels would only lengthen the build.
lib_libsoft_la_SOURCES = $(kernel_sources)
lib_libsoft_la_CPPFLAGS = $(library_cppflags) -DDDI_BACKEND_SOFT -U__OPTIMIZE__
lib_libsoft_la_CFLAGS = $(library_cflags) -fno-inline

# Everything but the avx512 kernels and the processor query, which the tests replace by a model.
library_parts = lib/libcommon.la lib/libportable.la lib/libsoft.la
library_libs = $(MPFR_LIBS)

lib_LTLIBRARIES = libddinterval.la
libddinterval_la_SOURCES = lib/backend/processor.c
libddinterval_la_CPPFLAGS = $(library_cppflags)
libddinterval_la_CFLAGS = $(library_cflags)
libddinterval_la_LIBADD = $(library_parts) $(library_libs)
# current:revision:age. docs/development/releasing.md says when each changes.
libddinterval_la_LDFLAGS = -version-info 1:0:1 -no-undefined $(NODELETE_LDFLAGS)

if X86_64
noinst_LTLIBRARIES += lib/libavx2.la lib/libavx512.la
library_parts += lib/libavx2.la
libddinterval_la_LIBADD += lib/libavx512.la

lib_libavx2_la_SOURCES = $(kernel_sources)
lib_libavx2_la_CPPFLAGS = $(library_cppflags) -DDDI_BACKEND_AVX2
lib_libavx2_la_CFLAGS = $(library_cflags) -mavx2 -mfma

lib_libavx512_la_SOURCES = $(kernel_sources)
lib_libavx512_la_CPPFLAGS = $(library_cppflags) -DDDI_BACKEND_AVX512
lib_libavx512_la_CFLAGS = $(library_cflags) -mavx512f -mavx512dq -mfma
endif

if AARCH64
noinst_LTLIBRARIES += lib/libneon.la
library_parts += lib/libneon.la

lib_libneon_la_SOURCES = $(kernel_sources)
lib_libneon_la_CPPFLAGS = $(library_cppflags) -DDDI_BACKEND_NEON
lib_libneon_la_CFLAGS = $(library_cflags)
endif
