/* The primitives of common_case.h on AArch64. Not for users to include. */
#ifndef DDINTERVAL_INLINE_NEON_H
#define DDINTERVAL_INLINE_NEON_H

typedef uint64_t ddip_vec __attribute__((vector_size(16)));

typedef struct {
    ddip_vec hi, lo;
} ddip_words;

#define DDIP_DEFINE_BINARY(name, instruction)                                                      \
    DDIP_INLINE ddip_vec name(ddip_vec a, ddip_vec b)                                              \
    {                                                                                              \
        ddip_vec result;                                                                           \
        __asm__ volatile(instruction " %0.2d, %1.2d, %2.2d" : "=w"(result) : "w"(a), "w"(b));      \
        return result;                                                                             \
    }

#define DDIP_DEFINE_FUSED(name, instruction)                                                       \
    DDIP_INLINE ddip_vec name(ddip_vec a, ddip_vec b, ddip_vec c)                                  \
    {                                                                                              \
        __asm__ volatile(instruction " %0.2d, %1.2d, %2.2d" : "+w"(c) : "w"(a), "w"(b));           \
        return c;                                                                                  \
    }

DDIP_DEFINE_BINARY(ddip_vec_add_up, "fadd")
DDIP_DEFINE_BINARY(ddip_vec_sub_up, "fsub")
DDIP_DEFINE_BINARY(ddip_vec_mul_up, "fmul")
DDIP_DEFINE_BINARY(ddip_vec_div_up, "fdiv")
DDIP_DEFINE_FUSED(ddip_vec_fma_up, "fmla")
DDIP_DEFINE_FUSED(ddip_vec_fnma_up, "fmls")

#define ddip_vec_add_any ddip_vec_add_up
#define ddip_vec_sub_any ddip_vec_sub_up
#define ddip_vec_mul_any ddip_vec_mul_up
#define ddip_vec_div_any ddip_vec_div_up

DDIP_INLINE ddip_vec ddip_vec_fms_up(ddip_vec a, ddip_vec b, ddip_vec c)
{
    return ddip_vec_fma_up(a, b, c ^ DDIP_SIGN_BIT);
}

DDIP_INLINE ddip_vec ddip_vec_sqrt_any(ddip_vec a)
{
    __asm__ volatile("fsqrt %0.2d, %0.2d" : "+w"(a));
    return a;
}

DDIP_INLINE ddip_vec ddip_vec_of_bounds(uint64_t lower, uint64_t upper)
{
    const ddip_vec v = {lower, upper};
    return v;
}

DDIP_INLINE ddip_vec ddip_vec_constant(uint64_t bits)
{
    return ddip_vec_of_bounds(bits, bits);
}

DDIP_INLINE ddip_vec ddip_vec_select_by_sign(ddip_vec s, ddip_vec a, ddip_vec b)
{
    const ddip_vec negative = -(s >> 63);
    return (a & negative) | (b & ~negative);
}

DDIP_INLINE bool ddip_vec_any_sign(ddip_vec v)
{
    return (v[0] | v[1]) >> 63 != 0;
}

DDIP_INLINE ddip_words ddip_words_join(ddip_vec hi, ddip_vec lo)
{
    const ddip_words words = {hi, lo};
    return words;
}

DDIP_INLINE ddip_words ddip_words_of(const ddi_t *x)
{
    ddip_vec inf, sup;
    __builtin_memcpy(&inf, &x->inf, sizeof inf);
    __builtin_memcpy(&sup, &x->sup, sizeof sup);
    return ddip_words_join(ddip_vec_of_bounds(inf[0], sup[0]), ddip_vec_of_bounds(inf[1], sup[1]));
}

DDIP_INLINE ddi_t ddip_interval_of(ddip_words words)
{
    const ddip_vec inf = {words.hi[0], words.lo[0]}, sup = {words.hi[1], words.lo[1]};
    ddi_t x;
    __builtin_memcpy(&x.inf, &inf, sizeof inf);
    __builtin_memcpy(&x.sup, &sup, sizeof sup);
    return x;
}

DDIP_INLINE ddip_words ddip_words_of_point(uint64_t word)
{
    return ddip_words_join(ddip_vec_of_bounds(word, word), ddip_vec_of_bounds(0, 0));
}

DDIP_INLINE ddip_words ddip_words_swap(ddip_words x)
{
    return ddip_words_join(ddip_vec_of_bounds(x.hi[1], x.hi[0]),
                           ddip_vec_of_bounds(x.lo[1], x.lo[0]));
}

DDIP_INLINE ddip_vec ddip_words_signs(ddip_words x)
{
    return x.hi;
}

DDIP_INLINE ddip_vec ddip_words_high(ddip_words x)
{
    return x.hi;
}

DDIP_INLINE ddip_vec ddip_words_low(ddip_words x)
{
    return x.lo;
}

DDIP_INLINE ddip_words ddip_words_select(ddip_vec signs, ddip_words a, ddip_words b)
{
    return ddip_words_join(ddip_vec_select_by_sign(signs, a.hi, b.hi),
                           ddip_vec_select_by_sign(signs, a.lo, b.lo));
}

DDIP_INLINE ddip_words ddip_words_swap_by_sign(ddip_words x, ddip_words by)
{
    return ddip_words_select(by.hi, ddip_words_swap(x), x);
}

DDIP_INLINE ddip_words ddip_words_xor(ddip_words x, ddip_vec bits)
{
    return ddip_words_join(x.hi ^ bits, x.lo ^ bits);
}

DDIP_INLINE ddip_words ddip_words_flip(ddip_words x, ddip_vec signs)
{
    const ddip_vec to_minus_zero = signs ^ DDIP_SIGN_BIT;
    return ddip_words_join((x.hi ^ signs) & ~(ddip_vec)(x.hi == to_minus_zero),
                           (x.lo ^ signs) & ~(ddip_vec)(x.lo == to_minus_zero));
}

#endif
