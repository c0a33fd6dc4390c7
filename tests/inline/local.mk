check_PROGRAMS += tests/inline/inline_test
TESTS += tests/inline/inline_test
tests_inline_inline_test_SOURCES = tests/inline/compare.c tests/inline/variant.c \
    tests/inline/variant.h
tests_inline_inline_test_CPPFLAGS = $(test_cppflags) -DVARIANT=plain -DVARIANTS=$(inline_variants)
tests_inline_inline_test_LDADD = $(inline_libraries) $(test_ldadd)
tests_inline_inline_test_LDFLAGS = $(test_ldflags)

if X86_64
inline_variants = plain,for_avx2,for_avx512
inline_libraries = tests/inline/libavx2.a tests/inline/libavx512.a
check_LIBRARIES += tests/inline/libavx2.a tests/inline/libavx512.a
tests_inline_libavx2_a_SOURCES = tests/inline/variant.c
tests_inline_libavx2_a_CFLAGS = $(AM_CFLAGS) -DVARIANT=for_avx2 -mavx2 -mfma
tests_inline_libavx512_a_SOURCES = tests/inline/variant.c
tests_inline_libavx512_a_CFLAGS = $(AM_CFLAGS) -DVARIANT=for_avx512 -mavx512f -mavx512dq
else
inline_variants = plain
inline_libraries =
endif
