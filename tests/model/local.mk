# The library again, with its avx512 kernels on a software model of their intrinsics.
check_LTLIBRARIES += tests/model/libintrinsics.la tests/model/libkernels.la \
    tests/model/libwhole.la tests/model/libddinterval.la

model_cflags = $(library_cflags) -mavx2 -mfma -Wno-psabi

tests_model_libintrinsics_la_SOURCES = tests/model/arithmetic.c tests/model/immintrin.h \
    tests/model/lanes.c
tests_model_libintrinsics_la_CPPFLAGS = -I$(top_srcdir)/tests
tests_model_libintrinsics_la_CFLAGS = $(model_cflags)

# Without __OPTIMIZE__ the kernels do not force inlining, which keeps this build short.
tests_model_libkernels_la_SOURCES = $(kernel_sources)
tests_model_libkernels_la_CPPFLAGS = -I$(top_srcdir)/tests/model $(library_cppflags) \
    -DDDI_BACKEND_AVX512 -U__OPTIMIZE__
tests_model_libkernels_la_CFLAGS = $(model_cflags) -fno-inline \
    -Werror=implicit-function-declaration

# One archive of everything, for a test that reaches inside.
tests_model_libwhole_la_SOURCES = tests/model/processor.c
tests_model_libwhole_la_CPPFLAGS = $(library_cppflags)
tests_model_libwhole_la_CFLAGS = $(library_cflags)
tests_model_libwhole_la_LIBADD = $(library_parts) tests/model/libintrinsics.la \
    tests/model/libkernels.la $(library_libs)

# -rpath makes it a shared library, although it is never installed.
tests_model_libddinterval_la_SOURCES =
tests_model_libddinterval_la_LIBADD = tests/model/libwhole.la
tests_model_libddinterval_la_LDFLAGS = $(libddinterval_la_LDFLAGS) $(OPENMP_CFLAGS) -rpath $(libdir)

# Test programs load it through LD_LIBRARY_PATH, which must come before their own search path.
EXTRA_tests_libsupport_a_DEPENDENCIES = tests/model/libddinterval.la
tests_libsupport_a_CPPFLAGS += -DMODEL_DIRECTORY='"$(abs_top_builddir)/tests/model/.libs"'
test_ldflags += -Wl,--enable-new-dtags
