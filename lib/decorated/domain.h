/* Where each function is defined and continuous: the one description that decorations and proofs of
 * existence both read. To ask about ddi_log(x), which gave `result`:
 *
 *     local_decoration(DOMAIN_OF(log), &x, NULL, &result) >= DDI_DAC */
#ifndef DDI_DECORATED_DOMAIN_H
#define DDI_DECORATED_DOMAIN_H

#include <ddinterval/decorated.h>

#include "base/shape.h"
#include "interval/integers.h"

typedef enum {
    DOMAIN_REALS,
    DOMAIN_NONZERO,
    DOMAIN_NONNEGATIVE,
    DOMAIN_POSITIVE,
    DOMAIN_NONZERO_DIVISOR,
    DOMAIN_NOWHERE,
    DOMAIN_ABOVE_MINUS_ONE,
    DOMAIN_FROM_ONE,
    DOMAIN_CLOSED_UNIT,
    DOMAIN_OPEN_UNIT,
    DOMAIN_COSINE_NONZERO,
    DOMAIN_SINE_NONZERO,
    DOMAIN_POWER,
    DOMAIN_CUT_PLANE,
    /* Defined everywhere, and constant between the steps. */
    DOMAIN_STEP_AT_ZERO,
    DOMAIN_STEPS_AT_INTEGERS,
    DOMAIN_STEPS_AT_NONZERO_INTEGERS,
    DOMAIN_STEPS_AT_HALVES
} domain_t;

#define EACH_UNARY_KERNEL(X)                                                                       \
    X(sqr, DOMAIN_REALS)                                                                           \
    X(recip, DOMAIN_NONZERO)                                                                       \
    X(sqrt, DOMAIN_NONNEGATIVE)

#define EACH_BINARY_KERNEL(X)                                                                      \
    X(add, DOMAIN_REALS)                                                                           \
    X(sub, DOMAIN_REALS)                                                                           \
    X(add_accurate, DOMAIN_REALS)                                                                  \
    X(sub_accurate, DOMAIN_REALS)                                                                  \
    X(mul, DOMAIN_REALS)                                                                           \
    X(div, DOMAIN_NONZERO_DIVISOR)

#define EACH_STEP_FUNCTION(X)                                                                      \
    X(sign, DOMAIN_STEP_AT_ZERO)                                                                   \
    X(ceil, DOMAIN_STEPS_AT_INTEGERS)                                                              \
    X(floor, DOMAIN_STEPS_AT_INTEGERS)                                                             \
    X(trunc, DOMAIN_STEPS_AT_NONZERO_INTEGERS)                                                     \
    X(round_ties_to_even, DOMAIN_STEPS_AT_HALVES)                                                  \
    X(round_ties_to_away, DOMAIN_STEPS_AT_HALVES)

#define EACH_SELECTION(X)                                                                          \
    X(neg, DOMAIN_REALS)                                                                           \
    X(abs, DOMAIN_REALS)                                                                           \
    X(min, DOMAIN_REALS)                                                                           \
    X(max, DOMAIN_REALS)

#define EACH_UNARY_ELEMENTARY_FUNCTION(X)                                                          \
    X(exp, DOMAIN_REALS)                                                                           \
    X(exp2, DOMAIN_REALS)                                                                          \
    X(exp10, DOMAIN_REALS)                                                                         \
    X(expm1, DOMAIN_REALS)                                                                         \
    X(log, DOMAIN_POSITIVE)                                                                        \
    X(log2, DOMAIN_POSITIVE)                                                                       \
    X(log10, DOMAIN_POSITIVE)                                                                      \
    X(log1p, DOMAIN_ABOVE_MINUS_ONE)                                                               \
    X(cbrt, DOMAIN_REALS)                                                                          \
    X(sin, DOMAIN_REALS)                                                                           \
    X(cos, DOMAIN_REALS)                                                                           \
    X(sinpi, DOMAIN_REALS)                                                                         \
    X(cospi, DOMAIN_REALS)                                                                         \
    X(tan, DOMAIN_COSINE_NONZERO)                                                                  \
    X(sec, DOMAIN_COSINE_NONZERO)                                                                  \
    X(csc, DOMAIN_SINE_NONZERO)                                                                    \
    X(cot, DOMAIN_SINE_NONZERO)                                                                    \
    X(asin, DOMAIN_CLOSED_UNIT)                                                                    \
    X(acos, DOMAIN_CLOSED_UNIT)                                                                    \
    X(atan, DOMAIN_REALS)                                                                          \
    X(sinh, DOMAIN_REALS)                                                                          \
    X(cosh, DOMAIN_REALS)                                                                          \
    X(tanh, DOMAIN_REALS)                                                                          \
    X(sech, DOMAIN_REALS)                                                                          \
    X(csch, DOMAIN_NONZERO)                                                                        \
    X(coth, DOMAIN_NONZERO)                                                                        \
    X(asinh, DOMAIN_REALS)                                                                         \
    X(acosh, DOMAIN_FROM_ONE)                                                                      \
    X(atanh, DOMAIN_OPEN_UNIT)

