/* A sum whose terms come one at a time. Adding like to like keeps its rounding errors from growing
 * with their number. */
#ifndef DDI_CALCULUS_RUNNING_SUM_H
#define DDI_CALCULUS_RUNNING_SUM_H

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

/* Starts as zeros. partial[k] is a sum of 2^k terms, if bit k of count is set. */
typedef struct {
    ddi_t partial[64];
    uint64_t count;
} sum_t;

static inline void sum_add(sum_t *sum, ddi_t term)
{
    int k = 0;
    for (; sum->count >> k & 1; k++)
        term = ddi_add(sum->partial[k], term);
    sum->partial[k] = term;
    sum->count++;
}

static inline ddi_t sum_total(const sum_t *sum)
{
    ddi_t total = ddi_from_double(0.0);
    for (int k = 0; sum->count >> k != 0; k++) {
        if (sum->count >> k & 1)
            total = ddi_add(total, sum->partial[k]);
    }
    return total;
}

#endif
