/* The floating-point intrinsics. Static rounding acts as if, for one instruction, the control
 * register had that mode and masked every exception; so each runs as two AVX instructions under
 * such a register, which keeps the caller's flush-to-zero and denormals-are-zero. */
#include "model/immintrin.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

enum {
    ALL_FLAGS = 0x3f,
    DENORMALS_ARE_ZERO = 0x40,
    ALL_MASKED = 0x1f80,
    ROUNDING_SHIFT = 13,
    FLUSH_TO_ZERO = 0x8000
};

#define SIGN UINT64_C(0x8000000000000000)
#define EXPONENT UINT64_C(0x7ff0000000000000)
#define QUIET UINT64_C(0x0008000000000000)

typedef union {
    __m512d whole;
    __m256d half[2];
    uint64_t word[8];
} lanes_t;

static unsigned read_control(void)
{
    unsigned control;
    __asm__ volatile("stmxcsr %0" : "=m"(control));
    return control;
}

static void require_no_exceptions(int argument)
{
    if ((argument & ~_MM_FROUND_TO_ZERO) != _MM_FROUND_NO_EXC)
        abort();
}

/* The raised flags steer nothing. They tell tests/core/switches.c that this is the model's doing.
 */
static unsigned static_control(unsigned found, int rounding)
{
    require_no_exceptions(rounding);
    return (found & (DENORMALS_ARE_ZERO | FLUSH_TO_ZERO)) | ALL_MASKED | ALL_FLAGS |
           (unsigned)(rounding & _MM_FROUND_TO_ZERO) << ROUNDING_SHIFT;
}

/* out starts as the addend. Restoring the register also drops the flags that were raised. */
#define RUN(first_half, second_half, out, a, b, rounding)                                          \
    do {                                                                                           \
        const lanes_t x = {a}, y = {b};                                                            \
        const unsigned found = read_control(), control = static_control(found, rounding);          \
        __asm__ volatile("ldmxcsr %6\n" first_half "\n" second_half "\nldmxcsr %7"                 \
                         : "+&x"((out).half[0]), "+&x"((out).half[1])                              \
                         : "x"(x.half[0]), "x"(x.half[1]), "x"(y.half[0]), "x"(y.half[1]),         \
                           "m"(control), "m"(found));                                              \
    } while (0)

#define DEFINE_BINARY(name, instruction)                                                           \
    __m512d name(__m512d a, __m512d b, int rounding)                                               \
    {                                                                                              \
        lanes_t out = {a};                                                                         \
        RUN(instruction " %4, %2, %0", instruction " %5, %3, %1", out, a, b, rounding);            \
        return out.whole;                                                                          \
    }

#define DEFINE_FUSED(name, instruction)                                                            \
    __m512d name(__m512d a, __m512d b, __m512d c, int rounding)                                    \
    {                                                                                              \
        lanes_t out = {c};                                                                         \
        RUN(instruction " %4, %2, %0", instruction " %5, %3, %1", out, a, b, rounding);            \
        return out.whole;                                                                          \
    }

DEFINE_BINARY(_mm512_add_round_pd, "vaddpd")
DEFINE_BINARY(_mm512_sub_round_pd, "vsubpd")
DEFINE_BINARY(_mm512_mul_round_pd, "vmulpd")
DEFINE_BINARY(_mm512_div_round_pd, "vdivpd")
DEFINE_FUSED(_mm512_fmadd_round_pd, "vfmadd231pd")
DEFINE_FUSED(_mm512_fmsub_round_pd, "vfmsub231pd")
DEFINE_FUSED(_mm512_fnmadd_round_pd, "vfnmadd231pd")

__m512d _mm512_sqrt_round_pd(__m512d a, int rounding)
{
    lanes_t out = {a};
    RUN("vsqrtpd %2, %0", "vsqrtpd %3, %1", out, a, a, rounding);
    return out.whole;
}

/* The rest works on bit patterns, and so raises nothing. */

static bool is_nan(uint64_t x)
{
    return (x & ~SIGN) > EXPONENT;
}

static uint64_t as_operand(uint64_t x, unsigned control)
{
    return (control & DENORMALS_ARE_ZERO) && !(x & EXPONENT) ? x & SIGN : x;
}

static int64_t rank(uint64_t x)
{
    return x & SIGN ? -(int64_t)(x & ~SIGN) : (int64_t)x;
}

static bool compare(uint64_t a, uint64_t b, int predicate)
{
    bool ordered = !is_nan(a) && !is_nan(b);
    switch (predicate) {
    case _CMP_EQ_OQ:
        return ordered && rank(a) == rank(b);
    case _CMP_LT_OQ:
        return ordered && rank(a) < rank(b);
    case _CMP_LE_OQ:
        return ordered && rank(a) <= rank(b);
    default:
        abort();
    }
}

__mmask8 _mm512_cmp_round_pd_mask(__m512d a, __m512d b, int predicate, int exceptions)
{
    require_no_exceptions(exceptions);
    const lanes_t x = {a}, y = {b};
    const unsigned control = read_control();
    unsigned k = 0;
    for (int i = 0; i < 8; i++)
        if (compare(as_operand(x.word[i], control), as_operand(y.word[i], control), predicate))
            k |= 1U << i;
    return (__mmask8)k;
}

/* Bit 0 of control asks for the larger, and bit 1 compares magnitudes. A quiet NaN loses to a
 * number. In a tie between opposite signs, zeros included, the negative one is the smaller. */
static uint64_t range_choice(uint64_t a, uint64_t b, int control)
{
    if (is_nan(b))
        return a;
    if (is_nan(a))
        return b;
    uint64_t ignored = control & 2 ? SIGN : 0;
    bool a_is_smaller =
        (a ^ b) == SIGN ? (a & SIGN) != 0 : rank(a & ~ignored) <= rank(b & ~ignored);
    return a_is_smaller == ((control & 1) != 0) ? b : a;
}

/* Bits 2 and 3 pick the sign: a's, the choice's, plus or minus. A signalling NaN wins outright. */
static uint64_t range(uint64_t a, uint64_t b, int control)
{
    if (is_nan(a) && !(a & QUIET))
        return a | QUIET;
    if (is_nan(b) && !(b & QUIET))
        return b | QUIET;
    const uint64_t choice = range_choice(a, b, control);
    const uint64_t signs[] = {a & SIGN, choice & SIGN, 0, SIGN};
    return (choice & ~SIGN) | signs[control >> 2 & 3];
}

__m512d _mm512_range_round_pd(__m512d a, __m512d b, int control, int exceptions)
{
    require_no_exceptions(exceptions);
    const lanes_t x = {a}, y = {b};
    const unsigned found = read_control();
    lanes_t out;
    for (int i = 0; i < 8; i++)
        out.word[i] = range(as_operand(x.word[i], found), as_operand(y.word[i], found), control);
    return out.whole;
}