#define EACH_BINARY_ELEMENTARY_FUNCTION(X)                                                         \
    X(pow, DOMAIN_POWER)                                                                           \
    X(hypot, DOMAIN_REALS)                                                                         \
    X(atan2, DOMAIN_CUT_PLANE)

#define DOMAIN_CONSTANT(name, domain) DOMAIN_OF_##name = (domain),
enum {
    EACH_UNARY_KERNEL(DOMAIN_CONSTANT)
    EACH_BINARY_KERNEL(DOMAIN_CONSTANT) EACH_STEP_FUNCTION(DOMAIN_CONSTANT)
        EACH_SELECTION(DOMAIN_CONSTANT) EACH_UNARY_ELEMENTARY_FUNCTION(DOMAIN_CONSTANT)
            EACH_BINARY_ELEMENTARY_FUNCTION(DOMAIN_CONSTANT)
};

/* A constant expression, so it can stand in a table. */
#define DOMAIN_OF(name) ((domain_t)DOMAIN_OF_##name)

INLINE domain_t domain_of_pown(int64_t exponent)
{
    return exponent < 0 ? DOMAIN_NONZERO : DOMAIN_REALS;
}

INLINE domain_t domain_of_rootn(int64_t degree)
{
    if (degree % 2 != 0)
        return domain_of_pown(degree);
    if (degree == 0)
        return DOMAIN_NOWHERE;
    return degree < 0 ? DOMAIN_POSITIVE : DOMAIN_NONNEGATIVE;
}

INLINE ddi_decoration_t weaker(ddi_decoration_t a, ddi_decoration_t b)
{
    return a < b ? a : b;
}

/* The strongest decoration that x can carry. */
INLINE ddi_decoration_t strongest_decoration(const ddi_t *x)
{
    if (LIKELY(interval_is_common(x)))
        return DDI_COM;
    return interval_is_empty(x) ? DDI_TRV : DDI_DAC;
}

INLINE ddi_decoration_t common_if(bool defined)
{
    return defined ? DDI_COM : DDI_TRV;
}

INLINE ddi_decoration_t sign_decoration(const ddi_t *x)
{
    if (LIKELY(!interval_holds_zero(x)))
        return DDI_COM;
    return word_size(x->inf.hi) == 0 && word_size(x->sup.hi) == 0 ? DDI_DAC : DDI_DEF;
}

INLINE bool is_step(domain_t domain, ddi_dd_t x)
{
    if (LIKELY(!may_be_multiple_of_half(x)))
        return false;
    if (domain == DOMAIN_STEPS_AT_HALVES)
        return ddip_fraction(x) == FRACTION_HALF;
    return ddip_fraction(x) == FRACTION_NONE &&
           (domain == DOMAIN_STEPS_AT_INTEGERS || word_size(x.hi) != 0);
}

/* The result is exact, so if it is a point, a step can only be at an end of x. */
INLINE ddi_decoration_t step_decoration(domain_t domain, const ddi_t *x, const ddi_t *result)
{
    if (!bound_equals(&result->inf, &result->sup))
        return DDI_DEF;
    return is_step(domain, x->inf) || is_step(domain, x->sup) ? DDI_DAC : DDI_COM;
}

/* For the other domains, on operands that are not empty; bounded tells whether the result is. */
PRIVATE ddi_decoration_t ddip_domain_decoration(domain_t domain, const ddi_t *x, const ddi_t *y,
                                                bool bounded);

/* What holds of a function on its operands x and y, in the order of its parameters, given its bare
 * result. y may be NULL for a unary function. An empty operand shows as an empty result, and so as
 * DDI_TRV. DDI_COM leaves it to the caller whether the operands are bounded.
 *
 * The domains of cheap functions are judged here, where a call would cost as much as the operation.
 */
INLINE ddi_decoration_t local_decoration(domain_t domain, const ddi_t *x, const ddi_t *y,
                                         const ddi_t *result)
{
    const ddi_decoration_t limit = strongest_decoration(result);
    switch (domain) {
    case DOMAIN_REALS:
        return limit;
    case DOMAIN_NONZERO:
        return weaker(limit, common_if(!interval_holds_zero(x)));
    case DOMAIN_NONNEGATIVE:
        return weaker(limit, common_if(word_rank(x->inf.hi) >= 0));
    case DOMAIN_POSITIVE:
        return weaker(limit, common_if(word_rank(x->inf.hi) > 0));
    case DOMAIN_NONZERO_DIVISOR:
        return weaker(limit, common_if(!interval_holds_zero(y)));
    case DOMAIN_STEP_AT_ZERO:
        return interval_is_empty(x) ? DDI_TRV : sign_decoration(x);
    case DOMAIN_STEPS_AT_INTEGERS:
    case DOMAIN_STEPS_AT_NONZERO_INTEGERS:
    case DOMAIN_STEPS_AT_HALVES:
        return weaker(limit, step_decoration(domain, x, result));
    default:
        return limit == DDI_TRV
                   ? limit
                   : weaker(limit, ddip_domain_decoration(domain, x, y, limit == DDI_COM));
    }
}

#endif
