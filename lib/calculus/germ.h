/* A function beside a point where it may be singular: t^power g(t), for the distance t from that
 * point, with 0 < t <= length. docs/proofs/integrals.md has the argument for each operation. */
#ifndef DDI_CALCULUS_GERM_H
#define DDI_CALCULUS_GERM_H

#include "expr/function.h"

enum {
    GERM_ORDER = 24
};

typedef struct {
    ddi_t power;
    /* If this is positive, g is smooth on all of [0, length], and has its Taylor coefficients up to
     * this order in `at_zero` at 0 and in `anywhere` at every point. At 0, the germ is rough: only
     * anywhere[0] counts, which holds the values of g. */
    size_t order;
    ddi_t at_zero[GERM_ORDER + 1], anywhere[GERM_ORDER + 1];
    ddi_t range; /* of the whole function */
} germ_t;

/* What the operations share. */
typedef struct {
    ddi_t t;        /* [0, length], or a little more */
    bool undefined; /* a result may be undefined for some t > 0, and all since mean nothing */
    bool out_of_memory;
} germ_context_t;

/* The function value + slope t, which lies in `range`. */
void ddip_linear_germ(germ_context_t *context, germ_t *out, ddi_t value, ddi_t slope, ddi_t range);

void ddip_germ_of_constant(germ_context_t *context, germ_t *out, ddi_t value);

/* y counts only for a binary function. out is neither operand. */
void ddip_apply_to_germs(germ_context_t *context, germ_t *out, const function_t *function,
                         int64_t integer, const germ_t *x, const germ_t *y);

#endif
