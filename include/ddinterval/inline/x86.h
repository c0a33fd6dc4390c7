/* The primitives of common_case.h on x86-64. Not for users to include.
 *
 * One register holds the four words of an interval. As a ddip_vec, its lanes 0 and 2 are the two
 * bounds, and the others are ignored. */
#ifndef DDINTERVAL_INLINE_X86_H
#define DDINTERVAL_INLINE_X86_H

typedef uint64_t ddip_vec __attribute__((vector_size(32)));
typedef ddip_vec ddip_words;

/* An instruction's operands, for the assembler's two dialects. */
#define DDIP_OPERANDS_2(out, a) " {" a ", " out "|" out ", " a "}"
#define DDIP_OPERANDS_3(out, a, b) " {" b ", " a ", " out "|" out ", " a ", " b "}"
#define DDIP_OPERANDS_4(out, a, b, c) " {" c ", " b ", " a ", " out "|" out ", " a ", " b ", " c "}"

#if DDIP_STATIC_ROUNDING
/* Only 512-bit instructions carry a rounding, and %g names the register at that width. They raise
 * no exception, so the upper half may hold anything. */
#define DDIP_ARITHMETIC __asm__
#define DDIP_REGISTER "v"
#define DDIP_ROUNDED_2(rounding) DDIP_OPERANDS_3("%g0", "%g1", "%{" rounding "-sae%}")
#define DDIP_ROUNDED_3(rounding) DDIP_OPERANDS_4("%g0", "%g1", "%g2", "%{" rounding "-sae%}")
#else
#define DDIP_ARITHMETIC __asm__ volatile
#define DDIP_REGISTER "x"
#define DDIP_ROUNDED_2(rounding) DDIP_OPERANDS_2("%0", "%1")
#define DDIP_ROUNDED_3(rounding) DDIP_OPERANDS_3("%0", "%1", "%2")
#endif

#define DDIP_DEFINE_BINARY(name, instruction, rounding)                                            \
    DDIP_INLINE ddip_vec name(ddip_vec a, ddip_vec b)                                              \
    {                                                                                              \
        ddip_vec result;                                                                           \
        DDIP_ARITHMETIC(instruction DDIP_ROUNDED_3(rounding)                                       \
                        : "=" DDIP_REGISTER(result)                                                \
                        : DDIP_REGISTER(a), DDIP_REGISTER(b));                                     \
        return result;                                                                             \
    }

#define DDIP_DEFINE_FUSED(name, instruction)                                                       \
    DDIP_INLINE ddip_vec name(ddip_vec a, ddip_vec b, ddip_vec c)                                  \
    {                                                                                              \
        DDIP_ARITHMETIC(instruction DDIP_ROUNDED_3("ru")                                           \
                        : "+" DDIP_REGISTER(c)                                                     \
                        : DDIP_REGISTER(a), DDIP_REGISTER(b));                                     \
        return c;                                                                                  \
    }

DDIP_DEFINE_BINARY(ddip_vec_add_up, "vaddpd", "ru")
DDIP_DEFINE_BINARY(ddip_vec_sub_up, "vsubpd", "ru")
DDIP_DEFINE_BINARY(ddip_vec_mul_up, "vmulpd", "ru")
DDIP_DEFINE_BINARY(ddip_vec_div_up, "vdivpd", "ru")
DDIP_DEFINE_BINARY(ddip_vec_add_any, "vaddpd", "rn")
DDIP_DEFINE_BINARY(ddip_vec_sub_any, "vsubpd", "rn")
DDIP_DEFINE_BINARY(ddip_vec_mul_any, "vmulpd", "rn")
DDIP_DEFINE_BINARY(ddip_vec_div_any, "vdivpd", "rn")
DDIP_DEFINE_FUSED(ddip_vec_fma_up, "vfmadd231pd")
DDIP_DEFINE_FUSED(ddip_vec_fms_up, "vfmsub231pd")
DDIP_DEFINE_FUSED(ddip_vec_fnma_up, "vfnmadd231pd")

DDIP_INLINE ddip_vec ddip_vec_sqrt_any(ddip_vec a)
{
    ddip_vec root;
    DDIP_ARITHMETIC("vsqrtpd" DDIP_ROUNDED_2("rn") : "=" DDIP_REGISTER(root) : DDIP_REGISTER(a));
    return root;
}

DDIP_INLINE ddip_vec ddip_vec_of_bounds(uint64_t lower, uint64_t upper)
{
    const ddip_vec v = {lower, lower, upper, upper};
    return v;
}

/* gcc would build a constant with four equal lanes anew at each use. */
DDIP_INLINE ddip_vec ddip_vec_constant(uint64_t bits)
{
    const ddip_vec v = {bits, 0, bits, 0};
    return v;
}

DDIP_INLINE ddip_vec ddip_vec_select_by_sign(ddip_vec s, ddip_vec a, ddip_vec b)
{
    ddip_vec chosen;
    __asm__("vblendvpd" DDIP_OPERANDS_4("%0", "%1", "%2", "%3")
            : "=x"(chosen)
            : "x"(b), "x"(a), "x"(s));
    return chosen;
}

DDIP_INLINE bool ddip_vec_any_sign(ddip_vec v)
{
    unsigned signs;
    __asm__("vmovmskpd" DDIP_OPERANDS_2("%0", "%1") : "=r"(signs) : "x"(v));
    return (signs & 5) != 0;
}

DDIP_INLINE ddip_words ddip_words_of(const ddi_t *x)
{
    ddip_words words;
    __builtin_memcpy(&words, x, sizeof words);
    return words;
}

