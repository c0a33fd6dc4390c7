/* What the library needs of its compiler. */
#ifndef DDI_BASE_COMPILER_H
#define DDI_BASE_COMPILER_H

#include <float.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "libddinterval cannot keep its bounds under -ffast-math, -Ofast or -ffinite-math-only"
#endif

/* gcc reveals these parts of -ffast-math too. configure refuses them for every compiler. */
#if defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "libddinterval cannot keep its bounds under -funsafe-math-optimizations or its parts"
#endif

#if FLT_EVAL_METHOD == 2
#error "libddinterval needs doubles without excess precision (on 32-bit x86: -msse2 -mfpmath=sse)"
#endif

#ifdef __OPTIMIZE__
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline
#endif

#define NOINLINE __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define UNROLLED _Pragma("GCC unroll 16")

/* Hides a floating-point variable from the optimizer, and pins its place between mode changes. */
#if defined(__x86_64__)
#define MAKE_OPAQUE(variable) __asm__ volatile("" : "+x"(variable))
#elif defined(__aarch64__)
#define MAKE_OPAQUE(variable) __asm__ volatile("" : "+w"(variable))
#else
#define MAKE_OPAQUE(variable) __asm__ volatile("" : "+m"(variable))
#endif

/* The same for a local of any type. Arithmetic with static rounding could otherwise sink past the
 * return of flush-to-zero. */
#define PIN_IN_MEMORY(variable) __asm__ volatile("" : "+m"(variable))

/* On a declaration, this spares each use an indirection through the global offset table. */
#define PRIVATE __attribute__((visibility("hidden")))

#endif
