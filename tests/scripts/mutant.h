/* mutate.sh adds this to the primitives of its copy of the library. Each upward rounding becomes a
 * numbered call, and DDI_MUTANT picks the one to break: n rounds call n downward, and -n drops its
 * product. So one build serves every mutant. */
#ifndef DDI_TESTS_MUTANT_H
#define DDI_TESTS_MUTANT_H

#include <stdlib.h>

static long chosen_mutant;

__attribute__((constructor)) static void choose_mutant(void)
{
    const char *text = getenv("DDI_MUTANT");
    chosen_mutant = text ? strtol(text, NULL, 10) : 0;
}

/* RD(f) = -RU(-f), where the arguments given negate f. */
#define DEFINE_BINARY(name, ...)                                                                   \
    static inline vec mutant_##name(long site, vec a, vec b)                                       \
    {                                                                                              \
        if (site == -chosen_mutant)                                                                \
            return vec_zero();                                                                     \
        return site == chosen_mutant ? vec_neg(name(__VA_ARGS__)) : name(a, b);                    \
    }

#define DEFINE_FUSED(name)                                                                         \
    static inline vec mutant_##name(long site, vec a, vec b, vec c)                                \
    {                                                                                              \
        if (site == -chosen_mutant)                                                                \
            return c;                                                                              \
        return site == chosen_mutant ? vec_neg(name(vec_neg(a), b, vec_neg(c))) : name(a, b, c);   \
    }

DEFINE_BINARY(vec_add_up, vec_neg(a), vec_neg(b))
DEFINE_BINARY(vec_sub_up, vec_neg(a), vec_neg(b))
DEFINE_BINARY(vec_add_by_fma_up, vec_neg(a), vec_neg(b))
DEFINE_BINARY(vec_sub_by_fma_up, vec_neg(a), vec_neg(b))
DEFINE_BINARY(vec_mul_up, vec_neg(a), b)
DEFINE_BINARY(vec_div_up, vec_neg(a), b)
DEFINE_FUSED(vec_fma_up)
DEFINE_FUSED(vec_fms_up)
DEFINE_FUSED(vec_fnma_up)

#undef DEFINE_BINARY
#undef DEFINE_FUSED

#endif
