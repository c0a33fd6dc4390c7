/* mutate.sh adds this to the primitives of its copy of the library. Each upward rounding becomes a
 * numbered call, and DDI_MUTANT picks the one to break: n rounds call n downward, and -n drops its
 * product. So one build serves every mutant.
 *
 * DDI_EXACT_SITES lists calls as NUMBER:LIMIT. Each must give the same upward as downward wherever
 * its operands are finite and the last is below 2^LIMIT, or the program aborts. */
#ifndef DDI_TESTS_MUTANT_H
#define DDI_TESTS_MUTANT_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_SITES = 4096
};

static long chosen_mutant;
static double exact_below[MOST_SITES];

__attribute__((constructor)) static void choose_mutant(void)
{
    const char *text = getenv("DDI_MUTANT");
    chosen_mutant = text ? strtol(text, NULL, 10) : 0;
    for (char *list = getenv("DDI_EXACT_SITES"); list && strchr(list, ':');) {
        const long site = strtol(list, &list, 10);
        exact_below[site] = ldexp(1, (int)strtol(list + 1, &list, 10));
    }
}

static inline void require_exact(long site, vec up, vec down, vec a, vec b, vec last)
{
    for (int i = 0; i < LANES; i++) {
        if (up[i] != down[i] && isfinite(a[i]) && isfinite(b[i]) &&
            fabs(last[i]) < exact_below[site]) {
            printf("FAULT: rounding %ld is inexact on %a, %a, %a\n", site, a[i], b[i], last[i]);
            fflush(stdout);
            abort();
        }
    }
}

/* RD(f) = -RU(-f), where the arguments given negate f. */
#define DEFINE_BINARY(name, ...)                                                                   \
    static inline vec mutant_##name(long site, vec a, vec b)                                       \
    {                                                                                              \
        if (site == -chosen_mutant)                                                                \
            return vec_zero();                                                                     \
        if (exact_below[site] != 0)                                                                \
            require_exact(site, name(a, b), vec_neg(name(__VA_ARGS__)), a, b, b);                  \
        return site == chosen_mutant ? vec_neg(name(__VA_ARGS__)) : name(a, b);                    \
    }

#define DEFINE_FUSED(name)                                                                         \
    static inline vec mutant_##name(long site, vec a, vec b, vec c)                                \
    {                                                                                              \
        if (site == -chosen_mutant)                                                                \
            return c;                                                                              \
        if (exact_below[site] != 0)                                                                \
            require_exact(site, name(a, b, c), vec_neg(name(vec_neg(a), b, vec_neg(c))), a, b, c); \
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
