/* Arithmetic that compiles into the caller's own loops, for C11 and C++.
 *
 * ddi_inline_NAME stands for ddi_NAME. It does the common case in place and calls the library for
 * the rest. What is done in place depends on the flags of the file that includes this header:
 *
 *     built for                      DDI_INLINE_BACKEND   runs inline
 *     AVX-512 F and DQ               "avx512"             always
 *     AVX2 and FMA                   "avx2"               in a scope, while the library runs avx2
 *     AArch64                        "neon"               in a scope, while the library runs neon
 *     anything else                  "none"               never
 *
 * It is "none" too without optimization, where calls are faster, and if DDI_NO_INLINE is defined.
 *
 * Each result encloses under any flags, -Ofast and -flto included, and in any floating-point state,
 * inside a scope or not. It has the bits of ddi_NAME while this release of the library runs that
 * backend. */
#ifndef DDINTERVAL_INLINE_H
#define DDINTERVAL_INLINE_H

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>

/* Older compilers lack parts of the assembly syntax. */
#if defined(DDI_NO_INLINE) || !defined(__OPTIMIZE__) || defined(_WIN32) ||                         \
    (defined(__clang__) ? __clang_major__ < 14 : __GNUC__ < 9)
#elif defined(__x86_64__) && defined(__AVX512F__) && defined(__AVX512DQ__)
#define DDI_INLINE_BACKEND "avx512"
#define DDIP_INLINE_NAMESPACE for_avx512
#define DDIP_STATIC_ROUNDING 1
#elif defined(__x86_64__) && defined(__AVX2__) && defined(__FMA__)
#define DDI_INLINE_BACKEND "avx2"
#define DDIP_INLINE_NAMESPACE for_avx2
#define DDIP_STATIC_ROUNDING 0
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define DDI_INLINE_BACKEND "neon"
#define DDIP_INLINE_NAMESPACE for_neon
#define DDIP_STATIC_ROUNDING 0
#endif

/* Static, so that files built with different flags can share a program. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define DDIP_INLINE static inline __attribute__((always_inline))
#else
#define DDIP_INLINE static inline
#endif

#ifdef DDI_INLINE_BACKEND
#include <ddinterval/inline/common_case.h>

/* Operands reach the library through these, so that the common case keeps them in registers. */
#define DDIP_FALLBACK static __attribute__((noinline, cold, unused))

DDIP_FALLBACK ddip_words ddip_call_1(ddi_t (*call)(ddi_t), ddip_words x)
{
    const ddi_t result = call(ddip_interval_of(x));
    return ddip_words_of(&result);
}

DDIP_FALLBACK ddip_words ddip_call_2(ddi_t (*call)(ddi_t, ddi_t), ddip_words x, ddip_words y)
{
    const ddi_t result = call(ddip_interval_of(x), ddip_interval_of(y));
    return ddip_words_of(&result);
}

DDIP_FALLBACK ddip_words ddip_call_3(ddi_t (*call)(ddi_t, ddi_t, ddi_t), ddip_words x, ddip_words y,
                                     ddip_words z)
{
    const ddi_t result = call(ddip_interval_of(x), ddip_interval_of(y), ddip_interval_of(z));
    return ddip_words_of(&result);
}

#define DDIP_WORDS_1(x) ddip_words_of(&(x))
#define DDIP_WORDS_2(x, y) DDIP_WORDS_1(x), DDIP_WORDS_1(y)
#define DDIP_WORDS_3(x, y, z) DDIP_WORDS_2(x, y), DDIP_WORDS_1(z)

#define DDIP_RETURN(name, arity, ...)                                                              \
    ddip_words result;                                                                             \
    if (!ddip_try_##name(&result, DDIP_WORDS_##arity(__VA_ARGS__)))                                \
        result =                                                                                   \
            ddip_negate_lower(ddip_call_##arity(ddi_##name, DDIP_WORDS_##arity(__VA_ARGS__)));     \
    return ddip_interval_of(ddip_negate_lower(result))

DDIP_INLINE ddi_t ddi_inline_neg(ddi_t x)
{
    return ddip_interval_of(ddip_neg(ddip_words_of(&x)));
}

DDIP_INLINE ddi_t ddi_inline_from_double(double x)
{
    ddip_words point = ddip_words_of_point(ddip_bits_of(x));
    if (__builtin_expect((ddip_bits_of(x) & ~DDIP_SIGN_BIT) >= DDIP_POWER_OF_2(1024), 0)) {
        const ddi_t invalid = ddi_from_double(x);
        point = ddip_words_of(&invalid);
    }
    return ddip_interval_of(point);
}
#else
#define DDI_INLINE_BACKEND "none"
#define DDIP_INLINE_NAMESPACE for_calls
#define DDIP_RETURN(name, arity, ...) return ddi_##name(__VA_ARGS__)

DDIP_INLINE ddi_t ddi_inline_neg(ddi_t x)
{
    return ddi_neg(x);
}

DDIP_INLINE ddi_t ddi_inline_from_double(double x)
{
    return ddi_from_double(x);
}
#endif

DDIP_INLINE ddi_t ddi_inline_add(ddi_t x, ddi_t y)
{
    DDIP_RETURN(add, 2, x, y);
}

DDIP_INLINE ddi_t ddi_inline_sub(ddi_t x, ddi_t y)
{
    DDIP_RETURN(sub, 2, x, y);
}

/* A y that straddles zero goes to the library, so put such a factor first. */
DDIP_INLINE ddi_t ddi_inline_mul(ddi_t x, ddi_t y)
{
    DDIP_RETURN(mul, 2, x, y);
}

DDIP_INLINE ddi_t ddi_inline_sqr(ddi_t x)
{
    DDIP_RETURN(sqr, 1, x);
}

DDIP_INLINE ddi_t ddi_inline_mul_add(ddi_t x, ddi_t y, ddi_t z)
{
    DDIP_RETURN(mul_add, 3, x, y, z);
}

DDIP_INLINE ddi_t ddi_inline_div(ddi_t x, ddi_t y)
{
    DDIP_RETURN(div, 2, x, y);
}

DDIP_INLINE ddi_t ddi_inline_sqrt(ddi_t x)
{
    DDIP_RETURN(sqrt, 1, x);
}

DDIP_INLINE ddi_t ddi_inline_add_double(ddi_t x, double y)
{
    return ddi_inline_add(x, ddi_inline_from_double(y));
}

DDIP_INLINE ddi_t ddi_inline_sub_double(ddi_t x, double y)
{
    return ddi_inline_sub(x, ddi_inline_from_double(y));
}

DDIP_INLINE ddi_t ddi_inline_mul_double(ddi_t x, double y)
{
    return ddi_inline_mul(x, ddi_inline_from_double(y));
}

DDIP_INLINE ddi_t ddi_inline_div_double(ddi_t x, double y)
{
    return ddi_inline_div(x, ddi_inline_from_double(y));
}

DDIP_INLINE ddi_t ddi_inline_double_sub(double x, ddi_t y)
{
    return ddi_inline_sub(ddi_inline_from_double(x), y);
}

DDIP_INLINE ddi_t ddi_inline_double_div(double x, ddi_t y)
{
    return ddi_inline_div(ddi_inline_from_double(x), y);
}

#endif