DDIP_INLINE ddi_t ddip_interval_of(ddip_words words)
{
    ddi_t x;
    __builtin_memcpy(&x, &words, sizeof x);
    return x;
}

DDIP_INLINE ddip_words ddip_words_of_point(uint64_t word)
{
    const ddip_words words = {word, 0, word, 0};
    return words;
}

/* The moves are assembly too, as gcc picks slower instructions for them. */

DDIP_INLINE ddip_words ddip_words_swap(ddip_words x)
{
    ddip_words swapped;
    __asm__("vperm2f128" DDIP_OPERANDS_4("%0", "%1", "%1", "%2") : "=x"(swapped) : "x"(x), "n"(1));
    return swapped;
}

DDIP_INLINE ddip_vec ddip_words_signs(ddip_words x)
{
    ddip_vec signs;
    __asm__("vmovddup" DDIP_OPERANDS_2("%0", "%1") : "=x"(signs) : "x"(x));
    return signs;
}

DDIP_INLINE ddip_vec ddip_words_high(ddip_words x)
{
    return x;
}

DDIP_INLINE ddip_vec ddip_words_low(ddip_words x)
{
    ddip_vec low;
    __asm__("vshufpd" DDIP_OPERANDS_4("%0", "%1", "%1", "%2") : "=x"(low) : "x"(x), "n"(15));
    return low;
}

DDIP_INLINE ddip_words ddip_words_join(ddip_vec hi, ddip_vec lo)
{
    ddip_words words;
    __asm__("vshufpd" DDIP_OPERANDS_4("%0", "%1", "%2", "%3")
            : "=x"(words)
            : "x"(hi), "x"(lo), "n"(0));
    return words;
}

DDIP_INLINE ddip_words ddip_words_select(ddip_vec signs, ddip_words a, ddip_words b)
{
    return ddip_vec_select_by_sign(signs, a, b);
}

/* The order holds indices of half words. Only one instruction waits for x. */
DDIP_INLINE ddip_words ddip_words_swap_by_sign(ddip_words x, ddip_words by)
{
    const ddip_vec same = {UINT64_C(0x100000000), UINT64_C(0x300000002), UINT64_C(0x500000004),
                           UINT64_C(0x700000006)};
    const ddip_vec order =
        ddip_vec_select_by_sign(ddip_words_signs(by), same ^ UINT64_C(0x400000004), same);
    ddip_words chosen;
    __asm__("vpermps" DDIP_OPERANDS_3("%0", "%1", "%2") : "=x"(chosen) : "x"(order), "x"(x));
    return chosen;
}

DDIP_INLINE ddip_words ddip_words_xor(ddip_words x, ddip_vec bits)
{
    return x ^ bits;
}

DDIP_INLINE ddip_words ddip_words_flip(ddip_words x, ddip_vec signs)
{
#if DDIP_STATIC_ROUNDING
    /* This keeps a sign where the upper half of the word is not zero. That is enough, as no result
     * from moderate words is subnormal, and none of an upper bound is -0. */
    ddip_vec flips;
    __asm__("vpsignd" DDIP_OPERANDS_3("%0", "%1", "%2") : "=x"(flips) : "x"(signs), "x"(x));
    return x ^ flips;
#else
    ddip_words flipped;
    __asm__("vpandn" DDIP_OPERANDS_3("%0", "%1", "%2")
            : "=x"(flipped)
            : "x"(x == (signs ^ DDIP_SIGN_BIT)), "x"(x ^ signs));
    return flipped;
#endif
}

#if DDIP_STATIC_ROUNDING
#define DDIP_CAN_ORDER 1
#define DDIP_ORDERS_CHEAPLY 1

/* Of equal magnitudes, the positive one counts as larger, so both operands always come out. */
DDIP_INLINE void ddip_order_by_magnitude(ddip_vec *larger, ddip_vec *smaller, ddip_vec a,
                                         ddip_vec b)
{
    __asm__("vrangepd {$7, %{sae%}, %g2, %g1, %g0|%g0, %g1, %g2, %{sae%}, 7}"
            : "=v"(*larger)
            : "v"(a), "v"(b));
    __asm__("vrangepd {$6, %{sae%}, %g2, %g1, %g0|%g0, %g1, %g2, %{sae%}, 6}"
            : "=v"(*smaller)
            : "v"(a), "v"(b));
}

/* Whether every word is zero or from 2^(2 - exponent) to 2^exponent in size.
 *
 * Without its sign bit, a large double reads as a negative integer. The absolute value then mirrors
 * the exponents about 1, and taking 1 off moves zero to the top, so one comparison serves. */
DDIP_INLINE bool ddip_words_are_moderate(ddip_words x, ddip_words y, unsigned exponent)
{
    typedef uint64_t both_t __attribute__((vector_size(64)));
    const uint64_t least = ((UINT64_C(1025) - exponent) << 53) - 1;
    const both_t limit = {least, least, least, least, least, least, least, least};
    both_t size;
    unsigned char outside;
    bool moderate;
    __asm__("vinserti64x4" DDIP_OPERANDS_4("%0", "%g1", "%2", "%3")
            : "=v"(size)
            : "v"(x), "v"(y), "n"(1));
    __asm__("vpabsq" DDIP_OPERANDS_2("%0", "%1") : "=v"(size) : "v"(size + size));
    __asm__("vpcmpltuq" DDIP_OPERANDS_3("%1", "%2", "%3") "\n\tkortestb %1, %1"
            : "=@ccz"(moderate), "=k"(outside)
            : "v"(size - 1), "v"(limit));
    return moderate;
}
#endif

#endif
