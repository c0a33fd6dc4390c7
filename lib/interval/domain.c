#include "interval/domain.h"

#include <ddinterval/numeric.h>

#include "interval/integers.h"

static int compare_to(ddi_dd_t x, double limit)
{
    return bound_compare(x, (ddi_dd_t){limit, 0.0});
}

/* An enclosure over a pole is unbounded, so a bounded one proves that there is none. Between 0 and
 * 3 in size, where the sine is not zero, an unbounded one is only an overflow. */
static bool sine_is_nonzero(const ddi_t *x, const ddi_t *result)
{
    return interval_is_common(result) ||
           (!interval_holds_zero(x) && compare_to(ddi_mag(*x), 3.0) <= 0);
}

static bool power_is_defined(const ddi_t *base, const ddi_t *exponent)
{
    const int least = word_sign(base->inf.hi);
    return least > 0 || (least == 0 && word_sign(exponent->inf.hi) > 0);
}

/* The angle is pi on the negative x axis, and jumps to -pi just below it. */
static ddi_decoration_t angle_decoration(const ddi_t *y, const ddi_t *x)
{
    if (!interval_holds_zero(y) || word_sign(x->inf.hi) > 0)
        return DDI_COM;
    if (interval_holds_zero(x))
        return DDI_TRV;
    return word_sign(y->inf.hi) < 0 ? DDI_DEF : DDI_DAC;
}

static bool is_step(domain_t domain, ddi_dd_t x)
{
    const bool zero = word_sign(x.hi) == 0;
    if (domain == DOMAIN_STEP_AT_ZERO)
        return zero;
    if (domain == DOMAIN_STEPS_AT_HALVES)
        return ddip_fraction(x) == FRACTION_HALF;
    return ddip_fraction(x) == FRACTION_NONE && (domain == DOMAIN_STEPS_AT_INTEGERS || !zero);
}

/* The result is exact, so if it is a point, a step can only be at an end of x. */
static ddi_decoration_t step_decoration(domain_t domain, const ddi_t *x, const ddi_t *result)
{
    if (!ddi_is_singleton(*result))
        return DDI_DEF;
    return is_step(domain, x->inf) || is_step(domain, x->sup) ? DDI_DAC : DDI_COM;
}

ddi_decoration_t ddip_domain_decoration(domain_t domain, const ddi_t *x, const ddi_t *y,
                                        const ddi_t *result)
{
    switch (domain) {
    case DOMAIN_ABOVE_MINUS_ONE:
        return common_if(compare_to(x->inf, -1.0) > 0);
    case DOMAIN_FROM_ONE:
        return common_if(compare_to(x->inf, 1.0) >= 0);
    case DOMAIN_CLOSED_UNIT:
        return common_if(compare_to(ddi_mag(*x), 1.0) <= 0);
    case DOMAIN_OPEN_UNIT:
        return common_if(compare_to(ddi_mag(*x), 1.0) < 0);
    case DOMAIN_COSINE_NONZERO:
        return common_if(interval_is_common(result));
    case DOMAIN_SINE_NONZERO:
        return common_if(sine_is_nonzero(x, result));
    case DOMAIN_POWER:
        return common_if(power_is_defined(x, y));
    case DOMAIN_CUT_PLANE:
        return angle_decoration(x, y);
    case DOMAIN_STEP_AT_ZERO:
    case DOMAIN_STEPS_AT_INTEGERS:
    case DOMAIN_STEPS_AT_NONZERO_INTEGERS:
    case DOMAIN_STEPS_AT_HALVES:
        return step_decoration(domain, x, result);
    default:
        return DDI_TRV;
    }
}
